// A child that could not be read stays in its file, so paths must go on counting it. A gap stands in for it.

import { EObject } from '../core/eobject.js'
import type { Feature } from '../core/descriptors.js'
import { untracked } from '../core/lifetime.js'
import { raw } from '../core/vue.js'
import { addressOf } from '../objects/placeholder.js'

/** The list that a gap was in: a container's containment, or the roots of a resource, which have no feature. */
export interface GapPlace {
  readonly owner: object
  readonly feature: Feature | undefined
}

const places = /* @__PURE__ */ new WeakMap<EObject, GapPlace | undefined>()
/** The lists that have gaps, as they were loaded. */
const loadedLists = /* @__PURE__ */ new WeakMap<object, Map<Feature | undefined, readonly EObject[]>>()

export function createGap(): EObject {
  const gap = untracked(() => new EObject())
  places.set(gap, undefined)
  return gap
}

export function isGap(object: EObject): boolean {
  return places.has(object)
}

export function placeOfGap(gap: EObject): GapPlace | undefined {
  return places.get(gap)
}

/** Remembers where the gaps of a list are, and returns the list without them. */
export function closeGaps(place: GapPlace, list: readonly EObject[]): EObject[] {
  const gaps = list.filter(isGap)
  for (const gap of gaps) places.set(gap, place)
  if (gaps.length) loadedLists.set(place.owner, (loadedLists.get(place.owner) ?? new Map()).set(place.feature, list))
  return list.filter((value) => !isGap(value))
}

export function hasGaps(owner: object): boolean {
  return loadedLists.has(owner)
}

/** The values of a list as its file has them. */
export function withGaps(owner: object, feature: Feature | undefined, values: readonly EObject[]): readonly EObject[] {
  const loaded = loadedLists.get(owner)?.get(feature)
  if (!loaded) return values
  const present = loaded.map((value) => addressOf(value)?.target ?? value)
  const identity = (value: EObject) => value
  return interleave(values, present, isGap, identity, identity)
}

/** The roots of a resource as its file has them. A resource set that is reactive holds proxies of its resources. */
export function rootsWithGaps(resource: object, roots: readonly EObject[]): readonly EObject[] {
  return withGaps(raw(resource), undefined, roots)
}

/** Puts each unread part of the `loaded` list after the nearest part before it that is still among the `values`. */
export function interleave<Value, Part>(
  values: readonly Value[],
  loaded: readonly Part[],
  isUnread: (part: Part) => boolean,
  partOf: (value: Value) => Part | undefined,
  valueOf: (unread: Part) => Value,
): Value[] {
  const remaining = new Set(values.map(partOf))
  const leading: Value[] = []
  const following = new Map<Part | undefined, Value[]>()
  let run = leading
  for (const part of loaded) {
    if (isUnread(part)) run.push(valueOf(part))
    else if (remaining.has(part)) following.set(part, (run = []))
  }
  return [...leading, ...values.flatMap((value) => [value, ...(following.get(partOf(value)) ?? [])])]
}
