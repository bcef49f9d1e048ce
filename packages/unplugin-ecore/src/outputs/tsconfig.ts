import path from 'node:path'
import type { TsConfigResult } from 'get-tsconfig'
import { readIfPresent } from '../common/generated-files.js'
import { NAME } from '../common/installation.js'
import { ancestorsOf } from '../common/paths.js'

const seenFolders = new Set<string>()
const advisedFiles = new Set<string>()

/** What to add to the tsconfig above a model for TypeScript to find its declarations. Each is said once. */
export async function adviseOnTsconfig(model: string): Promise<string | undefined> {
  const folder = path.dirname(model)
  if (seenFolders.has(folder)) return undefined
  seenFolders.add(folder)
  // A broken tsconfig is for TypeScript to report.
  const tsconfig = await tsconfigFor(folder).catch(() => undefined)
  if (!tsconfig || advisedFiles.has(tsconfig.path) || findsTypes(tsconfig)) return undefined
  advisedFiles.add(tsconfig.path)
  return `For TypeScript to find the types of .ecore files, add this line to "compilerOptions" in ${tsconfig.path}:\n  "allowArbitraryExtensions": true,`
}

/** A tsconfig.json may only list others, as in Vite's templates. */
async function tsconfigFor(folder: string): Promise<TsConfigResult | undefined> {
  const text = ancestorsOf(folder)
    .map((ancestor) => readIfPresent(path.join(ancestor, 'tsconfig.json')))
    .find((found) => found !== undefined)
  if (text === undefined) return undefined
  // The usual case needs no parser. Referenced projects do not inherit the option.
  if (/^\s*"allowArbitraryExtensions":\s*true/m.test(text) && !text.includes('"references"')) return undefined
  const { createFilesMatcher, getTsconfig, parseTsconfig } = await import('get-tsconfig')
  const nearest = getTsconfig(folder)
  if (!nearest) return undefined
  const referenced = (nearest.config.references ?? []).map((reference) => {
    const target = path.resolve(path.dirname(nearest.path), reference.path)
    const file = target.endsWith('.json') ? target : path.join(target, 'tsconfig.json')
    return { path: file, config: parseTsconfig(file) }
  })
  const candidates = [nearest, ...referenced]
  const includesFolder = (tsconfig: TsConfigResult): unknown => createFilesMatcher(tsconfig)(path.join(folder, 'a.ts'))
  return candidates.find(includesFolder) ?? candidates.find(findsTypes) ?? referenced[0] ?? nearest
}

function findsTypes({ config }: TsConfigResult): boolean {
  const { contentMappers = [] } = config as { contentMappers?: { package?: string }[] }
  return !!config.compilerOptions?.allowArbitraryExtensions || contentMappers.some((mapper) => mapper.package === NAME)
}
