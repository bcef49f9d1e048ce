// Searching a repository and its plug-ins takes Node and several libraries, so the build half does it.

export interface DocumentSearchResult {
  /** Absent if there is no such document, or if it is a package that the search has added to the registry. */
  readonly uri?: string | undefined
  /** To be listed among the problems of the document that asked. */
  readonly warnings: readonly string[]
}

/** What a resource set asks when its own rules do not lead to a document. */
export interface Workspace {
  /** `reference` is as the document at `from` has it. Without `from`, it is what the user asked to load. */
  find(reference: string, from: string | undefined): DocumentSearchResult | Promise<DocumentSearchResult>
  /** Adds the metamodels that a document needs to the set's registry, and gives the warnings about that. */
  prepare?(content: string | Uint8Array, uri: string): Promise<readonly string[]>
  /** Whether a file that a document refers to is in a language of its own, such as Xtext's, and so is not to be read. */
  isForeign?(content: string | Uint8Array): boolean
}

/**
 * The workspace search of the installed `unplugin-ecore`. It is resolved at run time so that no bundle includes it;
 * a bundle that runs without the package has no search.
 */
export function installedWorkspace(): Workspace | undefined {
  const { process } = globalThis
  const { createRequire } = process.getBuiltinModule('module')
  for (const importer of [process.argv[1], `${process.cwd()}/`]) {
    let file: string
    try {
      file = createRequire(importer!).resolve('unplugin-ecore/support/workspace')
    } catch {
      continue
    }
    return createRequire(file)(file).createWorkspace()
  }
  return undefined
}
