// The edits of a list, with their checks and their effect on the other end.

import { checkValue, toValues } from './checks.js'
import type { ModelObject } from './class-info.js'
import { observer } from './hooks/observer.js'
import { raw } from './vue.js'
import { attach, release } from './links.js'
import { append, holds, overwrite } from './list-storage.js'
import type { Storage } from './list-types.js'

/** What `replace` does for one value at the end, at a fraction of its cost. */
export function add(list: Storage, given: unknown): void {
  const { owner, feature } = list.$
  const value = raw(given)
  checkValue(owner, feature, value)
  if (feature.unique && holds(list, value)) return
  attach(owner, feature, given as ModelObject)
  append(list, value)
  observer?.flush()
}

/** Replaces a range, and gives what was there. Values that leave and come back in the same edit only change place. */
export function replace(list: Storage, start: number, count: number, given: unknown[]): unknown[] {
  const { owner, feature } = list.$
  const removed = list.slice(start, start + count)
  const values = given.map(raw)
  for (const value of values) checkValue(owner, feature, value)
  const added = feature.unique ? withoutRepeats(list, values, removed) : values
  overwrite(list, start, count, added)
  if (feature.containment || feature.opposite) {
    const leaving = new Set(removed.map(raw))
    // Backwards, so that taking over another list empties it from its cheap end.
    for (let i = added.length - 1; i >= 0; i--)
      if (!leaving.delete(added[i])) attach(owner, feature, list[start + i] as ModelObject)
    for (const value of removed) if (leaving.has(raw(value))) release(owner, feature, value as ModelObject)
  }
  observer?.flush()
  return removed
}

/** A unique list keeps the repeats that a file has, so a value may come back as often as it leaves. */
function withoutRepeats(list: Storage, values: unknown[], removed: unknown[]): unknown[] {
  const { feature } = list.$
  const places = new Map<unknown, number>()
  if (values.length)
    for (const value of removed) {
      const identity = feature.identityOf(value)
      places.set(identity, (places.get(identity) ?? 0) + 1)
    }
  return values.filter((value) => {
    const identity = feature.identityOf(value)
    const free = places.get(identity) ?? (holds(list, value) ? 0 : 1)
    places.set(identity, free - 1)
    return free > 0
  })
}

/** Replaces all values. */
export function assign(list: readonly unknown[], values: Iterable<unknown>): void {
  replace(list as Storage, 0, list.length, toValues((list as Storage).$, values))
}
