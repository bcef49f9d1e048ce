// An operation is one write to one end, with what was there before. It says nothing of why it was made, so whatever
// keeps two features in step, such as an opposite or a subset, is restored by inverting the operations of both.

import type { ClassInfo } from '../core/class-info.js'
import type { Feature } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { inverseOf, listOf } from '../core/links.js'
import { edit, writeContainer, writeRange, writeValue } from '../core/write.js'

interface BaseOperation {
  /** Raw, as are all values. The roots of a resource are the list of a hidden object. */
  readonly object: EObject
  /** Its class at the time, which hot reload may replace. */
  readonly info: ClassInfo
  /** One of Vue's proxies, if the edit was made through any. Vue must then see the undo too. */
  readonly proxy: object | undefined
}

interface FeatureOperation extends BaseOperation {
  readonly feature: Feature
  /** Whether an unsettable feature was set before, and is after. Both are true for any other. */
  readonly wasSet: boolean
  readonly isSet: boolean
}

export interface SetOperation extends FeatureOperation {
  readonly type: 'set'
  readonly oldValue: unknown
  readonly newValue: unknown
}

/** From `index` on, `added` takes the place of `removed`. */
export interface SpliceOperation extends FeatureOperation {
  readonly type: 'splice'
  readonly index: number
  readonly removed: readonly unknown[]
  readonly added: readonly unknown[]
}

/** The child's end of a containment. The container's end is an operation of its own. */
export interface ContainerOperation extends BaseOperation {
  readonly type: 'container'
  readonly oldContainer: EObject | undefined
  readonly oldContainment: Feature | undefined
  readonly newContainer: EObject | undefined
  readonly newContainment: Feature | undefined
}

export type Operation = SetOperation | SpliceOperation | ContainerOperation

/** Makes the opposite write. The object must be as the operation left it. */
export function revert(operation: Operation): void {
  edit(() => writeInverse(operation), operation.proxy)
}

function writeInverse(operation: Operation): void {
  const { type, object } = operation
  if (type === 'container') writeContainer(object, operation.oldContainer, operation.oldContainment)
  else if (type === 'set') writeValue(object, operation.feature, operation.oldValue, operation.wasSet)
  else {
    const { feature, index, added, removed, wasSet } = operation
    writeRange(listOf(object, feature), index, added.length, removed, wasSet)
  }
}

/** The objects whose state the operations change. Entering or leaving a resource changes a root too. */
export function objectsChangedBy(operations: readonly Operation[]): Set<EObject> {
  const objects = new Set<EObject>()
  for (const operation of operations) {
    objects.add(operation.object)
    for (const root of rootsMovedBy(operation)) objects.add(root)
  }
  return objects
}

const NO_ROOTS: readonly EObject[] = []

/** The objects that enter or leave the roots of a resource. */
export function rootsMovedBy(operation: Operation): readonly EObject[] {
  const isOnRoots = operation.type === 'splice' && operation.feature.holdsRoots
  return isOnRoots ? ([...operation.removed, ...operation.added] as EObject[]) : NO_ROOTS
}

/** The objects at the other end of an operation, which have operations of their own. */
export function otherEndsOf(operation: Operation): readonly unknown[] {
  if (operation.type === 'container') return [operation.oldContainer, operation.newContainer].filter(Boolean)
  const { containment, opposite, holdsRoots } = operation.feature
  if (!containment && !opposite && !holdsRoots) return []
  return operation.type === 'set'
    ? [operation.oldValue, operation.newValue].filter(Boolean)
    : [...operation.removed, ...operation.added]
}

/** The feature of `child` that leads to its container through this containment, if it has one. */
export function containerFeatureOf(child: EObject, containment: Feature | undefined): Feature | undefined {
  return containment?.opposite ? inverseOf(containment, child) : undefined
}
