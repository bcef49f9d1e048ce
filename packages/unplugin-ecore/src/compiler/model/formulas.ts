// What the OCL phases hand to the rest of the compiler, which so needs none of them.

import type { SourceLocation } from '../diagnostics/source.js'
import type { Class, Classifier, ClassMember } from './types.js'

/** The globals that only the code of rules needs. */
export const RULE_GLOBALS = ['Math', 'Number', 'Omit'] as const

/** The names of the file that a formula is written into. */
export interface FormulaScope {
  nameOf(declaration: Classifier, use: 'type' | 'value'): string
  global(name: (typeof RULE_GLOBALS)[number] | 'Date' | 'Infinity'): string
  /** A name for a variable. */
  inner(wanted: string, alsoTaken: readonly string[]): string
  /** The import of the helpers. */
  ocl(): string
}

/** The function whose body a formula becomes. */
export interface EnclosingFunction {
  readonly names: FormulaScope
  /** The class that it is written for, which may be a subclass of the formula's own. */
  readonly owner: Class
  /** The function's own name, if it has one. */
  readonly name?: string
  readonly self: string
  readonly parameters: readonly string[]
}

export interface Formula {
  /** Where its text starts. */
  readonly at: SourceLocation
  /** The class that states it. The member may be inherited. */
  readonly owner: Class
  /** It comes from a specification's prose or the table of dialects, not from an annotation. */
  readonly informal: boolean
  /** It only throws, since its text does not compile. */
  readonly isFaulty: boolean
  readonly uses: ReadonlySet<ClassMember>
  readonly usesSelf: boolean
  readonly usesParameters: readonly boolean[]
  /** Statements that end by returning its value. */
  write(enclosing: EnclosingFunction): string[]
}

export interface CompiledInvariant {
  readonly name: string
  /** Gives true, or else false, a message or null. */
  readonly test: Formula
  readonly message: Formula | undefined
}

/** The OCL of one file. */
export interface Formulas {
  readonly bodies: ReadonlyMap<ClassMember, readonly Formula[]>
  /** The members for which a formula is written, whether it compiles or not. */
  readonly defined: ReadonlySet<ClassMember>
  readonly invariants: ReadonlyMap<Class, readonly CompiledInvariant[]>
}
