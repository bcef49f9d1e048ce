// Reads and writes stored features by their descriptors, for code that serves any model. Unlike the
// generated accessors, these also write read-only features and bypass a subclass's overrides.

import type { ClassInfo, Fields } from './class-info.js'
import { setLink } from './construction.js'
import type { Feature, ValueType } from './descriptors.js'
import type { EObject } from './eobject.js'
import { show } from './labels.js'
import { getContainer, listOf, setAttribute } from './links.js'
import type { Storage } from './list-types.js'
import { none } from './list.js'
import { rulesOf } from './map-rules.js'
import { append, writeContainer, writeRange, writeValue } from './write.js'

export { listOf }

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

/** Sets a single feature to a value, or a many-valued one to an iterable. The other end follows. */
export function setValue(object: EObject, feature: Feature, value: unknown): void {
  if (feature.mapped || feature.many || feature.target) setLink(object, feature, value)
  else setAttribute(object, feature, value)
}

/** Sets or appends at one end only, for a reader. As in EMF, a unique list keeps the duplicates that a file has. */
export function store(object: EObject, feature: Feature, value: unknown): void {
  if (!feature.many) return writeValue(object, feature, value)
  const list = (object as Fields)[feature.slot]
  append(list === none ? listOf(object, feature) : (list as Storage), value)
}

/** Appends a new object to a list of children. Being new, it needs none of the checks of an edit. */
export function storeChild(owner: EObject, containment: Feature, child: EObject): void {
  writeContainer(child, owner, containment)
  store(owner, containment, child)
}

/** A file states that a feature has no value, which sets an unsettable one. A primitive or an enum keeps its default. */
export function storeNothing(object: EObject, feature: Feature): void {
  if (feature.mapped) return
  if (!feature.many && !feature.target && !needsValue(feature)) store(object, feature, undefined)
  else storeSetFlag(object, feature, true)
}

/** Makes an unsettable feature set or unset, and leaves its values as they are. */
export function storeSetFlag(object: EObject, feature: Feature, isSet: boolean): void {
  if (!feature.setFlag || feature.container) return
  if (feature.many) writeRange(listOf(object, feature), 0, 0, [], isSet)
  else writeValue(object, feature, getValue(object, feature), isSet)
}

/** Whether a single attribute always has a value, as a primitive or an enum does. */
export function needsValue({ many, default: makeDefault, nullable }: Feature): boolean {
  return !many && makeDefault !== undefined && !nullable
}

/** The type of an attribute in a class. That differs from the feature's own where the class binds a type parameter. */
export function valueTypeOf({ kinds }: ClassInfo, { type, key }: Feature): ValueType | undefined {
  if (type === 'object')
    for (const { boundTypes } of kinds.values())
      if (boundTypes && Object.hasOwn(boundTypes, key)) return boundTypes[key]
  return type
}
