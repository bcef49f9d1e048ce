// Finds and reads the two sides of a comparison.

import path from 'node:path'
import { isError, SeenDiagnostics } from '../common/diagnostics.js'
import { isInside } from '../common/paths.js'
import { compareModels, type Finding } from '../compare/index.js'
import { nodeHost, type Diagnostic } from '../compiler/index.js'
import type { ModelPackage } from '../compiler/model/types.js'
import type { ConfiguredAnalysis } from '../project/analysis.js'
import { Project } from '../project/project.js'
import { GitError, GitHost } from '../workspace/git-host.js'
import { formerUrisIn, packageUrisIn } from '../workspace/metadata.js'
import { displayPath, isFile, UsageError, withProgress } from './command.js'
import { foldersOf, selectModels } from './selection.js'

export interface ComparisonResult {
  readonly findings: readonly Finding[]
  /** The errors of the models that could not be compared. */
  readonly errors: readonly Diagnostic[]
  readonly inputs: readonly string[]
}

export async function compareFiles(oldPath: string, newPath: string): Promise<ComparisonResult> {
  // Separate projects, so that the two sides share no objects, even for a file that both refer to.
  const [before, after] = [new Project('.'), new Project('.')]
  const [old, now] = [await before.analyze(oldPath), await after.analyze(newPath)]
  const isStillThere = ({ file, nsURI }: ModelPackage) => {
    const isOwn = isInside(path.dirname(oldPath), file.path)
    const counterpart = isOwn ? path.resolve(newPath, path.relative(oldPath, file.path)) : file.path
    return file !== old.entry && urisIn(counterpart).includes(nsURI)
  }
  const findings = old.entry && now.entry ? compareModels(old.entry, now.entry, isStillThere) : []
  return resultOf(findings, [old, now], after)
}

export async function compareWithRevision(patterns: readonly string[], revision: string): Promise<ComparisonResult> {
  const present = (await selectModels(patterns)).map((model) => nodeHost.realPath(model))
  const git = openGit(path.dirname(present[0]!), revision)
  const foreign = present.find((model) => !isInside(git.root, model))
  if (foreign) throw new UsageError(`${displayPath(foreign)} is not in the repository ${displayPath(git.root)}.`)
  const [before, after] = [new Project('.', {}, git), new Project('.')]
  const isStillThere = ({ file, nsURI }: ModelPackage) =>
    [file.path, ...present].some((model) => urisIn(model).includes(nsURI))
  const pairs = pairFiles(git, present, foldersOf(patterns))
  const findings: Finding[] = []
  const analyses: ConfiguredAnalysis[] = []
  for (const pair of withProgress(pairs, (pair) => [pairs.indexOf(pair), pairs.length, (pair[1] ?? pair[0])!])) {
    const [oldPath, newPath] = pair
    const model = (newPath ?? oldPath)!
    const old = oldPath ? await before.analyze(oldPath) : undefined
    const now = newPath ? await after.analyze(newPath) : undefined
    if (now) analyses.push(now)
    if (now && !now.entry) continue
    // Fixing a model that did not compile must not fail the comparison.
    if (old && !old.entry) {
      const [{ message }] = old.diagnostics.filter(isError) as [Diagnostic]
      console.error(
        `Warning: ${displayPath(model)} is not compared, since it did not compile at ${revision}: ${message}`,
      )
      continue
    }
    const found = compareModels(old?.entry, now?.entry, isStillThere)
    findings.push(...(old && now ? found : found.filter(({ file }) => file === model)))
  }
  return resultOf(findings, analyses, after)
}

function openGit(folder: string, revision: string): GitHost {
  try {
    return new GitHost(folder, revision)
  } catch (error) {
    throw error instanceof GitError ? new UsageError(error.message) : error
  }
}

/** Pairs a moved file by its URI, or else by its name. A deleted file is included if it was in one of `folders`. */
function pairFiles(git: GitHost, present: readonly string[], folders: readonly string[]) {
  const earlier = new Set(git.models)
  const gone = new Set(git.models.filter((model) => !isFile(model)))
  const take = (test: (old: string) => boolean) => {
    const found = [...gone].find(test)
    gone.delete(found!)
    return found
  }
  const byUri = present.map((model) => {
    if (earlier.has(model)) return model
    const uris = urisIn(model)
    return take((old) => packageUrisIn(git.readFile(old)!).some((uri) => uris.includes(uri)))
  })
  const pairs = present.map((model, index): [old: string | undefined, now: string | undefined] => [
    byUri[index] ?? take((old) => path.basename(old) === path.basename(model)),
    model,
  ])
  for (const old of gone)
    if (folders.some((folder) => isInside(nodeHost.realPath(folder), old))) pairs.push([old, undefined])
  return pairs
}

function urisIn(file: string): string[] {
  const bytes = nodeHost.readFile(file)
  return bytes ? [...packageUrisIn(bytes), ...formerUrisIn(bytes)] : []
}

function resultOf(findings: readonly Finding[], analyses: ConfiguredAnalysis[], project: Project): ComparisonResult {
  const errors = new SeenDiagnostics().takeNew(analyses.flatMap(({ diagnostics }) => diagnostics.filter(isError)))
  return { findings: worstOf(findings).sort(byPosition), errors, inputs: project.watchListOf(...analyses).all }
}

function byPosition(a: Finding, b: Finding): number {
  return b.side.localeCompare(a.side) || a.file.localeCompare(b.file, 'en') || a.line - b.line || a.column - b.column
}

/** A change is found once for each model that refers to its file. Keeps the most severe finding. */
function worstOf(findings: readonly Finding[]): Finding[] {
  const worst = new Map<string, Finding>()
  for (const finding of findings) {
    const { side, file, line, column, message } = finding
    const key = JSON.stringify([side, file, line, column, message.split(', so ')[0]])
    if (worst.get(key)?.severity !== 'error') worst.set(key, finding)
  }
  return [...worst.values()]
}
