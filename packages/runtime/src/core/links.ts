// Keeps both ends of references and the containment tree consistent. An edit first checks, then changes one
// end and lets `attach` and `release` follow at the other. Nothing throws once the first change is made.

import { checkValue } from './checks.js'
import type { Fields, ModelObject } from './class-info.js'
import type { Feature } from './descriptors.js'
import { observer } from './hooks/observer.js'
import { leaveRoots } from './hooks/roots.js'
import { raw } from './vue.js'
import { append, indexIn, overwrite } from './list-storage.js'
import type { List, Storage } from './list-types.js'

/** The opposite of a feature that has one, found in the class of one of its values. */
export function inverseOf(feature: Feature, value: ModelObject): Feature {
  return (feature.inverse ??= value.$$class.features.find((other) => other.key === feature.opposite))!
}

/** Makes the other end follow, as `value` enters `owner`'s feature. */
export function attach(owner: ModelObject, feature: Feature, value: ModelObject): void {
  if (feature.containment) {
    if (value.$$container) removeAtOneEnd(value.$$container, value.$$feature!, value)
    leaveRoots?.(value, feature)
    setContainer(value, owner, feature)
  } else if (hasOtherEnd(owner, feature, value)) {
    const inverse = feature.inverse!
    const previousOwner = inverse.many ? undefined : ((value as Fields)[inverse.slot] as ModelObject | undefined)
    if (previousOwner) removeAtOneEnd(previousOwner, feature, value)
    putAtOneEnd(value, inverse, owner)
  }
}

/** Makes the other end follow, as `value` leaves `owner`'s feature. */
export function release(owner: ModelObject, feature: Feature, value: ModelObject): void {
  if (feature.containment) setContainer(value)
  else if (hasOtherEnd(owner, feature, value)) removeAtOneEnd(value, feature.inverse!, owner)
}

/** An object that refers to itself through a reference that is its own opposite has just the one end. */
function hasOtherEnd(owner: ModelObject, feature: Feature, value: ModelObject): boolean {
  return !!feature.opposite && (inverseOf(feature, value) !== feature || owner !== raw(value))
}

function setContainer(child: ModelObject, container?: ModelObject, feature?: Feature): void {
  observer?.recordMove(child, container, feature)
  child.$$container = container
  child.$$feature = feature
}

function putAtOneEnd(owner: ModelObject, feature: Feature, value?: ModelObject): void {
  if (feature.many) return append((owner as Fields)[feature.key] as Storage, value)
  observer?.recordSet(owner, feature, value)
  ;(owner as Fields)[feature.slot] = value
  if (feature.setFlag) (owner as Fields)[feature.setFlag] = true
}

function removeAtOneEnd(owner: ModelObject, feature: Feature, value: ModelObject): void {
  if (!feature.many) return putAtOneEnd(owner, feature)
  const list = (owner as Fields)[feature.slot] as Storage
  const index = indexIn(list, value)
  // `Object.assign` can make an object name a container that does not hold it.
  if (index >= 0) overwrite(list, index, 1, [])
}

/** The container, if it holds `child` through the opposite of `feature`. */
export function getContainer<T>(child: ModelObject, feature: Feature): T {
  return (child.$$feature?.opposite === feature.key ? child.$$container : undefined) as T
}

/** The container keeps the reference, so the edit is made at its end. */
export function setContainerReference(child: ModelObject, feature: Feature, container: ModelObject | undefined): void {
  if (container != null) checkValue(child, feature, container)
  const holder = (container ?? getContainer(child, feature)) as Fields | undefined
  if (!holder) return
  const containment = inverseOf(feature, holder)
  if (!containment.many) setReference(holder, containment, container && child)
  else if (container) (holder[containment.key] as List<ModelObject>).push(child)
  else (holder[containment.key] as List<ModelObject>).remove(child)
}

/** Sets a single reference that is not a container reference. */
export function setReference(object: ModelObject, feature: Feature, value: ModelObject | undefined): void {
  const owner = raw(object)
  const next = raw(value) ?? undefined
  const previous = (object as Fields)[feature.slot] as ModelObject | undefined
  if (value != null) checkValue(owner, feature, next)
  if (raw(previous) !== next) {
    if (previous) release(owner, feature, previous)
    if (value) attach(owner, feature, value)
  }
  putAtOneEnd(object, feature, next)
  observer?.flush()
}
