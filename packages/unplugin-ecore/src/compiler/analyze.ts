import { resolve } from 'node:path'
import { BUILT_INS } from './builtin/index.js'
import { check } from './check/index.js'
import { unreadableFile } from './diagnostics/catalogue/files.js'
import { diagnosticAt, startOfFile, type Diagnostic, type Reporter } from './diagnostics/diagnostic.js'
import { nodeHost, type Host } from './host.js'
import type { BuiltIn, ModelFile } from './model/types.js'
import { normalise } from './normalise/index.js'
import { FileSet } from './resolve/file-set.js'
import { link } from './resolve/link.js'
import { markLibraries } from './resolve/packages.js'
import type { Settings } from './settings.js'

export interface Analysis {
  /** Undefined if there are errors. */
  entry: ModelFile | undefined
  /** The entry and the files that it refers to, except built-in and library files. Empty if there are errors. */
  files: ModelFile[]
  diagnostics: Diagnostic[]
}

/** Reads, resolves and checks a model file with all that it refers to. */
export function analyze(path: string, settings: Settings, host: Host = nodeHost): Analysis {
  return run(settings, host, (fileSet, report) => {
    if (fileSet.openPath(resolve(path)) !== 'missing') return
    const reason = host.isDirectory(path) ? 'it is a folder' : 'it does not exist'
    report(startOfFile(resolve(path)), unreadableFile(reason))
  })
}

export function analyzeBuiltIn(id: BuiltIn): ModelFile {
  const model = BUILT_INS.find((candidate) => candidate.id === id)!
  return run({ uriMap: {}, dataTypes: {} }, nodeHost, (fileSet) => fileSet.openBuiltIn(model)).entry!
}

const compare = (a: string, b: string) => (a < b ? -1 : Number(a > b))

export function inOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.sort((a, b) => compare(a.file, b.file) || a.line - b.line || a.column - b.column)
}

function run(settings: Settings, host: Host, openEntry: (fileSet: FileSet, report: Reporter) => void): Analysis {
  const found = new Map<string, Diagnostic>()
  const report: Reporter = (at, problem) => {
    const isBuiltIn = BUILT_INS.some(({ uri }) => uri === at.source.path)
    if (isBuiltIn || (at.source.suppressesWarnings && problem.severity === 'warning')) return
    found.set(JSON.stringify([at.source.path, at.offset, problem.message]), diagnosticAt(at, problem))
  }

  const fileSet = new FileSet(settings, host, report)
  openEntry(fileSet, report)
  link(fileSet, report)
  const files = fileSet.files.map(({ file }) => file)
  markLibraries(files, host)
  // Sorted by path, so that a file's code does not depend on which file is the entry.
  const ordered = files.toSorted((a, b) => compare(a.path, b.path))
  const hierarchy = normalise(ordered, settings, report)
  if (hierarchy) check(ordered, hierarchy, report)

  const diagnostics = inOrder([...found.values()])
  const usable = diagnostics.some(({ severity }) => severity === 'error') ? [] : files
  return {
    entry: usable[0],
    files: usable.filter(({ builtIn, library }) => !builtIn && !library),
    diagnostics,
  }
}
