// What compiled OCL imports, as `unplugin-ecore/support/ocl`. Users commit generated code, so these names stay.

export type { Constraint } from '../objects/validate/constraint.js'
export { allContentsOf } from '../objects/all-contents-of.js'
export { contentsOf } from '../objects/contents-of.js'
export { allInstances, perDocument } from './all-instances.js'
export {
  appendAll,
  asSet,
  at,
  closure,
  count,
  distinct,
  excludingAll,
  includes,
  indexOf,
  insertAt,
  intersection,
  isUnique,
  last,
  product,
  range,
  slice,
  symmetricDifference,
} from './collections.js'
export { same, sameBag, sameSequence } from './equality.js'
export { caught, defined, failure, invalid } from './invalid.js'
export { check, verdict, type Report, type Verdict } from './invariants.js'
export { and, isInvalid, lazy, not, or } from './logic.js'
export { abs, div, divide, mod, toBigInt, unlimitedToReal } from './numbers.js'
export { asType, conformsTo, containerOf, isKindOf, isTypeOf, typeOf, type OclType } from './objects.js'
export { compare, max, min, sortedBy } from './order.js'
export { matches, replaceAll, replaceFirst } from './patterns.js'
export { realToString, substituteFirst, substring, toInteger, tokenize, toReal, toString } from './strings.js'
