import type { Options } from './options/options.js'
import { wrapNextConfig } from './plugin/next.js'

/** Lets Next.js import `.ecore` files, with Turbopack or webpack. It takes a configuration, or a function that gives one. */
const withEcore = wrapNextConfig as <Config extends object = object>(
  config?: Config,
  options?: Omit<Options, 'generators'>,
) => Config

export { withEcore as default, withEcore as 'module.exports', type Options }
