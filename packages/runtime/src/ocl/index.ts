// What compiled OCL imports, as `unplugin-ecore/support/ocl`. Users commit generated code, so these names stay.

export type { Constraint } from '../objects/validate/constraint.js'
export { allContentsOf } from '../objects/all-contents-of.js'
export { contentsOf } from '../objects/contents-of.js'
export * from './objects.js'
export * from './collections.js'
export { and, caught, defined, failure, invalid, isInvalid, lazy, not, or } from './invalid.js'
export * from './invariants.js'
export * from './numbers.js'
export * from './strings.js'
