import type { EObject } from '../../core/eobject.js'
import { addressOf, type Address } from '../../objects/placeholder.js'
import { linkStateOf } from '../link-state.js'
import { separateHomeOf } from '../membership.js'
import { Fragments } from '../paths/fragments.js'
import type { Resource } from '../resource.js'
import { escapeUri, relativeUri, resolveUri, splitHref } from '../uri.js'

const THIS_FILE = 'this file'

/** Where an object is saved, if anywhere. */
type Place = Resource | typeof THIS_FILE | undefined

/** Spells the references of one file, in time linear in the size of the model. */
export class Hrefs {
  private readonly roots: ReadonlySet<EObject>
  private readonly resource: Resource | undefined
  private readonly base: string | undefined
  private readonly prepare: (object: EObject) => void
  private readonly own: Fragments
  private readonly local = new Map<EObject, string>()
  private readonly others = new Map<Resource, { fragments: Fragments; uri: string }>()
  /** Of containers. */
  private readonly places = new Map<EObject, Place>()

  /** `prepare` may give an object of this file its ID, before it is first named. */
  constructor(
    roots: readonly EObject[],
    resource: Resource | undefined,
    base: string | undefined,
    prepare: (object: EObject) => void,
  ) {
    this.roots = new Set(roots)
    this.resource = resource
    this.base = base
    this.prepare = prepare
    this.own = new Fragments(roots, resource)
  }

  /** Nothing, if no file will hold the target. */
  hrefOf(owner: EObject, target: EObject): string | undefined {
    let href = this.local.get(target)
    if (href !== undefined) return href
    const address = addressOf(target)
    if (address) return this.respell(address)
    const place = this.placeOf(target)
    if (place !== THIS_FILE) return place && this.hrefInto(place, owner, target)
    this.prepare(target)
    this.local.set(target, (href = this.own.fragmentOf(target)))
    return href
  }

  isReferredTo(object: EObject): boolean {
    return this.local.has(object)
  }

  /** Whether a child is a root of another document than its container's. */
  isApart(child: EObject): boolean {
    const home = separateHomeOf(child)
    return home !== undefined && home !== this.resource
  }

  private placeOf(object: EObject): Place {
    const isPlainChild = object.$$feature?.transient === false && !this.isApart(object)
    if (isPlainChild && this.places.get(object.$$container!) === THIS_FILE) return THIS_FILE
    const way: EObject[] = []
    let place: Place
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

  private hrefInto(document: Resource, owner: EObject, target: EObject): string {
    let other = this.others.get(document)
    if (!other) {
      const uri = linkStateOf(document).isBuiltIn ? document.uri! : relativeUri(document.uri!, this.base)
      this.others.set(document, (other = { fragments: Fragments.of(document), uri: escapeUri(uri, /[ #]/g) }))
    }
    const alias = this.resource && linkStateOf(this.resource).aliases.get(owner)?.get(document.uri!)
    return `${alias ? this.respell(alias) : other.uri}#${other.fragments.fragmentOf(target)}`
  }

  /** A reference stays as it was written, unless it is relative and its file moves. */
  private respell({ href, base }: Address): string {
    if (base === this.base || base === undefined) return href
    const [written] = splitHref(href)
    const uri = resolveUri(written, base)
    if (!written || (uri === written && /^([a-z][\w+.-]*:|\/)/i.test(uri))) return href
    return relativeUri(uri, this.base) + href.slice(written.length)
  }
}
