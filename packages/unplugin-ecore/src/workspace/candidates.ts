// The rules that resolve a URI to files in the workspace.

import path from 'node:path'
import { unescapeUri } from '#runtime/common/uri'
import { statOf } from '../compiler/host.js'
import { hasScheme } from '../compiler/resolve/locate.js'
import type { IndexedFile, WorkspaceIndex, WorkspacePath } from './workspace-index.js'

export interface FileCandidate extends WorkspacePath {
  /** The package's URI in the file, if the search was for another of its URIs. */
  readonly nsURI?: string | undefined
}

/** URI mappings can be chained, and can form a cycle. */
const LONGEST_CHAIN = 8

const BY_PLATFORM = /^(?:platform:\/+|(?:\.\.\/)+)(?:plugin|resource)\/([^/]+)\/(.+)$/
const BY_PATH = /^(\/|(?:\.\.\/)*)([^/]+)\/(.+)$/

export class CandidateFinder {
  private readonly indexes: readonly WorkspaceIndex[]
  private readonly files: readonly IndexedFile[]

  constructor(indexes: readonly WorkspaceIndex[]) {
    this.indexes = indexes
    this.files = indexes.flatMap(({ files }) => files)
  }

  /** All files that the URI may mean, by the first rule that gives any. `otherUris` name the same package. */
  of(uri: string, otherUris: readonly string[] = [], depth = 0): FileCandidate[] {
    if (depth > LONGEST_CHAIN) return []
    return firstOf(
      () => this.byProject(uri),
      () => this.byRegistration(uri),
      () => this.byMapping(uri, depth),
      () => this.withUris(otherUris),
      () => this.files.filter(({ formerUris }) => formerUris?.includes(uri)).map(({ path, jar }) => ({ path, jar })),
    )
  }

  /** The name under which an archive is unpacked. */
  nameOf({ jar }: WorkspacePath): string {
    const named = this.files.find((file) => file.jar === jar && file.projectName && folderOf(file) === jar!.path)
    return named?.projectName ?? path.basename(jar!.path, '.jar')
  }

  private byProject(uri: string): FileCandidate[] {
    const [, inPlatform, below] = BY_PLATFORM.exec(uri) ?? []
    if (inPlatform) return this.inProject(unescapeUri(inPlatform), unescapeUri(below!), true)
    const [, start, name, rest] = hasScheme(uri) ? [] : (BY_PATH.exec(uri) ?? [])
    // A short path such as `../common/a.ecore` could match any folder of that name, so it needs a declared project.
    return name ? this.inProject(unescapeUri(name), unescapeUri(rest!), start === '/' || start!.length > 3) : []
  }

  private inProject(name: string, rest: string, mayBeFolder: boolean): FileCandidate[] {
    const declared = this.files
      .filter(({ projectName }) => projectName === name)
      .map((file) => ({ path: folderOf(file), jar: file.jar }))
    const folders = mayBeFolder ? this.indexes.flatMap((index) => index.foldersNamed(name)) : []
    return [...declared, ...folders].flatMap((project) => within(project, rest))
  }

  /** A plug-in may ship old versions of a model, yet register their URIs for the current one, which then wins. */
  private byRegistration(uri: string): FileCandidate[] {
    const own = this.withUris([uri]).map(({ path, jar }) => ({ path, jar }))
    const superseded = new Set<FileCandidate>()
    const registered = this.files.flatMap((plugin) =>
      (plugin.packages ?? []).flatMap(({ uris, genModel }) => {
        if (!uris.includes(uri)) return []
        const folder = folderOf(plugin) + path.sep
        const models = this.withUris(uris)
        const generatedFrom = genModel && path.join(folder, genModel.replace(/\.genmodel$/, '.ecore'))
        const present = models.find((model) => model.path === generatedFrom)
        if (!present) return models
        for (const one of own) if (one.path !== present.path && one.path.startsWith(folder)) superseded.add(one)
        return present
      }),
    )
    return firstOf(
      () => own.filter((one) => !superseded.has(one)),
      () => registered,
    )
  }

  /** Prefers `.ecore` files: a profile with generated Java code names its package, but does not define it. */
  private withUris(wanted: readonly string[]): FileCandidate[] {
    const found = this.files.flatMap(({ path, jar, uris }) => {
      const nsURI = uris?.find((uri) => wanted.includes(uri))
      return nsURI === undefined ? [] : { path, jar, nsURI }
    })
    return firstOf(
      () => found.filter(({ path }) => path.endsWith('.ecore')),
      () => found,
    )
  }

  /** The longest prefix wins. */
  private byMapping(uri: string, depth: number): FileCandidate[] {
    const matches = this.files.flatMap((plugin) =>
      (plugin.mappings ?? [])
        .filter(([source]) => source === uri || (source.endsWith('/') && uri.startsWith(source)))
        .map(([source, target]) => ({ plugin, source, target: join(target, uri.slice(source.length)) })),
    )
    const longest = Math.max(...matches.map(({ source }) => source.length))
    return matches
      .filter(({ source }) => source.length === longest)
      .flatMap(({ plugin, target }) =>
        hasScheme(target)
          ? this.of(target, [], depth + 1)
          : within({ path: folderOf(plugin), jar: plugin.jar }, unescapeUri(target)),
      )
  }
}

function join(start: string, rest: string): string {
  return rest ? start.replace(/\/?$/, '/') + rest : start
}

function firstOf(...rules: (() => FileCandidate[])[]): FileCandidate[] {
  for (const rule of rules) {
    const found = rule()
    if (found.length) return found
  }
  return []
}

/** The folder of the project that a file describes. */
function folderOf(file: WorkspacePath): string {
  return path.join(file.path, path.basename(file.path) === 'MANIFEST.MF' ? '../..' : '..')
}

function within({ path: folder, jar }: WorkspacePath, rest: string): WorkspacePath[] {
  const file = path.join(folder, rest)
  const exists = jar ? jar.has(path.relative(jar.path, file).replaceAll(path.sep, '/')) : statOf(file)?.isFile()
  return exists ? [{ path: file, jar }] : []
}
