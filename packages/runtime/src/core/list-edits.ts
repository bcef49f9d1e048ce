// The edits of a list, with their checks and their effect on the other end.

import { checkValue, toValues } from './checks.js'
import type { Fields, ModelObject } from './class-info.js'
import type { Feature } from './descriptors.js'
import { attach, indexIn, release } from './links.js'
import type { Storage } from './list-types.js'
import { isProxy, raw } from './vue.js'
import { append, edit, recorder, writeRange } from './write.js'

/** Up to this length, searching a list is cheaper than keeping a set of its values. */
const SHORT_LIST = 16

export function holds(list: Storage, value: unknown): boolean {
  const { owner, feature } = list.$
  if (feature.containment) return (value as Fields).$$container === owner && (value as Fields).$$feature === feature
  if (feature.inverse?.many === false) return (value as Fields)[feature.inverse.slot] === owner
  if (list.length <= SHORT_LIST) return indexIn(list, value) >= 0
  const identity = feature.identityOf(value)
  const members = (list.$.members ??= new Set(list.map((member) => feature.identityOf(member))))
  // A date may have been changed in place since it was added.
  return members.has(identity) && (identity === value || indexIn(list, value) >= 0)
}

/** What `splice` does for one value at the end of a plain list, at a fraction of its cost. It takes no proxies. */
export function add(list: Storage, value: unknown): void {
  const { owner, feature } = list.$
  checkValue(owner, feature, value)
  if (feature.unique && holds(list, value)) return
  if (recorder?.concerns(owner, feature, value)) edit(link, list, value)
  else link(list, value)
}

function link(list: Storage, value: unknown): void {
  attach(list.$.owner, list.$.feature, value as ModelObject)
  append(list, value)
}

/** Replaces a range of any list, and gives what was there. The list and the values may be proxies. */
export function splice(list: Storage, start: number, count: number, values: unknown[]): unknown[] {
  const replace = list.$.feature.listRules?.replace ?? replaceValues
  const proxy = isProxy(list) ? list : values.find(isProxy)
  if (!proxy) return replace(list, start, count, values)
  const removed = list.slice(start, start + count)
  edit(replace, list, start, count, values.map(raw), proxy)
  return removed
}

/** Replaces all values. */
export function assign(list: readonly unknown[], values: Iterable<unknown>): void {
  splice(list as Storage, 0, list.length, toValues((list as Storage).$, values))
}

/** Values that leave and come back in the same edit only change place. */
export function replaceValues(list: Storage, start: number, count: number, values: unknown[]): unknown[] {
  const { owner, feature } = list.$
  const removed = list.slice(start, start + count)
  for (const value of values) checkValue(owner, feature, value)
  const added = feature.unique ? withoutRepeats(list, values, removed) : values
  editLinks(owner, feature, removed, added, () => {
    writeRange(list, start, count, added)
    if (!feature.containment && !feature.opposite) return
    const leaving = new Set(removed)
    // Backwards, so that taking over another list empties it from its cheap end.
    for (let i = added.length - 1; i >= 0; i--)
      if (!leaving.delete(added[i])) attach(owner, feature, added[i] as ModelObject)
    for (const value of leaving) release(owner, feature, value as ModelObject)
  })
  return removed
}

/** Makes the writes by which these values leave and enter a feature: as an edit, if any end must be recorded. */
export function editLinks(
  owner: ModelObject,
  feature: Feature,
  removed: readonly unknown[],
  added: readonly unknown[],
  write: () => void,
): void {
  if (recorder?.concernsAny(owner, feature, removed, added)) edit(write)
  else write()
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
