// Which histories an object's changes concern.

import type { EObject } from '../../core/eobject.js'
import { directResourceOf, resourceOfList } from '../roots.js'
import type { Entry } from './entry.js'

/** Takes the entries of a finished edit that has touched its tree. */
export type Keeper = (entries: readonly Entry[]) => void

/** By raw object or resource, so that a history lives no longer than its tree. */
const keepers = /* @__PURE__ */ new WeakMap<object, Set<Keeper>>()

export function addKeeper(branch: object, keeper: Keeper): void {
  keepers.set(branch, (keepers.get(branch) ?? new Set()).add(keeper))
}

export function removeKeeper(branch: object, keeper: Keeper): void {
  keepers.get(branch)?.delete(keeper)
}

/** The keepers of the trees that an object lies in. */
export function keepersOf(object: EObject): Keeper[] {
  const found: Keeper[] = []
  for (let at: EObject | undefined = object; at; at = at.$$container) {
    const home = directResourceOf(at)
    const own = keepers.get(at)
    const ofHome = home && keepers.get(home)
    if (own) found.push(...own)
    if (ofHome) found.push(...ofHome)
  }
  return found
}

/** Becoming a root changes the resource, and not the object. */
export function keepersFor({ type, handle, object }: Entry): Iterable<Keeper> {
  if (type === 'home') return []
  const home = type === 'range' && resourceOfList(handle)
  return home ? (keepers.get(home) ?? []) : keepersOf(object)
}
