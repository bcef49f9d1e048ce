// What compiled OCL imports, as `unplugin-ecore/support/ocl`. Users commit generated code, so these names stay.

export type { Constraint } from '../objects/validate/constraint.js'
export { allContentsOf } from '../objects/all-contents-of.js'
export { contentsOf } from '../objects/contents-of.js'
export {
  allInstances,
  asType,
  conformsTo,
  containerOf,
  isKindOf,
  isTypeOf,
  perDocument,
  typeOf,
  type OclType,
} from './objects.js'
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
  same,
  sameBag,
  sameSequence,
  slice,
  symmetricDifference,
} from './collections.js'
export { and, caught, defined, failure, invalid, isInvalid, lazy, not, or } from './invalid.js'
export { check, verdict, type Report, type Verdict } from './invariants.js'
export { abs, compare, div, divide, max, min, mod, sortedBy, toBigInt, unlimitedToReal } from './numbers.js'
export {
  matches,
  realToString,
  replaceAll,
  replaceFirst,
  substituteFirst,
  substring,
  toInteger,
  tokenize,
  toReal,
  toString,
} from './strings.js'
