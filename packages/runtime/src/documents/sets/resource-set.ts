import type { EObject } from '../../core/eobject.js'
import { hasFiles } from '../../io/files.js'
import { addressOf } from '../../objects/placeholder.js'
import { SaveError } from '../errors.js'
import { linkStateOf } from '../link-state.js'
import { linkDocuments, readDocument, type Reader } from '../loading/load.js'
import { registryOf, type Metamodels, type Registry } from '../registry.js'
import { Resource } from '../resource.js'
import type { SaveOptions } from '../saving/saver.js'
import { resolveUri, splitHref, uriKey } from '../uri.js'
import { fileUri, findInWorkspace, readFile, writeFile } from './file-system.js'

type Content = string | Uint8Array | undefined

export interface ResourceSetOptions {
  /** Gives the content of a document, or `undefined` if there is none. By default it reads files, in Node. */
  read?(uri: string): Content | Promise<Content>
  /** Stores a document. By default it replaces a file atomically, in Node. */
  write?(uri: string, text: string): unknown
  /** Where to find documents that references name otherwise: by URI, or by a prefix that ends in `/`. */
  uriMap?: Readonly<Record<string, string>>
  /** Loads what it can, and lists the rest in each resource's `problems`. */
  lenient?: boolean
}

export interface Format {
  readonly read: Reader
  save(resource: Resource, options: SaveOptions): string
}

/** Documents that refer to each other. Make one with `createResourceSet`. */
export class ResourceSet {
  private readonly documents = new Set<Resource>()
  private readonly registry: Registry
  private readonly options: ResourceSetOptions
  private readonly formatOf: (uri: string) => Format
  /** The longest first. */
  private readonly mappings: [from: string, to: string][]
  /** Where references were found that do not name their document by its own URI. */
  private readonly redirects = new Map<string, string>()
  private readonly keys = new Map<string, string>()
  /** Loads take turns, so that two of them never read the same document. */
  private queue: Promise<unknown> = Promise.resolve()

  /** @internal */
  constructor(metamodels: Metamodels, options: ResourceSetOptions, formatOf: (uri: string) => Format) {
    this.registry = registryOf(metamodels)
    this.options = options
    this.formatOf = formatOf
    this.mappings = Object.entries(options.uriMap ?? {}).sort(([a], [b]) => b.length - a.length)
  }

  /** In the order in which they were loaded or added. */
  get resources(): readonly Resource[] {
    return [...this.documents]
  }

  /** The document with this path or URI, if it is in the set. */
  get(uri: string): Resource | undefined {
    const key = uriKey(this.locate(uri))
    return this.resources.find((resource) => resource.uri !== undefined && this.keyOf(resource.uri) === key)
  }

  /** Adds a new document. */
  create(uri: string, contents: Iterable<EObject> = []): Resource {
    this.refuseTaken(uri)
    return this.add(new Resource(contents, this.locate(uri)))
  }

  /** Adds a document, and resolves the references between it and the others. */
  add(resource: Resource): Resource {
    if (this.documents.has(resource)) return resource
    if (resource.uri !== undefined) {
      this.refuseTaken(resource.uri)
      resource.uri = this.locate(resource.uri)
    }
    if (resource.contents.length) this.link([], [...this.documents, resource])
    this.documents.add(resource)
    return resource
  }

  /**
   * Loads a document with all that it refers to, or without them if `follow` is false. A reference to a document
   * that is not there stays a placeholder. If this throws, the set has none of the new documents.
   */
  load(uri: string, options: { follow?: boolean } = {}): Promise<Resource> {
    const loading = this.queue.then(() => this.loadNow(this.locate(uri), options.follow ?? true))
    this.queue = loading.catch(() => {})
    return loading
  }

  /** Saves a document. With the option `uri`, it is saved there and takes that URI. */
  async save(resource: Resource, options: SaveOptions = {}): Promise<void> {
    if (options.uri !== undefined && this.get(options.uri) !== resource) this.refuseTaken(options.uri)
    const [uri, text] = this.print(resource, options)
    await this.write(uri, text)
    resource.uri = uri
  }

  /** Saves every document. If one of them cannot be put into text, none is written. */
  async saveAll(options: Omit<SaveOptions, 'uri'> = {}): Promise<void> {
    const printAll = () => this.resources.map((resource) => this.print(resource, { ...options, uri: undefined }))
    // Printing makes the IDs, by which the earlier documents must already refer to the later ones.
    if (options.ids && this.documents.size > 1) printAll()
    for (const [uri, text] of printAll()) await this.write(uri, text)
  }

  private async loadNow(start: string, follow: boolean): Promise<Resource> {
    const { read = readFile, lenient = false } = this.options
    if (read === readFile && !hasFiles()) throw new Error('Outside Node, a resource set needs a read function to load')
    const known = this.byUri()
    const fresh: Resource[] = []
    const wanted = new Map([[uriKey(start), start]])
    for (const [key, uri] of wanted) {
      let resource = known.get(key)
      const content = resource ? undefined : await read(uri)
      if (content != null)
        fresh.push((resource = readDocument(this.formatOf(uri).read, content, this.registry, uri, lenient)))
      if (!resource && uri === start) throw new Error(`There is no document at ${uri}`)
      if (resource && follow) for (const next of this.referredFrom(resource)) wanted.set(uriKey(next), next)
    }
    if (fresh.length) this.link(fresh, this.resources)
    for (const resource of fresh) this.documents.add(resource)
    return known.get(uriKey(start)) ?? fresh[0]!
  }

  private referredFrom(resource: Resource): string[] {
    const { open } = linkStateOf(resource)
    const written = new Map(
      open.map(({ placeholder }) => addressOf(placeholder)!).map(({ href, base }) => [splitHref(href)[0], base]),
    )
    return [...written].flatMap(([reference, base]) => {
      const uri = resolveUri(reference, base ?? resource.uri)
      if (!reference || this.registry.$document(uri)?.uri === uri) return []
      const found = this.mapped(uri) ?? (this.usesFiles() ? findInWorkspace(uri, resource.uri!) : undefined)
      if (found) this.redirects.set(uri, found)
      return found ?? uri
    })
  }

  private link(fresh: readonly Resource[], earlier: readonly Resource[]): void {
    const waiting = earlier.filter((resource) => linkStateOf(resource).open.length)
    if (!fresh.length && !waiting.length) return
    const documents = this.byUri([...earlier, ...fresh])
    const lookup = (uri: string) =>
      documents.get(uriKey(this.redirects.get(uri) ?? this.locate(uri))) ?? this.registry.$document(uri)
    linkDocuments(fresh, waiting, lookup, this.options.lenient ?? false)
  }

  private print(resource: Resource, options: SaveOptions): [uri: string, text: string] {
    const given = options.uri ?? resource.uri
    if (given === undefined) throw new SaveError('The resource has no URI to save it at')
    const uri = this.locate(given)
    return [uri, this.formatOf(uri).save(resource, { ...options, uri })]
  }

  private write(uri: string, text: string): unknown {
    const { read, write = read ? undefined : writeFile } = this.options
    if (!write) throw new SaveError('A resource set with its own read function needs a write function to save')
    return write(uri, text)
  }

  private refuseTaken(uri: string): void {
    if (this.get(uri)) throw new Error(`The set has a document at ${uri} already`)
  }

  /** Made anew each time, since a resource's URI can be changed. */
  private byUri(resources: Iterable<Resource> = this.documents): Map<string, Resource> {
    const index = new Map<string, Resource>()
    for (const resource of resources) if (resource.uri !== undefined) index.set(this.keyOf(resource.uri), resource)
    return index
  }

  private keyOf(uri: string): string {
    let key = this.keys.get(uri)
    if (key === undefined) this.keys.set(uri, (key = uriKey(this.locate(uri))))
    return key
  }

  private locate(uri: string): string {
    return this.mapped(uri) ?? (this.usesFiles() ? fileUri(uri) : uri)
  }

  private mapped(uri: string): string | undefined {
    const entry = this.mappings.find(([from]) => uri === from || (from.endsWith('/') && uri.startsWith(from)))
    if (!entry) return undefined
    const [from, to] = entry
    const start = this.usesFiles() ? fileUri(to) : to
    return from.endsWith('/') ? start.replace(/\/?$/, '/') + uri.slice(from.length) : start
  }

  private usesFiles(): boolean {
    return !this.options.read && hasFiles()
  }
}
