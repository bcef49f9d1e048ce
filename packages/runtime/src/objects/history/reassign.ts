// Takes back entries whose objects have been edited since, outside the history, or have been given new classes by hot
// reload. One end at a time could leave the two at odds, so this works out what each feature held, and assigns that.

import { accepts } from '../../core/checks.js'
import type { Fields } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import type { Feature } from '../../core/descriptors.js'
import { faultOf } from '../../common/values/faults.js'
import { setValue, valuesOf } from '../../core/access.js'
import { resourceOfList, setRoots } from '../roots.js'
import { revise } from '../observe/revision.js'
import { valueTypeOf } from '../../core/value-type.js'
import { flagEntry, type Entry } from './entry.js'
import { write } from './journal.js'
import { byField, rangesOf, valuesBefore, type Writes } from './net-effect.js'
import { tellOfFlag } from './rewind.js'

/** A feature of an object or the roots of a resource, and what it is to hold. */
interface Goal {
  readonly values: readonly unknown[]
  readonly isContainment: boolean
  read(): readonly unknown[]
  assign(values: readonly unknown[]): void
}

export function reassign(entries: readonly Entry[]): void {
  const fields = byField(entries)
  const goals = fields.flatMap((writes) => goalOf(writes) ?? [])
  // Children leave first, lest one be put into an object that it contains still.
  for (const { values, isContainment, read, assign } of goals) {
    const staying = new Set(values)
    if (isContainment) assign(read().filter((child) => staying.has(child)))
  }
  for (const { values, assign } of goals) assign(values)
  // Assigning one end appends to the other, whose order is settled only now.
  for (const { values, assign } of goals) assign(values)
  for (const [first] of fields) if (first.type === 'flag') restoreFlag(first.handle, presentFeature(first), first.old)
}

function goalOf(writes: Writes): Goal | undefined {
  const [first] = writes
  if (first.type !== 'value' && first.type !== 'range') return undefined
  const home = first.type === 'range' && resourceOfList(first.handle)
  if (home) {
    const assign = (roots: readonly unknown[]) => setRoots(home, roots as EObject[])
    return { values: valuesBefore(home.contents, rangesOf(writes)), isContainment: false, read: () => [], assign }
  }
  const { object } = first
  const feature = presentFeature(first)
  if (!feature) return undefined
  const read = () => valuesOf(object, feature)
  const held = first.type === 'range' ? valuesBefore(read(), rangesOf(writes)) : first.old == null ? [] : [first.old]
  const values = first.info === object.$$class ? held : held.filter((value) => fits(object, feature, value))
  if (!feature.many && values.length < held.length) return undefined
  const assign = (next: readonly unknown[]) => {
    const present = read()
    if (present.length === next.length && next.every((value, i) => Object.is(value, present[i]))) return
    if (first.type === 'range') setValue(object, feature, next)
    else setValue(first.handle, feature, next[0])
  }
  return { values, isContainment: feature.containment, read, assign }
}

/** The feature in the class that the object has now, if it still stores what the entry holds. */
function presentFeature({ object, feature }: Entry): Feature | undefined {
  const { key, many } = feature!
  return object.$$class.features.find((other) => other.key === key && other.many === many && !other.computed)
}

function fits(object: EObject, feature: Feature, value: unknown): boolean {
  const type = valueTypeOf(object.$$class, feature)
  const info = (value as EObject | undefined)?.$$class
  return type ? !faultOf(type, value) : !!info && accepts(feature, info)
}

function restoreFlag(handle: EObject, feature: Feature | undefined, isSet: boolean): void {
  if (!feature?.setFlag) return
  const entry = flagEntry(handle, feature)
  // A feature that holds what was added from outside stays set.
  if (entry.old === isSet || (!isSet && (feature.many || feature.target) && valuesOf(handle, feature).length)) return
  write(entry)
  revise()
  ;(handle as Fields)[feature.setFlag] = isSet
  tellOfFlag(entry.object, feature)
}
