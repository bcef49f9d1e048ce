import path from 'node:path'
import { readIfPresent } from '../project/generated-files.js'
import { ancestorsOf, asImportedByTypeScript } from '../project/paths.js'
import { UsageError } from './command.js'

/** How a generated file spells its import of another TypeScript file. */
export const IMPORT_ENDINGS = {
  js: asImportedByTypeScript,
  ts: (file: string) => file,
  none: (file: string) => (/\.tsx?$/.test(file) ? file.replace(/\.tsx?$/, '') : asImportedByTypeScript(file)),
}

export type ImportEnding = keyof typeof IMPORT_ENDINGS

export function checkImportEnding(given: unknown): ImportEnding | undefined {
  if (given === undefined || Object.hasOwn(IMPORT_ENDINGS, given as string)) return given as ImportEnding | undefined
  throw new UsageError(`--import-ending takes js, ts or none, not ${given}.`)
}

/** Next.js takes `.js` for a `.ts` file only where TypeScript resolves as Node does. */
export async function usualImportEnding(out: string): Promise<ImportEnding> {
  const manifests = ancestorsOf(out).map((folder) => readIfPresent(path.join(folder, 'package.json')))
  if (!/"next"\s*:/.test(manifests.find((text) => text !== undefined) ?? '')) return 'js'
  const { getTsconfig } = await import('get-tsconfig')
  return /^node(16|next)$/i.test(getTsconfig(out)?.config.compilerOptions?.moduleResolution ?? '') ? 'js' : 'none'
}
