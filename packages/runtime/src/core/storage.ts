// Changes to the array of one list, with no regard for the other end.

import type { EObject, Fields } from './eobject.js'
import type { Feature } from './facts.js'
import { observer } from './observer.js'
import { raw } from './raw.js'

/** Up to this length, a search is cheaper than a set. */
const SHORT = 16

export interface Ownership {
  readonly owner: EObject
  readonly feature: Feature
  /** The values of a long unique list, made when the other end cannot tell what the list holds. */
  members: Set<unknown> | undefined
}

export type Storage = unknown[] & { readonly $: Ownership }

export function holds(list: Storage, value: unknown): boolean {
  const ownership = list.$
  const { owner, feature } = ownership
  if (feature.containment) return (value as EObject).$$container === owner && (value as EObject).$$feature === feature
  if (feature.inverse?.many === false) return (value as Fields)[feature.inverse.slot] === owner
  return list.length > SHORT ? (ownership.members ??= new Set(list)).has(value) : list.includes(value)
}

/** Looks at the last place first, since long lists are emptied from one of their ends. */
export function indexIn(list: Storage, value: unknown): number {
  const items = raw(list)
  const last = items.length - 1
  return items.$.feature.unique && items[last] === raw(value) ? last : items.indexOf(raw(value))
}

export function append(list: Storage, value: unknown): void {
  const { owner, feature, members } = raw(list).$
  observer?.recordSplice(list, list.length, 0, [value])
  list[list.length] = value
  members?.add(value)
  if (feature.setFlag) (owner as Fields)[feature.setFlag] = true
}

/** `splice` by hand: on a subclass of `Array`, the built-in one takes a path that is many times slower. */
export function overwrite(list: Storage, start: number, count: number, added: unknown[]): void {
  const items = raw(list)
  const { owner, feature, members } = items.$
  const { length } = items
  const growth = added.length - count
  observer?.recordSplice(list, start, count, added)
  if (members) for (let i = start; i < start + count; i++) members.delete(items[i])
  if (growth > 0) {
    // Growing in order leaves no holes, which would slow every later read.
    for (const value of added.slice(count)) list[list.length] = value
    for (let i = length - 1; i >= start + count; i--) list[i + growth] = items[i]
  } else if (growth) {
    for (let i = start + count; i < length; i++) list[i + growth] = items[i]
    list.length += growth
  }
  for (const value of added) {
    list[start++] = value
    members?.add(value)
  }
  if (feature.setFlag) (owner as Fields)[feature.setFlag] = true
}
