// What the build makes of an imported document: its objects as plain data, with nothing left to parse or look up.
// Objects are numbered, each container before its contents, and the placeholders last.

/**
 * The values of one feature, in all objects of one class that have it set. Each number of an object is given as its
 * distance from the one before, which is mostly small and so compresses well.
 */
export interface Column {
  readonly key: string
  readonly owners: readonly number[]
  /** How many values each owner has. It is left out if all have one. */
  readonly counts?: readonly number[]
  readonly values: readonly unknown[]
}

/** With a neighbour, it stands for the object that has this number there, or in a package, this path. */
export type PlaceholderImage = readonly [href: string, neighbour?: number, target?: number | string]

export interface Image {
  readonly uri: string
  /** For each object, the place of its class in the module's list. */
  readonly classes: readonly number[]
  readonly roots: readonly number[]
  /** For each object, its `xmi:id`. It is left out if none has one. */
  readonly ids?: readonly (string | null)[]
  readonly repeatedIds: readonly string[]
  readonly columns: readonly Column[]
  readonly placeholders: readonly PlaceholderImage[]
}
