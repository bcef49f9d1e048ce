// Tells when an edit goes on with the typing of the one before.

import type { Entry } from './entry.js'

/** An edit that has done no more than write an attribute whose values are typed. */
export interface Keystroke {
  readonly entry: Entry
  readonly time: number
}

export function keystrokeOf(entries: readonly Entry[]): Keystroke | undefined {
  const entry = entries.at(-1)!
  const type = entry.feature?.type
  if (entry.type !== 'value' || !type || type === 'boolean' || Array.isArray(type)) return undefined
  return entries.every((other) => isSameFeature(entry, other)) ? { entry, time: Date.now() } : undefined
}

export function continues(last: Keystroke | undefined, next: Keystroke | undefined, longestPause: number): boolean {
  return !!last && !!next && isSameFeature(last.entry, next.entry) && Math.abs(next.time - last.time) < longestPause
}

function isSameFeature(a: Entry, b: Entry): boolean {
  return a.object === b.object && a.feature === b.feature
}
