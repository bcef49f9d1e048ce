// The typed expression tree. Names are resolved, shorthands are desugared, and each conversion is a node.

import type { ClassMember, ModelClass, ModelFeature, ModelOperation } from '../../model/types.js'
import type { Emitter } from '../library/signature.js'
import type { Type } from '../types.js'

export interface Variable {
  readonly name: string
  readonly type: Type
}

export type LoopName =
  'select' | 'reject' | 'collect' | 'collectNested' | 'forAll' | 'exists' | 'any' | 'sortedBy' | 'closure'

interface ExprFields {
  literal: { value: string | number | bigint | boolean | undefined }
  invalid: { cause: string }
  variable: { variable: Variable }
  /** A class as a value. */
  class: object
  /** With `safe`, a null source gives null. */
  property: { source: Expr; feature: ModelFeature; safe: boolean }
  call: { source: Expr; operation: ModelOperation; arguments: Expr[]; safe: boolean }
  part: { source: Expr; name: string }
  /** An operation of the standard library that is invalid if an operand is. */
  library: { name: string; operands: Expr[]; emit: Emitter }
  equal: { left: Expr; right: Expr }
  not: { source: Expr }
  logic: { name: 'and' | 'or'; left: Expr; right: Expr }
  if: { condition: Expr; whenTrue: Expr; whenFalse: Expr }
  let: { variable: Variable; value: Expr; body: Expr }
  collection: { items: { first: Expr; last: Expr | undefined }[] }
  tuple: { parts: Map<string, Expr> }
  loop: { name: LoopName; source: Expr; variables: Variable[]; body: Expr }
  iterate: { source: Expr; variable: Variable; accumulator: Variable; initial: Expr; body: Expr }
  /** `oclIsInvalid`, or with `orNull`, `oclIsUndefined`. */
  isInvalid: { source: Expr; orNull: boolean }
  /** False for null. */
  isKind: { source: Expr; target: Type; exactly: boolean }
  /** Invalid for a value of another type. It is `assumed` if it follows from a declaration, not from `oclAsType`. */
  cast: { source: Expr; assumed: boolean }
  /** Converts to the representation of a supertype. Invalid for null, unless that type is optional. */
  convert: { source: Expr }
  allInstances: { self: Expr }
}

export type ExprOf<Kind extends keyof ExprFields> = { readonly kind: Kind; readonly type: Type } & Readonly<
  ExprFields[Kind]
>
export type Expr = { [Kind in keyof ExprFields]: ExprOf<Kind> }[keyof ExprFields]

/** A whole formula after type checking. */
export interface FormulaBody {
  readonly tree: Expr
  readonly self: Variable
  readonly parameters: readonly Variable[]
  /** The feature or operation whose value it gives. An invariant has none. */
  readonly member?: ClassMember
  /** The class that states the formula. */
  readonly owner: ModelClass
}

export function childrenOf(node: Expr): readonly Expr[] {
  switch (node.kind) {
    case 'literal':
    case 'invalid':
    case 'variable':
    case 'class':
      return []
    case 'call':
      return [node.source, ...node.arguments]
    case 'library':
      return node.operands
    case 'equal':
    case 'logic':
      return [node.left, node.right]
    case 'if':
      return [node.condition, node.whenTrue, node.whenFalse]
    case 'let':
      return [node.value, node.body]
    case 'collection':
      return node.items.flatMap(({ first, last }) => (last ? [first, last] : [first]))
    case 'tuple':
      return [...node.parts.values()]
    case 'loop':
      return [node.source, node.body]
    case 'iterate':
      return [node.source, node.initial, node.body]
    case 'allInstances':
      return [node.self]
    default:
      return [node.source]
  }
}

/** The node and its descendants, in pre-order. */
export function nodesOf(node: Expr): Expr[] {
  return [node, ...childrenOf(node).flatMap(nodesOf)]
}

export function contains(node: Expr, test: (node: Expr) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => contains(child, test))
}

export function mentions(node: Expr, variable: Variable): boolean {
  return contains(node, (inner) => inner.kind === 'variable' && inner.variable === variable)
}

/** Whether the expression is sure to be invalid if the variable is. */
export function isStrictIn(node: Expr, variable: Variable): boolean {
  const within = (child: Expr) => isStrictIn(child, variable)
  switch (node.kind) {
    case 'variable':
      return node.variable === variable
    case 'isInvalid':
      return false
    case 'logic':
      return within(node.left) && within(node.right)
    case 'if':
      return within(node.condition) || (within(node.whenTrue) && within(node.whenFalse))
    case 'let':
      return within(node.body) || (within(node.value) && isStrictIn(node.body, node.variable))
    case 'call':
      return node.safe ? within(node.source) : childrenOf(node).some(within)
    case 'loop':
    case 'iterate':
      return within(node.source)
    default:
      return childrenOf(node).some(within)
  }
}
