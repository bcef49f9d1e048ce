import type { EObject } from '../../core/eobject.js'
import type { Paths } from '../paths.js'

export type ProblemCode =
  | 'required'
  | 'too-few'
  | 'too-many'
  | 'out-of-range'
  | 'wrong-type'
  | 'dangling'
  | 'duplicate-id'
  | 'duplicate-key'
  | 'abstract'
  | 'constraint'

/** The extra properties of a problem that one of the metamodel's invariants reports. */
export interface InvariantDetails {
  /** The name of the invariant. */
  readonly constraint?: string
  /** The invariant could not be evaluated. */
  readonly invalid?: true
}

export interface Problem extends InvariantDetails {
  readonly code: ProblemCode
  readonly message: string
  readonly object: EObject
  /** The property at fault, unless it is the object as a whole. */
  readonly feature: string | undefined
  /** Where the object is in its tree, as EMF spells it: `//@users.0/@bets.2`. */
  readonly path: string
}

/** One call of `validate`. Constraints may cache results for as long as it lasts. */
export interface ValidationRun {
  readonly roots: readonly EObject[]
  readonly paths: Paths
}

export let currentValidation: ValidationRun | undefined

export function runValidation(run: ValidationRun, work: () => void): void {
  const outer = currentValidation
  currentValidation = run
  try {
    work()
  } finally {
    currentValidation = outer
  }
}
