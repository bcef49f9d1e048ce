import type { EObject } from '../core/eobject.js'
import { expectObject } from '../core/arguments.js'

/** The object that contains this one, if any. */
export function containerOf(object: EObject): EObject | undefined {
  expectObject('containerOf()', object)
  return object.$$container
}
