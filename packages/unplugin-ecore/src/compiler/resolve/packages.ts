// Models in npm packages. Under the condition `ecore`, an entry of a package's `exports` names the model that the
// entry's module was generated from.

import { dirname, join, relative, sep } from 'node:path'
import { unescapeUri } from '#runtime/common/uri'
import type { Host } from '../host.js'
import type { ModelFile } from '../model/types.js'
import { foldersAbove, hasScheme } from './locate.js'

type PackageExports = string | null | undefined | { readonly [subpathOrCondition: string]: PackageExports }

interface PackageJson {
  readonly name?: string
  readonly exports?: PackageExports
}

/** The paths at which a reference such as `library/base.ecore` may lead, best first. */
export function pathsInPackage(uri: string, from: string, host: Host): string[] {
  const [, name, rest = ''] = /^((?:@[^/]+\/)?[^./][^/]*)(\/.*)?$/.exec(unescapeUri(uri)) ?? []
  if (!name || hasScheme(uri)) return []
  for (const above of foldersAbove(from)) {
    const folder = join(above, 'node_modules', name)
    const manifest = readManifest(folder, host)
    if (!manifest) continue
    const exported = entriesOf(manifest).flatMap(
      ([subpath, entry]) => translate(`.${rest}`, subpath, modelIn(entry) ?? defaultIn(entry)) ?? [],
    )
    return [...exported.filter((target) => !/\.[cm]?[jt]s$/.test(target)), rest].map((target) => join(folder, target))
  }
  return []
}

/** Sets `library` on the files whose classes another npm package exports. */
export function markLibraries([entry, ...others]: readonly ModelFile[], host: Host): void {
  for (const file of others) if (!file.builtIn) file.library = libraryOf(file.path, entry!.path, host)
}

/** The module that exports a model's classes, if the model is in another npm package than `entry`. */
export function libraryOf(model: string, entry: string, host: Host): string | undefined {
  const shared = foldersAbove(entry)
  for (let folder = dirname(model); !shared.includes(folder) && folder !== dirname(folder); folder = dirname(folder)) {
    const manifest = readManifest(folder, host)
    if (!manifest?.name) continue
    const target = `./${relative(folder, model).replaceAll(sep, '/')}`
    const [subpath] = entriesOf(manifest).flatMap(([key, value]) => translate(target, modelIn(value), key) ?? [])
    return subpath && manifest.name + subpath.slice(1)
  }
  return undefined
}

function readManifest(folder: string, host: Host): PackageJson | undefined {
  try {
    const bytes = host.readFile(join(folder, 'package.json'))
    return bytes && JSON.parse(new TextDecoder().decode(bytes))
  } catch {
    // The package manager or the bundler reports a broken manifest.
    return undefined
  }
}

function entriesOf({ exports }: PackageJson): [subpath: string, entry: PackageExports][] {
  const entries = typeof exports === 'object' ? Object.entries(exports ?? {}) : []
  return entries[0]?.[0].startsWith('.') ? entries : [['.', exports]]
}

function modelIn(entry: PackageExports): string | undefined {
  return typeof entry === 'object' && typeof entry?.ecore === 'string' ? entry.ecore : undefined
}

function defaultIn(entry: PackageExports): string | undefined {
  return typeof entry === 'string' ? entry : entry ? defaultIn(entry.default) : undefined
}

/** Maps a path from one side of an `exports` entry to the other. Either side may have a `*`. */
function translate(path: string, from: string | undefined, to: string | undefined): string | undefined {
  if (from === undefined || to === undefined) return undefined
  const [start, end] = from.split('*') as [string, string?]
  if (end === undefined) return path === from ? to : undefined
  const matches = path.length >= from.length && path.startsWith(start) && path.endsWith(end)
  return matches ? to.replaceAll('*', () => path.slice(start.length, path.length - end.length)) : undefined
}
