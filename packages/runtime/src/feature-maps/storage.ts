// The array of a feature map, and the one edit that all others come down to.

import type { Fields } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { ECORE_URI, type Feature } from '../core/descriptors.js'
import { observer } from '../core/hooks/observer.js'
import { raw } from '../core/vue.js'
import { attach, release } from '../core/links.js'
import { append, overwrite } from '../core/list-storage.js'
import type { Storage } from '../core/list-types.js'
import { childOf, isEntry, isShownIn, type MapEntry } from './entry.js'

/** The array of a many-valued view. */
export type ViewStorage = Storage & { readonly $map: MapStorage }
/** It notes the arrays of its views once one of them has been asked for. */
export type MapStorage = Storage & { readonly $: { views?: ViewStorage[] } }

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

/** The list itself has a stand-in for that feature. */
export function mapOf({ $: { owner, feature } }: Storage): Feature {
  return owner.$$class.features.find(({ slot }) => slot === feature.slot)!
}

/** Reading them creates no list. */
export function entriesOf(owner: EObject, map: Feature): readonly unknown[] {
  return map.computed ? [] : ((owner as Fields)[map.slot] as unknown[])
}

/** The one entry that the change under way appends, which spares the views a search. */
let appended: unknown

/** Brings the views up to date with their map, whoever has changed it. */
export function refreshViews(list: MapStorage): void {
  for (const view of list.$.views ?? []) {
    const { feature } = view.$
    if (!appended) fillView(view, raw(list))
    else if (isShownIn(appended, feature)) view[view.length] = shownBy(feature, appended)
  }
}

export function fillView(view: ViewStorage, entries: readonly unknown[]): void {
  const { feature } = view.$
  let count = 0
  for (const entry of entries) if (isShownIn(entry, feature)) view[count++] = shownBy(feature, entry)
  view.length = count
}

export function shownBy(view: Feature, entry: MapEntry): unknown {
  return view.type === 'featureMap' ? entry : entry.value
}

/** Replaces a range by entries that have been checked. A child that the map holds elsewhere moves. */
export function replaceEntries(list: MapStorage, start: number, count: number, entries: unknown[]): unknown[] {
  const { owner } = list.$
  const holder = holderOf(mapOf(list))
  const removed = raw(list).slice(start, start + count)
  const leaving = new Set(removed.map(childOf))
  const coming = new Set<EObject | undefined>()
  const added = entries.filter((entry) => !childOf(entry) || coming.size < coming.add(childOf(entry)).size)
  const isHeld = (child: EObject | undefined) => child?.$$container === owner && child.$$feature === holder
  if ([...coming].some((child) => isHeld(child) && !leaving.has(child))) {
    const others = (from: number, to?: number) =>
      raw(list)
        .slice(from, to)
        .filter((entry) => !coming.has(childOf(entry)))
    overwrite(list, 0, list.length, [...others(0, start), ...added, ...others(start + count)])
  } else if (start === list.length && added.length === 1 && isEntry(added[0])) appendEntry(list, added[0])
  else overwrite(list, start, count, added)
  for (const child of coming) if (!isHeld(child)) attach(owner, holder, child!)
  for (const child of leaving) if (child && !coming.has(child)) release(owner, holder, child)
  observer?.flush()
  return removed
}

function appendEntry(list: MapStorage, entry: MapEntry): void {
  appended = entry
  try {
    append(list, entry)
  } finally {
    appended = undefined
  }
}
