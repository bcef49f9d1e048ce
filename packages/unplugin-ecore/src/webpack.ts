import type { Options } from './options/options.js'
import { webpackPlugin } from './plugin/webpack.js'

/** Lets webpack import `.ecore` files. */
const ecore: (options?: Options) => { apply(compiler: unknown): void } = webpackPlugin

export { ecore as default, ecore as 'module.exports', type Options }
