import { originalOf } from '../original.js'
import type { EObject } from '../../core/eobject.js'
import { addressOf } from '../../objects/placeholder.js'
import { linkStateOf } from '../link-state.js'
import { objectsBelow, separateHomeOf, topsOf } from '../membership.js'
import { Fragments } from '../paths/fragments.js'
import type { Resource } from '../resource.js'
import { escapeUri, rebase, relativeUri } from '../../common/uri.js'

const THIS_FILE = 'this file'

/** Where an object is saved, if anywhere. */
type SaveLocation = Resource | typeof THIS_FILE | undefined

export interface HrefOptions {
  readonly roots: readonly EObject[]
  readonly resource: Resource | undefined
  /** Where the file will be. */
  readonly base: string | undefined
  /** Whether other documents are saved with their text, and not in EMF's layout. */
  readonly othersKeepText: boolean
  /** Whether a container in this file, or its resource, is saved with its text. */
  keepsTextOf(owner: object): boolean
  /** May give an object of this file its ID, before it is first named. */
  prepare(object: EObject): void
}

/** Spells the references of one file, in time linear in the size of the model. */
export class Hrefs {
  readonly own: Fragments
  private readonly roots: ReadonlySet<EObject>
  private readonly resource: Resource | undefined
  private readonly base: string | undefined
  private readonly options: HrefOptions
  private readonly local = new Map<EObject, string>()
  private readonly others = new Map<Resource, { fragments: Fragments; uri: string }>()
  /** Where each container is saved, cached. */
  private readonly places = new Map<EObject, SaveLocation>()

  constructor(options: HrefOptions) {
    this.roots = new Set(options.roots)
    this.resource = options.resource
    this.base = options.base
    this.options = options
    this.own = new Fragments(options.roots, options.resource, options)
  }

  /** Returns `undefined` if no file will hold the target. */
  hrefOf(target: EObject): string | undefined {
    let href = this.local.get(target)
    if (href !== undefined) return href
    const address = addressOf(target)
    if (address) return address.target ? this.hrefOf(address.target) : rebase(address.href, address.base, this.base)
    const place = this.placeOf(target)
    if (place !== THIS_FILE) return place && this.hrefInto(place, target)
    this.options.prepare(target)
    this.local.set(target, (href = this.own.fragmentOf(target)))
    return href
  }

  isInFile(object: EObject): boolean {
    return this.placeOf(object) === THIS_FILE
  }

  isReferredTo(object: EObject): boolean {
    return this.local.has(object)
  }

  /** Whether a child is a root of another document than its container's. */
  isApart(child: EObject): boolean {
    const owner = separateHomeOf(child)
    return owner !== undefined && owner !== this.resource
  }

  private placeOf(object: EObject): SaveLocation {
    const isPlainChild = object.$$feature?.transient === false && !this.isApart(object)
    if (isPlainChild && this.places.get(object.$$container!) === THIS_FILE) return THIS_FILE
    const way: EObject[] = []
    let place: SaveLocation
    for (let at: EObject | undefined = object; at; at = at.$$container) {
      if (at !== object && this.places.has(at)) {
        place = this.places.get(at)
        break
      }
      if (at !== object) way.push(at)
      if (this.roots.has(at)) place = THIS_FILE
      else if (this.isApart(at) || !at.$$container) place = separateHomeOf(at)
      if (place || at.$$feature?.transient) break
    }
    for (const container of way) this.places.set(container, place)
    return place
  }

  private hrefInto(document: Resource, target: EObject): string {
    let other = this.others.get(document)
    if (!other) {
      const { othersKeepText } = this.options
      // The other document gives IDs to its new objects when it is saved. Give them first, so that this file uses them.
      const original = othersKeepText ? originalOf(document) : undefined
      if (original?.identifies.objects)
        for (const object of objectsBelow(topsOf(document.contents))) original.assignId(object)
      this.others.set(
        document,
        (other = { fragments: Fragments.of(document, othersKeepText), uri: this.spell(document) }),
      )
    }
    return `${other.uri}#${other.fragments.fragmentOf(target)}`
  }

  /** The URI of another document: as this file wrote it, or else a portable one, or else one relative to this file. */
  private spell(document: Resource): string {
    for (const [written, neighbour] of this.resource ? linkStateOf(this.resource).referencedDocuments : [])
      if (neighbour.document === document && neighbour.uri === document.uri)
        return rebase(written, neighbour.base, this.base)
    const { isBuiltIn, portable } = linkStateOf(document)
    if (portable && portable.uri === document.uri) return portable.written
    return escapeUri(isBuiltIn ? document.uri! : relativeUri(document.uri!, this.base), /[ #]/g)
  }
}
