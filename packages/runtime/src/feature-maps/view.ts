// A view shows those entries of a map that belong to one feature, and passes edits on to the map.

import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/descriptors.js'
import { raw } from '../core/vue.js'
import { childOf, isEntry, isShownIn, type MapEntry } from './entry.js'
import { mapLayoutOf } from './layout.js'
import { listOfMap, RoutedList } from './map-list.js'
import { fillView, replaceEntries, shownBy, type MapStorage, type ViewStorage } from './storage.js'
import { entryFor } from './to-entry.js'

class ViewList extends RoutedList {
  declare readonly $map: MapStorage

  $replace(start: number, count: number, values: unknown[]): unknown[] {
    const { owner, feature } = this.$
    const removed = this.slice(start, start + count)
    if (start === this.length)
      insertInView(
        this.$map,
        feature,
        values.map((value) => entryFor(owner, feature, value)),
      )
    else replaceInView(this.$map, feature, start, count, values)
    return removed
  }
}

export function listOfView(owner: EObject, view: Feature): ViewStorage {
  const map = listOfMap(owner, mapLayoutOf(owner.$$class).storeOf(view))
  // Vue must see that whoever reads the view depends on all of the map.
  if (map !== raw(map)) map.slice()
  const views = (map.$.views ??= [])
  for (const known of views) if (known.$.feature === view) return known
  const list = Object.defineProperties(new ViewList(raw(owner), view), {
    // Vue wraps only what can be changed.
    $map: { value: raw(map), writable: true },
  }) as unknown as ViewStorage
  fillView(list, raw(map))
  views.push(list)
  return list
}

/** Adds after the last entry that the schema puts no later. A child that the view has already stays where it is. */
function insertInView(map: MapStorage, view: Feature, given: MapEntry[]): void {
  const { owner } = map.$
  const entries = raw(map)
  const isNew = (child?: EObject) => child?.$$container !== owner || !isShownIn(entries[entries.indexOf(child)], view)
  const added = given.filter((entry) => isNew(childOf(entry)))
  if (!added.length) return
  const { rank } = added[0]!.$
  let index = entries.length
  for (let i = index - 1; i >= 0 && rank !== undefined; i--) {
    const entry = entries[i]
    const other = isEntry(entry) ? entry.$.rank : undefined
    if (other === undefined) continue
    if (other <= rank || isShownIn(entry, view)) break
    index = i
  }
  replaceEntries(map, index, 0, added)
}

/** New values take the places of the old ones, and a value that comes back keeps its element's name. */
export function replaceInView(map: MapStorage, view: Feature, start: number, count: number, values: unknown[]): void {
  const entries = raw(map)
  const places: number[] = []
  entries.forEach((entry, index) => isShownIn(entry, view) && places.push(index))
  const [freed, reusable, staying] = [places.slice(start, start + count), new Map<unknown, MapEntry[]>(), new Set()]
  for (const [position, index] of places.entries()) {
    const entry = entries[index] as MapEntry
    const value = shownBy(view, entry)
    if (position < start || position >= start + count) staying.add(childOf(entry))
    else if (!reusable.get(value)?.push(entry)) reusable.set(value, [entry])
  }
  const added = values
    .map((value) => reusable.get(raw(value))?.shift() ?? entryFor(map.$.owner, view, value))
    .filter((entry) => !childOf(entry) || !staying.has(childOf(entry)))
  if (start >= places.length) return insertInView(map, view, added)
  if (!freed.length) return void replaceEntries(map, places[start]!, 0, added)
  const [first, last] = [freed[0]!, freed.at(-1)!]
  const coming = new Set(added.map(childOf))
  const isFreed = new Set(freed)
  let used = 0
  const range = entries.slice(first, last + 1).flatMap((entry, offset) => {
    if (isFreed.has(first + offset)) return added.slice(used, first + offset === last ? undefined : ++used)
    return childOf(entry) && coming.has(childOf(entry)) ? [] : [entry]
  })
  replaceEntries(map, first, last + 1 - first, range)
}
