// Takes back entries whose objects are just as they left them. That costs what the entries changed.

import { checkValue } from '../../core/checks.js'
import type { Fields } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import type { Feature } from '../../core/descriptors.js'
import { tell } from '../observe/audience.js'
import { inverseEntry, restore, type Entry } from './entry.js'
import { unjournaled, write } from './journal.js'
import { byField, isAsBefore } from './net-effect.js'

export function rewind(entries: readonly Entry[]): void {
  const flags = entries.some(({ type }) => type === 'flag') ? loneFlags(entries) : []
  unjournaled(() => {
    for (let i = entries.length; i--;) {
      const entry = entries[i]!
      // Objects that no entry names may have been put into each other since.
      if (entry.type === 'container' && entry.old) checkValue(entry.old, entry.feature!, entry.object)
      const inverse = inverseEntry(entry)
      inverse.after = entry.before
      write(inverse)
      restore(entry)
    }
  })
  for (const { object, feature } of flags) tellOfFlag(object, feature!)
}

/** The features that have become set or unset with no change of value, which would otherwise go unreported. */
function loneFlags(entries: readonly Entry[]): Entry[] {
  const valued = new Map<EObject, Set<Feature>>()
  for (const { type, object, feature } of entries)
    if (type === 'value' || type === 'range') valued.set(object, (valued.get(object) ?? new Set()).add(feature))
  return byField(entries.filter(({ type }) => type === 'flag'))
    .filter((writes) => !isAsBefore(writes))
    .map(([first]) => first)
    .filter(({ object, feature }) => !valued.get(object)?.has(feature!))
}

export function tellOfFlag(object: EObject, feature: Feature): void {
  const { key, many, slot } = feature
  const value = (object as Fields)[slot]
  if (many) tell({ type: 'splice', object, feature: key, index: 0, removed: [], added: [] })
  else tell({ type: 'set', object, feature: key, oldValue: value, newValue: value })
}
