import { readFileSync, realpathSync, statSync, type Stats } from 'node:fs'

/** The compiler reads files only through this interface. */
export interface Host {
  /** Undefined if there is no such file. */
  readFile(path: string): Uint8Array | undefined
  realPath(path: string): string
  isDirectory(path: string): boolean
  /** Without it, no workspace is searched. */
  search?(search: SearchQuery): SearchResult | undefined
}

/** Asks which file a URI denotes in the workspace of the file `from`. */
export interface SearchQuery {
  readonly uri: string
  /** If `uri` is a package's namespace URI, the other URIs of that package. */
  readonly otherUris: readonly string[]
  readonly from: string
  /** The folder to search if `from` is in no repository. */
  readonly root: string
  /** Additional folders and archives to search. */
  readonly folders: readonly string[]
}

export interface SearchResult {
  /** The path of the nearest candidate, if there is one. */
  readonly path: string | undefined
  /** The package's URI in the file found, which may be one of `otherUris`. */
  readonly nsURI: string | undefined
  /** The other candidates whose content differs. */
  readonly rivals: readonly string[]
  /** The folders and archives that were searched. */
  readonly places: readonly string[]
  readonly damaged: readonly DamagedPlugin[]
}

/** A plug-in or archive that the search skipped, since it cannot be read. */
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

/** @internal Its type needs Node's, which the published declarations must do without. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })
  } catch {
    // A symlink loop, a folder without permission, or a glob's characters on Windows.
    return undefined
  }
}

export const nodeHost: Host = {
  // A model may name any path, and reading a device or a pipe would never end.
  readFile: (path) => (statOf(path)?.isFile() ? readFileSync(path) : undefined),
  realPath: (path) => (statOf(path) ? realpathSync.native(path) : path),
  isDirectory: (path) => statOf(path)?.isDirectory() ?? false,
}

/** Decodes as UTF-8 or UTF-16, whatever the file declares. That is enough to read ASCII markup and URIs. */
export function roughTextOf(bytes: Uint8Array): string {
  const [first, second] = bytes
  const encoding = first === 0xfe || first === 0 ? 'utf-16be' : first === 0xff || second === 0 ? 'utf-16le' : 'utf-8'
  return new TextDecoder(encoding).decode(bytes)
}
