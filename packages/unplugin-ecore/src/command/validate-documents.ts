import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { glob, isDynamicPattern } from 'tinyglobby'
import { LoadError } from '#runtime/common/errors'
import { SeenDiagnostics } from '../common/diagnostics.js'
import { withSlashes } from '../common/paths.js'
import { inOrder } from '../compiler/analyze.js'
import { nodeHost } from '../compiler/host.js'
import type { Diagnostic } from '../compiler/index.js'
import { pathOf, placeFaults, type Fault } from '../documents/diagnostics.js'
import { faultsOf, faultsOfLoad } from '../documents/problems.js'
import { Opener } from '../documents/set-factory.js'
import { lookAt } from '../documents/sniffing.js'
import { count, isFile, Progress, shown, UsageError } from './command.js'

export async function validateAll(patterns: readonly string[]) {
  const opener = new Opener()
  const documents = new Set<string>()
  for (const pattern of patterns)
    for (const file of await expand(pattern, opener)) documents.add(nodeHost.realPath(file))
  const pending = new Set(documents)
  const inputs = new Set(documents)
  const diagnostics: Diagnostic[] = []
  const progress = new Progress()
  try {
    for (const file of pending) {
      progress.show(documents.size - pending.size, documents.size, file)
      const faults = await validateWithOthers(file, pending, opener, inputs)
      for (const diagnostic of placeFaults(faults, file, nodeHost)) diagnostics.push(diagnostic)
    }
  } finally {
    progress.end()
  }
  return {
    documents: [...documents],
    diagnostics: inOrder(new SeenDiagnostics().takeNew(diagnostics)),
    inputs: [...inputs, ...(await opener.inputs())],
  }
}

/** Each load has a set of its own, so that unrelated files cannot disagree. It serves all pending files that it reaches. */
async function validateWithOthers(
  file: string,
  pending: Set<string>,
  opener: Opener,
  inputs: Set<string>,
): Promise<Fault[]> {
  const { set, invariants } = opener.setFor(file)
  try {
    await set.load(pathToFileURL(file))
  } catch (error) {
    if (!(error instanceof LoadError)) throw error
    pending.delete(file)
    return error.problems.map((problem) => ({ ...problem, severity: 'error' }))
  }
  return set.resources.flatMap((resource) => {
    const own = nodeHost.realPath(pathOf(resource.uri) ?? '')
    inputs.add(own)
    // A strict load would fail on an error in any document that it reaches.
    return pending.delete(own)
      ? faultsOf(resource, invariants())
      : faultsOfLoad(resource).filter(({ severity }) => severity === 'error')
  })
}

/** A glob that ends in `*` says as little of its files as a folder does. */
async function expand(pattern: string, opener: Opener): Promise<string[]> {
  if (isFile(pattern)) return [path.resolve(pattern)]
  const isFolder = nodeHost.isDirectory(pattern)
  if (!isFolder && !isDynamicPattern(withSlashes(pattern)))
    throw new UsageError(`There is no file or folder ${pattern}.`)
  const ignore = !isFolder && pattern.includes('node_modules') ? [] : ['**/node_modules/**']
  const found = await glob(isFolder ? '**/*' : withSlashes(pattern), {
    cwd: isFolder ? pattern : '.',
    ignore,
    absolute: true,
  })
  const files = found.sort().map((file) => path.resolve(file))
  const documents = isFolder || pattern.endsWith('*') ? documentsAmong(files, opener) : files
  if (!documents.length) throw new UsageError(`No document ${isFolder ? 'is in' : 'matches'} ${pattern}`)
  return documents
}

function documentsAmong(files: readonly string[], opener: Opener): string[] {
  const skipped: string[] = []
  const documents = files.filter((file) => {
    const { chance, head } = lookAt(file) ?? {}
    if (head === undefined) return false
    if (chance === 'sure' || opener.hasMetamodelFor(file, head)) return true
    if (chance === 'likely') skipped.push(shown(file))
    return false
  })
  const names = `${skipped.slice(0, 5).join(', ')}${skipped.length > 5 ? ', …' : ''}`
  if (skipped.length)
    console.error(`Skipped ${count(skipped.length, 'file')} whose metamodel is not in the workspace: ${names}`)
  return documents
}
