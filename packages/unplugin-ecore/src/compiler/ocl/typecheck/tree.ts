// An expression whose names are resolved and whose shorthands are spelled out. Each change of type is a node.

import type { Feature, Operation } from '../../model/types.js'
import type { Spell } from '../library/signature.js'
import type { Type } from '../types.js'

export interface Variable {
  readonly name: string
  readonly type: Type
}

export type LoopName =
  'select' | 'reject' | 'collect' | 'collectNested' | 'forAll' | 'exists' | 'any' | 'sortedBy' | 'closure'

interface Shapes {
  literal: { value: string | number | bigint | boolean | undefined }
  invalid: { cause: string }
  variable: { variable: Variable }
  /** A class as a value. */
  class: object
  /** With `safe`, a null source gives null. */
  property: { source: Node; feature: Feature; safe: boolean }
  call: { source: Node; operation: Operation; arguments: Node[]; safe: boolean }
  part: { source: Node; name: string }
  /** An operation of the standard library that is invalid if an operand is. */
  library: { name: string; operands: Node[]; spell: Spell }
  equal: { left: Node; right: Node }
  not: { source: Node }
  logic: { name: 'and' | 'or'; left: Node; right: Node }
  if: { condition: Node; whenTrue: Node; whenFalse: Node }
  let: { variable: Variable; value: Node; body: Node }
  collection: { items: { first: Node; last: Node | undefined }[] }
  tuple: { parts: Map<string, Node> }
  loop: { name: LoopName; source: Node; variables: Variable[]; body: Node }
  iterate: { source: Node; variable: Variable; accumulator: Variable; initial: Node; body: Node }
  /** `oclIsInvalid`, or with `orNull`, `oclIsUndefined`. */
  isInvalid: { source: Node; orNull: boolean }
  /** False for null. */
  isKind: { source: Node; target: Type; exactly: boolean }
  /** Invalid for a value of another type. It is `assumed` if it follows from a declaration, not from `oclAsType`. */
  cast: { source: Node; assumed: boolean }
  /** The same value in the form of a type that it conforms to. Invalid for null, unless that type is optional. */
  convert: { source: Node }
  allInstances: { self: Node }
}

export type NodeOf<Kind extends keyof Shapes> = { readonly kind: Kind; readonly type: Type } & Readonly<Shapes[Kind]>
export type Node = { [Kind in keyof Shapes]: NodeOf<Kind> }[keyof Shapes]

export function childrenOf(node: Node): readonly Node[] {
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

export function contains(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => contains(child, test))
}

export function mentions(node: Node, variable: Variable): boolean {
  return contains(node, (inner) => inner.kind === 'variable' && inner.variable === variable)
}

/** Whether the expression is sure to be invalid if the variable is. */
export function demands(node: Node, variable: Variable): boolean {
  const within = (child: Node) => demands(child, variable)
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
      return within(node.body) || (within(node.value) && demands(node.body, node.variable))
    case 'call':
      return node.safe ? within(node.source) : childrenOf(node).some(within)
    case 'loop':
    case 'iterate':
      return within(node.source)
    default:
      return childrenOf(node).some(within)
  }
}
