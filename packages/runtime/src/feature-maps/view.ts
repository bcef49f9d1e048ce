// A view shows those entries of a map that belong to one feature, and passes edits on to the map.

import { append } from '../common/collections.js'
import type { Feature, ListRules } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { ModelList, moveInView } from '../core/list.js'
import type { Storage } from '../core/list-types.js'
import { raw, wrapLike } from '../core/vue.js'
import { proxy } from '../core/write.js'
import { childOf, isEntry, isShownIn, type MapEntry } from './entry.js'
import { mapLayoutOf } from './layout.js'
import { listOfMap, replaceEntries } from './storage.js'
import { entryFor } from './to-entry.js'

/** For the list of each map, the lists of those of its views that have been asked for. */
const viewLists = /* @__PURE__ */ new WeakMap<Storage, Storage[]>()

export const viewListRules: ListRules = {
  move: moveInView,
  replace(list: Storage, start, count, values) {
    const { owner, feature } = list.$
    const map = mapBehind(owner, feature)
    const removed = list.slice(start, start + count)
    if (start < list.length) replaceInView(map, feature, start, count, values)
    else
      insertInView(
        map,
        feature,
        values.map((value) => entryFor(owner, feature, value)),
      )
    return removed
  },
}

export function mapBehind(owner: EObject, view: Feature): Storage {
  return listOfMap(owner, mapLayoutOf(owner.$$class).storeOf(view))
}

export function listOfView(owner: EObject, view: Feature): Storage {
  const given = mapBehind(owner, view)
  const map = raw(given)
  // Vue must see that whoever reads the view depends on all of the map.
  if (given !== map) given.slice()
  let lists = viewLists.get(map)
  if (!lists) viewLists.set(map, (lists = []))
  for (const known of lists) if (known.$.feature === view) return known
  const list = new ModelList(map.$.owner, view)
  show(list, map, 0)
  lists.push(list)
  map.$.onWrite = updateViews
  return list
}

function updateViews(map: Storage, start: number, removed: readonly unknown[], added: readonly unknown[]): void {
  const isAppended = !removed.length && start + added.length === map.length
  for (const list of viewLists.get(map)!) show(list, isAppended ? added : map, isAppended ? list.length : 0)
}

/** Makes a view end with what it shows of these entries, from `index` on. */
function show(list: Storage, entries: readonly unknown[], index: number): void {
  const { feature } = list.$
  const target = wrapLike(proxy, list)
  for (const entry of entries) if (isShownIn(entry, feature)) target[index++] = shownBy(feature, entry)
  if (index < list.length) target.length = index
}

function shownBy(view: Feature, entry: MapEntry): unknown {
  return view.type === 'featureMap' ? entry : entry.value
}

/** Adds after the last entry that the schema puts no later. A child that the view has already stays where it is. */
function insertInView(map: Storage, view: Feature, given: MapEntry[]): void {
  const { owner } = map.$
  const isNew = (child?: EObject) => child?.$$container !== owner || !isShownIn(map[map.indexOf(child)], view)
  const added = given.filter((entry) => isNew(childOf(entry)))
  if (!added.length) return
  const { rank } = added[0]!.$
  let index = map.length
  for (let i = index - 1; i >= 0 && rank !== undefined; i--) {
    const entry = map[i]
    const other = isEntry(entry) ? entry.$.rank : undefined
    if (other === undefined) continue
    if (other <= rank || isShownIn(entry, view)) break
    index = i
  }
  replaceEntries(map, index, 0, added)
}

/** New values take the places of the old ones, and a value that comes back keeps its element's name. */
export function replaceInView(map: Storage, view: Feature, start: number, count: number, values: unknown[]): void {
  const places: number[] = []
  map.forEach((entry, index) => isShownIn(entry, view) && places.push(index))
  const [freed, reusable, staying] = [places.slice(start, start + count), new Map<unknown, MapEntry[]>(), new Set()]
  for (const [position, index] of places.entries()) {
    const entry = map[index] as MapEntry
    const value = shownBy(view, entry)
    if (position < start || position >= start + count) staying.add(childOf(entry))
    else append(reusable, value, entry)
  }
  const added = values
    .map((value) => reusable.get(value)?.shift() ?? entryFor(map.$.owner, view, value))
    .filter((entry) => !childOf(entry) || !staying.has(childOf(entry)))
  if (start >= places.length) return insertInView(map, view, added)
  if (!freed.length) return void replaceEntries(map, places[start]!, 0, added)
  const [first, last] = [freed[0]!, freed.at(-1)!]
  const coming = new Set(added.map(childOf))
  const isFreed = new Set(freed)
  let used = 0
  const range = map.slice(first, last + 1).flatMap((entry, offset) => {
    if (isFreed.has(first + offset)) return added.slice(used, first + offset === last ? undefined : ++used)
    return childOf(entry) && coming.has(childOf(entry)) ? [] : [entry]
  })
  replaceEntries(map, first, last + 1 - first, range)
}
