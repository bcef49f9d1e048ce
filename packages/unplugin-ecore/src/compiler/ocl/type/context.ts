import type { Class } from '../../model/types.js'
import type { Fault } from '../fault.js'
import type { Syntax } from '../parse/syntax.js'
import type { TypeNames } from './names.js'
import type { Node } from './tree.js'

/** What a name stands for. One without a name is an iterator that lends its members instead. */
export interface Binding {
  readonly name: string | undefined
  readonly value: Node
}

/** What is in scope at one place of an expression. */
export interface Context {
  readonly owner: Class
  readonly self: Node
  readonly names: TypeNames
  /** Innermost first. */
  readonly bindings: readonly Binding[]
  /**
   * The formula comes from a specification's prose, which no tool has run. There, a step from null gives null, and
   * `.` and `->` may stand for each other.
   */
  readonly informal: boolean
  /** Whole numbers are multiplied as bigints, since the result is one. */
  readonly exact: boolean
  /** Tells of a part that compiles, as it does in Pivot, but is invalid whenever it is evaluated. */
  warn(fault: Fault): void
  typeOf(syntax: Syntax, ...more: Binding[]): Node
}
