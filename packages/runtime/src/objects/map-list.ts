import type { Class } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { create } from '../core/factory.js'
import type { Feature } from '../core/descriptors.js'
import { createList, ModelList } from '../core/list.js'
import type { List } from '../core/list-types.js'
import { featureOf, setValue } from '../core/access.js'
import { sameValue } from '../common/values/identity.js'

export interface KeyValueObject extends EObject {
  readonly key: unknown
  readonly value: unknown
}

type Assignable<V> = V extends readonly (infer Item)[] ? Iterable<Item> : V

/** Look-up by key on a list of map entries. */
export interface ReadonlyMapList<E extends KeyValueObject> extends ReadonlyArray<E> {
  get(key: E['key']): E['value'] | undefined
  has(key: E['key']): boolean
}

/** A list of map entries. */
export interface MapList<E extends KeyValueObject> extends List<E>, Pick<ReadonlyMapList<E>, 'get' | 'has'> {
  /** Changes the value of the entry with this key, or appends an entry. */
  set(key: E['key'], value: Assignable<E['value']>): this
  delete(key: E['key']): boolean
}

const entryClasses = /* @__PURE__ */ new WeakMap<Feature, Class>()

/** Keys are searched, not indexed, since the key of an entry can be changed in place. */
class ModelMapList extends ModelList {
  get(key: unknown): unknown {
    return entryFor(this, key)?.value
  }

  has(key: unknown): boolean {
    return entryFor(this, key) !== undefined
  }

  set(key: unknown, value: unknown): this {
    const entry = entryFor(this, key)
    if (entry) setValue(entry, featureOf(entry, 'value'), value)
    else this.push(create(entryClasses.get(this.$.feature)!, { key, value }))
    return this
  }

  delete(key: unknown): boolean {
    const entry = entryFor(this, key)
    return entry !== undefined && this.remove(entry)
  }
}

function entryFor(list: ModelList, key: unknown): KeyValueObject | undefined {
  const entries = list as unknown as KeyValueObject[]
  const type = entries[0] && featureOf(entries[0], 'key').type
  return entries.find((entry) => sameValue(type, entry.key, key))
}

export function createMapList<E extends KeyValueObject>(
  owner: EObject,
  feature: Feature,
  entryClass: Class,
): MapList<E> {
  entryClasses.set(feature, entryClass)
  return createList(owner, feature, ModelMapList) as MapList<E>
}
