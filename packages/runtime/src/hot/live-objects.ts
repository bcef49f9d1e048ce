import type { Class } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'

const FIRST_SWEEP = 1024

let references: WeakRef<EObject>[] = []
let nextSweep = FIRST_SWEEP

/** The initializer of each of an object's classes calls this, and that of its own class counts. */
export function track(object: EObject, initializing: Class): void {
  if (object.$$class?.model !== initializing) return
  if (references.push(new WeakRef(object)) < nextSweep) return
  references = references.filter((reference) => reference.deref())
  nextSweep = Math.max(2 * references.length, FIRST_SWEEP)
}

/** In the order of their making. Some may be garbage that has not been collected. */
export function liveObjects(): EObject[] {
  return references.flatMap((reference) => reference.deref() ?? [])
}
