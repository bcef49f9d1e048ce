import type { EObject } from '../../core/eobject.js'
import { show } from '../../core/labels.js'
import { identityOf } from '../../common/values/identity.js'
import { getValue } from '../../core/access.js'
import { objectsIn } from '../all-contents-of.js'
import { expectOptions, isIterable, wrongArgument } from '../../core/arguments.js'
import { isFeatureSet } from '../is-set.js'
import { isPlaceholder } from '../placeholder.js'
import { rootsOf, type Tree } from '../../core/tree.js'
import type { Constraint } from './constraint.js'
import { checkFeature } from './features.js'
import { Places } from './places.js'
import type { Problem, Report } from './problem.js'
import { during } from './run.js'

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
    const report: Report = (code, feature, message, details) =>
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

function checkId(object: EObject, ids: Ids, places: Places, report: Report): void {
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
