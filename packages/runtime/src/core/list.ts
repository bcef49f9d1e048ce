import { refusal, toIndex } from './checks.js'
import { INSPECT, type Fields, type ModelObject } from './class-info.js'
import type { Feature } from './descriptors.js'
import { observer } from './hooks/observer.js'
import { raw } from './vue.js'
import { add, replace } from './list-edits.js'
import { FastArray, positionOf } from './list-readers.js'
import { indexIn, overwrite } from './list-storage.js'
import type { List, Owned, Ownership, Storage } from './list-types.js'

/** The array behind a `List`. */
export class ModelList extends FastArray {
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

  [INSPECT](): unknown[] {
    return this.slice()
  }

  override push(...values: unknown[]): number {
    if (values.length === 1) add(this, values[0])
    else replace(this, this.length, 0, values)
    return this.length
  }

  override pop(): unknown {
    return this.splice(-1)[0]
  }

  override shift(): unknown {
    return this.splice(0, 1)[0]
  }

  override unshift(...values: unknown[]): number {
    replace(this, 0, 0, values)
    return this.length
  }

  override splice(start?: number, count?: number, ...values: unknown[]): unknown[] {
    const from = positionOf(toIndex(this.$, start ?? 0), this.length)
    const wanted = arguments.length === 1 ? this.length : toIndex(this.$, count ?? 0)
    return replace(this, from, positionOf(Math.max(wanted, 0), this.length - from), values)
  }

  override sort(compare?: (a: unknown, b: unknown) => number): this {
    replace(this, 0, this.length, this.slice().sort(compare))
    return this
  }

  override reverse(): this {
    replace(this, 0, this.length, this.slice().reverse())
    return this
  }

  remove(value: unknown): boolean {
    const index = indexIn(this, value)
    if (index >= 0) replace(this, index, 1, [])
    return index >= 0
  }

  move(value: unknown, index: number): void {
    const from = indexIn(this, value)
    const to = toIndex(this.$, index)
    if (from < 0) throw new RangeError(refusal(this.$, 'a value that it holds', value))
    if (!(to in this)) throw new RangeError(refusal(this.$, `an index below ${this.length}`, to))
    const moved = raw(this[from])
    overwrite(this, from, 1, [])
    overwrite(this, to, 0, [moved])
    observer?.flush()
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
}

/**
 * What the field of a list holds until the list is first used. To `toEqual`, it is the same as an empty list, and Vue
 * leaves what is frozen unwrapped. It also keeps the hidden class of empty lists alive, without which V8 drops their
 * optimised code in each full GC.
 */
export const none = /* @__PURE__ */ Object.freeze(
  /* @__PURE__ */ new ModelList(undefined!, undefined!),
) as unknown as Owned<List<never>>

/** The list of a feature, made and stored unless the object has its own already. */
export function createList<T>(object: ModelObject, feature: Feature, type = ModelList): List<T> {
  const owner = raw(object)
  const present = raw((object as Fields)[feature.slot]) as Storage
  if (present?.$.owner !== owner) {
    const list = new type(owner, feature)
    // Only `Object.assign` brings another object's list. Its values can be shared unless they have an other end.
    if (!feature.containment && !feature.opposite) present?.forEach((value, i) => (list[i] = value))
    ;(object as Fields)[feature.slot] = list
  }
  // Read back, it is as reactive as its owner.
  return (object as Fields)[feature.slot] as List<T>
}
