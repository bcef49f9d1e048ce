// What the utilities ask of feature maps. The answers come with the facts of a model that has any.

import type { EObject } from './eobject.js'
import type { Feature } from './descriptors.js'

/** `map` is a feature map or one of its views. A view holds nothing itself, so it has no objects to give. */
export interface MapRules {
  /** The objects that the entries contain. */
  childrenOf(owner: EObject, map: Feature): EObject[]
  /** The objects that the entries refer to, without containing them. */
  targetsOf(owner: EObject, map: Feature): EObject[]
  /** The children at the indexes of their entries. The other entries give `undefined`. */
  siblingsOf(owner: EObject, map: Feature): (EObject | undefined)[]
  write(owner: EObject, map: Feature, value: unknown): void
  isSet(owner: EObject, map: Feature): boolean
  /** Removes the entries whose objects pass the test. */
  cut(owner: EObject, map: Feature, test: (object: EObject) => boolean): void
  copy(original: EObject, twin: EObject, map: Feature, copyValue: (feature: Feature, value: unknown) => unknown): void
  match(left: EObject, right: EObject, map: Feature, pair: (left: EObject, right: EObject) => boolean): boolean
  /** For a hot update: an entry of the owner's earlier class as one of its present class, if that has a place for it. */
  renew(owner: EObject, map: Feature, entry: unknown, isDropped: (object: EObject) => boolean): unknown
  /** What the children of the map have as their containment. */
  holderOf(map: Feature): Feature
  /** Hands `check` the values of each view and of each other feature that entries have. */
  validate(owner: EObject, map: Feature, check: (feature: Feature, values: readonly unknown[]) => void): void
}

export function rulesOf({ mapped }: Feature): MapRules | undefined {
  return mapped as MapRules | undefined
}
