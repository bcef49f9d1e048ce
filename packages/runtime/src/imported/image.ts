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

/** What the entries of one `feature` have in common. */
export interface EntryKind {
  readonly name: string
  readonly holdsObjects?: true
  /** Of a global element or attribute: the class that declares it, and its key there. */
  readonly global?: readonly [declarer: number, key: string]
}

/** The same for a feature map. Each entry has two values: its kind, and its own value. An object is counted from the owner. */
export interface MapColumn extends Required<Column> {
  readonly kinds: readonly EntryKind[]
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
  readonly maps: readonly MapColumn[]
  readonly placeholders: readonly PlaceholderImage[]
}
