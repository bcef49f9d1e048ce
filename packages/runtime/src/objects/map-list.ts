import type { Class } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { create } from '../core/factory.js'
import type { Feature } from '../core/facts.js'
import { raw } from '../core/hooks/vue.js'
import { createList, ModelList, type List } from '../core/list.js'
import { featureOf, setValue } from './access.js'

export interface MapEntry extends EObject {
  readonly key: unknown
  readonly value: unknown
}

type Assignable<V> = V extends readonly (infer Item)[] ? Iterable<Item> : V

/** Look-up by key on a list of map entries. */
export interface ReadonlyMapList<E extends MapEntry> extends ReadonlyArray<E> {
  get(key: E['key']): E['value'] | undefined
  has(key: E['key']): boolean
}

/** A list of map entries. */
export interface MapList<E extends MapEntry> extends List<E>, Pick<ReadonlyMapList<E>, 'get' | 'has'> {
  /** Changes the value of the entry with this key, or appends an entry. */
  set(key: E['key'], value: Assignable<E['value']>): this
  delete(key: E['key']): boolean
}

/** Keys are searched, not indexed, since the key of an entry can be changed in place. */
class ModelMapList extends ModelList {
  declare readonly $entryClass: Class

  get(key: unknown): unknown {
    return entryFor(this, key)?.value
  }

  has(key: unknown): boolean {
    return entryFor(this, key) !== undefined
  }

  set(key: unknown, value: unknown): this {
    const entry = entryFor(this, key)
    if (entry) setValue(entry, featureOf(entry, 'value'), value)
    else this.push(create(this.$entryClass, { key, value }))
    return this
  }

  delete(key: unknown): boolean {
    const entry = entryFor(this, key)
    return entry !== undefined && this.remove(entry)
  }
}

function entryFor(list: ModelList, key: unknown): MapEntry | undefined {
  const wanted = raw(key)
  for (const entry of list as unknown as MapEntry[]) {
    const candidate = raw(entry.key)
    if (candidate === wanted || (wanted instanceof Date && candidate instanceof Date && +wanted === +candidate))
      return entry
  }
  return undefined
}

export function createMapList<E extends MapEntry>(owner: EObject, feature: Feature, entryClass: Class): MapList<E> {
  const list = Object.defineProperty(new ModelMapList(), '$entryClass', { value: entryClass })
  return createList(owner, feature, list) as MapList<E>
}
