// What a run of operations comes to, field by field.

import { isSameList } from '../common/collections.js'
import { valuesOf } from '../core/access.js'
import type { Fields } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import type { Operation, SpliceOperation } from './operation.js'

/** The operations on one field of one object, oldest first. */
export type FieldOperations = [Operation, ...Operation[]]

export function groupByField(operations: readonly Operation[]): FieldOperations[] {
  const objects = new Map<EObject, Map<string, FieldOperations>>()
  const groups: FieldOperations[] = []
  for (const operation of operations) {
    const field = operation.type === 'container' ? '' : operation.feature.slot
    let fields = objects.get(operation.object)
    if (!fields) objects.set(operation.object, (fields = new Map()))
    const group = fields.get(field)
    if (group) group.push(operation)
    else fields.set(field, groups[groups.push([operation]) - 1]!)
  }
  return groups
}

/** Whether all is as it was, as after moving a value to where it is. */
export function changesNothing(operations: readonly Operation[]): boolean {
  return operations.length !== 1 && groupByField(operations).every(isAsBefore)
}

function isAsBefore(group: FieldOperations): boolean {
  const [first] = group
  const object = first.object as Fields
  if (first.type === 'container')
    return object.$$container === first.oldContainer && object.$$feature === first.oldContainment
  const { feature, wasSet } = first
  if (feature.setFlag && object[feature.setFlag] !== wasSet) return false
  if (first.type === 'set') return Object.is(object[feature.slot], first.oldValue)
  const splices = group as SpliceOperation[]
  if (splices.length === 1 || splices.reduce((sum, { added, removed }) => sum + added.length - removed.length, 0))
    return false
  const values = valuesOf(object, feature)
  return isSameList(valuesBefore(values, splices), values)
}

/** A list without these splices. If it has had others since, added values are looked for wherever they are. */
export function valuesBefore(present: readonly unknown[], splices: readonly SpliceOperation[]): unknown[] {
  const values = present.slice()
  for (const { index, removed, added } of splices.toReversed()) {
    let start = index
    if (added.every((value, i) => Object.is(values[index + i], value))) values.splice(index, added.length)
    else
      for (const value of added) {
        const found = values.lastIndexOf(value)
        if (found >= 0) values.splice((start = found), 1)
      }
    // As arguments of `splice`, so many might overflow the stack.
    for (const value of [...removed, ...values.splice(start)]) values.push(value)
  }
  return values
}
