import { readFileSync, realpathSync, statSync } from 'node:fs'

/** The compiler's only way to files. */
export interface Host {
  /** Undefined if there is no such file. */
  readFile(path: string): Uint8Array | undefined
  realPath(path: string): string
  isDirectory(path: string): boolean
  /** A host without it has no workspace. */
  search?(search: SearchQuery): SearchResult | undefined
}

/** Which file a URI means in the workspace of the file `from`. */
export interface SearchQuery {
  readonly uri: string
  /** If it is the URI of a package: the others that the package is known by. */
  readonly otherUris: readonly string[]
  readonly from: string
  /** Stands in for the repository of a file that is in none. */
  readonly root: string
  /** The further folders and archives. */
  readonly folders: readonly string[]
}

export interface SearchResult {
  /** Of the nearest candidate, if there is one. */
  readonly path: string | undefined
  /** The URI that this file gives the package, where that may be another. */
  readonly nsURI: string | undefined
  /** The other candidates whose content differs. */
  readonly rivals: readonly string[]
  /** Where it was looked for. */
  readonly places: readonly string[]
  readonly damaged: readonly DamagedPlugin[]
}

/** A part of the workspace that the search had to go without. */
export interface DamagedPlugin {
  readonly path: string
  readonly reason: string
}

/** Reads a file that is optional, so that an unreadable one counts as missing. */
export function tryReadFile(path: string, host: Host): Uint8Array | undefined {
  try {
    return host.readFile(path)
  } catch {
    return undefined
  }
}

function statOf(path: string) {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch {
    return undefined
  }
}

export const nodeHost: Host = {
  // A model may name any path, and reading a device or a pipe would never end.
  readFile: (path) => (statOf(path)?.isFile() ? readFileSync(path) : undefined),
  realPath: (path) => (statOf(path) ? realpathSync.native(path) : path),
  isDirectory: (path) => statOf(path)?.isDirectory() ?? false,
}
