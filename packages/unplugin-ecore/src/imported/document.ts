// What is known of an imported document once it has been read. It is plain data, and is cached as such.

/** One of our own entries, the module of a library, or the file of a model. */
export type Origin = { readonly subpath: string } | { readonly library: string } | { readonly model: string }

export interface Export {
  readonly from: Origin
  readonly name: string
}

/** Another document, or the one that stands for a package. Ecore's own packages need no metamodel. */
export type Neighbour = { readonly file: string } | { readonly uri: string; readonly metamodel: Export | undefined }

export interface ImportedDocument {
  /** Of the file that is imported, from which its own imports start. */
  readonly path: string
  /** The runtime's `Image`, as JSON. */
  readonly image: string
  readonly hasFeatureMaps: boolean
  readonly classes: readonly Export[]
  /** The class of the first root, if there is one. */
  readonly root: Export | undefined
  readonly neighbours: readonly Neighbour[]
}

/** How one tool's modules name others. */
export interface Specifiers {
  specifierOf(file: string): string
  packageSpecifierOf?(subpath: string): string
}
