import type { Options } from './options/options.js'
import { rolldownPlugin } from './plugin/rollup.js'

/** Lets Rolldown import `.ecore` files. */
const ecore: (options?: Options) => { name: string } = rolldownPlugin

export { ecore as default, ecore as 'module.exports', type Options }
