// The editor must fit whatever casino.ecore becomes, so it asks for features where an app would name them.

import { featuresOf, getValue, setValue, type EObject, type FeatureInfo } from 'unplugin-ecore/runtime'

/** A place in which an object can be contained. */
export interface Slot {
  owner: EObject
  feature: FeatureInfo
}

export function valuesOf<T = unknown>(object: EObject, { name }: FeatureInfo): T[] {
  return [getValue(object, name) ?? []].flat() as T[]
}

export function setValues(object: EObject, { name, many }: FeatureInfo, values: unknown[]): void {
  setValue(object, name, many ? values : values[0])
}

export function containmentsOf(object: EObject): FeatureInfo[] {
  return featuresOf(object).filter(({ kind }) => kind === 'containment')
}
