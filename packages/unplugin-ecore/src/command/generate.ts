import { rmSync } from 'node:fs'
import path from 'node:path'
import { writeAtomically } from '#runtime/common/files'
import { isError } from '../common/diagnostics.js'
import { isGenerated, isSameText, readIfPresent } from '../common/generated-files.js'
import { relativeSpecifier } from '../common/paths.js'
import { nodeHost } from '../compiler/host.js'
import { Project } from '../project/project.js'
import { count, countBySeverity, displayPath, printDiagnostics, UsageError, type Command } from './command.js'
import {
  checkImportEnding,
  IMPORT_ENDINGS,
  layOut,
  orphansIn,
  refuseTakenTargets,
  usualImportEnding,
  withSourceNote,
  type ImportEnding,
} from './generate-layout.js'
import { ModelSelection, visitAll } from './selection.js'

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
    const selection = new ModelSelection(positionals)
    const project = new Project('.')
    return {
      folders: selection.folders,
      async run() {
        const named = (await selection.models()).map((model) => nodeHost.realPath(model))
        const { models, diagnostics, inputs } = await visitAll(project, named, (model) => project.check(model))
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
      },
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
  await visitAll(project, [...targets.keys()], async (model) => {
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

/** Tells whether anything is stale. */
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
