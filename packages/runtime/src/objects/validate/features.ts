import { labelOf, type EObject } from '../../core/eobject.js'
import type { Feature } from '../../core/facts.js'
import { raw } from '../../core/hooks/vue.js'
import { getValue, valuesOf } from '../access.js'
import { isFeatureSet } from '../is-set.js'
import { isPlaceholder } from '../placeholder.js'
import type { Places } from './places.js'
import type { ProblemCode, Report } from './problem.js'
import { faultOf, identityOf } from './values.js'

type Complain = (code: ProblemCode, fault: string) => void

/** Checks one stored feature of an object. */
export function checkFeature(object: EObject, feature: Feature, places: Places, report: Report): void {
  const complain: Complain = (code, fault) =>
    report(code, feature.key, `${object.$$class.facts.name}.${feature.key} ${fault}`)
  const values = feature.many || getValue(object, feature) !== null ? valuesOf(object, feature) : []
  checkBounds(object, feature, values.length, complain)
  if (feature.type)
    for (const value of values) {
      const fault = faultOf(feature.type, value)
      if (fault) complain(...fault)
    }
  else if (feature.containment) checkKeys(feature, values as EObject[], complain)
  else if (!feature.transient && !feature.container)
    for (const target of values as EObject[])
      if (!isPlaceholder(target) && !places.isAnchored(target))
        complain('dangling', `refers to ${labelOf(target)}, which is neither in this tree nor in a resource`)
}

function checkBounds(object: EObject, feature: Feature, count: number, complain: Complain): void {
  const { lower, upper, many, setFlag } = feature
  if (!many) {
    if (lower > 0 && (setFlag ? !isFeatureSet(object, feature) : !count)) complain('required', 'is required')
  } else if (count < lower) complain('too-few', `must have at least ${countOf(lower)}, but has ${count}`)
  else if (upper > 0 && count > upper) complain('too-many', `must have at most ${countOf(upper)}, but has ${count}`)
}

function countOf(count: number): string {
  return count === 1 ? '1 value' : `${count} values`
}

/** Map entries differ in their key, and the values of a containment with `eKeys` in one of those. */
function checkKeys({ keys }: Feature, children: readonly EObject[], complain: Complain): void {
  const names = children[0]?.$$class.facts.mapEntry ? ['key'] : keys
  if (!names?.length) return
  const numbers = new Map<unknown, number>()
  const numberOf = (identity: unknown) => numbers.get(identity) ?? numbers.set(identity, numbers.size).size - 1
  const firstIndexes = new Map<string, number>()
  for (const [index, child] of children.entries()) {
    const features = child.$$class.features.filter(({ name, computed }) => !computed && names.includes(name))
    if (!features.length || isPlaceholder(child)) continue
    const key = features
      .map((feature) => valuesOf(child, feature).map((value) => numberOf(identityOf(feature.type, raw(value)))))
      .join(';')
    const first = firstIndexes.get(key)
    if (first === undefined) firstIndexes.set(key, index)
    else complain('duplicate-key', `has the same ${names.join(' and ')} at indexes ${first} and ${index}`)
  }
}
