// What the utilities ask of feature maps. The answers come with the descriptors of a model that has any.

import type { ModelObject } from './class-info.js'
import type { Feature } from './descriptors.js'

/** `map` is a feature map or one of its views. A view holds nothing itself, so it has no objects to give. */
export interface MapRules {
  /** The objects that the entries contain. */
  childrenOf(owner: ModelObject, map: Feature): ModelObject[]
  childOf(entry: unknown): ModelObject | undefined
  /** The objects that the entries refer to, without containing them. */
  targetsOf(owner: ModelObject, map: Feature): ModelObject[]
  /** The children at the indexes of their entries. The other entries give `undefined`. */
  siblingsOf(owner: ModelObject, map: Feature): (ModelObject | undefined)[]
  write(owner: ModelObject, map: Feature, value: unknown): void
  /** Throws if `write` would refuse this one value. If the map would contain an object by it, `checkChild` gets that. */
  check(
    owner: ModelObject,
    map: Feature,
    value: unknown,
    checkChild: (holder: Feature, child: ModelObject) => void,
  ): void
  isSet(owner: ModelObject, map: Feature): boolean
  /** Removes the entries whose objects pass the test. */
  cut(owner: ModelObject, map: Feature, test: (object: ModelObject) => boolean): void
  /** An entry like this one, with the value that `copyValue` gives. */
  copyEntry(entry: unknown, copyValue: (feature: Feature, value: unknown) => unknown): unknown
  match(
    left: ModelObject,
    right: ModelObject,
    map: Feature,
    pair: (left: ModelObject, right: ModelObject) => boolean,
  ): boolean
  /** For a hot update: an entry of the owner's earlier class as one of its present class, if that has a place for it. */
  renew(owner: ModelObject, map: Feature, entry: unknown, isDropped: (object: ModelObject) => boolean): unknown
  /** What the children of the map have as their containment. */
  holderOf(map: Feature): Feature
  /** Hands `check` the values of each view and of each other feature that entries have. */
  validate(owner: ModelObject, map: Feature, check: (feature: Feature, values: readonly unknown[]) => void): void
}

export function rulesOf({ mapped }: Feature): MapRules | undefined {
  return mapped as MapRules | undefined
}
