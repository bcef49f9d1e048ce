// Facts about this copy of unplugin-ecore, and about where a project finds its own.

import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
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
export function runtimeHome(root: string): string {
  return findPackage(NAME, root) ? root : path.dirname(manifest)
}
