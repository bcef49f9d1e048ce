import { getOrInsert } from '../../common/collections.js'
import { faultOf } from '../../common/values/faults.js'
import { identityOf } from '../../common/values/identity.js'
import { getValue, needsValue, valuesOf, valueTypeOf } from '../../core/access.js'
import { expectOptions, isIterable, wrongArgument } from '../../core/arguments.js'
import type { Feature } from '../../core/descriptors.js'
import type { EObject } from '../../core/eobject.js'
import { labelOf, show } from '../../core/labels.js'
import { rulesOf } from '../../core/map-rules.js'
import { rootsOf, type Tree } from '../../core/tree.js'
import { raw } from '../../core/vue.js'
import { objectsIn } from '../all-contents-of.js'
import { isFeatureSet } from '../is-set.js'
import { Paths } from '../paths.js'
import { isPlaceholder } from '../placeholder.js'
import { directResourceOf, outermostRoots } from '../roots.js'
import type { Constraint } from './constraint.js'
import { runValidation, type InvariantDetails, type Problem, type ProblemCode } from './run.js'

type ReportProblem = (code: ProblemCode, feature: string | undefined, text: string, details?: InvariantDetails) => void
/** Reports a problem of one feature. `text` continues a sentence that starts with the feature's name. */
type Complain = (code: ProblemCode, text: string) => void

/** Lists the problems of a tree, in the order of its objects. Computed features are not read. */
export function validate(tree: Tree, options: { constraints?: Iterable<Constraint> } = {}): Problem[] {
  const roots = rootsOf(tree, 'validate()')
  const constraints = constraintsOf(options)
  // Values are read through Vue's proxies, so that the result is reactive. Only identities are unwrapped.
  const freeRoots = new Set(outermostRoots(roots).flatMap((root) => (directResourceOf(root) ? [] : raw(root))))
  const paths = new Paths([...freeRoots])
  const pathOf = (object: EObject) => paths.pathOf(raw(object))
  const firstById = new Map<object | undefined, Map<string, EObject>>()
  const problems: Problem[] = []

  function isDangling(target: EObject): boolean {
    const root = paths.rootOf(raw(target))
    return !freeRoots.has(root) && !directResourceOf(root) && !isPlaceholder(target)
  }

  function checkId(object: EObject, report: ReportProblem): void {
    const feature = object.$$class.features.find(({ id }) => id)
    const value = feature && !feature.computed && isFeatureSet(object, feature) ? getValue(object, feature) : undefined
    if (!feature || value == null) return
    const ids = getOrInsert(firstById, directResourceOf(paths.rootOf(object)), () => new Map())
    // Files hold IDs as text, so 7 and '7' clash.
    const first = getOrInsert(ids, String(identityOf(feature.type, value)), () => object)
    if (first !== object) report('duplicate-id', feature.key, `The ID ${show(value)} is also that of ${pathOf(first)}`)
  }

  function checkObject(object: EObject): void {
    if (isPlaceholder(object)) return
    const { descriptor, features } = object.$$class
    const report: ReportProblem = (code, feature, message, details) =>
      problems.push({ code, message, object, feature, path: pathOf(object), ...details })
    const checkFeature = (feature: Feature, values: readonly unknown[]) => {
      const complain: Complain = (code, text) => report(code, feature.key, `${descriptor.name}.${feature.key} ${text}`)
      checkBounds(object, feature, values.length, complain)
      if (feature.type) checkValues(object, feature, values, complain)
      else if (feature.containment) checkKeys(feature, values as EObject[], complain)
      else if ((!feature.transient || feature.mapped) && !feature.container)
        for (const target of values as EObject[])
          if (isDangling(target))
            complain('dangling', `refers to ${labelOf(target)}, which is neither in this tree nor in a resource`)
    }
    if (descriptor.abstract) report('abstract', undefined, `${descriptor.name} is abstract`)
    for (const feature of features)
      if (feature.mapped) rulesOf(feature)!.validate(object, feature, checkFeature)
      else if (
        !feature.computed &&
        (!(feature.formula ?? object.$$class.redefined?.includes(feature)) || isFeatureSet(object, feature))
      )
        checkFeature(feature, valuesOf(object, feature))
    checkId(object, report)
    for (const check of constraints)
      check(object, (message, feature, details) => report('constraint', feature, message, details))
  }

  runValidation({ roots, paths }, () => objectsIn(roots).forEach(checkObject))
  return problems
}

function constraintsOf(options: { constraints?: Iterable<Constraint> }): Constraint[] {
  expectOptions('validate()', options, {})
  const given: unknown = options.constraints ?? []
  const constraints = isIterable(given) ? [...new Set(given)] : [undefined]
  if (constraints.every((check) => typeof check === 'function')) return constraints as Constraint[]
  throw wrongArgument('the option constraints of validate()', 'a list of what constraint() returns', given)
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

/** Map entries must have unique keys, as must the children of a containment with `eKeys`. */
function checkKeys({ keys }: Feature, children: readonly EObject[], complain: Complain): void {
  const names = children[0]?.$$class.descriptor.mapEntry ? ['key'] : keys
  if (!names?.length) return
  const numbers = new Map<unknown, number>()
  const numberOf = (identity: unknown) => getOrInsert(numbers, identity, () => numbers.size)
  const firstIndexes = new Map<string, number>()
  for (const [index, child] of children.entries()) {
    const features = child.$$class.features.filter(({ name, computed }) => !computed && names.includes(name))
    if (!features.length || isPlaceholder(child)) continue
    const key = features
      .map((feature) => valuesOf(child, feature).map((value) => numberOf(identityOf(feature.type, value))))
      .join(';')
    const first = getOrInsert(firstIndexes, key, () => index)
    if (first < index) complain('duplicate-key', `has the same ${names.join(' and ')} at indexes ${first} and ${index}`)
  }
}
