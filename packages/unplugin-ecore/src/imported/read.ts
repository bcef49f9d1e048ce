import { existsSync } from 'node:fs'
import path from 'node:path'
import { dirname } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { LoadError, type Problem } from '#runtime/common/errors'
import { localPathOf } from '#runtime/common/files'
import { uriKey } from '#runtime/common/uri'
import { awaitedBy } from '#runtime/documents/linking/open-references'
import { linkDocuments } from '#runtime/documents/loading/load'
import type { Resource } from '#runtime/documents/resource'
import { ResourceSet } from '#runtime/documents/sets/resource-set'
import { firstReferencesOf } from '#runtime/documents/sets/set-loader'
import type { DocumentSearchResult } from '#runtime/documents/sets/workspace'
import { describedMetamodelOf } from '#runtime/ecore/describe'
import { capture, type Captured } from '#runtime/imported/capture'
import { CompileError, isError, SeenDiagnostics } from '../common/diagnostics.js'
import { findPackage, modelLibrariesOf, NAME } from '../common/installation.js'
import { ancestorsOf, isInstalled, isModel, withSlashes } from '../common/paths.js'
import { nodeHost, type Host } from '../compiler/host.js'
import type { Diagnostic } from '../compiler/index.js'
import { hasScheme } from '../compiler/resolve/locate.js'
import { libraryOf } from '../compiler/resolve/packages.js'
import { MetamodelFinder } from '../documents/metamodel-finder.js'
import { formatInWorkspace } from '../documents/sniffing.js'
import { configFor } from '../options/config.js'
import type { ModelOptions } from '../options/options.js'
import { RecordingHost, type BuildInput } from '../project/inputs.js'
import { toDiagnostics } from '../documents/problems.js'
import type { Build, Project, Target } from '../project/project.js'
import { importFrom, ModelRunner, type ModelModule } from '../runner/model-runner.js'
import { DocumentFinder } from '../workspace/document-finder.js'
import type { DocumentDependency, ImportedDocument, ModuleOrigin, NamedExport } from './emit.js'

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

// Loads a document with its metamodels. All files are read through a host, so that the build knows its inputs.

interface LoadEnvironment {
  readonly root: string
  readonly options: ModelOptions
  readonly host: Host
  readonly classes: ClassLoader
}

interface LoadedDocument extends Captured {
  readonly warnings: readonly Problem[]
}

/**
 * Loads only the directly referenced documents, unless a reference continues into a third: loading everything for each
 * document of a chain would be quadratic. `name` is the document's URI at run time.
 */
async function loadDocument(file: string, name: string, environment: LoadEnvironment): Promise<LoadedDocument> {
  const near = new DocumentLoader(file, environment, 'neighbours')
  try {
    const loaded = await near.run(name)
    if (!near.isWaitingForMore) return loaded
  } catch (error) {
    if (!(error instanceof LoadError) || !near.isWaitingForMore) throw error
  }
  return new DocumentLoader(file, environment, 'all').run(name)
}

class DocumentLoader extends MetamodelFinder {
  /** Whether a reference into a loaded document is still unresolved. */
  isWaitingForMore = false
  private readonly uri: string
  private readonly environment: LoadEnvironment
  /** The keys of the documents that may be read. Undefined allows all. */
  private readonly wanted: Set<string> | undefined
  /** The results of the searches for this document's own references. */
  private readonly findings = new Map<string, DocumentSearchResult>()

  constructor(file: string, environment: LoadEnvironment, reach: 'neighbours' | 'all') {
    const { root, options, host, classes } = environment
    super([], new DocumentFinder(root, options, host), classes)
    this.uri = pathToFileURL(file).href
    this.environment = environment
    this.wanted = reach === 'all' ? undefined : new Set([uriKey(this.uri)])
  }

  async run(name: string): Promise<LoadedDocument> {
    const { registry } = this
    const set = new ResourceSet(registry, { read: (uri) => this.read(uri) }, formatInWorkspace, this)
    const resource = await set.load(this.uri, { follow: false })
    const finish = capture(resource, name, registry)
    const stated = firstReferencesOf(resource)
    for (const uri of awaitedBy(resource)) this.wanted?.add(uriKey(uri))
    this.isWaitingForMore = stated.size > 0
    if (stated.size) {
      await set.load(this.uri)
      // The second load may have found only packages, in which case it has not linked anything.
      linkDocuments([], [resource], (uri) => registry.$document(uri), false)
      this.isWaitingForMore = awaitedBy(resource).some((uri) => set.get(uri))
    }
    return {
      ...finish(),
      warnings: [...resource.problems, ...this.checkReferences(stated, firstReferencesOf(resource))],
    }
  }

  override async find(reference: string, from: string | undefined): Promise<DocumentSearchResult> {
    if (from !== this.uri) return this.wanted ? { warnings: [] } : super.find(reference, from)
    const found = await super.find(reference, from)
    this.findings.set(reference, found)
    if (found.uri) this.wanted?.add(uriKey(found.uri))
    return found
  }

  private read(uri: string): Uint8Array | undefined {
    const { root, host } = this.environment
    const file = this.wanted?.has(uriKey(uri)) === false ? undefined : localPathOf(uri)
    if (file === undefined) return undefined
    // Records the config file as an input. The search reads it too, but not through this host.
    configFor(file, root, host)
    return host.readFile(file)
  }

  /** A missing file is an error if it is named by a path, and a warning if by a URI, which may resolve at run time. */
  private checkReferences(stated: OpenReferences, open: OpenReferences): Problem[] {
    const errors: Problem[] = []
    const warnings: Problem[] = []
    for (const [written, { source, offset, field }] of stated) {
      const found = this.findings.get(written)
      const texts = [...(found?.warnings ?? [])]
      const isMissing = open.has(written) && found && !found.uri && !hasScheme(written)
      if (open.has(written) && !isMissing) texts.push(`References into "${written}" stay placeholders`)
      if (!texts.length) continue
      const code = open.has(written) ? 'unresolved-reference' : 'workspace'
      ;(isMissing ? errors : warnings).push(source.problem(code, texts.join(' '), offset, field.name))
    }
    if (errors.length) throw new LoadError(errors)
    return warnings
  }
}

type OpenReferences = ReturnType<typeof firstReferencesOf>

const OWN_MODELS = ['support', 'ecore', 'support/xml-type']

/** Evaluates the models that a document needs, and knows from which module each class can be imported. */
class ClassLoader {
  /** The builds of all evaluated models. */
  readonly builds: Build<unknown>[] = []
  private readonly document: string
  private readonly host: Host
  private readonly models: ModelRunner
  private readonly libraries = new Map<string, ModelModule>()

  constructor(document: string, project: Project, host: Host) {
    this.document = document
    this.host = host
    const build = async <Output>(file: string, target: Target<Output>): Promise<Build<Output>> => {
      const result = await project.build(file, target)
      this.builds.push(result)
      return result
    }
    this.models = new ModelRunner({ build, check: (file) => project.check(file) }, [])
  }

  async load(model: string): Promise<ModelModule> {
    const library = libraryOf(this.host.realPath(model), this.document, this.host)
    if (!library) return this.models.load(model, false)
    const exports = (await importFrom(dirname(this.document), library)) as ModelModule
    this.libraries.set(library, exports)
    return exports
  }

  /** The export of each class and metamodel. If several modules export one, the first is used. */
  async exports(): Promise<Map<unknown, NamedExport>> {
    const modules: [ModuleOrigin, unknown][] = []
    for (const subpath of OWN_MODELS) modules.push([{ subpath }, await import(`${NAME}/${subpath}`)])
    for (const [specifier, exports] of [...this.libraries, ...this.models.modules])
      if ((exports as Partial<ModelModule>).default?.packages)
        modules.push([
          specifier.startsWith('file:') ? { model: fileURLToPath(specifier) } : { library: specifier },
          exports,
        ])
    const found = new Map<unknown, NamedExport>()
    for (const [from, exports] of modules)
      for (const [name, value] of Object.entries(exports as object))
        if (!found.has(value)) found.set(value, { from, name })
    return found
  }
}
