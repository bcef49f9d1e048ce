import { readFileSync, realpathSync, statSync } from 'node:fs'

/** The compiler's only way to files. */
export interface Host {
  /** Undefined if there is no such file. */
  readFile(path: string): Uint8Array | undefined
  realPath(path: string): string
  isDirectory(path: string): boolean
}

function statOf(path: string) {
  try {
    return statSync(path)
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
