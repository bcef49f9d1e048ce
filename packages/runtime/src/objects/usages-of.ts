import type { EObject } from '../core/eobject.js'
import { raw } from '../core/vue.js'
import { valuesOf } from '../core/access.js'
import { objectsIn } from './all-contents-of.js'
import { expectObject } from '../core/arguments.js'
import { rulesOf } from '../core/map-rules.js'
import { rootsOf, type Tree } from '../core/tree.js'

/** The stored references in a tree that lead to an object, apart from containments and their opposites. */
export function usagesOf(target: EObject, tree: Tree): { object: EObject; feature: string }[] {
  expectObject('usagesOf()', target)
  const usages: { object: EObject; feature: string }[] = []
  for (const object of objectsIn(rootsOf(tree, 'usagesOf()')))
    for (const feature of object.$$class.features) {
      const isReference = feature.target && !feature.computed && !feature.containment && !feature.container
      const targets = isReference ? valuesOf(object, feature) : rulesOf(feature)?.targetsOf(object, feature)
      if (targets?.some((value) => raw(value) === raw(target))) usages.push({ object, feature: feature.key })
    }
  return usages
}
