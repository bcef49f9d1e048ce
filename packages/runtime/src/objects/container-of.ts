import type { EObject } from '../core/eobject.js'

/** The object that contains this one, if any. */
export function containerOf(object: EObject): EObject | undefined {
  return object.$$container
}
