// Which file of the output folder belongs to which model.

import { existsSync } from 'node:fs'
import path from 'node:path'
import { glob } from 'tinyglobby'
import { isGenerated, readIfPresent } from '../common/generated-files.js'
import { isUnpacked, pathFromPlugin } from '../common/installation.js'
import { ancestorsOf, asImportedByTypeScript, isInside, isInstalled, relativeSpecifier } from '../common/paths.js'
import { nodeHost } from '../compiler/host.js'
import { displayPath, UsageError } from './command.js'

const SOURCE_NOTE = '// Source: '

/** Models keep their places below the folder that holds them all. Those of a package or a jar go under its name. */
export function layOut(models: readonly string[], root: string, out: string): Map<string, string> {
  const own = models.filter((model) => !isInstalled(root, model) && !isUnpacked(model))
  const base = ancestorsOf(path.dirname(own[0] ?? root)).find((folder) => own.every((model) => isInside(folder, model)))
  const targets = new Map<string, string>()
  const owners = new Map<string, string>()
  for (const model of models) {
    const relative = isUnpacked(model)
      ? pathFromPlugin(model)
      : isInstalled(root, model)
        ? model.split(`${path.sep}node_modules${path.sep}`).at(-1)!
        : path.relative(base ?? path.parse(model).root, model)
    const target = path.join(out, relative.replace(/(\.ecore)?$/, '.ts'))
    // The output is committed, and checked out where case does not tell files apart.
    const other = owners.get(target.toLowerCase())
    if (other)
      throw new Error(`${displayPath(other)} and ${displayPath(model)} would both become ${displayPath(target)}.`)
    owners.set(target.toLowerCase(), model)
    targets.set(model, target)
  }
  return targets
}

/** A run on other models may have used the same output folder. */
export async function refuseTakenTargets(targets: ReadonlyMap<string, string>): Promise<void> {
  for (const [model, target] of targets) {
    const owner = await sourceOf(target)
    if (owner && existsSync(owner) && !targets.has(nodeHost.realPath(owner)) && !isInstalled('.', owner))
      throw new Error(
        `Nothing was written, because ${displayPath(model)} would replace ${displayPath(target)}, which is made from ${displayPath(owner)}. Name both models in one run, or delete that file.`,
      )
  }
}

/** Names the model in the second line, by which a later run knows what the file was made from. */
export function withSourceNote(text: string, target: string, model: string): string {
  const source = JSON.stringify(relativeSpecifier(target, model)).replace(/[\u2028\u2029]/g, encodeURIComponent)
  return text.replace('\n', () => `\n${SOURCE_NOTE}${source}\n`)
}

/**
 * Generated files whose model is gone, or now has another place. Any other may be from a run on other models with
 * the same output folder.
 */
export async function orphansIn(out: string, targets: ReadonlyMap<string, string>): Promise<string[]> {
  const wanted = new Set(targets.values())
  const orphans: string[] = []
  for (const name of await glob('**/*.ts', { cwd: out, ignore: ['**/node_modules/**'], followSymbolicLinks: false })) {
    const file = path.join(out, name)
    const source = wanted.has(file) ? undefined : await sourceOf(file)
    if (source && (!existsSync(source) || targets.has(source))) orphans.push(file)
  }
  return orphans.sort()
}

async function sourceOf(file: string): Promise<string | undefined> {
  const text = readIfPresent(file) ?? ''
  const [, quoted] = new RegExp(`^.*\\r?\\n${SOURCE_NOTE}("(?:[^"\\\\]|\\\\["\\\\])*")`).exec(text) ?? []
  return quoted && (await isGenerated(text)) ? path.resolve(path.dirname(file), JSON.parse(quoted)) : undefined
}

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
