// Frameworks tell a change by identity, and a list keeps its identity when it changes. So they are given copies.

import { isSameList } from '../common/collections.js'
import type { List } from '../core/list-types.js'

/** What a selector has returned, with each live list in it as a plain array. */
export type Selected<T> =
  T extends List<infer Item> ? readonly Item[] : T extends Plain ? { [K in keyof T]: Selected<T[K]> } : T

type Plain = readonly unknown[] | Record<string, unknown>

/**
 * Copies arrays and plain objects, as deep as they go. Each part that is equal to that of `previous` is that very part,
 * so the result is `previous` itself if nothing differs. Model objects and all else are compared by identity.
 */
export function copySelection(value: unknown, previous: unknown, within: object[] = []): unknown {
  if (typeof value !== 'object' || !value || value === previous) return value
  if (value instanceof Date) return previous instanceof Date && Object.is(+previous, +value) ? previous : value
  // A value of the user's own type may be a plain object that leads back to itself.
  if (!(Array.isArray(value) || isRecord(value)) || within.includes(value)) return value
  within.push(value)
  const copy = Array.isArray(value) ? copyArray(value, previous, within) : copyRecord(value, previous, within)
  within.pop()
  return copy
}

function copyArray(values: unknown[], previous: unknown, within: object[]): unknown[] {
  const before: unknown[] | undefined = Array.isArray(previous) ? previous : undefined
  return keepIfSame(
    values.map((value, i) => copySelection(value, before?.[i], within)),
    before,
  )
}

function copyRecord(record: Record<string, unknown>, previous: unknown, within: object[]): object {
  const before = isRecord(previous) ? previous : undefined
  const entries = Object.entries(record).map(([key, value]) => [key, copySelection(value, before?.[key], within)])
  return before && isSameList(entries.flat(), Object.entries(before).flat()) ? before : Object.fromEntries(entries)
}

export function keepIfSame<T>(values: T[], previous: T[] | undefined): T[] {
  return previous && isSameList(values, previous) ? previous : values
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && !!value && [Object.prototype, null].includes(Object.getPrototypeOf(value))
}
