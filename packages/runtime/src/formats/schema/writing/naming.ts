import type { ClassLayout } from '../../../documents/class-layout.js'
import { namespaceOf } from '../../../feature-maps/names.js'

/** The prefixes at the element that is being written. */
export interface Naming {
  /** One that is in force for a namespace, or else a new one like `hint`. It is empty for the default namespace. */
  prefixOf(namespace: string, allowsDefault: boolean, hint?: string): string
}

export function qualified(prefix: string, local: string): string {
  return prefix ? `${prefix}:${local}` : local
}

export function nameOfType({ descriptor }: ClassLayout, naming: Naming): string {
  const namespace = namespaceOf(descriptor)
  return qualified(
    namespace && naming.prefixOf(namespace, true, descriptor.package.nsPrefix),
    descriptor.xml?.name ?? descriptor.name,
  )
}

/** The last word of a namespace, as `camunda` for `http://example.org/camunda/1.0`. */
export function prefixLike(namespace: string): string {
  if (namespace === 'http://www.w3.org/2001/XMLSchema') return 'xsd'
  const word = namespace.match(/(?<![a-z\d])(?!xml|xsd\b|schemas?\b)[a-z][a-z\d]+/gi)?.at(-1)
  return word?.toLowerCase() ?? 'ns'
}
