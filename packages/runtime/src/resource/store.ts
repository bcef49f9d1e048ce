import type { EObject, Fields } from '../core/eobject.js'
import type { Feature } from '../core/facts.js'
import { append, type Storage } from '../core/storage.js'
import { listOf } from '../model/access.js'

/** Sets or appends at one end only. As in EMF, a unique list keeps the duplicates that a file has. */
export function store(object: EObject, feature: Feature, value: unknown): void {
  if (feature.many) return append(listOf(object, feature) as unknown as Storage, value)
  ;(object as Fields)[feature.slot] = value
  if (feature.setFlag) (object as Fields)[feature.setFlag] = true
}

/** A file states that a feature has no value, which sets an unsettable one. */
export function storeNothing(object: EObject, feature: Feature): void {
  const { many, target, setFlag } = feature
  if (!many && !target) store(object, feature, undefined)
  else if (setFlag) (object as Fields)[setFlag] = true
}
