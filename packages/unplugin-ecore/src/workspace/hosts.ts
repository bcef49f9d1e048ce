import { existsSync } from 'node:fs'
import path from 'node:path'
import { isUnchanged, stampOf, type FileStamp } from '../common/files.js'
import { unpackedFolderOf } from '../common/installation.js'
import { ancestorsOf } from '../common/paths.js'
import { nodeHost, tryReadFile, type Host, type SearchQuery, type SearchResult } from '../compiler/host.js'
import { CandidateFinder, type FileCandidate } from './candidates.js'
import { JarError } from './jar.js'
import { WorkspaceIndex } from './workspace-index.js'

const lastRead = new Map<string, { stamp: FileStamp; bytes: WeakRef<Uint8Array> }>()

/** Caches contents, since each output checks all its inputs: Capella's 19 files would take about 500 reads. */
function readFile(file: string): Uint8Array | undefined {
  const stamp = stampOf(file)
  if (!stamp) return undefined
  const last = lastRead.get(file)
  const bytes = (isUnchanged(last?.stamp, stamp) && last!.bytes.deref()) || nodeHost.readFile(file)
  if (bytes) lastRead.set(file, { stamp, bytes: new WeakRef(bytes) })
  return bytes
}

/** The file system, with the search of the workspace. */
export const diskHost: Host = { ...nodeHost, readFile, search }

/** The file system, with other content for some files, which need not exist. */
export function hostWith(contents: ReadonlyMap<string, Uint8Array>): Host {
  return {
    ...diskHost,
    readFile: (file) => contents.get(file) ?? nodeHost.readFile(file),
    realPath: (file) => (contents.has(file) ? file : nodeHost.realPath(file)),
    isDirectory: (file) => !contents.has(file) && nodeHost.isDirectory(file),
  }
}

/** Encodes as UTF-8. The `encoding` declaration is overwritten with spaces, so that positions do not shift. */
export function bytesOfText(text: string): Uint8Array {
  const declaration = /^(\s*<\?xml[^>]*?)(encoding\s*=\s*(?:"[^"]*"|'[^']*'))/
  return Buffer.from(text.replace(declaration, (_, before: string, found: string) => before + found.replace(/./g, ' ')))
}

/** Finds the file that a URI means in the workspace of another file. */
function search({ uri, otherUris, from, root, folders }: SearchQuery): SearchResult {
  const repository = ancestorsOf(path.dirname(from)).find((folder) => existsSync(path.join(folder, '.git')))
  // Never search the whole file system for a program that was started in its root.
  const own = repository ?? (path.dirname(root) === root ? [] : root)
  const places = [...new Set([own, folders].flat())]
  const indexes = places.map((place) => WorkspaceIndex.of(place, folders.includes(place)))
  const refresh = (isFull: boolean) => indexes.filter((one) => one.refresh(isFull)).length > 0
  refresh(false)
  let candidates = new CandidateFinder(indexes)
  let found = candidates.of(uri, otherUris)
  if (!found.length && refresh(true)) found = (candidates = new CandidateFinder(indexes)).of(uri, otherUris)

  const damaged = new Map(indexes.flatMap((one) => one.damaged).map((one) => [one.path, one]))
  const unique = new Map(found.map((candidate) => [candidate.path, candidate]))
  const [nearest, ...others] = [...unique.values()].sort(byDistanceFrom(from)).flatMap((candidate) => {
    const { jar, nsURI } = candidate
    try {
      const folder = jar?.unpack(unpackedFolderOf(root), candidates.nameOf(candidate))
      const file = jar ? path.join(folder!, path.relative(jar.path, candidate.path)) : candidate.path
      return { file, nsURI, shown: candidate.path }
    } catch (error) {
      const reason = error instanceof JarError ? error.message : `it cannot be unpacked (${(error as Error).message})`
      damaged.set(jar!.path, { path: jar!.path, reason })
      return []
    }
  })
  const content = others.length ? contentOf(nearest!.file) : undefined
  const rivals = others.filter(({ file }) => contentOf(file) !== content).map(({ shown }) => shown)
  return { path: nearest?.file, nsURI: nearest?.nsURI, rivals, places, damaged: [...damaged.values()] }
}

/** Sorts by steps up, then steps down. Among the jars of a plug-in's versions, the highest version comes first. */
export function byDistanceFrom(from: string): (a: FileCandidate, b: FileCandidate) => number {
  const stepsTo = (candidate: FileCandidate) => path.relative(path.dirname(from), candidate.path).split(path.sep)
  const ups = (candidate: FileCandidate) => stepsTo(candidate).lastIndexOf('..')
  return (a, b) =>
    ups(a) - ups(b) ||
    Number(!!a.jar) - Number(!!b.jar) ||
    stepsTo(a).length - stepsTo(b).length ||
    (a.jar ? b.path.localeCompare(a.path, 'en', { numeric: true }) : a.path < b.path ? -1 : 1)
}

/** Git may check a copy out with Windows' line ends. */
function contentOf(file: string): string | undefined {
  const bytes = tryReadFile(file, nodeHost)
  return bytes && Buffer.from(bytes).toString('latin1').replaceAll('\r\n', '\n')
}
