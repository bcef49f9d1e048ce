// Searches and changes the array of one list, with no regard for the other end. What is stored must be raw.

import type { Fields } from './class-info.js'
import { observer } from './hooks/observer.js'
import { raw } from './vue.js'
import type { Storage } from './list-types.js'
import { SHORT_LIST } from './thresholds.js'

export function holds(list: Storage, value: unknown): boolean {
  const { owner, feature } = list.$
  if (feature.containment) return (value as Fields).$$container === owner && (value as Fields).$$feature === feature
  if (feature.inverse?.many === false) return (value as Fields)[feature.inverse.slot] === owner
  if (list.length <= SHORT_LIST) return indexIn(list, value) >= 0
  const identity = feature.identityOf(value)
  const members = (list.$.members ??= new Set(raw(list).map((member) => feature.identityOf(member))))
  // A date may have been changed in place since it was added.
  return members.has(identity) && (identity === value || indexIn(list, value) >= 0)
}

/** The first place of a value, or -1. */
export function indexIn(list: Storage, value: unknown): number {
  const { feature } = list.$
  const identity = feature.identityOf(value)
  // These have no repeats, and long ones are emptied from one of their ends.
  if ((feature.containment || feature.opposite) && list[list.length - 1] === value) return list.length - 1
  // NaN is not identical to itself either.
  return identity === raw(value)
    ? list.indexOf(identity)
    : list.findIndex((member) => Object.is(feature.identityOf(member), identity))
}

export function append(list: Storage, value: unknown): void {
  const { owner, feature, members } = list.$
  observer?.recordSplice(list, list.length, 0, [value])
  list[list.length] = value
  members?.add(feature.identityOf(value))
  if (feature.setFlag) (owner as Fields)[feature.setFlag] = true
}

/** `splice` by hand: on a subclass of `Array`, the built-in one takes a path that is many times slower. */
export function overwrite(list: Storage, start: number, count: number, added: unknown[]): void {
  const { owner, feature, members } = list.$
  const { length } = list
  const end = start + count
  const growth = added.length - count
  observer?.recordSplice(list, start, count, added)
  // A list with repeats from a file may hold a value still after one of them has gone.
  if (members?.size !== length) list.$.members = undefined
  for (let i = start; i < end; i++) members?.delete(feature.identityOf(list[i]))
  // Growing in order leaves no holes, which would slow every later read.
  for (let i = 0; i < growth; i++) list[list.length] = added[i]
  for (let i = length - 1; growth > 0 && i >= end; i--) list[i + growth] = list[i]
  for (let i = end; growth < 0 && i < length; i++) list[i + growth] = list[i]
  list.length = length + growth
  for (const value of added) {
    list[start++] = value
    members?.add(feature.identityOf(value))
  }
  if (feature.setFlag) (owner as Fields)[feature.setFlag] = true
}
