import type { EObject } from '../core/eobject.js'
import { raw } from '../core/vue.js'
import { directResourceOf } from './roots.js'

/** The roots of the whole trees that these objects lie in, with the other roots of their resources. */
export function outermostRoots(objects: readonly EObject[]): EObject[] {
  const roots: EObject[] = []
  const passed = new Set<object>()
  for (const object of objects)
    for (let at: EObject | undefined = object; at && !passed.has(raw(at)); at = at.$$container) {
      passed.add(raw(at))
      const resource = directResourceOf(at)
      if (!resource && !at.$$container) roots.push(at)
      if (!resource || passed.has(resource)) continue
      passed.add(resource)
      // The object at hand may be reactive, which the resource's own list is not.
      for (const root of resource.contents) roots.push(root === raw(at) ? at : root)
    }
  return roots
}
