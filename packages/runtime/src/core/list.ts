import type { EObject, Fields } from './eobject.js'
import type { Feature } from './facts.js'
import { observer } from './hooks/observer.js'
import { raw } from './hooks/vue.js'
import { attach, check, release } from './links.js'
import { FastArray } from './list-readers.js'
import { append, holds, indexIn, overwrite, type Ownership, type Storage } from './list-storage.js'

/** The value of a many-valued feature: an array whose methods keep the other end and the container right. */
export interface List<T> extends ReadonlyArray<T> {
  /** Appends. A unique list skips what it holds already. */
  push(...values: T[]): number
  pop(): T | undefined
  shift(): T | undefined
  unshift(...values: T[]): number
  splice(start: number, deleteCount?: number, ...values: T[]): T[]
  sort(compare?: (a: T, b: T) => number): this
  reverse(): this
  /** Removes the first occurrence, and tells whether there was one. */
  remove(value: T): boolean
  /** Moves a value of the list, so that it ends at `index`. */
  move(value: T, index: number): void
  clear(): void
}

export class ModelList extends FastArray {
  declare readonly $: Ownership

  /** Makes a list print as a plain array, and strictly equal to one. */
  override get ['constructor'](): ArrayConstructor {
    return Array
  }

  override push(...values: unknown[]): number {
    const { owner, feature } = this.$
    if (values.length !== 1) edit(this, this.length, 0, values)
    else {
      const value = raw(values[0] as EObject)
      check(owner, feature, value)
      if (!(feature.unique && holds(this, value))) {
        attach(owner, feature, values[0] as EObject)
        append(this, value)
        observer?.flush()
      }
    }
    return this.length
  }

  override pop(): unknown {
    return this.splice(-1)[0]
  }

  override shift(): unknown {
    return this.splice(0, 1)[0]
  }

  override unshift(...values: unknown[]): number {
    edit(this, 0, 0, values)
    return this.length
  }

  override splice(start: number, count?: number, ...values: unknown[]): unknown[] {
    const from = clamp(start <= -1 ? this.length + Math.trunc(start) : start, this.length)
    return edit(this, from, clamp(arguments.length === 1 ? this.length : count!, this.length - from), values)
  }

  override sort(compare?: (a: unknown, b: unknown) => number): this {
    assign(this, [...this].sort(compare))
    return this
  }

  override reverse(): this {
    assign(this, [...this].reverse())
    return this
  }

  remove(value: unknown): boolean {
    const index = indexIn(this, value)
    return index >= 0 && !!edit(this, index, 1, [])
  }

  move(value: unknown, index: number): void {
    const from = indexIn(this, value)
    if (from < 0 || !(index in this)) throw new RangeError('No such value or index')
    overwrite(this, from, 1, [])
    overwrite(this, index, 0, [raw(value)])
    observer?.flush()
  }

  clear(): void {
    assign(this, [])
  }

  override fill(): never {
    throw new TypeError('Assign the list')
  }

  override copyWithin(): never {
    this.fill()
  }
}

function clamp(value: number, max: number): number {
  return value > max ? max : value > 0 ? value | 0 : 0
}

/** Replaces a range. Values that leave and come back in the same edit only change place. */
function edit(list: Storage, start: number, count: number, values: unknown[]): unknown[] {
  const { owner, feature } = list.$
  const removed: EObject[] = []
  for (let i = start; i < start + count; i++) removed.push(list[i] as EObject)
  const leaving = new Set(removed.map(raw))
  let added = values.map(raw) as EObject[]
  for (const value of added) check(owner, feature, value)
  if (feature.unique) added = [...new Set(added)].filter((value) => leaving.has(value) || !holds(list, value))
  overwrite(list, start, count, added)
  // Backwards, so that taking over another list empties it from its cheap end.
  for (let i = added.length; i--;) if (!leaving.delete(added[i]!)) attach(owner, feature, list[start + i] as EObject)
  for (const value of removed) if (leaving.has(raw(value))) release(owner, feature, value)
  observer?.flush()
  return removed
}

export function assign(list: readonly unknown[], values: Iterable<unknown>): void {
  edit(list as Storage, 0, list.length, [...values])
}

/**
 * What the field of a list holds until the list is first used. To `toEqual`, it is the same as an empty list.
 * It also keeps the hidden class of empty lists alive, without which V8 drops their optimised code in each full GC.
 */
export const none = /* @__PURE__ */ Object.defineProperties(/* @__PURE__ */ new ModelList(), {
  $: {},
  __v_skip: { value: true },
}) as unknown as List<never>

/** Makes and stores the list of a feature. Its ownership is not enumerable, so that it compares equal to an array. */
export function createList<T>(owner: EObject, feature: Feature, list = new ModelList()): List<T> {
  const value: Ownership = { owner: raw(owner), feature, members: undefined, __v_skip: true }
  ;(owner as Fields)[feature.slot] = Object.defineProperty(list, '$', { value })
  // Read back, it is as reactive as its owner.
  return ((owner as Fields)[feature.slot] ?? list) as List<T>
}
