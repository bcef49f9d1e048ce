import { existsSync, readFileSync } from 'node:fs'
import path from 'node:path'
import { unpackedFolderOf } from '../common/installation.js'
import { ancestorsOf } from '../common/paths.js'
import type { SearchQuery, SearchResult } from '../compiler/host.js'
import { CandidateFinder, type FileCandidate } from './candidates.js'
import { JarError } from './jar.js'
import { WorkspaceIndex } from './workspace-index.js'

/** Finds the file that a URI means in the workspace of another file. */
export function search({ uri, otherUris, from, root, folders }: SearchQuery): SearchResult {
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
  try {
    return readFileSync(file, 'latin1').replaceAll('\r\n', '\n')
  } catch {
    return undefined
  }
}
