import { addressOf } from '../../objects/placeholder.js'
import { linkStateOf, type OpenReference } from '../link-state.js'
import { readDocument, type Reader } from '../loading/load.js'
import type { Registry } from '../registry.js'
import type { Resource } from '../resource.js'
import { resolveUri, splitHref, uriKey } from '../uri.js'
import type { Places } from './places.js'

export type Content = string | Uint8Array | undefined

export interface GatheringOptions {
  readonly registry: Registry
  readonly places: Places
  /** The documents of the set, by the key of their URI. */
  readonly known: ReadonlyMap<string, Resource>
  readonly lenient: boolean
  read(uri: string): Content | Promise<Content>
  readerOf(uri: string): Reader
}

/** Reads the documents of one load: the one that is asked for, and those that it leads to. It links none. */
export class Gathering {
  readonly fresh: Resource[] = []
  /**
   * The documents that only the search led to, in a set whose metamodels the user chose. A library may need others,
   * so its problems are listed, and do not fail the load.
   */
  readonly extras = new Set<Resource>()
  private readonly options: GatheringOptions
  private readonly visited = new Map<string, Resource | undefined>()

  constructor(options: GatheringOptions) {
    this.options = options
  }

  async gather(given: string, follow: boolean): Promise<Resource> {
    const { places } = this.options
    const uri = places.locate(given)
    let start = await this.open(uri, false)
    if (!start) {
      const found = uri.startsWith('file:') ? undefined : await places.workspace?.find(uri, undefined)
      start = found?.uri === undefined ? undefined : await this.open(found.uri, false)
      if (!start) throw new Error([`There is no document at ${uri}`, ...(found?.warnings ?? [])].join('\n'))
      places.redirect(uri, found!.uri!)
    }
    if (follow) for (const resource of this.visited.values()) if (resource) await this.follow(resource)
    return start
  }

  private async follow(resource: Resource): Promise<void> {
    const { places, registry } = this.options
    const firsts = new Map<string, OpenReference>()
    for (const open of linkStateOf(resource).open) {
      const [written] = splitHref(addressOf(open.placeholder)!.href)
      if (written && !firsts.has(written)) firsts.set(written, open)
    }
    for (const [written, open] of firsts) {
      const uri = resolveUri(written, addressOf(open.placeholder)!.base ?? resource.uri)
      const isAtHand = registry.$document(uri)
      if (isAtHand?.uri === uri) continue
      const place = places.locateFrom(uri, resource.uri!)
      if ((await this.open(place, this.extras.has(resource))) || isAtHand) continue
      await this.search(place === uri ? written : place, uri, resource, open)
    }
  }

  private async search(reference: string, uri: string, from: Resource, open: OpenReference): Promise<void> {
    const { places } = this.options
    const { workspace } = places
    if (!workspace) return
    const found = await workspace.find(reference, from.uri)
    if (this.fresh.includes(from))
      for (const warning of found.warnings)
        linkStateOf(from).warnings.push(open.source.problem('workspace', warning, open.offset, open.field.name))
    if (found.uri !== undefined && (await this.open(found.uri, !workspace.prepare))) places.redirect(uri, found.uri)
  }

  private async open(uri: string, isExtra: boolean): Promise<Resource | undefined> {
    const key = uriKey(uri)
    if (!this.visited.has(key)) this.visited.set(key, this.options.known.get(key) ?? (await this.read(uri, isExtra)))
    return this.visited.get(key)
  }

  private async read(uri: string, isExtra: boolean): Promise<Resource | undefined> {
    const { read, readerOf, registry, places, lenient } = this.options
    const content = await read(uri)
    if (content == null) return undefined
    const warnings = await places.prepare(content, uri)
    const resource = readDocument(readerOf(uri), content, registry, uri, lenient || isExtra)
    if (isExtra && !resource.contents.length) return undefined
    for (const message of warnings)
      linkStateOf(resource).warnings.push({ code: 'workspace', message, uri, line: 1, column: 1 })
    if (isExtra) this.extras.add(resource)
    this.fresh.push(resource)
    return resource
  }
}
