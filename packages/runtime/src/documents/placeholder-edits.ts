// Putting real objects in the place of placeholders, with what a program has put into those.

import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/descriptors.js'
import { getValue, listOf, setValue, valuesOf } from '../core/access.js'
import { writeRange } from '../core/write.js'
import { directResourceOf } from '../objects/roots.js'
import { isFeatureSet } from '../objects/is-set.js'
import { entryRulesOf } from './entries.js'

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

/** A target that its opposite has added already moves to the index of its placeholder. */
export function replacePlaceholders(owner: EObject, feature: Feature, targets: ReadonlyMap<EObject, EObject>): void {
  if (feature.mapped) return entryRulesOf(feature)!.retarget(owner, feature, targets)
  const values = valuesOf<EObject>(owner, feature).map((value) => targets.get(value) ?? value)
  if (!values.length) return
  if (!feature.many) setValue(owner, feature, values[0])
  else if (feature.containment || feature.opposite) setValue(owner, feature, values)
  // Assigning would drop the repeats that a unique list has from a file.
  else writeRange(listOf(owner, feature), 0, values.length, values)
}
