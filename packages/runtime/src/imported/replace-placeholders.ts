import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/descriptors.js'
import { writeRange } from '../core/write.js'
import type { Storage } from '../core/list-types.js'
import { entryRulesOf } from '../documents/entries.js'
import { setValue, valuesOf } from '../core/access.js'

/** Where the other end has put a target in already, the list keeps it at the place of its placeholder. */
export function replacePlaceholders(owner: EObject, feature: Feature, targets: ReadonlyMap<EObject, EObject>): void {
  if (feature.mapped) return entryRulesOf(feature)!.retarget(owner, feature, targets)
  const present = valuesOf<EObject>(owner, feature)
  const values = present.map((value) => targets.get(value) ?? value)
  if (!values.length) return
  if (!feature.many) setValue(owner, feature, values[0])
  else if (feature.containment || feature.opposite) setValue(owner, feature, values)
  // Assigning would drop the repeats that a unique list has from a file.
  else writeRange(present as Storage, 0, values.length, values)
}
