import { setValue, valuesOf } from '../core/access.js'
import type { Feature } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { tracker } from '../core/lifetime.js'
import { rulesOf } from '../core/map-rules.js'
import { rootsOf, type Tree } from '../core/tree.js'
import { isProxy, raw } from '../core/vue.js'
import { edit } from '../core/write.js'
import { objectsIn } from './all-contents-of.js'
import { outermostRoots, uproot } from './roots.js'

interface End {
  readonly object: EObject
  readonly feature: Feature
  readonly length: number
}

/**
 * Takes objects out of their containers or resources, and removes every reference to them or their contents from
 * the tree that they were in, and from the trees in `alsoIn`. Each call searches all that, so pass many at once.
 */
export function destroy(objects: EObject | Iterable<EObject>, alsoIn: Tree = []): void {
  const [given, others] = [rootsOf(objects, 'destroy()'), rootsOf(alsoIn, 'destroy()')]
  edit(() => destroyTrees(given.map(raw), others.map(raw)), [...given, ...others].find(isProxy))
}

function destroyTrees(roots: EObject[], alsoIn: EObject[]): void {
  const contents = objectsIn(roots)
  const doomed = new Set(contents)
  const isDoomed = (object: EObject) => doomed.has(object)
  const searched = objectsIn([...outermostRoots(roots), ...alsoIn])
  const ends = endsToCut(contents, searched, isDoomed)
  for (const root of roots) tracker?.destroyed(root)
  // One end is cut at once, and the others follow value by value, which is slow if those are the long lists.
  for (const { object, feature } of ends.sort((a, b) => b.length - a.length)) {
    const targets = valuesOf<EObject>(object, feature)
    const kept = targets.filter((target) => isDoomed(target) === isDoomed(object))
    if (kept.length < targets.length) setValue(object, feature, feature.many ? kept : undefined)
  }
  for (const object of searched)
    for (const feature of object.$$class.features)
      if (feature.mapped && !isDoomed(object)) rulesOf(feature)!.cut(object, feature, isDoomed)
  uproot(contents)
}

/** The references from the searched objects to the doomed ones, and both ends of opposites that lead out of those. */
function endsToCut(doomed: EObject[], searched: EObject[], isDoomed: (object: EObject) => boolean): End[] {
  const ends: End[] = []
  const neighbours = new Set<EObject>()
  const collect = (object: EObject, takesAll: boolean) => {
    const isLeaving = isDoomed(object)
    for (const feature of object.$$class.features) {
      if (!(takesAll ? feature.target : feature.opposite)) continue
      const targets = valuesOf<EObject>(object, feature)
      const across = targets.length ? targets.filter((target) => isDoomed(target) !== isLeaving) : targets
      if (across.length) ends.push({ object, feature, length: targets.length })
      if (isLeaving) for (const target of across) neighbours.add(target)
    }
  }
  for (const object of searched) if (!isDoomed(object)) collect(object, true)
  for (const object of doomed) collect(object, false)
  for (const object of neighbours) collect(object, false)
  return ends
}
