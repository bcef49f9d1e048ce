// The stored state of an object, as data. Copying, hot reload, imported documents, undo and the framework bindings all
// take state in this form.

import { listOf, storeSetFlag, valuesOf } from '../core/access.js'
import type { Fields } from '../core/class-info.js'
import type { Feature } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { rulesOf } from '../core/map-rules.js'
import { writeContainer, writeRange, writeValue } from '../core/write.js'

export interface FeatureState {
  readonly feature: Feature
  /** A single feature has one or none. */
  readonly values: readonly unknown[]
  /** False only for an unsettable feature that is not set. */
  readonly isSet: boolean
}

/** The states of all stored features of one object, in the order of its class. */
export type Snapshot = readonly FeatureState[]

const NO_VALUES: readonly unknown[] = []

export function snapshotOf(object: EObject): Snapshot {
  const states: FeatureState[] = []
  for (const feature of object.$$class.features) if (!feature.computed) states.push(stateOf(object, feature))
  return states
}

export function stateOf(object: EObject, feature: Feature): FeatureState {
  const values = valuesOf(object, feature)
  const isSet = isSetIn(object, feature)
  return { feature, values: !values.length ? NO_VALUES : feature.many ? values.slice() : values, isSet }
}

export function isSetIn(object: EObject, { setFlag }: Feature): boolean {
  return !setFlag || !!(object as Fields)[setFlag]
}

/** Writes this end only, with no checks. The other end of a reference has a state of its own. */
export function restoreState(object: EObject, { feature, values, isSet }: FeatureState): void {
  if (feature.container) return
  if (!feature.many) return writeValue(object, feature, values[0], isSet)
  const { length } = valuesOf(object, feature)
  if (length || values.length) writeRange(listOf(object, feature), 0, length, values, isSet)
  else if (isSet !== isSetIn(object, feature)) storeSetFlag(object, feature, isSet)
}

/** Makes an object the container of what a restored feature holds. */
export function adoptChildren(object: EObject, feature: Feature): void {
  const rules = rulesOf(feature)
  if (rules)
    for (const child of rules.childrenOf(object, feature)) writeContainer(child, object, rules.holderOf(feature))
  else if (feature.containment)
    for (const child of valuesOf<EObject>(object, feature)) writeContainer(child, object, feature)
}

/** The stored feature that an object has in the place of an earlier one, after a hot update that may have renamed it. */
export function successorOf(earlier: Feature, { $$class: { features } }: EObject): Feature | undefined {
  // The second test is for a rename that is taken back.
  const isRenamed = ({ name, formerly }: Feature) =>
    formerly?.includes(earlier.name) || earlier.formerly?.includes(name)
  const successor = features.find(({ name }) => name === earlier.name) ?? features.find(isRenamed)
  return successor?.computed && !earlier.computed ? undefined : successor
}
