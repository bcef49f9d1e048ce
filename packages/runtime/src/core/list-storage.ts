// Changes to the array of one list, with no regard for the other end. What they store must be raw.

import type { EObject, Fields } from './eobject.js'
import type { Feature } from './facts.js'
import { observer } from './hooks/observer.js'
import { raw, type Unproxied } from './hooks/vue.js'

/** Up to this length, a search is cheaper than a set. */
const SHORT = 16

export interface Ownership extends Unproxied {
  readonly owner: EObject
  readonly feature: Feature
  /** The values of a long unique list, made when the other end cannot tell what the list holds. */
  members: Set<unknown> | undefined
}

export type Storage = unknown[] & { readonly $: Ownership }

export function holds(list: Storage, value: unknown): boolean {
  const { owner, feature } = list.$
  if (feature.containment) return (value as EObject).$$container === owner && (value as EObject).$$feature === feature
  if (feature.inverse?.many === false) return (value as Fields)[feature.inverse.slot] === owner
  return list.length > SHORT ? (list.$.members ??= new Set(raw(list))).has(value) : list.includes(value)
}

/** Looks at the last place first, since long lists are emptied from one of their ends. */
export function indexIn(list: Storage, value: unknown): number {
  return list.$.feature.unique && list[list.length - 1] === value ? list.length - 1 : list.indexOf(raw(value))
}

export function append(list: Storage, value: unknown): void {
  const { owner, feature, members } = list.$
  observer?.recordSplice(list, list.length, 0, [value])
  list[list.length] = value
  members?.add(value)
  if (feature.setFlag) (owner as Fields)[feature.setFlag] = true
}

/** `splice` by hand: on a subclass of `Array`, the built-in one takes a path that is many times slower. */
export function overwrite(list: Storage, start: number, count: number, added: unknown[]): void {
  const { owner, feature, members } = list.$
  const { length } = list
  const growth = added.length - count
  observer?.recordSplice(list, start, count, added)
  for (let i = start; i < start + count; i++) members?.delete(raw(list[i]))
  // Growing in order leaves no holes, which would slow every later read.
  for (let i = 0; i < growth; i++) list[list.length] = added[i]
  if (growth > 0) for (let i = length; i-- > start + count;) list[i + growth] = list[i]
  if (growth < 0) for (let i = start + count; i < length; i++) list[i + growth] = list[i]
  list.length = length + growth
  for (const value of added) {
    list[start++] = value
    members?.add(value)
  }
  if (feature.setFlag) (owner as Fields)[feature.setFlag] = true
}
