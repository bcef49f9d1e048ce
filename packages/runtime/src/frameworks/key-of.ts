import type { EObject } from '../core/eobject.js'
import { raw } from '../core/vue.js'
import { expectObject } from '../core/arguments.js'

const keys = /* @__PURE__ */ new WeakMap<EObject, number>()
let latest = 0

/** A key for a row of a list. An object keeps it for life, however it is edited or moved, and no other has it. */
export function keyOf(object: EObject): number {
  expectObject('keyOf()', object)
  if (!keys.has(raw(object))) keys.set(raw(object), ++latest)
  return keys.get(raw(object))!
}
