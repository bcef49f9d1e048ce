import type { EObject } from '../core/eobject.js'

/** Told of each object that `destroy` is given. Set only while a transformation runs. */
export let onDestroy: ((object: EObject) => void) | undefined

export function setOnDestroy(value: typeof onDestroy): void {
  onDestroy = value
}
