import type { Options } from './options/options.js'
import { wrapNextConfig } from './plugin/next.js'

/** Lets Next.js import `.ecore` files, with Turbopack or webpack. It takes a configuration, or a function that gives one. */
const withEcore = wrapNextConfig as <ConfigFile extends object = object>(
  config?: ConfigFile,
  options?: Omit<Options, 'generators'>,
) => ConfigFile

export { withEcore as default, withEcore as 'module.exports', type Options }
