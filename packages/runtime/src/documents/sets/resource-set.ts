import { getOrInsert } from '../../common/collections.js'
import type { EObject } from '../../core/eobject.js'
import { raw } from '../../core/vue.js'
import { hasFiles } from '../../common/files.js'
import { expectOptions, wrongArgument } from '../../core/arguments.js'
import { expectLoadOptions, expectSaveOptions, optionalUri, toUri, toUriMap } from '../arguments.js'
import { SaveError } from '../../common/errors.js'
import { awaitedBy } from '../linking/open-references.js'
import { linkDocuments, type Reader } from '../loading/load.js'
import { originalOf } from '../original.js'
import { registryOf, type Metamodels, type Registry } from '../registry.js'
import { Resource } from '../resource.js'
import type { Saved, SaveOptions } from '../saving/saver.js'
import type { SourceText } from '../../common/text/source.js'
import { uriKey } from '../../common/uri.js'
import { readFile, writeFile } from './file-system.js'
import { readDocuments, type DocumentContent } from './set-loader.js'
import { UriConverter } from './uri-converter.js'
import type { Workspace } from './workspace.js'

export interface ResourceSetOptions {
  /** Gives the content of a document, or `undefined` if there is none. By default it reads files, in Node. */
  read?(uri: string): DocumentContent | Promise<DocumentContent>
  /**
   * Stores a document. By default it replaces a file atomically, in Node. `bytes` come only for a loaded file that is
   * not in UTF-8, and are then what to store.
   */
  write?(uri: string, text: string, bytes?: Uint8Array): unknown
  /**
   * Where to find documents that references name otherwise: by URI, or by a prefix that ends in `/`. It may also lead
   * from a namespace URI in files to that of a package.
   */
  uriMap?: Readonly<Record<string, string | URL>>
  /** Loads what it can, and lists the rest in each resource's `problems`. */
  lenient?: boolean
}

export interface DocumentFormat {
  readonly read: Reader
  save(resource: Resource, options: SaveOptions): Saved
}

/** Documents that refer to each other. Make one with `createResourceSet`. */
export class ResourceSet {
  private readonly documents = new Set<Resource>()
  private readonly registry: Registry
  private readonly options: ResourceSetOptions
  private readonly formatOf: (uri: string) => DocumentFormat
  private readonly uris: UriConverter
  private readonly keys = new Map<string, string>()
  /** The text of each document when it was last loaded or saved. */
  private readonly stored = new WeakMap<Resource, { readonly uri: string; readonly text: string | SourceText }>()
  /** Loads are serialised, so that two of them never read the same document. */
  private queue: Promise<unknown> = Promise.resolve()

  /** @internal */
  constructor(
    metamodels: Metamodels,
    options: ResourceSetOptions,
    formatOf: (uri: string) => DocumentFormat,
    workspace?: Workspace,
  ) {
    expectLoadOptions('a resource set', options)
    expectOptions('a resource set', options, { read: ['function'], write: ['function'] })
    this.registry = registryOf(metamodels, options.uriMap)
    this.options = options
    this.formatOf = formatOf
    this.uris = new UriConverter(toUriMap(options.uriMap), !options.read && hasFiles(), workspace)
  }

  /** In the order in which they were loaded or added. */
  get resources(): readonly Resource[] {
    return [...this.documents]
  }

  /** The document with this path or URI, if it is in the set. */
  get(uri: string | URL): Resource | undefined {
    const key = uriKey(this.uris.lookUp(toUri('get()', uri)))
    return this.resources.find((resource) => resource.uri !== undefined && this.keyOf(resource.uri) === key)
  }

  /** Adds a new document. */
  create(given: string | URL, contents: Iterable<EObject> = []): Resource {
    const uri = toUri('create()', given)
    this.refuseTaken(uri)
    return this.add(new Resource(contents, this.uris.locate(uri)))
  }

  /** Adds a document, and resolves the references between it and the others. */
  add(resource: Resource): Resource {
    expectResource('add()', resource)
    if (this.documents.has(resource)) return resource
    const given = optionalUri("a resource's uri", resource.uri)
    if (given !== undefined) this.refuseTaken(given)
    resource.uri = given && this.uris.locate(given)
    try {
      if (resource.contents.length) this.link([], [resource])
    } catch (error) {
      resource.uri = given
      throw error
    }
    this.documents.add(resource)
    return resource
  }

  /**
   * Loads a document with all that it refers to, or without them if `follow` is false. A reference to a document
   * that is not there stays a placeholder. If this throws, the set has none of the new documents.
   */
  async load(given: string | URL, options: { follow?: boolean } = {}): Promise<Resource> {
    const uri = toUri('load()', given)
    expectOptions('load()', options, { follow: ['boolean'] })
    const loading = this.queue.then(() => this.loadNow(uri, options.follow ?? true))
    this.queue = loading.catch(() => {})
    return loading
  }

  /** Saves a document. With the option `uri`, it is saved there and takes that URI. */
  async save(resource: Resource, options: SaveOptions = {}): Promise<void> {
    expectResource('save()', resource)
    expectSaveOptions(options)
    if (options.uri != null && this.get(options.uri) !== resource) this.refuseTaken(options.uri)
    const [uri, saved] = this.print(resource, options)
    await this.write(resource, uri, saved)
    resource.uri = uri
  }

  /** Saves every document whose text has changed. If one of them cannot be serialised, none is written. */
  async saveAll(options: Omit<SaveOptions, 'uri'> = {}): Promise<void> {
    expectSaveOptions(options)
    const { resources } = this
    const printAll = () => resources.map((resource) => this.print(resource, { ...options, uri: undefined }))
    // Printing assigns IDs, and the earlier documents must refer to the later ones by those.
    if (options.ids && resources.length > 1) printAll()
    for (const [index, [uri, saved]] of printAll().entries()) {
      const stored = this.stored.get(resources[index]!)
      if (stored?.uri !== uri || textOf(stored.text) !== withoutMark(saved.text))
        await this.write(resources[index]!, uri, saved)
    }
  }

  private async loadNow(uri: string, follow: boolean): Promise<Resource> {
    const { read = readFile, lenient = false } = this.options
    if (read === readFile && !hasFiles()) throw new Error('Outside Node, a resource set needs a read function to load')
    const { registry, uris } = this
    const readerOf = (uri: string) => this.formatOf(uri).read
    const options = { registry, uris, known: this.byUri(), lenient, read, readerOf }
    const { start, fresh, extras } = await readDocuments(uri, follow, options)
    if (fresh.length) this.link(fresh, [], extras)
    for (const each of fresh) {
      const { source } = originalOf(each)!
      this.documents.add(each)
      this.stored.set(each, { uri: uris.locate(each.uri!), text: source })
    }
    return start
  }

  /** `fresh` documents have just been read, and `added` ones may have been edited. */
  private link(fresh: readonly Resource[], added: readonly Resource[], extras?: ReadonlySet<Resource>): void {
    const arrivals = new Set([...fresh, ...added])
    const documents = this.byUri([...this.documents, ...arrivals])
    const find = (uri: string) => documents.get(uriKey(this.uris.lookUp(uri)))
    // Any document may hold an awaited placeholder by now. Searching them all on every load would be quadratic.
    const isAwaited = this.resources.some((resource) => awaitedBy(resource).some((uri) => arrivals.has(find(uri)!)))
    const lookup = (uri: string) => find(uri) ?? this.registry.$document(uri)
    const earlier = [...(isAwaited ? this.documents : []), ...added]
    linkDocuments(fresh, earlier, lookup, this.options.lenient ?? false, extras)
  }

  private print(resource: Resource, options: SaveOptions): [uri: string, saved: Saved] {
    const given = optionalUri('the option uri', options.uri ?? resource.uri)
    if (given === undefined) throw new SaveError('The resource has no URI to save it at')
    const uri = this.uris.locate(given)
    return [uri, this.formatOf(uri).save(raw(resource), { ...options, uri })]
  }

  private async write(resource: Resource, uri: string, saved: Saved): Promise<void> {
    const { read, write = read ? undefined : writeFile } = this.options
    if (!write) throw new SaveError('A resource set with its own read function needs a write function to save')
    const bytes = saved.bytes?.()
    await (bytes ? write(uri, saved.text, bytes) : write(uri, saved.text))
    this.stored.set(resource, { uri, text: withoutMark(saved.text) })
  }

  private refuseTaken(uri: string | URL): void {
    if (this.get(uri)) throw new Error(`The set has a document at ${uri} already`)
  }

  /** Not cached, since a resource's URI can be changed. */
  private byUri(resources: Iterable<Resource> = this.documents): Map<string, Resource> {
    const index = new Map<string, Resource>()
    for (const resource of resources) if (resource.uri !== undefined) index.set(this.keyOf(resource.uri), resource)
    return index
  }

  private keyOf(uri: string): string {
    return getOrInsert(this.keys, uri, () => uriKey(this.uris.locate(uri)))
  }
}

function textOf(stored: string | SourceText): string {
  return typeof stored === 'string' ? stored : stored.text
}

function withoutMark(text: string): string {
  return text.startsWith('\ufeff') ? text.slice(1) : text
}

function expectResource(caller: string, value: unknown): void {
  if (!(value instanceof Resource)) throw wrongArgument(caller, 'a resource', value)
}
