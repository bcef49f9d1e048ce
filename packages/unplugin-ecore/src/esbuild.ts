import type { Options } from './options/options.js'
import { esbuildPlugin } from './plugin/esbuild.js'

/** Lets esbuild import `.ecore` files. */
const ecore: (options?: Options) => { name: string; setup(build: unknown): void } = esbuildPlugin

export { ecore as default, ecore as 'module.exports', type Options }
