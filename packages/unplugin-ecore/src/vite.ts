import type { Options } from './options/options.js'
import { vitePlugin } from './plugin/vite.js'

/** Lets Vite import `.ecore` files. */
const ecore: (options?: Options) => { name: string } = vitePlugin

export { ecore as default, ecore as 'module.exports', type Options }
