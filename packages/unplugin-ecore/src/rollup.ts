import type { Options } from './options/options.js'
import { rollupPlugin } from './plugin/rollup.js'

/** Lets Rollup import `.ecore` files. */
const ecore: (options?: Options) => { name: string } = rollupPlugin

export { ecore as default, ecore as 'module.exports', type Options }
