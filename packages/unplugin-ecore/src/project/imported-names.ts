import { readFileSync } from 'node:fs'
import path from 'node:path'
import { glob } from 'tinyglobby'

const SOURCES = '**/*.{js,jsx,mjs,cjs,ts,tsx,mts,cts,vue,svelte,astro}'
const IMPORT = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g

/**
 * The names of the files that the sources of a project seem to import. A project may hold documents that it never
 * imports, and those must not fail its type check.
 */
export async function importedNamesIn(root: string): Promise<Set<string>> {
  const sources = await glob(SOURCES, { cwd: root, absolute: true, ignore: ['**/node_modules/**'] })
  const specifiers = sources.flatMap((file) =>
    Array.from(readFileSync(file, 'utf8').matchAll(IMPORT), ([, text]) => text!),
  )
  return new Set(specifiers.map((specifier) => path.posix.basename(specifier)))
}
