// The standard library is a table. Each entry has the rule for its types, and how it is spelled in TypeScript.

import type { Type } from '../types.js'

/** An expression of TypeScript, with how tightly it binds. */
export interface Code {
  readonly text: string
  readonly precedence: number
}

/** The name of a runtime function that emitted OCL may call. */
export type Helper = keyof typeof import('#runtime/ocl/index')
export type Global = 'Infinity' | 'Math' | 'Number'

/** What an entry can build its code from. */
export interface CodeBuilder {
  /** A call of a helper that is never invalid. */
  helper(name: Helper, ...values: Code[]): Code
  /** A call of a helper that may be invalid. */
  failing(name: Helper, ...values: Code[]): Code
  global(name: Global): Code
  call(target: Code, ...values: Code[]): Code
  member(target: Code, name: string): Code
  method(target: Code, name: string, ...values: Code[]): Code
  index(target: Code, index: number): Code
  binary(left: Code, operator: string, right: Code): Code
  prefix(operator: string, operand: Code): Code
  literal(value: string | number | bigint | RegExp): Code
  array(...items: Code[]): Code
  spread(items: Code): Code
  /** The last argument of helpers that compare items. There is none where `===` will do. */
  equality(type: Type): Code[]
  /** Tells TypeScript the type. */
  typed(value: Code, type: Type): Code
}

export type Emitter = (w: CodeBuilder, ...operands: Code[]) => Code

export interface OclSignature {
  /** What the source and the arguments are converted to. Null is invalid where the type is not optional. */
  readonly takes: readonly Type[]
  readonly returns: Type
  readonly emit: Emitter
}

/** Given the types of the source and the arguments. The caller checks that they conform to what it takes. */
export type Resolver<Source extends Type = Type> = (source: Source, ...given: Type[]) => OclSignature | undefined
export type OperationTable<Source extends Type = Type> = Readonly<Record<string, Resolver<Source>>>

export function signature(takes: readonly Type[], returns: Type, emit: Emitter): OclSignature {
  return { takes, returns, emit }
}

export const unchanged: Emitter = (_, value) => value

export const helper =
  (name: Helper): Emitter =>
  (w, ...values) =>
    w.helper(name, ...values)

export const failing =
  (name: Helper): Emitter =>
  (w, ...values) =>
    w.failing(name, ...values)

export const method =
  (name: string): Emitter =>
  (w, target, ...values) =>
    w.method(target, name, ...values)

export const operator =
  (symbol: string): Emitter =>
  (w, left, right) =>
    w.binary(left, symbol, right)

/** `<`, `<=`, `>` and `>=`, on operands that are converted as `formOf` says. */
export function comparisons(operandTypeOf: (type: Type) => Type): OperationTable {
  const resolver = (symbol: string): Resolver => {
    return (left, right = left) =>
      signature([operandTypeOf(left), operandTypeOf(right)], { kind: 'boolean' }, operator(symbol))
  }
  return Object.fromEntries(['<', '<=', '>', '>='].map((symbol) => [symbol, resolver(symbol)]))
}
