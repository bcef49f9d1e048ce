// Where this copy of unplugin-ecore is installed, where a project finds its own, and where the cache is.

import fs, { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { nodeHost } from '../compiler/host.js'
import { ancestorsOf } from './paths.js'

export const NAME = 'unplugin-ecore'

/** Matches the imports that lead to the runtime. */
export const RUNTIME_IMPORT = /^unplugin-ecore\//

/** Resolves `unplugin-ecore/…` within this copy. */
export const ownFile = createRequire(import.meta.url).resolve

const manifest = ownFile(`${NAME}/package.json`)

export function version(): string {
  return JSON.parse(readFileSync(manifest, 'utf8')).version
}

/** The folder of a package, as a module in `folder` finds it. */
export function findPackage(name: string, folder: string): string | undefined {
  return ancestorsOf(folder)
    .map((ancestor) => path.join(ancestor, 'node_modules', name))
    .find((candidate) => existsSync(path.join(candidate, 'package.json')))
}

/**
 * The folder from which generated code resolves the runtime. It is the same for the app and for every model, wherever
 * the model is, so that only one copy of the runtime is loaded.
 */
export function runtimeResolveDir(root: string): string {
  return findPackage(NAME, root) ? root : path.dirname(manifest)
}

const UNPACKED = 'plugins'
let temporary: string | undefined

/** The cache is in the node_modules nearest to the project, or else nearest to the current folder. */
export function cacheFolderOf(root: string): string | undefined {
  const modules = [...ancestorsOf(root), ...ancestorsOf(process.cwd())]
    .map((folder) => path.join(folder, 'node_modules'))
    .find((folder) => fs.existsSync(folder))
  return modules && path.join(modules, '.cache', NAME)
}

/** The cache folder or, without one, a temporary folder that is removed when the process exits. */
export function scratchFolderOf(root: string): string {
  const cache = cacheFolderOf(root)
  if (cache || temporary) return (cache ?? temporary)!
  temporary = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), `${NAME}-`)))
  process.once('exit', () => fs.rmSync(temporary!, { recursive: true, force: true }))
  return temporary
}

/** Where the archives of a workspace are unpacked, since bundlers and TypeScript import only files. */
export function unpackedFolderOf(root: string): string {
  return path.join(scratchFolderOf(root), UNPACKED)
}

/** An archive is unpacked into HASH/PLUGIN-NAME, where HASH is that of its content. */
const IN_ARCHIVE = new RegExp(`[/\\\\]${NAME}(?:-\\w+)?[/\\\\]${UNPACKED}[/\\\\][\\da-f]{12}[/\\\\]`)

export function isUnpacked(file: string): boolean {
  return IN_ARCHIVE.test(file)
}

/** The path of an unpacked file, starting at the name of its plug-in. */
export function pathFromPlugin(file: string): string {
  return file.split(IN_ARCHIVE).at(-1)!
}

// The project's other packages, and the versions of its tools.

const RUNTIME_KINDS = ['dependencies', 'peerDependencies'] as const

type DependencyKind = (typeof RUNTIME_KINDS)[number] | 'devDependencies'
type Manifest = { type?: string; version?: string } & Partial<Record<DependencyKind, object>>

/**
 * The dependencies of a project that depend on unplugin-ecore, directly or indirectly. A server must bundle them, since
 * Node alone cannot import their models.
 */
export function modelLibrariesOf(root: string): string[] {
  const libraries = new Set<string>()
  const answers = new Map<string, boolean>()
  const visit = (name: string, from: string): boolean => {
    const found = name !== NAME && findPackage(name, from)
    if (!found) return false
    const folder = nodeHost.realPath(found)
    if (!answers.has(folder)) answers.set(folder, false).set(folder, isLibrary(folder))
    if (answers.get(folder)) libraries.add(name)
    return answers.get(folder)!
  }
  const isLibrary = (folder: string): boolean => {
    const manifest = manifestOf(folder)
    const needed = dependenciesOf(manifest, RUNTIME_KINDS)
    // Vite cannot run CommonJS, so the search ends at such a package.
    if (manifest.type !== 'module' && !needed.includes(NAME)) return false
    return needed.filter((name) => visit(name, folder) || name === NAME).length > 0
  }
  for (const name of dependenciesOf(manifestOf(root), ['dependencies', 'devDependencies'])) visit(name, root)
  return [...libraries]
}

function dependenciesOf(manifest: Manifest, kinds: readonly DependencyKind[]): string[] {
  return kinds.flatMap((kind) => Object.keys(manifest[kind] ?? {}))
}

function manifestOf(folder: string): Manifest {
  try {
    return JSON.parse(readFileSync(path.join(folder, 'package.json'), 'utf8')) ?? {}
  } catch {
    return {}
  }
}

/** The oldest supported versions. Older webpack and Rollup report no error, but produce output that does not run. */
const OLDEST = {
  Vite: '6',
  esbuild: '0.17',
  webpack: '5.71',
  Rspack: '1',
  Rollup: '3.3',
  'Next.js': '15.3',
}

/** Throws if the tool is too old. The version `0` means one so old that it does not report its version. */
export function checkVersion(tool: keyof typeof OLDEST, version: string | undefined): void {
  if (version === undefined || isAtLeast(version, OLDEST[tool])) return
  const found = version === '0' ? 'an older one' : `${tool} ${version}`
  throw new Error(`${NAME} needs ${tool} ${OLDEST[tool]} or later, and this is ${found}. Update ${tool}.`)
}

export function installedVersion(name: string, root: string): string | undefined {
  const folder = findPackage(name, root)
  return folder && manifestOf(folder).version
}

/** Compares versions such as `5.1.0`, ignoring any prerelease suffix. */
export function isAtLeast(version: string, least: string): boolean {
  // `localeCompare` can do this too, but its first call takes over 10 ms.
  const numbers = /^[\d.]*/.exec(version)![0].split('.')
  const differences = least.split('.').map((number, i) => Number(numbers[i] ?? 0) - Number(number))
  return (differences.find(Boolean) ?? 0) >= 0
}
