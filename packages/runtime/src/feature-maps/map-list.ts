import { refusal, toIndex } from '../core/checks.js'
import type { ClassInfo, Fields } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/descriptors.js'
import { observer } from '../core/hooks/observer.js'
import { raw } from '../core/vue.js'
import { createList, ModelList, none } from '../core/list.js'
import { positionOf } from '../core/list-readers.js'
import { append, overwrite } from '../core/list-storage.js'
import { childOf, type MapEntry, type Member } from './entry.js'
import { holderOf, mapOf, refreshViews, replaceEntries, type MapStorage } from './storage.js'
import { toEntry } from './to-entry.js'

/** A list whose edits all go through `$replace`, and not through the core's own. */
export abstract class RoutedList extends ModelList {
  abstract $replace(start: number, count: number, values: unknown[]): unknown[]

  override push(...values: unknown[]): number {
    this.$replace(this.length, 0, values)
    return this.length
  }

  override unshift(...values: unknown[]): number {
    this.$replace(0, 0, values)
    return this.length
  }

  override splice(start?: number, count?: number, ...values: unknown[]): unknown[] {
    const from = positionOf(toIndex(this.$, start ?? 0), this.length)
    const wanted = arguments.length === 1 ? this.length : toIndex(this.$, count ?? 0)
    return this.$replace(from, positionOf(Math.max(wanted, 0), this.length - from), values)
  }

  override sort(compare?: (a: unknown, b: unknown) => number): this {
    this.$replace(0, this.length, this.slice().sort(compare))
    return this
  }

  override reverse(): this {
    this.$replace(0, this.length, this.slice().reverse())
    return this
  }

  override remove(value: unknown): boolean {
    const index = raw(this).indexOf(raw(value))
    if (index >= 0) this.$replace(index, 1, [])
    return index >= 0
  }

  override move(value: unknown, index: number): void {
    const values = raw(this).slice()
    const [from, to] = [raw(this).indexOf(raw(value)), toIndex(this.$, index)]
    if (from < 0) throw new RangeError(refusal(this.$, 'a value that it holds', value))
    if (!(to in values)) throw new RangeError(refusal(this.$, `an index below ${this.length}`, to))
    values.splice(to, 0, ...values.splice(from, 1))
    this.$replace(0, this.length, values)
  }

  override clear(): void {
    this.$replace(0, this.length, [])
  }
}

class EntryList extends RoutedList {
  $replace(start: number, count: number, values: unknown[]): unknown[] {
    const present = new Set(raw(this).slice(start, start + count))
    const entries = values.map((value) =>
      present.has(raw(value)) ? raw(value) : toEntry(this.$.owner, mapOf(this), value),
    )
    return replaceEntries(this as unknown as MapStorage, start, count, entries)
  }

  /** The core looks for a child by this. */
  override indexOf(value: unknown, from = 0): number {
    const [entries, wanted] = [raw(this), raw(value)]
    const isChild = (wanted as EObject | undefined)?.$$container !== undefined
    for (let i = positionOf(from, entries.length); i < entries.length; i++)
      if (entries[i] === wanted || (isChild && childOf(entries[i]) === wanted)) return i
    return -1
  }
}

const watched = /* @__PURE__ */ new WeakMap<Feature, Feature>()

/**
 * The core raises the flag of a list after every change, be it an edit, a child that moves away or an undo. The flag
 * of a map is an accessor, which is how its views stay live.
 */
function watchedFeature({ model }: ClassInfo, map: Feature): Feature {
  let feature = watched.get(map)
  if (!feature) watched.set(map, (feature = { ...map, setFlag: `$$${map.key}Changed` }))
  if (!(feature.setFlag! in model.prototype))
    Object.defineProperty(model.prototype, feature.setFlag!, {
      get: () => true,
      set(this: Fields) {
        refreshViews(this[map.slot] as MapStorage)
      },
    })
  return feature
}

/** The live list of a stored feature map. */
export function listOfMap(owner: EObject, map: Feature): MapStorage {
  const present = (owner as Fields)[map.slot] as MapStorage
  if (present.$.owner === raw(owner)) return present
  const list = createList(owner, watchedFeature(owner.$$class, map), EntryList) as unknown as MapStorage
  // `Object.assign` may have brought the entries of another object, whose children cannot be shared.
  if (list.length) list.length = 0
  return list
}

/** Gives a function that appends entries of one kind for a reader. A child is new, so it needs none of the checks. */
export function appenderFor({ owner: info, map, feature }: Member): (owner: EObject, entry: MapEntry) => MapEntry {
  const [listFeature, holder] = [watchedFeature(info, map), feature.containment ? holderOf(map) : undefined]
  return (owner, entry) => {
    const fields = owner as Fields
    const child = holder && (entry.value as EObject | undefined)
    if (child) {
      child.$$container = owner
      child.$$feature = holder
    }
    const present = fields[map.slot]
    const list = (present === none ? (fields[map.slot] = new EntryList(owner, listFeature)) : present) as MapStorage
    // Raising the flag is a tenth of the time of loading, and is needed only by views.
    if (observer || list.$.views) append(list, entry)
    else list[list.length] = entry
    return entry
  }
}

export function storeEntry(owner: EObject, entry: MapEntry): void {
  appenderFor(entry.$)(owner, entry)
}

/** Drops the other entries, for a reader. None of those has an object. */
export function keepEntries(owner: EObject, map: Feature, isKept: (entry: MapEntry) => boolean): void {
  const list = listOfMap(owner, map)
  if (observer || list.$.views) return overwrite(list, 0, list.length, (list as unknown as MapEntry[]).filter(isKept))
  let count = 0
  for (let i = 0; i < list.length; i++) if (isKept(list[i] as MapEntry)) list[count++] = list[i]
  list.length = count
}
