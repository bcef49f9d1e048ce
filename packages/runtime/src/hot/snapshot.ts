import type { ClassInfo } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/descriptors.js'
import { labelOf } from '../core/labels.js'
import { valuesOf } from '../core/access.js'
import { isFeatureSet } from '../objects/is-set.js'
import { rulesOf } from '../core/map-rules.js'
import { liveObjects } from './live-objects.js'

export interface Held {
  readonly feature: Feature
  readonly values: readonly unknown[]
  readonly isSet: boolean
}

/** An object as it was under the earlier classes. */
export interface Snapshot {
  readonly info: ClassInfo
  readonly label: string
  /** By the names of the stored features. */
  readonly held: ReadonlyMap<string, Held>
}

export type Snapshots = ReadonlyMap<EObject, Snapshot>

/** Of the live objects, and of all that are linked to them, whose classes may be Ecore's or a library's. */
export function takeSnapshots(): Snapshots {
  const objects = new Set(liveObjects())
  const snapshots = new Map<EObject, Snapshot>()
  for (const object of objects) {
    const held = new Map<string, Held>()
    for (const feature of storedFeaturesOf(object)) {
      const values = valuesOf(object, feature).slice()
      held.set(feature.name, { feature, values, isSet: isFeatureSet(object, feature) })
      const rules = rulesOf(feature)
      if (rules)
        for (const other of [...rules.childrenOf(object, feature), ...rules.targetsOf(object, feature)])
          objects.add(other)
      if (feature.target) for (const target of values) objects.add(target as EObject)
    }
    if (object.$$container) objects.add(object.$$container)
    snapshots.set(object, { info: object.$$class, label: labelOf(object), held })
  }
  return snapshots
}

export function storedFeaturesOf(object: EObject): Feature[] {
  return object.$$class.features.filter((feature) => !feature.computed)
}
