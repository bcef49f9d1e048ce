import type { Fields } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import { layoutOf } from '../class-layout.js'

/** The objects by the value of an ID attribute that is computed. A value that several have names none of them. */
export function byComputedId(objects: Iterable<EObject>): Map<string, EObject | undefined> {
  const index = new Map<string, EObject | undefined>()
  for (const object of objects) {
    const id = computedIdOf(object)
    if (id !== undefined) index.set(id, index.has(id) ? undefined : object)
  }
  return index
}

function computedIdOf(object: EObject): string | undefined {
  const field = layoutOf(object.$$class).computedIdField
  try {
    const value = field && (object as Fields)[field.feature.key]
    return value == null ? undefined : field!.codec!.print(value)
  } catch {
    // It has no body, or one that needs what is not linked yet. The reference is then reported as unresolved.
    return undefined
  }
}
