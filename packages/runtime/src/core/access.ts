// Reads and writes stored features by their facts, for code that serves any model. Unlike the
// generated accessors, these also write read-only features and pass by a subclass's overrides.

import type { Fields } from './class-info.js'
import { setLink } from './construction.js'
import type { EObject } from './eobject.js'
import type { Feature } from './descriptors.js'
import { observer } from './hooks/observer.js'
import { show } from './labels.js'
import { getContainer } from './links.js'
import { createList, none } from './list.js'
import { assign } from './list-edits.js'
import type { List } from './list-types.js'
import { rulesOf } from './map-rules.js'
import { readsElsewhere } from '../objects/relations/table.js'

export function featureOf(object: EObject, key: string): Feature {
  const { descriptor, features } = object.$$class
  const feature = features.find((candidate) => candidate.key === key)
  if (!feature)
    throw new TypeError(`${descriptor.name} has no feature ${typeof key === 'string' ? `'${key}'` : show(key)}`)
  return feature
}

/** The value of a single feature. */
export function getValue(object: EObject, feature: Feature): unknown {
  return feature.container ? getContainer(object, feature) : (object as Fields)[feature.slot]
}

/** The values of a feature of any multiplicity. This creates no list. */
export function valuesOf<T = unknown>(object: EObject, feature: Feature): readonly T[] {
  const value = getValue(object, feature)
  return value == null ? none : feature.many ? (value as T[]) : [value as T]
}

/** What a containment holds, by the index that paths have. A feature map also has entries that are no objects. */
export function siblingsOf(container: EObject, containment: Feature): readonly (EObject | undefined)[] {
  return rulesOf(containment)?.siblingsOf(container, containment) ?? valuesOf(container, containment)
}

/** The live list of a many-valued feature. */
export function listOf<T = unknown>(object: EObject, feature: Feature): List<T> {
  return readsElsewhere(object.$$class, feature)
    ? createList(object, feature)
    : ((object as Fields)[feature.key] as List<T>)
}

/** Sets a single feature to a value, or a many-valued one to an iterable. */
export function setValue(object: EObject, feature: Feature, value: unknown): void {
  if (feature.mapped) return rulesOf(feature)!.write(object, feature, value)
  if (feature.many) return assign(listOf(object, feature), value as Iterable<unknown>)
  if (feature.target) return setLink(object, feature, value)
  if (observer) return observer.setAttribute(object, feature, value)
  ;(object as Fields)[feature.slot] = value
  if (feature.setFlag) (object as Fields)[feature.setFlag] = true
}
