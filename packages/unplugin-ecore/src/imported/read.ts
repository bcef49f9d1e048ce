import { existsSync } from 'node:fs'
import path from 'node:path'
import { LoadError } from '#runtime/common/errors'
import { localPathOf } from '#runtime/common/files'
import type { Resource } from '#runtime/documents/resource'
import { describedMetamodelOf } from '#runtime/ecore/describe'
import { CompileError, isError, SeenDiagnostics } from '../common/diagnostics.js'
import { findPackage, modelLibrariesOf } from '../common/installation.js'
import { ancestorsOf, isInstalled, isModel, withSlashes } from '../common/paths.js'
import { nodeHost, type Host } from '../compiler/host.js'
import type { Diagnostic } from '../compiler/index.js'
import { RecordingHost, type BuildInput } from '../project/inputs.js'
import { toDiagnostics } from '../documents/problems.js'
import type { Build, Project } from '../project/project.js'
import type { DocumentDependency, ImportedDocument, NamedExport } from './emit.js'
import { ClassLoader, loadDocument, type LoadedDocument } from './loading.js'

/** Loads and checks a document, and returns the data for its module and its declarations. */
export async function readDocument(stated: string, project: Project): Promise<Build<ImportedDocument>> {
  const host = new RecordingHost(project.host)
  const file = host.realPath(stated)
  const { root, options } = project
  const classes = new ClassLoader(file, project, host)
  let output: ImportedDocument | undefined
  let diagnostics: readonly Diagnostic[]
  try {
    if (!host.readFile(file)) throw loadErrorOf('There is no such file')
    const workspace = [...(options.workspace ?? []), ...packagesToSearch(file, project)]
    const environment = { root, options: { ...options, workspace }, host, classes }
    const loaded = await loadDocument(file, withSlashes(path.relative(root, file)), environment)
    output = describe(file, loaded, await classes.exports(), host)
    diagnostics = toDiagnostics(loaded.warnings, 'warning', file, host)
  } catch (error) {
    diagnostics = errorsOf(error, file, classes, host)
  }
  const models = new Set([stated, ...classes.builds.flatMap((build) => build.models)])
  const inputs = distinct([...host.inputs, ...classes.builds.flatMap((build) => build.inputs)])
  return { output, diagnostics, models: [...models], inputs }
}

/** An error without a position in the document. */
function loadErrorOf(message: string): LoadError {
  return new LoadError([{ code: 'unsupported', message, uri: undefined, line: 1, column: 1 }])
}

function describe(
  file: string,
  loaded: LoadedDocument,
  exports: ReadonlyMap<unknown, NamedExport>,
  host: Host,
): ImportedDocument {
  const { image } = loaded
  const classes = loaded.classes.map((type) => exports.get(type)!)
  for (const { from } of classes)
    if ('model' in from && !isModel(from.model))
      throw loadErrorOf(
        `Its classes are in ${from.model}, which can be imported only if it is named .ecore or .profile.uml`,
      )
  const neighbourOf = (document: Resource): DocumentDependency => {
    const metamodel = describedMetamodelOf(document)
    if (!metamodel) return { file: host.realPath(localPathOf(document.uri)!) }
    const table = exports.get(metamodel)
    return { uri: document.uri!, metamodel: table && !('subpath' in table.from) ? table : undefined }
  }
  return {
    path: file,
    image: JSON.stringify(image),
    hasFeatureMaps: image.maps.length > 0,
    classes,
    root: image.roots.length ? classes[image.classes[image.roots[0]!]!] : undefined,
    neighbours: loaded.neighbours.map(neighbourOf),
  }
}

/** If a metamodel does not compile, its errors are reported instead of the document's unknown package. */
function errorsOf(error: unknown, file: string, classes: ClassLoader, host: Host): readonly Diagnostic[] {
  if (error instanceof CompileError) return error.diagnostics
  // Any other error comes from user code, such as a `dataTypes` module that runs only in a browser.
  if (!(error instanceof LoadError))
    return toDiagnostics(loadErrorOf(`It cannot be loaded while building: ${error}`).problems, 'error', file, host)
  const ofModels = new SeenDiagnostics().takeNew(
    classes.builds.flatMap(({ diagnostics }) => diagnostics.filter(isError)),
  )
  const isTheirs = ofModels.length && error.problems.some(({ code }) => code === 'unknown-package')
  return isTheirs ? ofModels : toDiagnostics(error.problems, 'error', file, host)
}

function distinct(inputs: readonly BuildInput[]): BuildInput[] {
  return [...new Map(inputs.map((input) => [JSON.stringify(input), input])).values()]
}

// The workspace search skips node_modules, but a document's metamodel may be in an installed package.

const ofProjects = new WeakMap<Project, string[]>()

/** The packages to search: the one that contains the document, and those that depend on unplugin-ecore. */
function packagesToSearch(document: string, project: Project): string[] {
  const { root } = project
  if (!ofProjects.has(project)) ofProjects.set(project, librariesOf(root))
  const isPackage = (folder: string) => isInstalled(root, folder) && existsSync(path.join(folder, 'package.json'))
  const own = ancestorsOf(path.dirname(document)).find(isPackage)
  return [...ofProjects.get(project)!, ...(own ? [own, ...librariesOf(own)] : [])]
}

function librariesOf(folder: string): string[] {
  return modelLibrariesOf(folder)
    .flatMap((name) => findPackage(name, folder) ?? [])
    .map(nodeHost.realPath)
}
