// Where this copy of unplugin-ecore is installed, where a project finds its own, and where the cache is.

import fs, { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import path from 'node:path'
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
