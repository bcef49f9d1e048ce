import { refusal, toIndex } from './checks.js'
import { INSPECT, type Fields, type ModelObject } from './class-info.js'
import type { Feature } from './descriptors.js'
import { indexIn } from './links.js'
import { add, splice } from './list-edits.js'
import type { List, Owned, Ownership, Storage } from './list-types.js'
import { isProxy, raw, relayed, wrapLike } from './vue.js'
import { edit, proxy, writeRange } from './write.js'

type Visit<T> = (value: unknown, index: number, list: unknown[]) => T
type Fold = (result: never, value: unknown, index: number, list: unknown[]) => unknown

/** The array behind a `List`. Roots, feature maps and views are lists too: their features have `listRules`. */
export class ModelList extends Array<unknown> {
  /** Hidden, so that a list equals an array. With `defineProperty`, making a list takes ten times as long. */
  readonly #ownership: Ownership

  /**
   * Makes a list strictly equal to a plain array, for test runners that compare constructors. It stands first, since
   * esbuild takes the last member of this name for the constructor when it compiles to ES2021 or older.
   */
  override get ['constructor'](): ArrayConstructor {
    return Array
  }

  constructor(owner: ModelObject, feature: Feature) {
    super()
    this.#ownership = { owner, feature, members: undefined, __v_skip: true }
  }

  get $(): Ownership {
    // One of Vue's proxies has no private fields.
    return #ownership in this ? this.#ownership : raw<ModelList>(this).#ownership
  }

  get $$relay(): unknown {
    return relayed
  }

  $listOf(owner: ModelObject, feature: Feature): List<unknown> {
    // Only the getter knows the class of map entries. One with a formula makes no list, and may throw.
    if (!feature.formula) void (owner as Fields)[feature.key]
    return createList(owner, feature)
  }

  [INSPECT](): unknown[] {
    return this.slice()
  }

  override push(...values: unknown[]): number {
    if (values.length === 1 && !this.$.feature.listRules && !isProxy(this) && !isProxy(values[0])) add(this, values[0])
    else splice(this, itemsOf(this).length, 0, values)
    return this.length
  }

  override pop(): unknown {
    return this.splice(-1)[0]
  }

  override shift(): unknown {
    return this.splice(0, 1)[0]
  }

  override unshift(...values: unknown[]): number {
    this.splice(0, 0, ...values)
    return this.length
  }

  override splice(start?: number, count?: number, ...values: unknown[]): unknown[] {
    const { length } = itemsOf(this)
    const from = positionOf(toIndex(this.$, start ?? 0), length)
    const wanted = arguments.length === 1 ? length : toIndex(this.$, count ?? 0)
    return splice(this, from, positionOf(Math.max(wanted, 0), length - from), values)
  }

  override sort(compare?: (a: unknown, b: unknown) => number): this {
    splice(this, 0, itemsOf(this).length, this.slice().sort(compare))
    return this
  }

  override reverse(): this {
    splice(this, 0, itemsOf(this).length, this.slice().reverse())
    return this
  }

  remove(value: unknown): boolean {
    const index = indexIn(itemsOf(this), raw(value))
    if (index >= 0) splice(this, index, 1, [])
    return index >= 0
  }

  move(value: unknown, index: number): void {
    const items = itemsOf(this)
    const [from, to] = [indexIn(items, raw(value)), toIndex(this.$, index)]
    if (from < 0) throw new RangeError(refusal(this.$, 'a value that it holds', value))
    if (!(to in items)) throw new RangeError(refusal(this.$, `an index below ${items.length}`, to))
    edit(items.$.feature.listRules?.move ?? moveItem, this, from, to)
  }

  clear(): void {
    this.splice(0)
  }

  override fill(value: unknown): never {
    throw new TypeError(refusal(this.$, 'an assigned array, not fill or copyWithin', value))
  }

  override copyWithin(target: number): never {
    this.fill(target)
  }

  // Engines optimise readers for plain arrays only: on a subclass, the built-in ones are 13 to 40 times slower. So the
  // usual ones are written out. As on any array, a callback sees no value that is added while it runs.

  override forEach(visit: Visit<void>, self?: unknown): void {
    checkCallback(visit)
    for (let i = 0, { length } = this; i < length && i < this.length; i++) visit.call(self, this[i], i, this)
  }

  override map<T>(visit: Visit<T>, self?: unknown): T[] {
    checkCallback(visit)
    const results = Array<T>(this.length)
    for (let i = 0, { length } = this; i < length && i < this.length; i++)
      results[i] = visit.call(self, this[i], i, this)
    return results
  }

  override filter(test: Visit<unknown>, self?: unknown): never[] {
    checkCallback(test)
    const results: unknown[] = []
    for (let i = 0, { length } = this; i < length && i < this.length; i++) {
      const value = this[i]
      if (test.call(self, value, i, this)) results.push(value)
    }
    return results as never[]
  }

  override find(test: Visit<unknown>, self?: unknown): never | undefined {
    checkCallback(test)
    for (let i = 0, { length } = this; i < length && i < this.length; i++) {
      const value = this[i]
      if (test.call(self, value, i, this)) return value as never
    }
    return undefined
  }

  override findIndex(test: Visit<unknown>, self?: unknown): number {
    checkCallback(test)
    for (let i = 0, { length } = this; i < length && i < this.length; i++)
      if (test.call(self, this[i], i, this)) return i
    return -1
  }

  override some(test: Visit<unknown>, self?: unknown): boolean {
    checkCallback(test)
    for (let i = 0, { length } = this; i < length && i < this.length; i++)
      if (test.call(self, this[i], i, this)) return true
    return false
  }

  override every<T>(test: Visit<unknown>, self?: unknown): this is T[] {
    checkCallback(test)
    for (let i = 0, { length } = this; i < length && i < this.length; i++)
      if (!test.call(self, this[i], i, this)) return false
    return true
  }

  override reduce(fold: Fold, initial?: unknown): never {
    checkCallback(fold)
    // Without a first value, the engine's own error is due for an empty list.
    let result = arguments.length > 1 ? initial : this.slice(0, 1).reduce(fold as never)
    for (let i = arguments.length > 1 ? 0 : 1, { length } = this; i < length && i < this.length; i++)
      result = fold(result as never, this[i], i, this)
    return result as never
  }

  override indexOf(value: unknown, from?: number): number {
    const start = from ? positionOf(from, this.length) : 0
    for (let i = start, { length } = this; i < length; i++) if (this[i] === value) return i
    return this.$.feature?.listRules?.indexOf?.(this, value, start) ?? -1
  }

  override includes(value: unknown, from?: number): boolean {
    // Only `NaN` differs from itself.
    return value !== value ? super.includes(value, from) : this.indexOf(value, from) >= 0
  }

  override slice(start = 0, end: number = this.length): unknown[] {
    const from = positionOf(start, this.length)
    const values = Array<unknown>(Math.max(positionOf(end, this.length) - from, 0))
    for (let i = 0; i < values.length; i++) values[i] = this[from + i]
    return values
  }

  override [Symbol.iterator](): ArrayIterator<unknown> {
    return new ListIterator(this) as unknown as ArrayIterator<unknown>
  }
}

/** The raw list, as an edit of it must see it. */
function itemsOf(list: Storage): Storage {
  const items = raw(list)
  items.$.feature.listRules?.refresh?.(items)
  return items
}

function moveItem(list: Storage, from: number, to: number): void {
  const moved = list[from]
  writeRange(list, from, 1, [])
  writeRange(list, to, 0, [moved])
}

/** The `move` of a view, which is no field that could be written. */
export function moveInView(view: Storage, from: number, to: number): void {
  const values = view.slice()
  values.splice(to, 0, ...values.splice(from, 1))
  splice(view, 0, view.length, values)
}

/** Throws the engine's own error for a callback that is no function. */
function checkCallback(callback: unknown): void {
  void [].some(callback as never)
}

/** A negative index counts from the end. */
function positionOf(index: number, length: number): number {
  const whole = Math.trunc(index) || 0
  return whole < 0 ? Math.max(length + whole, 0) : Math.min(whole, length)
}

class ListIterator {
  declare list: unknown[]
  declare index: number

  constructor(list: unknown[]) {
    this.list = list
    this.index = 0
  }

  next(): IteratorResult<unknown> {
    const done = this.index >= this.list.length
    return { done, value: done ? undefined : this.list[this.index++] } as IteratorResult<unknown>
  }

  [Symbol.iterator](): this {
    return this
  }
}

/**
 * What the field of a list holds until the list is first used. To `toEqual`, it is the same as an empty list, and Vue
 * leaves what is frozen unwrapped. It also keeps the hidden class of empty lists alive, without which V8 drops their
 * optimised code in each full GC.
 */
export const none = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ new ModelList(undefined!, undefined!),
) as unknown as Owned<List<never>>

/** The list of a feature, made and stored unless the object has its own already. This changes no value. */
export function createList<T>(object: ModelObject, feature: Feature, type = ModelList): List<T> {
  const owner = raw(object)
  const present = (owner as Fields)[feature.slot] as Storage | undefined
  if (present?.$.owner !== owner) {
    const list = new type(owner, feature)
    // Only `Object.assign` brings another object's list. Its values can be shared unless they have an other end.
    if (!feature.containment && !feature.opposite && !feature.mapped) present?.forEach((value, i) => (list[i] = value))
    // Vue must see it, for whoever has read the field before.
    ;(wrapLike(proxy, object) as Fields)[feature.slot] = list
  }
  // Read back, it is as reactive as its owner.
  return (object as Fields)[feature.slot] as List<T>
}

/** What `createList` does for a raw object that has no list yet, at a fraction of its cost. */
export function newList(owner: ModelObject, feature: Feature): Storage {
  return ((owner as Fields)[feature.slot] = new ModelList(owner, feature))
}
