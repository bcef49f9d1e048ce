// The two ways to take operations back.

import { isSameList } from '../common/collections.js'
import { faultOf } from '../common/values/faults.js'
import { setValue, storeSetFlag, valuesOf, valueTypeOf } from '../core/access.js'
import { accepts, checkValue } from '../core/checks.js'
import type { Feature } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { edit, verbatim } from '../core/write.js'
import { groupByField, valuesBefore, type FieldOperations } from './net-effect.js'
import { revert, type Operation, type SpliceOperation } from './operation.js'
import { stateOf, successorOf, type FeatureState } from './snapshot.js'

/** For operations whose objects are just as they left them. That costs what the operations changed. */
export function rewind(operations: readonly Operation[]): void {
  verbatim(() => {
    for (const operation of operations.toReversed()) {
      // Objects that no operation names may have been put into each other since.
      if (operation.type === 'container' && operation.oldContainer)
        checkValue(operation.oldContainer, operation.oldContainment!, operation.object)
      revert(operation)
    }
  })
}

/** What a feature held before the operations on it. */
interface TargetState extends FeatureState {
  readonly object: EObject
  readonly proxy: object | undefined
}

/**
 * For operations whose objects have since been edited outside the history, or given new classes by hot reload. One end
 * at a time could leave the two at odds, so this works out what each feature held, and assigns that.
 */
export function reassign(operations: readonly Operation[]): void {
  const states = groupByField(operations).flatMap((group) => targetStateOf(group) ?? [])
  // Children leave first, so that none is put into an object that it still contains.
  for (const state of states) {
    if (!state.feature.containment) continue
    const staying = new Set(state.values)
    assign(
      state,
      valuesOf(state.object, state.feature).filter((child) => staying.has(child)),
    )
  }
  // Twice, since assigning one end appends to the other, whose order only the second pass gets right.
  for (const state of [...states, ...states]) assign(state, state.values)
  states.forEach(restoreSetFlag)
}

function targetStateOf(group: FieldOperations): TargetState | undefined {
  const [first] = group
  if (first.type === 'container') return undefined
  const { object, proxy, wasSet } = first
  const isSameClass = first.info === object.$$class
  const feature = isSameClass ? first.feature : successorOf(first.feature, object)
  if (feature?.many !== first.feature.many) return undefined
  const splices = group.filter((operation): operation is SpliceOperation => operation.type === 'splice')
  const held =
    first.type === 'splice'
      ? valuesBefore(valuesOf(object, feature), splices)
      : first.oldValue == null
        ? []
        : [first.oldValue]
  const values = isSameClass ? held : held.filter((value) => fits(object, feature, value))
  if (!feature.many && values.length < held.length) return undefined
  return { object, proxy, feature, values, isSet: wasSet }
}

function fits(object: EObject, feature: Feature, value: unknown): boolean {
  const type = valueTypeOf(object.$$class, feature)
  const info = (value as EObject | undefined)?.$$class
  return type ? !faultOf(type, value) : !!info && accepts(feature, info)
}

function assign({ object, feature, proxy }: TargetState, values: readonly unknown[]): void {
  if (isSameList(values, valuesOf(object, feature))) return
  edit(setValue, object, feature, feature.many ? values : values[0], proxy)
}

function restoreSetFlag({ object, feature, proxy, isSet }: TargetState): void {
  const present = stateOf(object, feature)
  // A feature that holds what was added from outside stays set.
  if (present.isSet === isSet || (!isSet && (feature.many || feature.target) && present.values.length)) return
  edit(storeSetFlag, object, feature, isSet, proxy)
}
