import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/facts.js'
import { raw } from '../core/raw.js'
import { homeOf } from '../resource/roots.js'
import { setValue, valuesOf } from './access.js'
import { objectsIn } from './all-contents-of.js'
import { batch } from './batch.js'
import { onDestroy } from './on-destroy.js'
import { outermostRoots } from './surroundings.js'
import { rootsOf, type Tree } from './tree.js'

/**
 * Takes objects out of their containers or resources, and removes every reference to them or their contents from
 * the tree that they were in, and from the trees in `alsoIn`. Each call searches all that, so pass many at once.
 */
export function destroy(objects: EObject | Iterable<EObject>, alsoIn: Tree = []): void {
  const roots = rootsOf(objects)
  const contents = objectsIn(roots)
  const doomed = new Set(contents.map(raw))
  const isDoomed = (object: EObject) => doomed.has(raw(object))
  const searched = objectsIn([...outermostRoots(roots), ...rootsOf(alsoIn)])
  for (const root of roots) onDestroy?.(raw(root))
  batch(() => {
    for (const object of searched)
      if (!isDoomed(object)) for (const feature of object.$$class.features) removeWhere(object, feature, isDoomed)
    // An opposite knows who refers to it, even from another tree.
    for (const object of contents)
      for (const feature of object.$$class.features)
        if (feature.opposite) removeWhere(object, feature, (target) => !isDoomed(target))
    for (const object of contents) homeOf(object)?.contents.remove(object)
  })
}

function removeWhere(object: EObject, feature: Feature, mustGo: (target: EObject) => boolean): void {
  if (!feature.target) return
  const targets = valuesOf<EObject>(object, feature)
  if (targets.some(mustGo))
    setValue(object, feature, feature.many ? targets.filter((target) => !mustGo(target)) : undefined)
}
