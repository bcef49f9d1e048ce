// What a run of entries comes to, feature by feature.

import type { EObject } from '../../core/eobject.js'
import { raw } from '../../core/vue.js'
import { inverseEntry, type Entry, type EntryOf } from './entry.js'
import type { Range } from './hook.js'

/** The entries that wrote to one field of one object, oldest first. */
export type Writes = [Entry, ...Entry[]]

export function byField(entries: readonly Entry[]): Writes[] {
  const objects = new Map<EObject, Map<string, Writes>>()
  const all: Writes[] = []
  for (const entry of entries) {
    const { object, type, feature } = entry
    const field = type === 'flag' ? feature.setFlag! : type === 'value' || type === 'range' ? feature.slot : type
    let fields = objects.get(object)
    if (!fields) objects.set(object, (fields = new Map()))
    const writes = fields.get(field)
    if (writes) writes.push(entry)
    else fields.set(field, all[all.push([entry]) - 1]!)
  }
  return all
}

/** Whether all is as it was, as after moving a value to where it is. */
export function changesNothing(entries: readonly Entry[]): boolean {
  return entries.length !== 1 && byField(entries).every(isAsBefore)
}

export function isAsBefore(writes: Writes): boolean {
  const [first] = writes
  if (first.type !== 'range') {
    const now = inverseEntry(first)
    return Object.is(now.old, first.old) && now.feature === first.feature
  }
  const ranges = rangesOf(writes)
  if (ranges.length === 1 || ranges.reduce((sum, { added, removed }) => sum + added.length - removed.length, 0))
    return false
  const values = raw(first.handle)
  return valuesBefore(values, ranges).every((value, i) => Object.is(value, values[i]))
}

export function rangesOf(writes: Writes): Range[] {
  return writes.filter((entry): entry is EntryOf<'range'> => entry.type === 'range').map(({ old }) => old)
}

/** A list without these changes. If it has had others since, added values are looked for wherever they are. */
export function valuesBefore(present: readonly unknown[], ranges: readonly Range[]): unknown[] {
  const values = [...present]
  for (const { index, removed, added } of ranges.toReversed()) {
    let start = index
    if (added.every((value, i) => Object.is(values[index + i], value))) values.splice(index, added.length)
    else
      for (const value of added) {
        const found = values.lastIndexOf(value)
        if (found >= 0) values.splice((start = found), 1)
      }
    // As arguments of `splice`, so many might overflow the stack.
    for (const value of [...removed, ...values.splice(start)]) values.push(value)
  }
  return values
}
