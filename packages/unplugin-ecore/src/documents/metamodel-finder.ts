import { Registry } from '#runtime/documents/registry'
import type { DocumentSearchResult, Workspace } from '#runtime/documents/sets/workspace'
import ecore from '#runtime/ecore/index'
import xmlType from '#runtime/ecore/xml-type.generated'
import type { Metamodel } from '#runtime/objects/metamodel'
import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { CompileError } from '../common/diagnostics.js'
import { roughTextOf } from '../compiler/host.js'
import { hasScheme } from '../compiler/resolve/locate.js'
import type { ModelRunner } from '../runner/model-runner.js'
import { textOf, type DocumentFinder, type LookupResult } from '../workspace/document-finder.js'
import { packageUrisIn } from '../workspace/metadata.js'
import { namespacesIn } from './sniffing.js'

/** A resource set's workspace that also finds, compiles and registers the metamodels of its documents. */
export class MetamodelFinder implements Workspace {
  readonly registry: Registry
  /** The packages that need no search. */
  private readonly given: Registry
  private readonly documents: DocumentFinder
  private readonly models: Pick<ModelRunner, 'load'>
  private readonly namespaceMap: ReadonlyMap<string, string>
  private readonly registered = new Set<string>()

  constructor(
    given: Iterable<Metamodel>,
    documents: DocumentFinder,
    models: Pick<ModelRunner, 'load'>,
    namespaceMap: Record<string, string> = {},
  ) {
    this.given = new Registry([ecore, xmlType, ...given])
    this.registry = new Registry(this.given)
    this.documents = documents
    this.models = models
    this.namespaceMap = new Map(Object.entries(namespaceMap))
  }

  async prepare(content: string | Uint8Array, from: string): Promise<string[]> {
    const warnings: string[] = []
    for (const [written, href] of namespacesIn(content)) {
      const uri = this.namespaceMap.get(written) ?? written
      if (this.registered.has(uri) || this.given.get(uri) || this.registry.get(uri)?.nsURI === uri) continue
      const location = this.locatePackage(uri, href, from)
      warnings.push(...location.warnings)
      const failure = await this.register(uri, location)
      if (failure) this.registry.$advise(written, failure)
    }
    return warnings
  }

  async find(reference: string, from: string | undefined): Promise<DocumentSearchResult> {
    const location = this.documents.locate(reference, from)
    const { path, warnings, notFound } = location
    if (!path) return { warnings: [...warnings, textOf(notFound)] }
    const isPackage = from !== undefined && hasScheme(reference) && declaresPackage(path, location.nsURI ?? reference)
    if (!isPackage) return { uri: pathToFileURL(path).href, warnings }
    const failure = await this.register(reference, location)
    return { warnings: failure ? [...warnings, `No metamodel has the package "${reference}"; ${failure}`] : warnings }
  }

  isForeign(content: string | Uint8Array): boolean {
    return /^\s*[^\s<[{]/.test(typeof content === 'string' ? content : roughTextOf(content.subarray(0, 1024)))
  }

  /** Tries the URI map, then the document's `href`, then the search, since an `href` is often out of date. */
  private locatePackage(uri: string, href: string | undefined, from: string): LookupResult {
    const byUri = this.documents.locate(uri, from, { onlyMapped: href !== undefined })
    if (byUri.path || href === undefined) return byUri
    const reference = href.replace(/#.*/, '')
    const stated = this.documents.locate(reference || from, from)
    if (stated.path && declaresPackage(stated.path, uri)) return { ...stated, nsURI: uri }
    const found = this.documents.locate(uri, from)
    const warnings = [...stated.warnings, ...found.warnings]
    if (found.path) return { ...found, warnings }
    if (!stated.path) return { ...stated, warnings }
    // Like EMF, use the package that is in the file. A profile may lack the version that was applied.
    const nsURI = substituteUriFor(uri, href, stated.path)
    const warning = `${reference} has no package "${uri}", so the document is read with "${nsURI}"`
    return nsURI === undefined ? { ...found, warnings } : { ...stated, nsURI, warnings: [...warnings, warning] }
  }

  /** Compiles and registers the package. Returns the reason if that fails. */
  private async register(uri: string, { path, nsURI, notFound }: LookupResult): Promise<string | undefined> {
    if (!path) return textOf(notFound).replace(/^T/, 't')
    try {
      const metamodel = (await this.models.load(path, true)).default
      this.registry.add(metamodel)
      const target = (this.registry.get(nsURI ?? uri) ?? metamodel.packages[0])?.nsURI
      if (target !== undefined) this.registry.$alias(uri, target)
      this.registered.add(uri)
      return undefined
    } catch (error) {
      if (!(error instanceof CompileError)) throw error
      return `it is in ${path}, which does not compile:\n${error.message.split('\n\n', 3).join('\n\n')}`
    }
  }
}

function declaresPackage(file: string, uri: string): boolean {
  return /\.(ecore|uml)$/.test(file) && packageUrisIn(readFileSync(file)).includes(uri)
}

/** The root package of a metamodel, or the latest version of a profile, whose URIs are `…/NAME/ID/VERSION`. */
function substituteUriFor(uri: string, href: string, file: string): string | undefined {
  const uris = /\.(ecore|uml)$/.test(file) ? packageUrisIn(readFileSync(file)) : []
  if (file.endsWith('.ecore')) return /^[^#]*(#\/?)?$/.test(href) ? uris[0] : undefined
  const stemOf = (version: string) => version.replace(/(\/_[\w-]{22})?\/\d+$/, '')
  return uris.find((other) => stemOf(other) === stemOf(uri))
}
