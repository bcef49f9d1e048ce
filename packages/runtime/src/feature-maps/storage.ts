// The list of a feature map, and the one edit that all others come down to.

import type { Fields } from '../core/class-info.js'
import { ECORE_URI, type Feature, type ListRules } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { attach, release } from '../core/links.js'
import { createList, newList, none } from '../core/list.js'
import { editLinks } from '../core/list-edits.js'
import type { Storage } from '../core/list-types.js'
import { append, writeContainer, writeRange } from '../core/write.js'
import { childOf, type MapEntry, type Member } from './entry.js'
import { toEntry } from './to-entry.js'

const holders = /* @__PURE__ */ new WeakMap<Feature, Feature>()

/**
 * What the children of a map have as their containment. It has the map's name and field, so the core takes a child
 * that moves elsewhere out of the map, and paths count entries, as in EMF.
 */
export function holderOf(map: Feature): Feature {
  let holder = holders.get(map)
  if (holder) return holder
  holder = { ...map, type: undefined, target: 'EObject', targetURI: ECORE_URI, containment: true, sameDocument: true }
  holders.set(map, holder)
  return holder
}

/** Reading them creates no list. */
export function entriesOf(owner: EObject, map: Feature): readonly unknown[] {
  return map.computed ? [] : ((owner as Fields)[map.slot] as unknown[])
}

/** The live list of a stored feature map. */
export function listOfMap(owner: EObject, map: Feature): Storage {
  const list = (owner as Fields)[map.slot] as Storage
  return list !== (none as unknown) && list.$.owner === owner ? list : (createList(owner, map) as unknown as Storage)
}

export const entryListRules: ListRules = {
  replace(list: Storage, start, count, values) {
    const { owner, feature } = list.$
    const present = new Set(list.slice(start, start + count))
    const entries = values.map((value) => (present.has(value) ? value : toEntry(owner, feature, value)))
    return replaceEntries(list, start, count, entries)
  },

  /** A child stands for its entry. That is also how the core finds one that moves away. */
  indexOf(entries, value, from) {
    const isChild = (value as EObject | undefined)?.$$container !== undefined
    for (let i = from; isChild && i < entries.length; i++) if (childOf(entries[i]) === value) return i
    return -1
  },
}

/** Replaces a range by entries that have been checked. A child that the map holds elsewhere moves. */
export function replaceEntries(list: Storage, start: number, count: number, entries: unknown[]): unknown[] {
  const { owner, feature } = list.$
  const holder = holderOf(feature)
  const removed = list.slice(start, start + count)
  const leaving = new Set(removed.map(childOf))
  const coming = new Set<EObject | undefined>()
  const added = entries.filter((entry) => !childOf(entry) || coming.size < coming.add(childOf(entry)).size)
  const isHeld = (child: EObject | undefined) => child?.$$container === owner && child.$$feature === holder
  const others = (from: number, to?: number) => list.slice(from, to).filter((entry) => !coming.has(childOf(entry)))
  editLinks(owner, holder, [...leaving], [...coming], () => {
    if ([...coming].some((child) => isHeld(child) && !leaving.has(child)))
      writeRange(list, 0, list.length, [...others(0, start), ...added, ...others(start + count)])
    else writeRange(list, start, count, added)
    for (const child of coming) if (!isHeld(child)) attach(owner, holder, child!)
    for (const child of leaving) if (child && !coming.has(child)) release(owner, holder, child)
  })
  return removed
}

/** Gives a function that appends entries of one kind for a reader. A child is new, so it needs none of the checks. */
export function appenderFor({ map, feature }: Member): (owner: EObject, entry: MapEntry) => MapEntry {
  const holder = feature.containment ? holderOf(map) : undefined
  return (owner, entry) => {
    if (holder && entry.value) writeContainer(entry.value as EObject, owner, holder)
    const list = (owner as Fields)[map.slot]
    append(list === none ? newList(owner, map) : (list as Storage), entry)
    return entry
  }
}

export function storeEntry(owner: EObject, entry: MapEntry): void {
  appenderFor(entry.$)(owner, entry)
}

/** Drops the other entries, for a reader. None of those has an object. */
export function keepEntries(owner: EObject, map: Feature, isKept: (entry: MapEntry) => boolean): void {
  const list = listOfMap(owner, map)
  writeRange(list, 0, list.length, (list as unknown as MapEntry[]).filter(isKept))
}
