import type { Bindings } from './bindings.js'
import type { Element } from './tree.js'

/** Where an element is written. */
export interface Place {
  readonly isTop: boolean
  /** The old text of the element that it is in. */
  readonly parent: Element | undefined
  /** An old element beside it, whose layout it follows. */
  readonly near: Element | undefined
  readonly bindings: Bindings
  /** Nothing, if it does not start a line. */
  readonly indent: string | undefined
}
