// Checks of what plain JavaScript passes to the functions on documents.

import { expectOptions, wrongArgument } from '../core/arguments.js'

/** A `URL` is taken for its text. */
export function toUri(caller: string, uri: unknown): string {
  if (uri instanceof URL) return uri.href
  if (typeof uri !== 'string') throw wrongArgument(caller, 'a path or URI', uri)
  return uri
}

export function optionalUri(caller: string, uri: unknown): string | undefined {
  return uri == null ? undefined : toUri(caller, uri)
}

export function expectLoadOptions(caller: string, options: { uriMap?: object }): void {
  expectOptions(caller, options, { lenient: ['boolean'], uriMap: ['object'] })
  if (options.uriMap && Symbol.iterator in options.uriMap)
    throw wrongArgument('the option uriMap', 'a plain object from URI to URI', options.uriMap)
}

export function toUriMap(uriMap: Readonly<Record<string, string | URL>> | undefined): Map<string, string> {
  return new Map(Object.entries(uriMap ?? {}).map(([from, to]) => [from, toUri(`${from} in the option uriMap`, to)]))
}

export function expectSaveOptions(options: { layout?: unknown }): void {
  expectOptions('saving', options, { defaults: ['boolean'], ids: ['boolean', 'function'] })
  if (options.layout != null && options.layout !== 'emf')
    throw wrongArgument('the option layout', "'emf'", options.layout)
}
