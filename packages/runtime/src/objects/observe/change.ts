import type { EObject } from '../../core/eobject.js'
import type { ComputedKey, FeatureKey } from '../../core/keys.js'

/** A single feature has another value. */
export interface SetChange<Owner = EObject, Key = string, Value = unknown> {
  readonly type: 'set'
  readonly object: Owner
  readonly feature: Key
  readonly oldValue: Value
  readonly newValue: Value
}

/** From `index` on, a list has `added` in place of `removed`. */
export interface SpliceChange<Owner = EObject, Key = string, Item = unknown> {
  readonly type: 'splice'
  readonly object: Owner
  readonly feature: Key
  readonly index: number
  readonly removed: readonly Item[]
  readonly added: readonly Item[]
}

type ChangeOf<T, K> = K extends keyof T
  ? [T[K]] extends [readonly (infer Item)[]]
    ? SpliceChange<T, K, Item>
    : SetChange<T, K, T[K] | undefined>
  : never

/** A change to an object of class `T`. Testing `feature` narrows it to that feature's types. */
export type Change<T extends EObject = EObject> = EObject extends T
  ? SetChange | SpliceChange
  : ChangeOf<T, Exclude<FeatureKey<T>, ComputedKey<T>>>
