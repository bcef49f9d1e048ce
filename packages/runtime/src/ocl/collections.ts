// All four kinds of collection are immutable arrays. The compiler knows the kind, and picks the helper.

import { isObject } from '../core/arguments.js'
import { checkRange, invalid } from './invalid.js'

/** Tells whether two items are equal. It is omitted where `===` suffices. */
type Equality<T> = (a: T, b: T) => boolean

/** Equality for values of unknown static type. Collections are compared in order, since their kind is not known. */
export function same(a: unknown, b: unknown): boolean {
  if (a === b) return true
  if (typeof a === 'bigint' || typeof b === 'bigint')
    return [a, b].some(Number.isInteger) && BigInt(a as number) === BigInt(b as number)
  if (!a || !b || typeof a !== 'object' || typeof b !== 'object' || isObject(a) || isObject(b)) return false
  if (a instanceof Date && b instanceof Date) return a.getTime() === b.getTime()
  if (a.constructor !== b.constructor) return false
  const parts = Object.entries(a)
  const isData = parts.length > 0 || Array.isArray(a) || a instanceof Uint8Array
  return (
    isData &&
    parts.length === Object.keys(b).length &&
    parts.every(([name, part]) => name in b && same(part, b[name as keyof object]))
  )
}

function find<T>(items: readonly T[], value: T, equal: Equality<T> | undefined): number {
  if (!equal) return items.indexOf(value)
  for (let i = 0; i < items.length; i++) if (equal(items[i]!, value)) return i
  return -1
}

export function sameSequence<T>(a: readonly T[], b: readonly T[], equal?: Equality<T>): boolean {
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) if (equal ? !equal(a[i]!, b[i]!) : a[i] !== b[i]) return false
  return true
}

/** The multiset intersection, in the order of `a`. */
function matched<T>(a: readonly T[], b: readonly T[], equal?: Equality<T>): T[] {
  const found: T[] = []
  const left = new Map<T, number>()
  const keys: T[] = []
  const keyOf = (item: T) => {
    const at = equal ? find(keys, item, equal) : -1
    if (equal && at < 0) keys.push(item)
    return at < 0 ? item : keys[at]!
  }
  for (const key of b.map(keyOf)) left.set(key, (left.get(key) ?? 0) + 1)
  for (const item of a) {
    const key = keyOf(item)
    const count = left.get(key)
    if (!count) continue
    left.set(key, count - 1)
    found.push(item)
  }
  return found
}

/** Whether both have the same items as often, in any order. */
export function sameBag<T>(a: readonly T[], b: readonly T[], equal?: Equality<T>): boolean {
  return a.length === b.length && matched(a, b, equal).length === a.length
}

/** Up to this length, a search is cheaper than a set. */
const SHORT = 16
const MAX_RANGE = 10_000_000

/** An ordered set with an optional custom equality. */
class Seen<T> {
  readonly items: T[] = []
  readonly #equal: Equality<T> | undefined
  #set: Set<T> | undefined

  constructor(equal: Equality<T> | undefined) {
    this.#equal = equal
  }

  /** Returns whether the item is new. */
  add(item: T): boolean {
    if (!this.#equal && this.items.length > SHORT) this.#set ??= new Set(this.items)
    if (this.#set ? this.#set.has(item) : find(this.items, item, this.#equal) >= 0) return false
    this.#set?.add(item)
    this.items.push(item)
    return true
  }
}

export function asSet<T>(value: T): NonNullable<T>[] {
  return value == null ? [] : [value]
}

export function range(first: number, last: number): number[] {
  if (last - first >= MAX_RANGE) invalid(`the range ${first}..${last} has more than ${MAX_RANGE} items`)
  const items: number[] = []
  for (let item = first; item <= last; item++) items.push(item)
  return items
}

export function distinct<T>(items: readonly T[], equal?: Equality<T>): T[] {
  const seen = new Seen(equal)
  for (let i = 0; i < items.length; i++) seen.add(items[i]!)
  return seen.items
}

export function isUnique<T>(items: readonly T[], equal?: Equality<T>): boolean {
  const seen = new Seen(equal)
  for (let i = 0; i < items.length; i++) if (!seen.add(items[i]!)) return false
  return true
}

export function includes<T>(items: readonly T[], value: unknown, equal?: Equality<T>): boolean {
  return find(items, value as T, equal) >= 0
}

export function count<T>(items: readonly T[], value: unknown, equal?: Equality<T>): number {
  return items.length - excludingAll(items, [value], equal).length
}

export function indexOf<T>(items: readonly T[], value: unknown, equal?: Equality<T>): number {
  return find(items, value as T, equal) + 1 || invalid('indexOf finds no such item')
}

export function excludingAll<T>(items: readonly T[], others: readonly unknown[], equal?: Equality<T>): T[] {
  const set = !equal && others.length > SHORT && items.length > 1 ? new Set(others) : undefined
  const kept: T[] = []
  for (const item of items) if (set ? !set.has(item) : !includes(others as T[], item, equal)) kept.push(item)
  return kept
}

/** For an ordered set, where an item that is there already moves to the end. */
export function appendAll<A, B>(items: readonly A[], more: readonly B[], equal?: Equality<A | B>): (A | B)[] {
  return [...excludingAll(items, more, equal), ...distinct(more, equal)]
}

export function intersection<T>(items: readonly T[], others: readonly unknown[], equal?: Equality<T>): T[] {
  return matched(items, others as T[], equal)
}

export function symmetricDifference<A, B>(a: readonly A[], b: readonly B[], equal?: Equality<A | B>): (A | B)[] {
  return distinct([...excludingAll(a, b, equal), ...excludingAll(b, a, equal)], equal)
}

export function product<A, B>(a: readonly A[], b: readonly B[]): { first: A; second: B }[] {
  return a.flatMap((first) => b.map((second) => ({ first, second })))
}

function checkIndex(index: number, last: number): void {
  if (!(index >= 1 && index <= last)) invalid(last ? `the index ${index} is outside 1..${last}` : 'there are no items')
}

/** An item or a character, counted from 1. */
export function at<T>(items: ArrayLike<T>, index: number): T {
  checkIndex(index, items.length)
  return items[index - 1]!
}

export function last<T>(items: readonly T[]): T {
  return at(items, items.length)
}

/** Counts from 1, and includes its end. */
export function slice<T>(items: readonly T[], first: number, end: number): T[] {
  checkRange(first, end, items.length)
  return items.slice(first - 1, end)
}

export function insertAt<A, B>(items: readonly A[], index: number, value: B): (A | B)[] {
  checkIndex(index, items.length + 1)
  return [...items.slice(0, index - 1), value, ...items.slice(index - 1)]
}

/** The items and all that they lead to, each once, nearest first. */
export function closure<T>(items: readonly T[], next: (item: T) => readonly T[], equal?: Equality<T>): T[] {
  const seen = new Seen(equal)
  for (const item of items) seen.add(item)
  for (const item of seen.items) {
    if (seen.items.length > MAX_RANGE) invalid(`a closure has more than ${MAX_RANGE} items`)
    for (const found of next(item)) seen.add(found)
  }
  return seen.items
}
