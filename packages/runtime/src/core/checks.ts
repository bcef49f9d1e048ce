// What an edit makes sure of before its first change.

import type { ClassInfo, ModelObject } from './class-info.js'
import { contains } from './containment.js'
import { ECORE_URI, type Feature } from './descriptors.js'
import { labelOf, show } from './labels.js'
import { expectOwnRuntime } from './write.js'

/** The feature of one object, which an edit is about. */
export interface OwnedFeature {
  readonly owner: ModelObject
  readonly feature: Feature
}

/** The message of every refused edit. `takes` tells what to pass instead. */
export function refusal({ owner, feature }: OwnedFeature, takes: string, given: unknown): string {
  return `${owner.$$class.descriptor.name}.${feature.key} takes ${takes}, but ${labelOf(owner)} was given ${show(given)}`
}

/** Throws unless `value` may go into `owner`'s feature. A child cannot contain `below`. */
export function checkValue(owner: ModelObject, feature: Feature, value: unknown, below = owner): void {
  if (!feature.target) return
  const info = (value as ModelObject | undefined)?.$$class
  if (!feature.accepted.has(info!)) {
    if (info && (feature.containment || feature.opposite)) expectOwnRuntime(value as ModelObject)
    if (!info || !accepts(feature, info))
      throw new TypeError(
        refusal({ owner, feature }, `objects of class ${feature.target} of ${feature.targetURI}`, value),
      )
  }
  if (feature.containment && contains(value as ModelObject, below))
    throw new Error(`${refusal({ owner, feature }, 'other objects', value)}, which cannot contain itself`)
}

/** Whether objects of a class can be values of a reference. */
export function accepts({ accepted, target, targetPackage, targetURI }: Feature, info: ClassInfo): boolean {
  if (accepted.has(info)) return true
  let isKind = target === 'EObject' && targetURI === ECORE_URI
  for (const kind of info.kinds.values())
    isKind ||=
      kind.name === target && (targetPackage ? kind.package === targetPackage : kind.package.nsURI === targetURI)
  if (isKind) accepted.add(info)
  return isKind
}

/** The values for a whole list. A string is iterable too, but nobody means its characters. */
export function toValues(owned: OwnedFeature, values: unknown): unknown[] {
  if (typeof values === 'object' && (values as unknown[] | null)?.[Symbol.iterator]) return [...(values as unknown[])]
  throw new TypeError(refusal(owned, 'an array', values))
}

/** An index from a page is text, which is taken for its number. */
export function toIndex(owned: OwnedFeature, index: unknown): number {
  if (typeof index === 'number' || (typeof index === 'string' && !isNaN(+index))) return +index
  throw new TypeError(refusal(owned, 'an index', index))
}
