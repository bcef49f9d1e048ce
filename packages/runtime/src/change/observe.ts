import { expectFunction, expectOptions, isObject } from '../core/arguments.js'
import type { EObject } from '../core/eobject.js'
import type { ComputedKey, FeatureKey } from '../core/keys.js'
import { show } from '../core/labels.js'
import { isResource, type RootHolder } from '../core/tree.js'
import { raw } from '../core/vue.js'
import { wrapBareSetters } from './bare-setters.js'
import { enqueue } from './delivery.js'
import { containerFeatureOf, type Operation } from './operation.js'
import { startRecording } from './recorder.js'
import { watch } from './watchers.js'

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

type RootsChange<Resource = RootHolder> = SpliceChange<Resource, 'contents', EObject>

/**
 * Calls `listener` with each change to an object, at whichever end it was made, once the edit is complete.
 * With `deep`, and for a resource, that takes in all that it contains at the time. Returns a function that stops it.
 */
export function observe<T extends EObject>(
  object: T,
  listener: (change: Change<T>) => void,
  options?: { deep?: false },
): () => void
export function observe(object: EObject, listener: (change: Change) => void, options: { deep?: boolean }): () => void
export function observe<Resource extends RootHolder>(
  resource: Resource,
  listener: (change: Change | RootsChange<Resource>) => void,
  options?: { deep?: true },
): () => void
export function observe(
  subject: EObject | RootHolder,
  listener: (change: never) => void,
  options: { deep?: boolean } = {},
): () => void {
  expectFunction('observe()', listener)
  expectOptions('observe()', options, { deep: ['boolean'] })
  if (!isObject(subject) && !isResource(subject))
    throw new TypeError(`Only a model object or a resource can be observed, not ${show(subject)}`)
  startRecording()
  wrapBareSetters()
  const subscription = { listener, active: true }
  const stop = watch(raw(subject), {
    deep: options.deep || !isObject(subject),
    hear: (operation) => changesOf(operation, subject).forEach((change) => enqueue(subscription, change as never)),
  })
  return () => {
    if (subscription.active) stop()
    subscription.active = false
  }
}

/** An operation as users see it. A new container shows only where the child has a feature for its container. */
function changesOf(operation: Operation, subject: object): (SetChange | SpliceChange<object>)[] {
  const { type, object } = operation
  if (type === 'set') {
    const { feature, oldValue, newValue } = operation
    return [{ type, object, feature: feature.key, oldValue, newValue }]
  }
  if (type === 'splice') {
    const { feature, index, removed, added } = operation
    return [{ type, object: feature.holdsRoots ? subject : object, feature: feature.key, index, removed, added }]
  }
  const left = containerFeatureOf(object, operation.oldContainment)?.key
  const entered = containerFeatureOf(object, operation.newContainment)?.key
  return (left === entered ? [left] : [left, entered]).flatMap((feature) => {
    const oldValue = feature === left ? operation.oldContainer : undefined
    const newValue = feature === entered ? operation.newContainer : undefined
    return feature && oldValue !== newValue ? { type: 'set', object, feature, oldValue, newValue } : []
  })
}
