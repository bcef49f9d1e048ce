// An object outside a history's tree can be edited behind the history's back. Versions tell whether that has happened:
// each write gives its object a new one, and taking the write back gives it the old one again.

import type { EObject } from '../../core/eobject.js'
import type { Entry } from './entry.js'

/** Only objects that some history has met have one. */
const versions = /* @__PURE__ */ new WeakMap<EObject, number>()
let latest = 0

export function giveVersions(entries: readonly Entry[]): void {
  for (const entry of entries) {
    entry.before = versions.get(entry.object) ?? ++latest
    versions.set(entry.object, (entry.after ||= ++latest))
  }
}

/** For writes that no history has. What contains their objects is not as it was either. */
export function dropVersions(entries: readonly Entry[]): void {
  for (const { object } of entries)
    for (let at: EObject | undefined = object; at; at = at.$$container) versions.delete(at)
}

/** The objects that are not as these entries left them. */
export function strayObjects(entries: readonly Entry[]): EObject[] {
  const expected = new Map<EObject, number>()
  const strays = new Set<EObject>()
  for (let i = entries.length; i--;) {
    const { object, before, after } = entries[i]!
    if ((expected.get(object) ?? versions.get(object)) !== after) strays.add(object)
    expected.set(object, before)
  }
  return [...strays]
}
