import type { EObject } from '../../core/eobject.js'

/** One call of a mapping; or one call of a template or task whose text went into a file. */
export interface Link {
  /** The mapping, template or task. Of a disjunct or polymorphic rule, it is the case that applied. */
  readonly rule: { readonly name: string }
  readonly source: EObject
  readonly parameters: readonly unknown[]
  /** The result of the mapping, or the path of the file. */
  readonly result: EObject | string
  /** The objects that the mapping made itself: its result, and those that its body made with `new` or `copy`. */
  readonly created: readonly EObject[]
}
