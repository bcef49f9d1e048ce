// The standard library is a table of operations. Each has a typing rule, and an emitter for its TypeScript.

import type { Type } from '../types.js'

/** A TypeScript expression with its operator precedence. */
export interface Code {
  readonly text: string
  readonly precedence: number
}

/** The name of a runtime function that emitted OCL may call. */
export type Helper = keyof typeof import('#runtime/ocl/index')
export type Global = 'Infinity' | 'Math' | 'Number'

/** What an operation's emitter builds its code with. */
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

/** Finds the signature for the types of the source and the arguments. The caller checks that they conform to it. */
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

/** `<`, `<=`, `>` and `>=`. Each operand is converted to the type that `operandTypeOf` gives. */
export function comparisons(operandTypeOf: (type: Type) => Type): OperationTable {
  const resolver = (symbol: string): Resolver => {
    return (left, right = left) =>
      signature([operandTypeOf(left), operandTypeOf(right)], { kind: 'boolean' }, operator(symbol))
  }
  return Object.fromEntries(['<', '<=', '>', '>='].map((symbol) => [symbol, resolver(symbol)]))
}
