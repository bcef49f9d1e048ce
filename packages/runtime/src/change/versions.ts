// An object outside a history's tree can be edited behind the history's back. Versions tell whether that has happened:
// each commit gives its objects a new one, and undoing it gives them the old one again.

import type { EObject } from '../core/eobject.js'

/** The version of each object before and after a commit, or a step of a history. */
export type Versions = Map<EObject, readonly [before: number, after: number]>

/** Only objects that some history has met have one. */
const current = /* @__PURE__ */ new WeakMap<EObject, number>()
let latest = 0

/** `undone` are the versions of the step that the commit takes back exactly, if it does. */
export function giveVersions(objects: Iterable<EObject>, undone: Versions | undefined): Versions {
  const versions: Versions = new Map()
  for (const object of objects) {
    const pair = [current.get(object) ?? ++latest, undone?.get(object)?.[0] ?? ++latest] as const
    current.set(object, pair[1])
    versions.set(object, pair)
  }
  return versions
}

/** For a change that no history has. What contains the object is not as it was either. */
export function dropVersion(object: EObject): void {
  if (latest) for (let at: EObject | undefined = object; at; at = at.$$container) current.delete(at)
}

/** Extends a step by a later commit. An object that was changed between the two gets a version that none has. */
export function appendVersions(step: Versions, commit: Versions): void {
  for (const [object, later] of commit) {
    const earlier = step.get(object)
    step.set(object, earlier ? [earlier[0], earlier[1] === later[0] ? later[1] : NaN] : later)
  }
}

/** The objects that are not as a step left them. */
export function objectsChangedSince(step: Versions): EObject[] {
  return [...step].flatMap(([object, [, after]]) => (current.get(object) === after ? [] : object))
}
