import path from 'node:path'
import { glob, isDynamicPattern } from 'tinyglobby'
import { SeenDiagnostics } from '../common/diagnostics.js'
import { isModel, withSlashes } from '../common/paths.js'
import { statOf } from '../compiler/host.js'
import { modelsIn } from '../project/find-files.js'
import type { Build, Project } from '../project/project.js'
import { UsageError, withProgress } from './command.js'

/** The folders in which a new file may match one of the command line's patterns. */
export function foldersOf(patterns: readonly string[]): string[] {
  return (patterns.length ? patterns : ['.']).flatMap((pattern) => {
    const stats = statOf(pattern)
    if (stats) return stats.isDirectory() ? path.resolve(pattern) : []
    const segments = withSlashes(pattern).split('/')
    const firstDynamic = segments.findIndex((segment) => segment && isDynamicPattern(segment))
    return firstDynamic < 0 ? [] : path.resolve(segments.slice(0, firstDynamic).join('/'))
  })
}

/** Which files a command takes from a folder or a glob. A file that is named directly is always taken. */
interface FileKind {
  readonly noun: string
  inFolder(folder: string): Promise<string[]>
  amongMatches(files: string[], glob: string): string[]
}

/** Expands the files, folders and globs of a command line. The default is the current folder. */
export async function selectFiles(patterns: readonly string[], kind: FileKind): Promise<string[]> {
  const selected = new Set<string>()
  for (const pattern of patterns.length ? patterns : ['.']) {
    const stats = statOf(pattern)
    let files = [path.resolve(pattern)]
    if (stats?.isDirectory()) files = await kind.inFolder(path.resolve(pattern))
    else if (!stats) files = kind.amongMatches(await matchesOf(pattern), pattern)
    if (!files.length) throw new UsageError(`No ${kind.noun} ${stats ? 'is in' : 'matches'} ${pattern}`)
    for (const file of files) selected.add(file)
  }
  return [...selected]
}

export function selectModels(patterns: readonly string[], inFolder: FileKind['inFolder'] = modelsIn) {
  return selectFiles(patterns, { noun: '.ecore file', inFolder, amongMatches: (files) => files.filter(isModel) })
}

async function matchesOf(pattern: string): Promise<string[]> {
  if (!isDynamicPattern(withSlashes(pattern))) throw new UsageError(`There is no file or folder ${pattern}.`)
  const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules/**']
  return (await glob(withSlashes(pattern), { ignore })).sort().map((file) => path.resolve(file))
}

/** Builds the models and all that they refer to, each once, and collects the diagnostics and the files to watch. */
export async function buildAll(project: Project, first: string[], build = (model: string) => project.check(model)) {
  const models = new Set(first)
  const builds: Build<unknown>[] = []
  for (const model of withProgress(models, (model) => [builds.length, models.size, model])) {
    builds.push(await build(model))
    for (const reached of builds.at(-1)!.models.slice(1)) models.add(reached)
  }
  const diagnostics = new SeenDiagnostics().takeNew(builds.flatMap((each) => each.diagnostics))
  return { models: [...models], diagnostics, inputs: project.watchListOf(...builds).all }
}
