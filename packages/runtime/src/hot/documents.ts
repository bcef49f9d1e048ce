// After a hot update, the documents that did not run again would still have their ends of references to the old objects.

import type { EObject } from '../core/eobject.js'
import { objectsBelow } from '../documents/membership.js'
import { resourceOf, type Resource } from '../documents/resource.js'
import { isWaiting } from '../imported/link.js'
import { listOf, setValue, valuesOf } from '../core/access.js'
import { withoutHistory } from '../core/write.js'

const current = /* @__PURE__ */ new Map<string, Resource>()
const replaced: Resource[] = []

/** Called whenever a document's module has run. */
export function documentHasRun(id: string, resource: Resource): void {
  if (current.has(id)) replaced.push(current.get(id)!)
  current.set(id, resource)
  // The rest of a cycle is about to be replaced too.
  if (!replaced.length || isWaiting(resource)) return
  const staying = new Set<Resource | undefined>(current.values())
  withoutHistory(() => {
    for (const old of replaced.splice(0))
      for (const object of objectsBelow(old.contents)) detach(object, (other) => staying.has(resourceOf(other)))
  })
}

function detach(object: EObject, isStaying: (other: EObject) => boolean): void {
  for (const feature of object.$$class.features) {
    if (feature.computed || !(feature.opposite || feature.containment)) continue
    for (const other of valuesOf<EObject>(object, feature).filter(isStaying))
      if (feature.many) listOf(object, feature).remove(other)
      else setValue(object, feature, undefined)
  }
}
