// Tells before an edit whether it must be recorded. If one of its ends must, all are, so that it can be undone whole.

import type { Fields } from '../core/class-info.js'
import type { Feature } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { inverseOf } from '../core/links.js'
import { flagsOf, IN_WATCHED_TREE, WATCHED } from '../core/marks.js'
import { isVerbatim, newMark } from '../core/write.js'

/** The object may have a watcher, or it is older than the transaction under way. */
export function isWatched(object: EObject): boolean {
  const mark = object.$$mark
  if (mark === newMark) return false
  return (flagsOf(object) & (WATCHED | IN_WATCHED_TREE)) > 0 || (mark?.generation ?? 0) < (newMark.generation ?? 0)
}

export function concerns(owner: EObject, feature: Feature, value: unknown): boolean {
  if (concernsOwner(owner, feature) || concernsOtherEnd(feature, value)) return true
  return !feature.many && concernsOtherEnd(feature, (owner as Fields)[feature.slot])
}

export function concernsAny(
  owner: EObject,
  feature: Feature,
  removed: readonly unknown[],
  added: readonly unknown[],
): boolean {
  const concernsValue = (value: unknown) => concernsOtherEnd(feature, value)
  return concernsOwner(owner, feature) || removed.some(concernsValue) || added.some(concernsValue)
}

function concernsOwner(owner: EObject, feature: Feature): boolean {
  return isWatched(owner) || (feature.inSubsets && !isVerbatim)
}

/** The value's own end, and the object that the value is taken from. */
function concernsOtherEnd(feature: Feature, given: unknown): boolean {
  const isHeld = feature.containment || feature.holdsRoots
  if (!given || !(isHeld || feature.opposite)) return false
  const value = given as EObject
  if (isWatched(value) || isInSubsets(feature, value)) return true
  if (isHeld) return !!value.$$container && (isWatched(value.$$container) || isInSubsets(value.$$feature!, value))
  const inverse = inverseOf(feature, value)
  const holder = !inverse.many && ((value as Fields)[inverse.slot] as EObject | undefined)
  return !!holder && isWatched(holder)
}

function isInSubsets(feature: Feature, value: EObject): boolean {
  return !isVerbatim && (feature.inSubsets || (!!feature.opposite && inverseOf(feature, value).inSubsets))
}
