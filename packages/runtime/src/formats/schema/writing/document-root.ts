// What a document root says of the root element.

import type { EObject } from '../../../core/eobject.js'
import type { Field } from '../../../documents/class-layout.js'
import { valuesOf } from '../../../core/access.js'
import type { MapEntry as KeyedEntry } from '../../../objects/map-list.js'

/** The map of prefixes, or that of schema locations. */
export function pairsIn(root: EObject | undefined, field: Field | undefined): Map<string, string> {
  const entries = root && field ? valuesOf<KeyedEntry>(root, field.feature) : []
  return new Map(entries.map(({ key, value }) => [`${key ?? ''}`, `${value ?? ''}`]))
}

/** The attributes in the namespace of `xsi` by their local names. One that has nothing to say is empty. */
export function locationAttributesOf(locations: ReadonlyMap<string, string>): [local: string, value: string][] {
  const pairs = [...locations].filter(([namespace]) => namespace)
  return [
    ['schemaLocation', pairs.flat().join(' ')],
    ['noNamespaceSchemaLocation', locations.get('') ?? ''],
  ]
}
