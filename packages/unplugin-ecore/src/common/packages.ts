import { readFileSync } from 'node:fs'
import path from 'node:path'
import { nodeHost } from '../compiler/host.js'
import { findPackage, NAME } from './installation.js'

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
