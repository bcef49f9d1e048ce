import { readFileSync } from 'node:fs'
import path from 'node:path'
import { glob } from 'tinyglobby'
import type { DocumentFiles } from './document-files.js'

/** The `.ecore` files in a folder and below it, except in node_modules and in folders whose name starts with a dot. */
export function modelsIn(folder: string, ignore: string[] = []): Promise<string[]> {
  return filesIn(folder, '**/*.ecore', ignore)
}

/** Separate from `modelsIn`: a project may have profiles that it never imports, and no UML metamodel for them. */
export function profilesIn(folder: string): Promise<string[]> {
  return filesIn(folder, '**/*.profile.uml')
}

export async function documentsIn(folder: string, documents: DocumentFiles, ignore: string[] = []): Promise<string[]> {
  const patterns = documents.extensions.map((extension) => `**/*${extension}`)
  return (await filesIn(folder, patterns, ignore)).filter((file) => documents.has(file))
}

export async function filesIn(folder: string, pattern: string | string[], ignore: string[] = []): Promise<string[]> {
  const found = await glob(pattern, { cwd: folder, ignore: ['**/node_modules/**', ...ignore] })
  return found.sort().map((file) => path.resolve(folder, file))
}

const SOURCES = '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte,astro}'
const IMPORT = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g

/**
 * The base names of the files that a project's sources appear to import. A document that is never imported must not
 * fail the type check.
 */
export async function importedNamesIn(root: string): Promise<Set<string>> {
  const sources = await glob(SOURCES, { cwd: root, absolute: true, ignore: ['**/node_modules/**'] })
  const specifiers = sources.flatMap((file) =>
    Array.from(readFileSync(file, 'utf8').matchAll(IMPORT), ([, text]) => text!),
  )
  return new Set(specifiers.map((specifier) => path.posix.basename(specifier)))
}
