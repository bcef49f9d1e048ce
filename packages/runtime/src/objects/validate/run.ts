import type { EObject } from '../../core/eobject.js'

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

/** What a problem of an invariant of the metamodel has besides. */
export interface InvariantDetails {
  /** The name of the invariant. */
  readonly constraint?: string
  /** It could not be evaluated. */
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

/** Reports a problem of the object at hand. */
export type ReportProblem = (
  code: ProblemCode,
  feature: string | undefined,
  message: string,
  details?: InvariantDetails,
) => void

/** One call of `validate`. Constraints may keep what they work out for as long as it lasts. */
export interface ValidationRun {
  readonly roots: readonly EObject[]
}

export let currentValidation: ValidationRun | undefined

export function during(run: ValidationRun, work: () => void): void {
  const outer = currentValidation
  currentValidation = run
  try {
    work()
  } finally {
    currentValidation = outer
  }
}
