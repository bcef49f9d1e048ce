import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { inspect } from 'node:util'
import { resourceOf } from '#runtime/documents/resource'
import type { EPackage } from '#runtime/ecore/index'
import type { Metamodel } from '#runtime/objects/metamodel'
import { nodeHost } from '../compiler/host.js'
import { bytesOfText } from '../workspace/hosts.js'

/** What `compile` was given, as files. */
export interface Source {
  readonly file: string
  /** The files that are not on disk, or not as they are there. */
  readonly contents: ReadonlyMap<string, Uint8Array>
  /** Leads from the URIs of imported models to those of the files that stand for them. */
  readonly uriMap: Record<string, string>
  readonly imported: readonly Metamodel[]
}

const UNNAMED = 'unnamed.ecore'

export async function openSource(
  source: unknown,
  statedPath: string | undefined,
  isMapped: (uri: string, file: string) => boolean,
): Promise<Source> {
  const plain = (file: string, bytes?: Uint8Array): Source => {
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

/** Saves the package, and each document that it refers to, as the objects are now. */
async function openPackage(
  ePackage: EPackage,
  statedPath: string | undefined,
  isMapped: (uri: string, file: string) => boolean,
): Promise<Source> {
  const { describedMetamodelOf, referredResources } = await import('#runtime/ecore/describe')
  const { saveXmi } = await import('#runtime/formats/xmi/index')
  const { BUILT_INS } = await import('../compiler/builtin/index.js')
  const file = realPathOf(statedPath ?? fileAt(resourceOf(ePackage)?.uri) ?? UNNAMED)
  // A loaded text may also hold what its objects lack.
  const bytesOf = (subject: Parameters<typeof saveXmi>[0], place: string) =>
    bytesOfText(saveXmi(subject, { uri: pathToFileURL(place).href, layout: 'emf' }))
  const contents = new Map([[file, bytesOf(ePackage, file)]])
  const uriMap: Record<string, string> = {}
  const imported: Metamodel[] = []
  for (const resource of referredResources(ePackage)) {
    const { uri } = resource
    if (uri === undefined || BUILT_INS.some((builtIn) => builtIn.uri === uri)) continue
    const metamodel = describedMetamodelOf(resource)
    if (metamodel) imported.push(metamodel)
    if (isMapped(uri, file)) continue
    // An imported model does not know its file.
    const place = fileAt(uri) ?? (uriMap[uri] = path.join(file, '..', `${encodeURIComponent(uri)}.ecore`))
    contents.set(realPathOf(place), bytesOf(resource, place))
  }
  return { file, contents, uriMap, imported }
}

function fileAt(uri: string | undefined): string | undefined {
  return uri?.startsWith('file:') ? fileURLToPath(uri) : undefined
}

function realPathOf(file: string): string {
  return nodeHost.realPath(path.resolve(file))
}
