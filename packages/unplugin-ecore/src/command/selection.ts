import { statSync } from 'node:fs'
import path from 'node:path'
import { glob, isDynamicPattern } from 'tinyglobby'
import { SeenDiagnostics } from '../common/diagnostics.js'
import { isModel, withSlashes } from '../common/paths.js'
import { modelsIn, profilesIn } from '../project/find-files.js'
import type { Build, Project } from '../project/project.js'
import { Progress, UsageError } from './command.js'

type DocumentsOf = (folder: string) => Promise<string[]>

/** The models that a command line names. */
export class ModelSelection {
  private readonly patterns: readonly string[]

  constructor(patterns: readonly string[]) {
    this.patterns = patterns.length ? patterns : ['.']
  }

  /** The folders in which further models may turn up. */
  get folders(): string[] {
    return this.patterns.flatMap((pattern) => {
      const stats = statOf(pattern)
      if (stats) return stats.isDirectory() ? path.resolve(pattern) : []
      const segments = withSlashes(pattern).split('/')
      const firstDynamic = segments.findIndex((segment) => segment && isDynamicPattern(segment))
      return firstDynamic < 0 ? [] : path.resolve(segments.slice(0, firstDynamic).join('/'))
    })
  }

  /** In a folder, a UML profile counts only if `takesProfile` says so, and documents only as `documentsOf` gives them. */
  async models(takesProfile?: (profile: string) => Promise<boolean>, documentsOf?: DocumentsOf): Promise<string[]> {
    const models = new Set<string>()
    for (const pattern of this.patterns)
      for (const model of await expand(pattern, takesProfile, documentsOf)) models.add(model)
    return [...models]
  }
}

function statOf(file: string) {
  try {
    return statSync(file)
  } catch {
    // Windows refuses the characters of a glob.
    return undefined
  }
}

async function expand(
  pattern: string,
  takesProfile?: (profile: string) => Promise<boolean>,
  documentsOf?: DocumentsOf,
): Promise<string[]> {
  const stats = statOf(pattern)
  if (stats && !stats.isDirectory()) return [path.resolve(pattern)]
  if (!stats && !isDynamicPattern(withSlashes(pattern))) throw new UsageError(`There is no file or folder ${pattern}.`)
  const models = stats ? await modelsIn(path.resolve(pattern)) : await modelsMatching(withSlashes(pattern))
  if (stats && takesProfile)
    for (const profile of await profilesIn(path.resolve(pattern))) if (await takesProfile(profile)) models.push(profile)
  if (stats && documentsOf) models.push(...(await documentsOf(path.resolve(pattern))))
  if (!models.length) throw new UsageError(`No .ecore file ${stats ? 'is in' : 'matches'} ${pattern}`)
  return models
}

async function modelsMatching(pattern: string): Promise<string[]> {
  const files = await glob(pattern, { ignore: pattern.includes('node_modules') ? [] : ['**/node_modules/**'] })
  return files
    .filter(isModel)
    .sort()
    .map((file) => path.resolve(file))
}

export type VisitResult = Pick<Build<unknown>, 'diagnostics' | 'inputs' | 'models'>

/** Visits the models and all that they reach, each once, and gathers what is to be shown and watched. */
export async function visitAll(
  project: Project,
  first: readonly string[],
  visit: (model: string) => Promise<VisitResult>,
) {
  const models = new Set(first)
  const results: VisitResult[] = []
  const progress = new Progress()
  try {
    for (const model of models) {
      progress.show(results.length, models.size, model)
      const result = await visit(model)
      results.push(result)
      for (const reached of result.models.slice(1)) models.add(reached)
    }
  } finally {
    progress.end()
  }
  const watched = results.map((result) => project.watchListOf(result))
  return {
    models: [...models],
    diagnostics: new SeenDiagnostics().takeNew(results.flatMap((result) => result.diagnostics)),
    inputs: watched.flatMap(({ present, missing }) => [...present, ...missing]),
  }
}
