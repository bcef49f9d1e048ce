import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { inspect } from 'node:util'
import { resourceOf } from '#runtime/documents/resource'
import type { EPackage } from '#runtime/ecore/index'
import type { Metamodel } from '#runtime/objects/metamodel'
import { outputOf } from '../common/diagnostics.js'
import { asImportedByTypeScript, fileAt, relativeSpecifier } from '../common/paths.js'
import type { Diagnostic } from '../compiler/diagnostics/diagnostic.js'
import { nodeHost } from '../compiler/host.js'
import { mappedPath } from '../compiler/resolve/locate.js'
import { modelOptionChecks, objectOf, optional, text } from '../options/check.js'
import { settingsFor } from '../options/config.js'
import type { ModelOptions } from '../options/options.js'
import { Declarations } from '../outputs/declarations.js'
import { buildModule, javaScript } from '../outputs/module.js'
import { RecordingHost } from '../project/inputs.js'
import { Project, type Target } from '../project/project.js'
import { ModelRunner, type ModelModule } from '../runner/model-runner.js'
import { bytesOfText, hostWith } from '../workspace/hosts.js'

export interface CompileOptions extends ModelOptions {
  /** For text, bytes or an `EPackage`: the path against which the model's references are resolved. */
  path?: string | undefined
}

export interface Compilation {
  /** An ES module, which imports other models by their `.ecore` files. */
  readonly code: string
  /** The source map of `code`, as JSON. */
  readonly map: string
  /** The text of `x.d.ecore.ts`. */
  readonly declarations: string
  /** The warnings. */
  readonly diagnostics: readonly Diagnostic[]
  /** The same module as `code`, in TypeScript and with the model's documentation. */
  typescript(): Promise<string>
  /**
   * Runs the code, and returns the module's exports. Pass the default exports of models that you have already imported,
   * so that the new classes extend their classes and not copies.
   */
  load<Exports = ModelModule>(...imported: Metamodel[]): Promise<Exports>
}

const checkOptions = objectOf({ ...modelOptionChecks, path: optional(text('a path')) })

/**
 * Compiles a metamodel, given as a path, as the text or bytes of an `.ecore` file, or as an `EPackage`.
 * Throws a `CompileError` if it has errors.
 */
export async function compile(
  source: string | URL | Uint8Array | EPackage,
  options: CompileOptions = {},
): Promise<Compilation> {
  checkOptions(options, [])
  const isMapped = (uri: string, from: string): boolean => !!mappedPath(uri, settingsFor([from], options))
  const { file, contents, uriMap, imported } = await openSource(source, options.path, isMapped)
  // This host reads each file once, so that `load` and `typescript` do not see later edits.
  const host = new RecordingHost(hostWith(contents))
  const project = new Project('.', { ...options, uriMap: { ...options.uriMap, ...uriMap } }, host, !contents.size)

  const build = await buildModule(project, file, javaScript('path'))
  const { code, map } = outputOf(build)
  return {
    code,
    map: JSON.stringify(map),
    declarations: outputOf(await new Declarations(project).build(file)),
    diagnostics: build.diagnostics,
    typescript: async () => outputOf(await project.build(file, TYPESCRIPT)),
    async load<Exports>(...more: Metamodel[]) {
      if (!more.every((metamodel) => Array.isArray(metamodel?.packages)))
        throw new TypeError('load() takes the default exports of .ecore files.')
      return (await new ModelRunner(project, [...more, ...imported]).load(file, false)) as Exports
    },
  }
}

const TYPESCRIPT: Target<string> = {
  key: 'TypeScript',
  emit: ({ emitTypeScript }, file) =>
    emitTypeScript(file, { specifierOf: (other) => relativeSpecifier(file.path, asImportedByTypeScript(other)) }),
}

/** The argument of `compile`, presented as files. */
interface CompileInput {
  readonly file: string
  /** In-memory contents, which take precedence over the disk. */
  readonly contents: ReadonlyMap<string, Uint8Array>
  /** Maps the URIs of imported models to the in-memory files that stand for them. */
  readonly uriMap: Record<string, string>
  readonly imported: readonly Metamodel[]
}

const UNNAMED = 'unnamed.ecore'

async function openSource(
  source: unknown,
  statedPath: string | undefined,
  isMapped: (uri: string, file: string) => boolean,
): Promise<CompileInput> {
  const plain = (file: string, bytes?: Uint8Array): CompileInput => {
    const real = realPathOf(file)
    return { file: real, contents: new Map(bytes && [[real, bytes]]), uriMap: {}, imported: [] }
  }
  if (source instanceof Uint8Array) return plain(statedPath ?? UNNAMED, source)
  if (typeof source === 'string' && /^\s*(<|$)|\n/.test(source))
    return plain(statedPath ?? UNNAMED, bytesOfText(source))
  if (typeof source === 'string' || source instanceof URL) {
    if (statedPath) throw new TypeError('The option path is for a source that is no path.')
    return plain(source instanceof URL ? fileURLToPath(source) : source)
  }
  const ecore = await import('#runtime/ecore/index')
  if (source instanceof ecore.EPackage) return openPackage(source, statedPath, isMapped)
  throw new TypeError(`compile() takes a path, text, bytes or an EPackage, not ${inspect(source, { depth: 0 })}.`)
}

/** Serializes the package, and each resource that it refers to, in their current state. */
async function openPackage(
  ePackage: EPackage,
  statedPath: string | undefined,
  isMapped: (uri: string, file: string) => boolean,
): Promise<CompileInput> {
  const { describedMetamodelOf, referredResources } = await import('#runtime/ecore/describe')
  const { saveXmi } = await import('#runtime/formats/xmi/index')
  const { BUILT_INS } = await import('../compiler/builtin/index.js')
  const file = realPathOf(statedPath ?? fileAt(resourceOf(ePackage)?.uri) ?? UNNAMED)
  // `layout: 'emf'` ignores the loaded text, which may contain more than the objects do.
  const bytesOf = (subject: Parameters<typeof saveXmi>[0], location: string) =>
    bytesOfText(saveXmi(subject, { uri: pathToFileURL(location).href, layout: 'emf' }))
  const contents = new Map([[file, bytesOf(ePackage, file)]])
  const uriMap: Record<string, string> = {}
  const imported: Metamodel[] = []
  for (const resource of referredResources(ePackage)) {
    const { uri } = resource
    if (uri === undefined || BUILT_INS.some((builtIn) => builtIn.uri === uri)) continue
    const metamodel = describedMetamodelOf(resource)
    if (metamodel) imported.push(metamodel)
    if (isMapped(uri, file)) continue
    // An imported model has no file path, so one is made from its URI.
    const location = fileAt(uri) ?? (uriMap[uri] = path.join(file, '..', `${encodeURIComponent(uri)}.ecore`))
    contents.set(realPathOf(location), bytesOf(resource, location))
  }
  return { file, contents, uriMap, imported }
}

function realPathOf(file: string): string {
  return nodeHost.realPath(path.resolve(file))
}
