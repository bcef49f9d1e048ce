// What a program has put into a placeholder, which no file holds.

import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/descriptors.js'
import { getValue, setValue, valuesOf } from '../core/access.js'
import { directResourceOf } from '../objects/roots.js'
import { isFeatureSet } from '../objects/is-set.js'

/** The other end of an opposite and a child with a file of its own are saved where they are, so they do not count. */
export function editedFeaturesOf(placeholder: EObject): Feature[] {
  return placeholder.$$class.features.filter((feature) => {
    if (feature.containment) return !valuesOf<EObject>(placeholder, feature).every(directResourceOf)
    return !feature.computed && !feature.opposite && isFeatureSet(placeholder, feature)
  })
}

/** Makes those edits on the real object. What was added to a list is added at its end. */
export function carryEdits(placeholder: EObject, target: EObject): void {
  for (const feature of editedFeaturesOf(placeholder)) {
    if (!target.$$class.features.includes(feature))
      throw new Error(`${feature.key} was set on a placeholder, but the real object has no such feature`)
    const added = () => [...valuesOf(target, feature), ...valuesOf(placeholder, feature)]
    setValue(target, feature, feature.many ? added() : getValue(placeholder, feature))
  }
}
