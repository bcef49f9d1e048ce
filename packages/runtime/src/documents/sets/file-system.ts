import { localPathOf, nodeModule, writeAtomically } from '../../common/files.js'
import { MAX_SIZE } from '../../common/errors.js'
import { tooLarge } from '../../common/text/source.js'
import { unescapeUri } from '../../common/uri.js'

/** A path as a `file:` URL. A URI stays as it is. One letter before a colon is a drive. */
export function fileUri(pathOrUri: string): string {
  return /^[a-z][a-z\d+.-]+:/i.test(pathOrUri) ? pathOrUri : nodeModule('url').pathToFileURL(pathOrUri).href
}

function sizeOf(path: string | undefined): number | undefined {
  try {
    const status = path === undefined ? undefined : nodeModule('fs').statSync(path)
    return status?.isFile() ? status.size : undefined
  } catch (error) {
    if (/^(ENOENT|ENOTDIR|ENAMETOOLONG)$/.test((error as NodeJS.ErrnoException).code ?? '')) return undefined
    throw error
  }
}

export function readFile(uri: string): Promise<Uint8Array> | undefined {
  const path = localPathOf(uri)
  const size = sizeOf(path)
  if (size === undefined) return undefined
  if (size > MAX_SIZE) throw tooLarge(uri)
  return nodeModule('fs').promises.readFile(path!)
}

export function writeFile(uri: string, text: string, bytes?: Uint8Array): void {
  const path = localPathOf(uri)
  if (path === undefined) throw new Error(`${uri} is no file; give the resource set a write function that can store it`)
  writeAtomically(path, bytes ?? text)
}

/** Looks for `platform:/plugin/NAME/…` or `platform:/resource/NAME/…` in a folder NAME beside an ancestor of a file. */
export function findBesideAncestors(uri: string, from: string): string | undefined {
  const rest = /^platform:\/(?:plugin|resource)\/(.+)/.exec(uri)?.[1]
  const start = rest && localPathOf(from)
  if (!start) return undefined
  const { dirname, join } = nodeModule('path')
  for (let folder = dirname(start), below = start; folder !== below; below = folder, folder = dirname(folder)) {
    const path = join(folder, unescapeUri(rest))
    if (!path.includes('\0') && sizeOf(path) !== undefined) return fileUri(path)
  }
  return undefined
}
