import { existsSync, rmSync } from 'node:fs'
import path from 'node:path'
import { glob } from 'tinyglobby'
import { writeAtomically } from '#runtime/common/files'
import { isError } from '../common/diagnostics.js'
import { isGenerated, isSameText, readIfPresent } from '../common/files.js'
import { isUnpacked, pathFromPlugin } from '../common/installation.js'
import { ancestorsOf, asImportedByTypeScript, isInside, isInstalled, relativeSpecifier } from '../common/paths.js'
import { nodeHost } from '../compiler/host.js'
import { Project } from '../project/project.js'
import { count, countBySeverity, displayPath, printDiagnostics, UsageError, type Command } from './command.js'
import { buildAll, selectModels } from './selection.js'

export const generate: Command = {
  usage: 'generate [MODELS] --out DIR [--check]',
  summary: 'Writes a plain .ts file for each model and each one that it refers to.',
  flags: { out: { type: 'string', short: 'o' }, check: { type: 'boolean' }, 'import-ending': { type: 'string' } },
  details: [
    '--out DIR       Where to write',
    '--check         Write nothing, and fail if the files are stale',
    '--import-ending js|ts|none   How the files import each other',
  ],

  prepare({ positionals, values }) {
    if (!values.out) throw new UsageError('generate needs --out DIR.')
    const out = path.resolve(values.out as string)
    const ending = checkImportEnding(values['import-ending'])
    const project = new Project('.')
    return async () => {
      const named = (await selectModels(positionals)).map((model) => nodeHost.realPath(model))
      const { models, diagnostics, inputs } = await buildAll(project, named)
      printDiagnostics(process.stderr, diagnostics)
      if (diagnostics.some(isError)) {
        console.error(`Nothing was written: ${countBySeverity(diagnostics)}.`)
        return { failed: true, inputs }
      }
      const targets = layOut(models, project.root, out)
      await refuseTakenTargets(targets)
      const texts = await emitAll(project, targets, ending ?? (await usualImportEnding(out)))
      const changes = await compare(texts, await orphansIn(out, targets))
      return { failed: values.check ? reportStale(changes) : apply(changes, out), inputs }
    }
  },
}

/** The text of each file that the output folder should hold. */
async function emitAll(
  project: Project,
  targets: ReadonlyMap<string, string>,
  ending: ImportEnding,
): Promise<Map<string, string>> {
  const texts = new Map<string, string>()
  await buildAll(project, [...targets.keys()], async (model) => {
    const target = targets.get(model)!
    const specifierOf = (file: string): string =>
      relativeSpecifier(target, IMPORT_ENDINGS[ending](targets.get(file) ?? file))
    const { models } = await project.check(model)
    const build = await project.build(model, {
      key: JSON.stringify(['TypeScript', ending, models.map((reached) => targets.get(reached))]),
      emit: ({ emitTypeScript }, file) => emitTypeScript(file, { specifierOf }),
    })
    if (build.output === undefined || build.models.some((reached) => !targets.has(reached)))
      throw new Error(`${displayPath(model)} changed during the run.`)
    texts.set(target, withSourceNote(build.output, target, model))
    return build
  })
  return texts
}

interface OutputChanges {
  readonly total: number
  readonly toWrite: ReadonlyMap<string, string>
  readonly toRemove: readonly string[]
}

async function compare(texts: ReadonlyMap<string, string>, orphans: readonly string[]): Promise<OutputChanges> {
  const toWrite = new Map<string, string>()
  const foreign: string[] = []
  for (const [file, text] of texts) {
    const existing = readIfPresent(file)
    if (isSameText(existing, text)) continue
    if (existing === undefined || (await isGenerated(existing))) toWrite.set(file, text)
    else foreign.push(displayPath(file))
  }
  if (foreign.length)
    throw new Error(
      `Nothing was written, because this would overwrite what was not generated: ${foreign.join(', ')}. Move it, or choose another --out.`,
    )
  return { total: texts.size, toWrite, toRemove: orphans }
}

/** Prints the stale files, and returns whether there are any. */
function reportStale({ total, toWrite, toRemove }: OutputChanges): boolean {
  for (const file of toWrite.keys()) console.error(`Stale or missing: ${displayPath(file)}`)
  for (const file of toRemove) console.error(`Stale, its model has gone: ${displayPath(file)}`)
  const isStale = toWrite.size + toRemove.length > 0
  if (isStale) console.error('Run the same command without --check.')
  else console.log(`${count(total, 'file')} up to date.`)
  return isStale
}

function apply({ total, toWrite, toRemove }: OutputChanges, out: string): false {
  for (const file of toRemove) {
    rmSync(file)
    console.log(`Removed ${displayPath(file)}`)
  }
  for (const [file, text] of toWrite) writeAtomically(file, text)
  console.log(`Wrote ${toWrite.size} of ${count(total, 'file')} in ${displayPath(out)}.`)
  return false
}

// The layout of the output folder: which file belongs to which model.

const SOURCE_NOTE = '// Source: '

/** Mirrors the paths below the models' common folder. Models of a package or a jar go under its name. */
function layOut(models: readonly string[], root: string, out: string): Map<string, string> {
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
    // The output may be checked out on a case-insensitive file system.
    const other = owners.get(target.toLowerCase())
    if (other)
      throw new Error(`${displayPath(other)} and ${displayPath(model)} would both become ${displayPath(target)}.`)
    owners.set(target.toLowerCase(), model)
    targets.set(model, target)
  }
  return targets
}

/** A run on other models may have used the same output folder. */
async function refuseTakenTargets(targets: ReadonlyMap<string, string>): Promise<void> {
  for (const [model, target] of targets) {
    const owner = await sourceOf(target)
    if (owner && existsSync(owner) && !targets.has(nodeHost.realPath(owner)) && !isInstalled('.', owner))
      throw new Error(
        `Nothing was written, because ${displayPath(model)} would replace ${displayPath(target)}, which is made from ${displayPath(owner)}. Name both models in one run, or delete that file.`,
      )
  }
}

/** Records the model's path in the second line, so that a later run knows the file's source. */
function withSourceNote(text: string, target: string, model: string): string {
  const source = JSON.stringify(relativeSpecifier(target, model)).replace(/[\u2028\u2029]/g, encodeURIComponent)
  return text.replace('\n', () => `\n${SOURCE_NOTE}${source}\n`)
}

/**
 * The generated files whose model was deleted or has another output path. Other generated files are kept, since they
 * may come from a run on other models.
 */
async function orphansIn(out: string, targets: ReadonlyMap<string, string>): Promise<string[]> {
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

/** The file extension in imports between generated files, for each value of `--import-ending`. */
const IMPORT_ENDINGS = {
  js: asImportedByTypeScript,
  ts: (file: string) => file,
  none: (file: string) => (/\.tsx?$/.test(file) ? file.replace(/\.tsx?$/, '') : asImportedByTypeScript(file)),
}

type ImportEnding = keyof typeof IMPORT_ENDINGS

function checkImportEnding(given: unknown): ImportEnding | undefined {
  if (given === undefined || Object.hasOwn(IMPORT_ENDINGS, given as string)) return given as ImportEnding | undefined
  throw new UsageError(`--import-ending takes js, ts or none, not ${given}.`)
}

/** Next.js resolves `.js` to a `.ts` file only with the `moduleResolution` node16 or nodenext. */
async function usualImportEnding(out: string): Promise<ImportEnding> {
  const manifests = ancestorsOf(out).map((folder) => readIfPresent(path.join(folder, 'package.json')))
  if (!/"next"\s*:/.test(manifests.find((text) => text !== undefined) ?? '')) return 'js'
  const { getTsconfig } = await import('get-tsconfig')
  return /^node(16|next)$/i.test(getTsconfig(out)?.config.compilerOptions?.moduleResolution ?? '') ? 'js' : 'none'
}
