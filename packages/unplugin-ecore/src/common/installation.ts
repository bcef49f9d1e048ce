// Facts about this copy of unplugin-ecore, and about where a project finds its own.

import fs, { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import path from 'node:path'
import { ancestorsOf } from './paths.js'

export const NAME = 'unplugin-ecore'

/** Matches the imports that lead to the runtime. */
export const RUNTIME_IMPORT = /^unplugin-ecore\//

/** The file that `unplugin-ecore/…` names in this copy. */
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
 * The folder from which generated code imports the runtime. It is the same for every model, wherever that lies, and
 * the same as for the app: objects of two runtimes would not know each other.
 */
export function runtimeResolveDir(root: string): string {
  return findPackage(NAME, root) ? root : path.dirname(manifest)
}

const UNPACKED = 'plugins'
let temporary: string | undefined

/** Under the node_modules that is nearest to the project, or else to the current folder. */
export function cacheFolderOf(root: string): string | undefined {
  const modules = [...ancestorsOf(root), ...ancestorsOf(process.cwd())]
    .map((folder) => path.join(folder, 'node_modules'))
    .find((folder) => fs.existsSync(folder))
  return modules && path.join(modules, '.cache', NAME)
}

/** Where there is no cache, what must be in a file lasts as long as the process. */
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

/** The folder of an archive is named by the hash of its content, and holds one with the name of its plug-in. */
const IN_ARCHIVE = new RegExp(`[/\\\\]${NAME}(?:-\\w+)?[/\\\\]${UNPACKED}[/\\\\][\\da-f]{12}[/\\\\]`)

export function isUnpacked(file: string): boolean {
  return IN_ARCHIVE.test(file)
}

/** Of an unpacked file. It starts with the name of the plug-in. */
export function pathFromPlugin(file: string): string {
  return file.split(IN_ARCHIVE).at(-1)!
}
