import type { EObject } from './eobject.js'

/** From now on, the first operation that changes the object, or gives it another container, makes it dirty. */
export function markClean(_object: EObject): void {}

/** Whether no operation has touched the object since `markClean`. */
export function isClean(_object: EObject): boolean {
  return false
}
