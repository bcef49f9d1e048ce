// The interface between OCL and the rest of the compiler, which can thus run without loading `ocl/`.

import type { SourceLocation } from '../diagnostics/diagnostic.js'
import type { Classifier, ClassMember, ModelClass } from './types.js'

/** The globals that only the code of rules needs. */
export const RULE_GLOBALS = ['Math', 'Number', 'Omit'] as const

/** The naming scope of the module that a formula is emitted into. */
export interface FormulaScope {
  nameOf(declaration: Classifier, use: 'type' | 'value'): string
  global(name: (typeof RULE_GLOBALS)[number] | 'Date' | 'Infinity'): string
  /** A name for a variable. */
  inner(wanted: string, alsoTaken: readonly string[]): string
  /** The local name of the runtime's OCL helpers. */
  ocl(): string
}

/** The function whose body a formula becomes. */
export interface EnclosingFunction {
  readonly names: FormulaScope
  /** The class that the function is emitted for, which may be a subclass of the formula's owner. */
  readonly owner: ModelClass
  /** The function's own name, if it has one. */
  readonly name?: string
  readonly self: string
  readonly parameters: readonly string[]
}

export interface Formula {
  /** Where its text starts. */
  readonly at: SourceLocation
  /** The class that declares the formula. The member itself may be inherited. */
  readonly owner: ModelClass
  /** It comes from a specification's prose or the table of dialects, not from an annotation. */
  readonly informal: boolean
  /** The OCL does not compile, so the emitted code only throws. */
  readonly isFaulty: boolean
  readonly uses: ReadonlySet<ClassMember>
  readonly usesSelf: boolean
  readonly usesParameters: readonly boolean[]
  /** Emits statements that return the formula's value. */
  write(enclosing: EnclosingFunction): string[]
}

export interface CompiledInvariant {
  readonly name: string
  /** Returns true if the invariant holds, and otherwise false, a message or null. */
  readonly test: Formula
  readonly message: Formula | undefined
}

/** The OCL of one file. */
export interface Formulas {
  readonly bodies: ReadonlyMap<ClassMember, readonly Formula[]>
  /** The members for which a formula is written, whether it compiles or not. */
  readonly defined: ReadonlySet<ClassMember>
  readonly invariants: ReadonlyMap<ModelClass, readonly CompiledInvariant[]>
}
