import type { Options } from './options/options.js'
import { bunPlugin } from './plugin/bun.js'

/** Lets Bun import `.ecore` files, in `Bun.plugin` and in `Bun.build`. */
const ecore = bunPlugin as (options?: Options) => { name: string; setup(builder: unknown): Promise<void> }

export { ecore as default, ecore as 'module.exports', type Options }
