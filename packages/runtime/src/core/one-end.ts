import type { Fields } from './class-info.js'
import type { EObject } from './eobject.js'
import type { Feature } from './descriptors.js'
import { none } from './list.js'
import { append } from './list-storage.js'
import type { Storage } from './list-types.js'
import { listOf } from './access.js'
import { needsValue } from './value-type.js'

/** Sets or appends at one end only. As in EMF, a unique list keeps the duplicates that a file has. */
export function store(object: EObject, feature: Feature, value: unknown): void {
  if (feature.many) {
    const list = (object as Fields)[feature.slot]
    return append((list === none ? listOf(object, feature) : list) as Storage, value)
  }
  ;(object as Fields)[feature.slot] = value
  if (feature.setFlag) (object as Fields)[feature.setFlag] = true
}

/** Appends a new object to a list of children. Being new, it needs none of the core's checks. */
export function storeChild(owner: EObject, containment: Feature, child: EObject): void {
  child.$$container = owner
  child.$$feature = containment
  store(owner, containment, child)
}

/** A file states that a feature has no value, which sets an unsettable one. A primitive or an enum keeps its default. */
export function storeNothing(object: EObject, feature: Feature): void {
  const { many, target, setFlag, mapped } = feature
  if (mapped) return
  if (!many && !target && !needsValue(feature)) store(object, feature, undefined)
  else if (setFlag) (object as Fields)[setFlag] = true
}
