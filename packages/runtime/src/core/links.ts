// Keeps both ends of references and the containment tree consistent. An edit first checks, then changes one
// end and lets `attach` and `release` follow at the other.

import { checkValue } from './checks.js'
import type { Fields, ModelObject } from './class-info.js'
import type { Feature } from './descriptors.js'
import type { List, Storage } from './list-types.js'
import { isProxy, raw } from './vue.js'
import { append, edit, recorder, writeContainer, writeRange, writeValue } from './write.js'

/** Takes a root out of its resource. Only an app that has resources brings it. */
let leaveResource: ((root: ModelObject) => void) | undefined

export function setLeaveResource(value: typeof leaveResource): void {
  leaveResource = value
}

/** The opposite of a feature that has one, found in the class of one of its values. */
export function inverseOf(feature: Feature, value: ModelObject): Feature {
  return (feature.inverse ??= value.$$class.features.find((other) => other.key === feature.opposite))!
}

/** The list in the field of a many-valued feature, which is made on its first use. */
export function listOf<T = unknown>(owner: ModelObject, feature: Feature): List<T> & Storage {
  const list = (owner as Fields)[feature.slot] as Storage
  return (list.$.owner === owner ? list : list.$listOf(owner, feature)) as List<T> & Storage
}

/** The first place of a value in a list, or -1. */
export function indexIn(list: Storage, value: unknown): number {
  const { feature } = list.$
  const identity = feature.identityOf(value)
  // These have no repeats, and long ones are emptied from one of their ends.
  if ((feature.containment || feature.opposite) && list[list.length - 1] === value) return list.length - 1
  // NaN is not identical to itself either.
  return identity === value
    ? list.indexOf(identity)
    : list.findIndex((member) => Object.is(feature.identityOf(member), identity))
}

/** Makes the other end follow, as `value` enters `owner`'s feature. */
export function attach(owner: ModelObject, feature: Feature, value: ModelObject): void {
  if (feature.containment) {
    if (value.$$container) removeAtOneEnd(value.$$container, value.$$feature!, value)
    if (feature.sameDocument) leaveResource?.(value)
    writeContainer(value, owner, feature)
  } else if (hasOtherEnd(owner, feature, value)) {
    const inverse = feature.inverse!
    if (inverse.many) return append(listOf(value, inverse), owner)
    const previousOwner = (value as Fields)[inverse.slot] as ModelObject | undefined
    if (previousOwner) removeAtOneEnd(previousOwner, feature, value)
    writeValue(value, inverse, owner)
  }
}

/** Makes the other end follow, as `value` leaves `owner`'s feature. */
export function release(owner: ModelObject, feature: Feature, value: ModelObject): void {
  if (feature.containment) writeContainer(value)
  else if (hasOtherEnd(owner, feature, value)) removeAtOneEnd(value, feature.inverse!, owner)
}

/** An object that refers to itself through a reference that is its own opposite has just the one end. */
function hasOtherEnd(owner: ModelObject, feature: Feature, value: ModelObject): boolean {
  return !!feature.opposite && (inverseOf(feature, value) !== feature || owner !== value)
}

function removeAtOneEnd(owner: ModelObject, feature: Feature, value: ModelObject): void {
  if (!feature.many) return writeValue(owner, feature, undefined)
  const list = (owner as Fields)[feature.slot] as Storage
  const index = list.length ? indexIn(list, value) : -1
  // `Object.assign` can make an object name a container that does not hold it.
  if (index >= 0) writeRange(list, index, 1, [])
}

/** The container, if it holds `child` through the opposite of `feature`. */
export function getContainer<T>(child: ModelObject, feature: Feature): T {
  return (child.$$feature?.opposite === feature.key ? child.$$container : undefined) as T
}

/** The container keeps the reference, so the edit is made at its end. */
export function setContainerReference(child: ModelObject, feature: Feature, container: ModelObject | undefined): void {
  if (container != null) checkValue(child, feature, container)
  const holder = container ?? getContainer<ModelObject | undefined>(child, feature)
  if (!holder) return
  const containment = inverseOf(feature, holder)
  if (!containment.many) setReference(holder, containment, container && child)
  else if (container) listOf(holder, containment).push(child)
  else listOf(holder, containment).remove(child)
}

/** Sets a single reference that is not a container reference. */
export function setReference(object: ModelObject, feature: Feature, value: ModelObject | undefined): void {
  const owner = raw(object)
  const next = raw(value)
  if (next != null) checkValue(owner, feature, next)
  if (owner !== object || next !== value || recorder?.concerns(owner, feature, next))
    edit(relink, object, feature, value)
  else relink(owner, feature, next)
}

function relink(owner: ModelObject, feature: Feature, value: ModelObject | undefined): void {
  const next = value ?? undefined
  const previous = (owner as Fields)[feature.slot] as ModelObject | undefined
  if (previous !== next) {
    if (previous) release(owner, feature, previous)
    if (next) attach(owner, feature, next)
  }
  writeValue(owner, feature, next)
}

/** Sets a single attribute. */
export function setAttribute(object: ModelObject, feature: Feature, value: unknown): void {
  if (isProxy(object)) edit(writeValue, object, feature, value)
  else writeValue(object, feature, value)
}
