// Loads a document as a workspace does, with all files read through a host, so that the build knows its inputs.

import { pathToFileURL } from 'node:url'
import { LoadError, type Problem } from '#runtime/common/errors'
import { linkStateOf } from '#runtime/documents/link-state'
import { awaitedBy } from '#runtime/documents/linking/open-references'
import { linkDocuments } from '#runtime/documents/loading/load'
import type { Resource } from '#runtime/documents/resource'
import { ResourceSet } from '#runtime/documents/sets/resource-set'
import type { DocumentSearchResult, Workspace } from '#runtime/documents/sets/workspace'
import { splitHref, uriKey } from '#runtime/documents/uri'
import { capture, type Captured } from '#runtime/imported/capture'
import { hrefOf } from '#runtime/objects/placeholder'
import type { Host } from '../compiler/host.js'
import { hasScheme } from '../compiler/resolve/locate.js'
import { pathOf } from '../documents/diagnostics.js'
import { formatInWorkspace } from '../documents/formats.js'
import { MetamodelFinder } from '../documents/metamodel-finder.js'
import { configFor } from '../options/config.js'
import type { ModelOptions } from '../options/options.js'
import { DocumentFinder } from '../workspace/document-finder.js'
import type { ClassLoader } from './classes.js'

export interface LoadEnvironment {
  readonly root: string
  readonly options: ModelOptions
  readonly host: Host
  readonly classes: ClassLoader
}

export interface LoadedDocument extends Captured {
  readonly warnings: readonly Problem[]
}

/**
 * Loading all that each of a chain of documents leads to would be quadratic. Its own neighbours are enough, unless a
 * path leads through one of them into a third. `name` is the URI that the document has at run time.
 */
export async function loadDocument(file: string, name: string, environment: LoadEnvironment): Promise<LoadedDocument> {
  const near = new DocumentLoader(file, environment, 'neighbours')
  try {
    const loaded = await near.run(name)
    if (!near.isWaitingForMore) return loaded
  } catch (error) {
    if (!(error instanceof LoadError) || !near.isWaitingForMore) throw error
  }
  return new DocumentLoader(file, environment, 'all').run(name)
}

class DocumentLoader implements Workspace {
  /** Whether a reference into a document that is there has not found its object. */
  isWaitingForMore = false
  private readonly uri: string
  private readonly environment: LoadEnvironment
  private readonly finder: MetamodelFinder
  /** The keys of the documents that may be read. Without it, all may. */
  private readonly wanted: Set<string> | undefined
  /** By the references of the document itself that took a search. */
  private readonly findings = new Map<string, DocumentSearchResult>()

  constructor(file: string, environment: LoadEnvironment, reach: 'neighbours' | 'all') {
    const { root, options, host, classes } = environment
    this.uri = pathToFileURL(file).href
    this.environment = environment
    this.finder = new MetamodelFinder([], new DocumentFinder(root, options, host), classes, {})
    this.wanted = reach === 'all' ? undefined : new Set([uriKey(this.uri)])
  }

  async run(name: string): Promise<LoadedDocument> {
    const { registry } = this.finder
    const set = new ResourceSet(registry, { read: (uri) => this.read(uri) }, formatInWorkspace, this)
    const resource = await set.load(this.uri, { follow: false })
    const finish = capture(resource, name, registry)
    const stated = firstReferencesOf(resource)
    for (const uri of awaitedBy(resource)) this.wanted?.add(uriKey(uri))
    this.isWaitingForMore = stated.size > 0
    if (stated.size) {
      await set.load(this.uri)
      // Following may have found packages, and no document.
      linkDocuments([], [resource], (uri) => registry.$document(uri), false)
      this.isWaitingForMore = awaitedBy(resource).some((uri) => set.get(uri))
    }
    return {
      ...finish(),
      warnings: [...resource.problems, ...this.checkReferences(stated, firstReferencesOf(resource))],
    }
  }

  prepare(content: string | Uint8Array, uri: string): Promise<readonly string[]> {
    return this.finder.prepare(content, uri)
  }

  isForeign(content: string | Uint8Array): boolean {
    return this.finder.isForeign(content)
  }

  async find(reference: string, from: string | undefined): Promise<DocumentSearchResult> {
    if (from !== this.uri) return this.wanted ? { warnings: [] } : this.finder.find(reference, from)
    const found = await this.finder.find(reference, from)
    this.findings.set(reference, found)
    if (found.uri) this.wanted?.add(uriKey(found.uri))
    return found
  }

  private read(uri: string): Uint8Array | undefined {
    const { root, host } = this.environment
    const file = this.wanted?.has(uriKey(uri)) === false ? undefined : pathOf(uri)
    if (file === undefined) return undefined
    // The search reads the config file by itself, which would not make it an input.
    configFor(file, root, host)
    return host.readFile(file)
  }

  /** A file that is named by its path must be there. What a URI names may be out of the build's reach. */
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

type OpenReferences = Map<string, ReturnType<typeof linkStateOf>['open'][number]>

/** Of those that hold a placeholder, by the document that they name. */
function firstReferencesOf(resource: Resource): OpenReferences {
  const firsts: OpenReferences = new Map()
  for (const reference of linkStateOf(resource).open) {
    const [written] = splitHref(hrefOf(reference.placeholder)!)
    if (!firsts.has(written)) firsts.set(written, reference)
  }
  return firsts
}
