// Keeps both ends of references and the containment tree consistent. An edit first checks, then changes one
// end and lets `attach` and `release` follow at the other. Nothing throws once the first change is made.

import { labelOf, type EObject, type Fields } from './eobject.js'
import type { Feature } from './facts.js'
import { observer } from './hooks/observer.js'
import { raw } from './hooks/vue.js'
import type { List } from './list.js'
import { append, indexIn, overwrite, type Storage } from './list-storage.js'

/** Trees shallower than this are checked for cycles by the way up alone. */
const SHALLOW = 32

/** The opposite of a feature that has one, found in the class of one of its values. */
export function inverseOf(feature: Feature, value: EObject): Feature {
  return (feature.inverse ??= value.$$class.features.find((other) => other.key === feature.opposite))!
}

/** Throws unless `value` may go into `owner`'s feature. */
export function check(owner: EObject, feature: Feature, value: EObject): void {
  if (feature.target && !value?.$$class?.names.has(feature.target))
    throw new TypeError(`${owner.$$class.facts.name}.${feature.key} takes objects of class ${feature.target}`)
  if (feature.containment && contains(value, owner)) throw new Error(`${labelOf(value)} cannot contain itself`)
}

/** The way from `object` up to `top` is no longer than `top`'s tree is large, so the search ends with either. */
function contains(top: EObject, object: EObject | undefined): unknown {
  let tree: EObject[] | undefined
  for (let steps = 0; object && object !== top; object = object.$$container) {
    if (++steps < SHALLOW) continue
    const next = (tree ??= [top]).pop()
    if (!next) return false
    for (const child of Object.values(next).flat()) if (child?.$$container === next) tree.push(child)
  }
  return object
}

/** Makes the other end follow, as `value` enters `owner`'s feature. */
export function attach(owner: EObject, feature: Feature, value: EObject): void {
  if (feature.containment) {
    if (value.$$container) drop(value.$$container, value.$$feature!, value)
    setContainer(value, owner, feature)
  } else if (hasOtherEnd(owner, feature, value)) {
    const previous = !feature.inverse!.many && ((value as Fields)[feature.inverse!.slot] as EObject | undefined)
    if (previous) drop(previous, feature, value)
    put(value, feature.inverse!, owner)
  }
}

/** Makes the other end follow, as `value` leaves `owner`'s feature. */
export function release(owner: EObject, feature: Feature, value: EObject): void {
  if (feature.containment) setContainer(value)
  else if (hasOtherEnd(owner, feature, value)) drop(value, feature.inverse!, owner)
}

/** An object that refers to itself through a reference that is its own opposite has just the one end. */
function hasOtherEnd(owner: EObject, feature: Feature, value: EObject): unknown {
  return feature.opposite && (inverseOf(feature, value) !== feature || owner !== raw(value))
}

function setContainer(child: EObject, container?: EObject, feature?: Feature): void {
  observer?.recordMove(child, container, feature)
  child.$$container = container
  child.$$feature = feature
}

/** Adds or sets at one end only. */
function put(owner: EObject, feature: Feature, value?: EObject): void {
  if (feature.many) return append((owner as Fields)[feature.key] as Storage, value)
  observer?.recordSet(owner, feature, value)
  ;(owner as Fields)[feature.slot] = value
  if (feature.setFlag) (owner as Fields)[feature.setFlag] = true
}

/** Removes at one end only. */
function drop(owner: EObject, feature: Feature, value: EObject): void {
  const list = (owner as Fields)[feature.slot] as Storage
  if (feature.many) overwrite(list, indexIn(list, value), 1, [])
  else put(owner, feature)
}

/** The container, if it holds `child` through the opposite of `feature`. */
export function getContainer<T>(child: EObject, feature: Feature): T {
  return (child.$$feature?.opposite === feature.key ? child.$$container : undefined) as T
}

export function setContainerReference(child: EObject, feature: Feature, container: EObject | undefined): void {
  if (container != null) check(child, feature, container)
  const holder = (container ?? getContainer(child, feature)) as Fields | undefined
  if (!holder) return
  const containment = inverseOf(feature, holder)
  if (!containment.many) setReference(holder, containment, container && child)
  else if (container) (holder[containment.key] as List<EObject>).push(child)
  else (holder[containment.key] as List<EObject>).remove(child)
}

/** Sets a single reference that is not a container reference. */
export function setReference(object: EObject, feature: Feature, value: EObject | undefined): void {
  const owner = raw(object)
  const next = raw(value) ?? undefined
  const previous = (object as Fields)[feature.slot] as EObject | undefined
  if (next !== undefined) check(owner, feature, next)
  if (raw(previous) !== next) {
    if (previous) release(owner, feature, previous)
    if (value) attach(owner, feature, value)
  }
  put(object, feature, next)
  observer?.flush()
}
