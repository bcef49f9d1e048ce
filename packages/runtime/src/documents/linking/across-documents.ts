// Replaces placeholders with the objects that they stand for. All is checked before the first change is made.

import { messageOf, type Problem } from '../../common/errors.js'
import { getValue, listOf, setValue, valuesOf } from '../../core/access.js'
import type { Feature } from '../../core/descriptors.js'
import type { EObject } from '../../core/eobject.js'
import { inverseOf } from '../../core/links.js'
import { writeRange } from '../../core/write.js'
import type { Storage } from '../../core/list-types.js'
import { addressOf, isPlaceholder, type Address } from '../../objects/placeholder.js'
import { setRoots } from '../../objects/roots.js'
import { fits, layoutOf } from '../class-layout.js'
import { entryRulesOf } from '../entries.js'
import { isGap } from '../gaps.js'
import { formerNamesIn, linkStateOf, noteImplied, type OpenReference } from '../link-state.js'
import { topsOf } from '../membership.js'
import { FragmentResolver } from '../paths/fragment-resolver.js'
import { carryEdits } from '../placeholder-edits.js'
import { resourceOf, type Resource } from '../resource.js'
import { isPortable, resolveUri, splitHref } from '../../common/uri.js'
import { conflict, notFound, repeatedId, wrongClass } from './messages.js'
import { findOpenReferences } from './open-references.js'

/** The document that a URI names, if it is at hand. */
export type DocumentLookup = (uri: string) => Resource | undefined

interface Claim {
  readonly owner: EObject | undefined
  readonly feature: Feature | undefined
}

/** A fault is reported once, though its placeholder stays. */
const reported = /* @__PURE__ */ new WeakSet<Address>()

export class CrossLinker {
  /** By the document that holds the faulty reference. */
  readonly problems = new Map<Resource, Problem[]>()
  private readonly lookup: DocumentLookup
  private readonly links = new Set<CrossLink>()
  /** What each address has been found to lead to, whether or not a document still holds its placeholder. */
  private readonly targets = new Map<Address, EObject>()
  /** By document: the references that go on waiting. */
  private readonly open = new Map<Resource, OpenReference[]>()
  private readonly resolvers = new Map<Resource, FragmentResolver>()
  /** Who takes the one place at the other end: of a single opposite, or as the container. */
  private readonly claims = new Map<Feature | undefined, Map<EObject, Claim>>()
  private readonly faulty: Address[] = []

  /** `earlier` documents may have been edited since they were loaded. */
  constructor(fresh: readonly Resource[], earlier: readonly Resource[], lookup: DocumentLookup) {
    const documents = new Map<string, Resource | undefined>()
    this.lookup = (uri) => (documents.has(uri) ? documents : documents.set(uri, lookup(uri))).get(uri)
    const held = new Map(fresh.map((from) => [from, linkStateOf(from).open]))
    for (const from of earlier) held.set(from, findOpenReferences(from))
    // A path by a borrowed name can be followed only once the lender is known, so all get a first try.
    for (const [from, references] of held) for (const reference of references) this.locate(reference, from)
    for (const [from, references] of held) this.resolve(from, references)
    for (const from of earlier) this.resolveDetached(from, held.get(from)!)
    for (const link of this.links) this.checkOtherEnd(link)
  }

  apply(): void {
    const links = [...this.links]
    for (const link of links) noteReferencedDocument(link)
    noteImpliedEnds(links)
    for (const byFeature of groupLinks(links).values()) for (const group of byFeature.values()) this.replace(group)
    for (const link of new Map(links.map((each) => [each.reference.placeholder, each])).values())
      this.attempt(link, () => carryEdits(link.reference.placeholder, link.target))
    for (const address of this.faulty) reported.add(address)
    for (const [address, target] of this.targets) if (!reported.has(address)) address.target = target
    const changed = new Set(links.map(({ from }) => from))
    for (const [resource, open] of this.open) {
      const state = linkStateOf(resource)
      const within = state.open.filter(({ target }) => target)
      state.open = open
      if (state.isLinked && !changed.has(resource)) continue
      if (within.length) dropNestedRoots(resource)
      if (this.problems.has(resource)) within.reverse().forEach(dropPlaceholder)
      state.isLinked = true
      for (const object of state.withLoadHook) layoutOf(object.$$class).dialect.loaded!(object)
    }
  }

  private resolve(from: Resource, references: readonly OpenReference[]): void {
    const open = references.filter((reference) => {
      if (reported.has(addressOf(reference.placeholder)!)) return false
      const to = this.locate(reference, from)
      if (to) this.link(reference, from, to)
      return !to
    })
    this.open.set(from, open)
  }

  /** A placeholder that has been cut out may be pasted later, so it must learn of its target too. */
  private resolveDetached(from: Resource, held: readonly OpenReference[]): void {
    const addresses = new Set(held.map(({ placeholder }) => addressOf(placeholder)))
    for (const reference of linkStateOf(from).open)
      if (!addresses.has(addressOf(reference.placeholder)) && !this.locate(reference, from))
        this.open.get(from)!.push(reference)
  }

  /** Looks for the target, and gives its document if that is at hand. */
  private locate(reference: OpenReference, from: Resource): Resource | undefined {
    const { placeholder, target: known } = reference
    const address = addressOf(placeholder)!
    const [uri, fragment] = splitHref(address.href)
    const to = known
      ? from
      : ((address.target && resourceOf(address.target)) ?? this.lookup(resolveUri(uri, address.base ?? from.uri)))
    // A generated package has its parts in another order than its file, so a position says nothing there.
    if (!to || (linkStateOf(to).isBuiltIn && fragment.includes('/@'))) return undefined
    const target = known ?? address.target ?? this.targets.get(address) ?? this.find(fragment, reference, from, to)
    if (target && isGap(target)) return to
    if (target && !isPlaceholder(target)) this.targets.set(address, target)
    else if (target || linkStateOf(to).isBuiltIn || this.resolverOf(to).isPending) return undefined
    return to
  }

  private find(fragment: string, reference: OpenReference, from: Resource, to: Resource): EObject | undefined {
    const { placeholder, source, offset, field } = reference
    const resolver = this.resolverOf(to)
    const target = resolver.find(fragment)
    if (target && resolver.renames) {
      const location = { source, offset, name: field.name }
      formerNamesIn(linkStateOf(from)).notePath(addressOf(placeholder)!.href, resolver.renames, location)
    }
    return target
  }

  private resolverOf(document: Resource): FragmentResolver {
    let resolver = this.resolvers.get(document)
    if (!resolver) {
      this.resolvers.set(document, (resolver = FragmentResolver.of(document)))
      resolver.pendingTargetOf = (placeholder) => this.targets.get(addressOf(placeholder)!)
    }
    return resolver
  }

  private link(reference: OpenReference, from: Resource, to: Resource): void {
    const { field, placeholder } = reference
    const address = addressOf(placeholder)!
    const target = this.targets.get(address)
    if (!reference.target && linkStateOf(to).repeatedIds.has(splitHref(address.href)[1]))
      this.report(reference, from, 'duplicate-id', repeatedId(field, address.href))
    if (!target) this.report(reference, from, 'unresolved-reference', notFound(field, address.href, to))
    else if (fits(layoutOf(target.$$class), field)) this.links.add({ reference, from, to, target })
    else this.report(reference, from, 'wrong-class', wrongClass(field, layoutOf(target.$$class)))
  }

  private checkOtherEnd(link: CrossLink): void {
    const { reference, from, target } = link
    const { owner, field } = reference
    const { feature } = field
    const inverse = feature.opposite && !feature.containment ? inverseOf(feature, target) : undefined
    if (!feature.containment && inverse?.many !== false) return
    const claims = this.claims.get(inverse) ?? new Map<EObject, Claim>()
    const present = inverse ? (getValue(target, inverse) as EObject | undefined) : target.$$container
    const rival = claims.get(target) ?? {
      owner: present && isPlaceholder(present) ? this.targets.get(addressOf(present)!) : present,
      feature: inverse ? feature : target.$$feature,
    }
    if (!rival.owner || (rival.owner === owner && rival.feature === feature))
      return void this.claims.set(inverse, claims.set(target, { owner, feature }))
    this.links.delete(link)
    this.report(reference, from, 'conflicting-reference', conflict(field, target, rival.owner))
  }

  /** Where the other end has put a target in already, the list keeps it at the place of its placeholder. */
  private replace(links: readonly CrossLink[]): void {
    const { owner, field } = links[0]!.reference
    const { feature } = field
    const targets = new Map(links.map(({ reference, target }) => [reference.placeholder, target]))
    if (field.entry) return entryRulesOf(field.entry.map.feature)!.retarget(owner, field.entry.map.feature, targets)
    const present = valuesOf<EObject>(owner, feature)
    const values = present.map((value) => targets.get(value) ?? value)
    this.attempt(links[0]!, () => {
      if (!values.length) return
      if (!feature.many) setValue(owner, feature, values[0])
      else if (feature.containment || feature.opposite) setValue(owner, feature, values)
      // Assigning would drop the repeats that a unique list has from a file.
      else writeRange(present as Storage, 0, values.length, values)
    })
  }

  private attempt({ reference, from }: CrossLink, edit: () => void): void {
    try {
      edit()
    } catch (error) {
      this.report(reference, from, 'conflicting-reference', `${reference.field.label}: ${messageOf(error)}`)
    }
  }

  private report(reference: OpenReference, from: Resource, code: Problem['code'], message: string): void {
    this.faulty.push(addressOf(reference.placeholder)!)
    if (!this.problems.has(from)) this.problems.set(from, [])
    this.problems.get(from)!.push(reference.source.problem(code, message, reference.offset, reference.field.name))
  }
}

/** One that stays after a fault within a document would be saved as a path, which may by then lead elsewhere. */
function dropPlaceholder({ owner, field: { feature }, placeholder }: OpenReference): void {
  if (feature.many && placeholder.$$container) listOf(owner, feature).remove(placeholder)
  else if (!feature.many && getValue(owner, feature) === placeholder) setValue(owner, feature, undefined)
}

/** A file may write a child at its top, and put it in its container by a reference. */
function dropNestedRoots(resource: Resource): void {
  const tops = topsOf(resource.contents)
  if (tops.length < resource.contents.length) setRoots(resource, tops)
}

// A resolved reference between documents, and what saving must know of it later.

export interface CrossLink {
  readonly reference: OpenReference
  readonly from: Resource
  readonly to: Resource
  readonly target: EObject
}

type ByEnd<T> = Map<EObject, Map<Feature, T[]>>

/** By owner and feature. */
export function groupLinks(links: readonly CrossLink[]): ByEnd<CrossLink> {
  const groups: ByEnd<CrossLink> = new Map()
  for (const link of links) {
    const { owner, field } = link.reference
    const byFeature = groups.get(owner) ?? new Map<Feature, CrossLink[]>()
    groups.set(owner, byFeature)
    if (!byFeature.get(field.feature)?.push(link)) byFeature.set(field.feature, [link])
  }
  return groups
}

export function noteReferencedDocument({ reference, from, to }: CrossLink): void {
  const { href, base } = addressOf(reference.placeholder)!
  const [written] = splitHref(href)
  const { referencedDocuments } = linkStateOf(from)
  if (to === from || !written || referencedDocuments.has(written)) return
  referencedDocuments.set(written, { document: to, uri: to.uri, base })
  if (isPortable(written) && !linkStateOf(to).isBuiltIn) linkStateOf(to).portable ??= { written, uri: to.uri }
}

/** Notes the ends of opposites that follow from another document, and that their own file does not state. */
export function noteImpliedEnds(links: readonly CrossLink[]): void {
  const paired = links.filter(({ reference, from, to }) => reference.field.feature.opposite && from !== to)
  const stated = new Map<CrossLink[], Set<EObject>>()
  const groups = groupLinks(paired)
  for (const { reference, target } of paired) {
    const inverse = inverseOf(reference.field.feature, target)
    const mirrors = groups.get(target)?.get(inverse)
    if (mirrors && !stated.has(mirrors)) stated.set(mirrors, new Set(mirrors.map((mirror) => mirror.target)))
    if (mirrors && stated.get(mirrors)!.has(reference.owner)) continue
    noteImplied(target, inverse, reference.owner)
  }
}
