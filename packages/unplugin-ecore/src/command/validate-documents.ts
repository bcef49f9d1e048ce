import { pathToFileURL } from 'node:url'
import { LoadError } from '#runtime/common/errors'
import { localPathOf } from '#runtime/common/files'
import { SeenDiagnostics } from '../common/diagnostics.js'
import { inOrder } from '../compiler/analyze.js'
import { nodeHost } from '../compiler/host.js'
import type { Diagnostic } from '../compiler/index.js'
import { loadProblemsOf, problemsOf } from '../documents/problems.js'
import { locateProblems, type DocumentProblem } from '../documents/problems.js'
import { ResourceSetFactory } from '../documents/set-factory.js'
import { sniff } from '../documents/sniffing.js'
import { filesIn } from '../project/find-files.js'
import { count, displayPath, withProgress } from './command.js'
import { selectFiles } from './selection.js'

export async function validateAll(patterns: readonly string[]) {
  const factory = new ResourceSetFactory()
  const selected = await selectFiles(patterns, {
    noun: 'document',
    inFolder: async (folder) => documentsAmong(await filesIn(folder, '**/*'), factory),
    // A glob that ends in `*` matches any kind of file, as a folder does.
    amongMatches: (files, glob) => (glob.endsWith('*') ? documentsAmong(files, factory) : files),
  })
  const documents = new Set(selected.map(nodeHost.realPath))
  const pending = new Set(documents)
  const inputs = new Set(documents)
  const diagnostics: Diagnostic[] = []
  for (const file of withProgress(pending, (file) => [documents.size - pending.size, documents.size, file])) {
    const problems = await validateWithOthers(file, pending, factory, inputs)
    for (const diagnostic of locateProblems(problems, file, nodeHost)) diagnostics.push(diagnostic)
  }
  return {
    documents: [...documents],
    diagnostics: inOrder(new SeenDiagnostics().takeNew(diagnostics)),
    inputs: [...inputs, ...(await factory.inputs())],
  }
}

/** Loads one file into a new set, so that unrelated files cannot clash, and validates all pending files it reaches. */
async function validateWithOthers(
  file: string,
  pending: Set<string>,
  factory: ResourceSetFactory,
  inputs: Set<string>,
): Promise<DocumentProblem[]> {
  const { set, invariants } = factory.setFor(file)
  try {
    await set.load(pathToFileURL(file))
  } catch (error) {
    if (!(error instanceof LoadError)) throw error
    pending.delete(file)
    return error.problems.map((problem) => ({ ...problem, severity: 'error' }))
  }
  return set.resources.flatMap((resource) => {
    const own = nodeHost.realPath(localPathOf(resource.uri) ?? '')
    inputs.add(own)
    // A strict load would fail on an error in any document that it reaches.
    return pending.delete(own)
      ? problemsOf(resource, invariants())
      : loadProblemsOf(resource).filter(({ severity }) => severity === 'error')
  })
}

function documentsAmong(files: readonly string[], factory: ResourceSetFactory): string[] {
  const skipped: string[] = []
  const documents = files.filter((file) => {
    const { confidence, head } = sniff(file) ?? {}
    if (head === undefined) return false
    if (confidence === 'sure' || factory.hasMetamodelFor(file, head)) return true
    if (confidence === 'likely') skipped.push(displayPath(file))
    return false
  })
  const names = `${skipped.slice(0, 5).join(', ')}${skipped.length > 5 ? ', …' : ''}`
  if (skipped.length)
    console.error(`Skipped ${count(skipped.length, 'file')} whose metamodel is not in the workspace: ${names}`)
  return documents
}
