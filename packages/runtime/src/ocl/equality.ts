import { isObject } from '../core/arguments.js'

/** Tells whether two items are equal. Helpers take none where `===` does that. */
export type Equality<T> = (a: T, b: T) => boolean

/** Equality where the types tell nothing. Collections are compared in order, since their kind is not known. */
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

export function find<T>(items: readonly T[], value: T, equal: Equality<T> | undefined): number {
  if (!equal) return items.indexOf(value)
  for (let i = 0; i < items.length; i++) if (equal(items[i]!, value)) return i
  return -1
}

export function sameSequence<T>(a: readonly T[], b: readonly T[], equal?: Equality<T>): boolean {
  if (a.length !== b.length) return false
  for (let i = 0; i < a.length; i++) if (equal ? !equal(a[i]!, b[i]!) : a[i] !== b[i]) return false
  return true
}

/** The items of `a` that find a partner of their own in `b`. */
export function matched<T>(a: readonly T[], b: readonly T[], equal?: Equality<T>): T[] {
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
