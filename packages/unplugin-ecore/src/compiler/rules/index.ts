// A model's rules are its OCL, unions, subsets and redefinitions. Their code is loaded only for a model that has some.

import { memoized } from '../collections.js'
import { diagnosticAt, type Diagnostic, type Reporter } from '../diagnostics/diagnostic.js'
import { oclDetailsOf } from '../model/annotations.js'
import type { Formulas } from '../model/formulas.js'
import { classesOf, classifiersOf, packagesOf, reachedFrom } from '../model/queries.js'
import type { Annotation, Classifier, ModelFile, Named } from '../model/types.js'
import type { FileRules, ModelRules } from './rules.js'

type CompiledRules = FileRules & { readonly diagnostics: readonly Diagnostic[] }

const NO_FORMULAS: Formulas = { bodies: new Map(), defined: new Set(), invariants: new Map() }

const compiled = memoized(async (file: ModelFile): Promise<CompiledRules | undefined> => {
  const [withOcl, withSubsets] = [hasOcl(file), hasSubsets(file)]
  if (!withOcl && !withSubsets) return undefined
  const diagnostics: Diagnostic[] = []
  const report: Reporter = (at, problem) => void diagnostics.push(diagnosticAt(at, problem))
  const formulas = withOcl ? (await import('../ocl/index.js')).compileFormulas(file, report) : NO_FORMULAS
  const relations = withSubsets ? (await import('./relations.js')).relationsIn(file, report) : []
  return { ...formulas, relations, diagnostics }
})

/** The diagnostics for the rules of these files. All are warnings. */
export async function checkRules(files: readonly ModelFile[]): Promise<Diagnostic[]> {
  return (await Promise.all(files.map(compiled))).flatMap((one) => one?.diagnostics ?? [])
}

/** The rules of the file and of all files that it refers to. Undefined if there are none. */
export const rulesOf = memoized(async (file: ModelFile): Promise<ModelRules | undefined> => {
  const byFile = new Map<ModelFile, FileRules>()
  for (const reached of reachedFrom(file)) {
    const one = await compiled(reached)
    if (one) byFile.set(reached, one)
  }
  return byFile.size ? new (await import('./rules.js')).ModelRules(byFile) : undefined
})

function withMembers(one: Classifier): Named[] {
  return one.kind === 'class' ? [one, ...one.features, ...one.operations] : [one]
}

function hasOcl(file: ModelFile): boolean {
  return (
    packagesOf(file).some(({ dialect }) => dialect.documentation || dialect.formulas) ||
    classifiersOf(file).some((one) => withMembers(one).some((part) => oclDetailsOf(part).length))
  )
}

function hasSubsets(file: ModelFile): boolean {
  const isRelation = ({ source = '' }: Annotation) => /^(union|subsets|redefines)$/.test(source)
  return classesOf(file).some(({ features }) => features.some(({ annotations }) => annotations.some(isRelation)))
}
