// Writes into the objects: first the fields of the new classes, and then their values, of which listeners hear.

import type { Class, ClassInfo, Fields } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/descriptors.js'
import { observer } from '../core/hooks/observer.js'
import { createList } from '../core/list.js'
import { overwrite } from '../core/list-storage.js'
import type { Storage } from '../core/list-types.js'
import { listOf } from '../core/access.js'
import { needsValue } from '../core/value-type.js'
import { newestOf } from './classes.js'
import type { Draft } from './draft.js'
import { storedFeaturesOf, type Snapshot } from './snapshot.js'

/** The fields of a new object of a class. */
function blankOf({ initialize }: ClassInfo): Record<string, unknown> {
  const blank = {}
  initialize?.(blank as never, {} as never, () => {})
  return blank
}

export function reshape(object: EObject, before: Snapshot): void {
  const fields = object as Fields
  Object.setPrototypeOf(object, newestOf(object.constructor as Class).prototype)
  const earlier = { ...fields }
  for (const key in blankOf(before.info)) delete fields[key]
  Object.assign(fields, blankOf(object.$$class))
  for (const feature of storedFeaturesOf(object)) {
    const was = before.held.get(feature.name)?.feature
    if (!was || was.container || feature.container || was.many !== feature.many) continue
    // The list of a feature map is tied to the facts of its class, so it is filled anew.
    if (was.mapped || feature.mapped) continue
    const value = earlier[was.slot]
    if (!feature.many) fields[feature.slot] = value
    else if ((value as Storage).$.owner === object) keepList(object, feature, value as Storage)
  }
}

/** The getter makes the right kind of list, unless it gives a formula's result or another feature's values. */
function storageOf(object: EObject, feature: Feature): Storage {
  const list = feature.formula ? undefined : (listOf(object, feature) as unknown as Partial<Storage>)
  return (list?.$?.feature === feature ? list : createList(object, feature)) as Storage
}

/** The app may hold the list itself. */
function keepList(object: EObject, feature: Feature, list: Storage): void {
  const fresh = storageOf(object, feature)
  Object.setPrototypeOf(list, Object.getPrototypeOf(fresh))
  Object.assign(list.$, fresh.$)
  ;(object as Fields)[feature.slot] = list
}

export function fill({ owner, feature, before, values }: Draft): void {
  if (feature.container) return
  const fields = owner as Fields
  const isKept = !!before && (values.length > 0 || !before.values.length)
  const isSet = isKept ? before.isSet || (!!feature.target && values.length > 0) : values.length > 0
  if (feature.many) {
    const present = fields[feature.slot] as unknown[]
    if (present.length !== values.length || values.some((value, index) => !Object.is(value, present[index])))
      overwrite(storageOf(owner, feature), 0, present.length, values)
  } else {
    // No value at all is a value too, where somebody has cleared a default.
    const hasValue = values.length ? isSet || !feature.setFlag : isSet && !needsValue(feature)
    const value = hasValue ? values[0] : feature.default?.()
    if (!Object.is(fields[feature.slot], value)) observer?.recordSet(owner, feature, value)
    fields[feature.slot] = value
  }
  if (feature.setFlag) fields[feature.setFlag] = isSet
}
