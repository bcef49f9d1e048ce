import type { Class } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import { expectClass, expectFunction } from '../../core/arguments.js'
import type { FeatureKey } from '../../core/keys.js'
import type { InvariantDetails } from './run.js'

/** A rule of the user's own, for `validate`. */
export type Constraint = (
  object: EObject,
  report: (message: string, feature?: string, details?: InvariantDetails) => void,
) => void

/** A rule for the instances of a class and its subtypes. `check` calls `report` for each problem that it finds. */
export function constraint<T extends EObject>(
  type: Class<T>,
  check: (object: T, report: (message: string, feature?: FeatureKey<T>) => void) => void,
): Constraint {
  expectClass('constraint()', type)
  expectFunction('constraint()', check)
  return (object, report) => {
    if (object instanceof type) check(object, report)
  }
}
