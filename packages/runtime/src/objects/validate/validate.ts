import { faultOf } from '../../common/values/faults.js'
import { identityOf } from '../../common/values/identity.js'
import { getValue, valuesOf } from '../../core/access.js'
import { expectOptions, isIterable, wrongArgument } from '../../core/arguments.js'
import type { Feature } from '../../core/descriptors.js'
import type { EObject } from '../../core/eobject.js'
import { labelOf, show } from '../../core/labels.js'
import { rulesOf } from '../../core/map-rules.js'
import { rootsOf, type Tree } from '../../core/tree.js'
import { needsValue, valueTypeOf } from '../../core/value-type.js'
import { objectsIn } from '../all-contents-of.js'
import { isFeatureSet } from '../is-set.js'
import { isPlaceholder } from '../placeholder.js'
import { readsElsewhere } from '../relations/table.js'
import type { Constraint } from './constraint.js'
import { Places } from './places.js'
import { during, type Problem, type ProblemCode, type ReportProblem } from './run.js'

/** The first object with each ID, by resource. */
type Ids = Map<object | undefined, Map<string, EObject>>

/** All that is wrong in a tree, in the order of its objects. Computed features are not read. */
export function validate(tree: Tree, options: { constraints?: Iterable<Constraint> } = {}): Problem[] {
  const roots = rootsOf(tree, 'validate()')
  const constraints = constraintsOf(options)
  const places = new Places(roots)
  const ids: Ids = new Map()
  const problems: Problem[] = []
  const checkObject = (object: EObject) => {
    if (isPlaceholder(object)) return
    const report: ReportProblem = (code, feature, message, details) =>
      problems.push({ code, message, object, feature, path: places.pathOf(object), ...details })
    const { descriptor, features } = object.$$class
    if (descriptor.abstract) report('abstract', undefined, `${descriptor.name} is abstract`)
    for (const feature of features)
      if (!feature.computed || feature.mapped) checkFeature(object, feature, places, report)
    checkId(object, ids, places, report)
    for (const check of constraints)
      check(object, (message, feature, details) => report('constraint', feature, message, details))
  }
  during({ roots }, () => objectsIn(roots).forEach(checkObject))
  return problems
}

function constraintsOf(options: { constraints?: Iterable<Constraint> }): Constraint[] {
  expectOptions('validate()', options, {})
  const given: unknown = options.constraints ?? []
  const constraints = isIterable(given) ? [...new Set(given)] : [undefined]
  if (constraints.every((check) => typeof check === 'function')) return constraints as Constraint[]
  throw wrongArgument('the option constraints of validate()', 'a list of what constraint() returns', given)
}

function checkId(object: EObject, ids: Ids, places: Places, report: ReportProblem): void {
  const feature = object.$$class.features.find(({ id }) => id)
  if (!feature || feature.computed || !isFeatureSet(object, feature)) return
  const value = getValue(object, feature)
  if (value == null) return
  const document = places.documentOf(object)
  const owners = ids.get(document) ?? new Map<string, EObject>()
  ids.set(document, owners)
  // Files spell IDs as text, so 7 and '7' clash.
  const id = String(identityOf(feature.type, value))
  const first = owners.get(id)
  if (first) report('duplicate-id', feature.key, `The ID ${show(value)} is also that of ${places.pathOf(first)}`)
  else owners.set(id, object)
}

type Complain = (code: ProblemCode, fault: string) => void

/** Checks one stored feature of an object, or a view of a feature map. */
export function checkFeature(object: EObject, feature: Feature, places: Places, report: ReportProblem): void {
  if (feature.mapped)
    rulesOf(feature)!.validate(object, feature, (member, values) => check(object, member, values, places, report))
  else if (!readsElsewhere(object.$$class, feature) || isFeatureSet(object, feature))
    check(object, feature, valuesOf(object, feature), places, report)
}

function check(
  object: EObject,
  feature: Feature,
  values: readonly unknown[],
  places: Places,
  report: ReportProblem,
): void {
  const complain: Complain = (code, fault) =>
    report(code, feature.key, `${object.$$class.descriptor.name}.${feature.key} ${fault}`)
  checkBounds(object, feature, values.length, complain)
  if (feature.type) checkValues(object, feature, values, complain)
  else if (feature.containment) checkKeys(feature, values as EObject[], complain)
  else if ((!feature.transient || feature.mapped) && !feature.container)
    for (const target of values as EObject[])
      if (!isPlaceholder(target) && !places.isAnchored(target))
        complain('dangling', `refers to ${labelOf(target)}, which is neither in this tree nor in a resource`)
}

function checkValues(object: EObject, feature: Feature, values: readonly unknown[], complain: Complain): void {
  const type = valueTypeOf(object.$$class, feature)!
  const lacksValue = !values.length && !feature.lower && !feature.mapped && needsValue(feature)
  for (const value of lacksValue ? [getValue(object, feature)] : values) {
    // The default of an attribute that is not set is not in the file, so the schema does not judge it.
    const facets = feature.xml?.type && (feature.mapped || isFeatureSet(object, feature)) ? feature.xml.type : undefined
    const fault = faultOf(type, value) ?? facets?.faultOf(value)
    if (fault) complain(fault.code, `must be ${fault.expected}, but is ${show(value)}`)
  }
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
  const names = children[0]?.$$class.descriptor.mapEntry ? ['key'] : keys
  if (!names?.length) return
  const numbers = new Map<unknown, number>()
  const numberOf = (identity: unknown) => numbers.get(identity) ?? numbers.set(identity, numbers.size).size - 1
  const firstIndexes = new Map<string, number>()
  for (const [index, child] of children.entries()) {
    const features = child.$$class.features.filter(({ name, computed }) => !computed && names.includes(name))
    if (!features.length || isPlaceholder(child)) continue
    const key = features
      .map((feature) => valuesOf(child, feature).map((value) => numberOf(identityOf(feature.type, value))))
      .join(';')
    const first = firstIndexes.get(key)
    if (first === undefined) firstIndexes.set(key, index)
    else complain('duplicate-key', `has the same ${names.join(' and ')} at indexes ${first} and ${index}`)
  }
}
