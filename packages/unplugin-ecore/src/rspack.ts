import type { Options } from './options/options.js'
import { rspackPlugin } from './plugin/webpack.js'

/** Lets Rspack import `.ecore` files. */
const ecore: (options?: Options) => { apply(compiler: unknown): void } = rspackPlugin

export { ecore as default, ecore as 'module.exports', type Options }
