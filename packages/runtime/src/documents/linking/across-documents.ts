// Replaces placeholders with the objects that they stand for. The constructor checks, and only `apply` edits.

import { append, getOrInsert } from '../../common/collections.js'
import { messageOf, type Problem } from '../../common/errors.js'
import { isPortable, resolveUri, splitHref } from '../../common/uri.js'
import { getValue, listOf, setValue } from '../../core/access.js'
import type { Feature } from '../../core/descriptors.js'
import type { EObject } from '../../core/eobject.js'
import { inverseOf } from '../../core/links.js'
import { isClean, markClean } from '../../core/marks.js'
import { addressOf, isPlaceholder, type Address } from '../../objects/placeholder.js'
import { setRoots } from '../../objects/roots.js'
import { fits, layoutOf } from '../class-layout.js'
import { isGap } from '../gaps.js'
import { formerNamesIn, linkStateOf, noteImplied, type OpenReference } from '../link-state.js'
import { topsOf } from '../membership.js'
import { FragmentResolver } from '../paths/fragment-resolver.js'
import { carryEdits, replacePlaceholders } from '../placeholder-edits.js'
import { resourceOf, type Resource } from '../resource.js'
import { findOpenReferences } from './open-references.js'
import { conflict, notFound, repeatedId, wrongClass } from './unlinked-document.js'

/** The document that a URI names, if it is loaded. */
export type DocumentLookup = (uri: string) => Resource | undefined

/** A resolved reference between documents. */
interface CrossLink {
  readonly reference: OpenReference
  readonly from: Resource
  readonly to: Resource
  readonly target: EObject
}

/** The object and feature that hold a target as its container, or as the value of its single opposite. */
interface Claim {
  readonly owner: EObject | undefined
  readonly feature: Feature | undefined
}

/** A faulty reference keeps its placeholder, but is reported only once. */
const reported = /* @__PURE__ */ new WeakSet<Address>()

export class CrossLinker {
  /** By the document that holds the faulty reference. */
  readonly problems = new Map<Resource, Problem[]>()
  private readonly lookup: DocumentLookup
  private readonly links = new Set<CrossLink>()
  /** What each address has been found to lead to, whether or not a document still holds its placeholder. */
  private readonly targets = new Map<Address, EObject>()
  /** The references of each document that stay unresolved. */
  private readonly open = new Map<Resource, OpenReference[]>()
  private readonly resolvers = new Map<Resource, FragmentResolver>()
  /** By single opposite, or by `undefined` for containment, and then by target. */
  private readonly claims = new Map<Feature | undefined, Map<EObject, Claim>>()
  private readonly faulty: Address[] = []

  /** `earlier` documents may have been edited since they were loaded. */
  constructor(fresh: readonly Resource[], earlier: readonly Resource[], lookup: DocumentLookup) {
    const documents = new Map<string, Resource | undefined>()
    this.lookup = (uri) => getOrInsert(documents, uri, lookup)
    const held = new Map(fresh.map((from) => [from, linkStateOf(from).open]))
    for (const from of earlier) held.set(from, findOpenReferences(from))
    // A path by borrowed names depends on other references, so a first pass finds the targets that it can.
    for (const [from, references] of held) for (const reference of references) this.locate(reference, from)
    for (const [from, references] of held) this.resolve(from, references)
    for (const from of earlier) this.resolveDetached(from, held.get(from)!)
    for (const link of this.links) this.checkOtherEnd(link)
  }

  apply(): void {
    const links = [...this.links]
    for (const link of links) noteReferencedDocument(link)
    noteImpliedEnds(links)
    // An object that only trades placeholders for their targets still has what its text says, so it stays clean.
    const paired = links.filter(({ reference: { field } }) => field.feature.opposite ?? field.feature.containment)
    const changing = new Set(paired.flatMap(({ reference, target }) => [reference.owner, target]))
    const clean = links
      .map(({ reference }) => reference.owner)
      .filter((owner) => isClean(owner) && !changing.has(owner))
    for (const byFeature of groupLinks(links).values()) for (const group of byFeature.values()) this.replace(group)
    for (const owner of clean) markClean(owner)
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

  /** A placeholder that was removed from the model may be put back later, so it is resolved too. */
  private resolveDetached(from: Resource, held: readonly OpenReference[]): void {
    const addresses = new Set(held.map(({ placeholder }) => addressOf(placeholder)))
    for (const reference of linkStateOf(from).open)
      if (!addresses.has(addressOf(reference.placeholder)) && !this.locate(reference, from))
        this.open.get(from)!.push(reference)
  }

  /** Looks for the target, and returns its document unless the reference must stay open. */
  private locate(reference: OpenReference, from: Resource): Resource | undefined {
    const { placeholder, target: known } = reference
    const address = addressOf(placeholder)!
    const [uri, fragment] = splitHref(address.href)
    const to = known
      ? from
      : ((address.target && resourceOf(address.target)) ?? this.lookup(resolveUri(uri, address.base ?? from.uri)))
    // A generated package orders its elements differently from its file, so indexes cannot be resolved in it.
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
    const resolver = getOrInsert(this.resolvers, document, FragmentResolver.of)
    resolver.pendingTargetOf ??= (placeholder) => this.targets.get(addressOf(placeholder)!)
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
    const claims = getOrInsert(this.claims, inverse, () => new Map())
    const present = inverse ? (getValue(target, inverse) as EObject | undefined) : target.$$container
    const rival = claims.get(target) ?? {
      owner: present && isPlaceholder(present) ? this.targets.get(addressOf(present)!) : present,
      feature: inverse ? feature : target.$$feature,
    }
    if (!rival.owner || (rival.owner === owner && rival.feature === feature))
      return void claims.set(target, { owner, feature })
    this.links.delete(link)
    this.report(reference, from, 'conflicting-reference', conflict(field, target, rival.owner))
  }

  /** Replaces the placeholders of one feature. */
  private replace(links: readonly CrossLink[]): void {
    const { owner, field } = links[0]!.reference
    const targets = new Map(links.map(({ reference, target }) => [reference.placeholder, target]))
    this.attempt(links[0]!, () => replacePlaceholders(owner, (field.entry?.map ?? field).feature, targets))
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
    append(this.problems, from, reference.source.problem(code, message, reference.offset, reference.field.name))
  }
}

/** A placeholder left by a fault within a document would be saved as its old path, which may lead elsewhere. */
function dropPlaceholder({ owner, field: { feature }, placeholder }: OpenReference): void {
  if (feature.many && placeholder.$$container) listOf(owner, feature).remove(placeholder)
  else if (!feature.many && getValue(owner, feature) === placeholder) setValue(owner, feature, undefined)
}

/** Removes the roots that have got a container in the same document, as a containment reference in a file does. */
export function dropNestedRoots(resource: Resource): void {
  const tops = topsOf(resource.contents)
  if (tops.length < resource.contents.length) setRoots(resource, tops)
}

/** Groups links by the owner and the feature of their reference. */
function groupLinks(links: readonly CrossLink[]): Map<EObject, Map<Feature, CrossLink[]>> {
  const groups = new Map<EObject, Map<Feature, CrossLink[]>>()
  for (const link of links) {
    const byFeature = getOrInsert(groups, link.reference.owner, () => new Map())
    append(byFeature, link.reference.field.feature, link)
  }
  return groups
}

function noteReferencedDocument({ reference, from, to }: CrossLink): void {
  const { href, base } = addressOf(reference.placeholder)!
  const [written] = splitHref(href)
  const { referencedDocuments } = linkStateOf(from)
  if (to === from || !written || referencedDocuments.has(written)) return
  referencedDocuments.set(written, { document: to, uri: to.uri, base })
  if (isPortable(written) && !linkStateOf(to).isBuiltIn) linkStateOf(to).portable ??= { written, uri: to.uri }
}

/** Notes the ends of opposites that follow from another document, and that their own file does not state. */
function noteImpliedEnds(links: readonly CrossLink[]): void {
  const paired = links.filter(({ reference, from, to }) => reference.field.feature.opposite && from !== to)
  const stated = new Map<CrossLink[], Set<EObject>>()
  const groups = groupLinks(paired)
  for (const { reference, target } of paired) {
    const inverse = inverseOf(reference.field.feature, target)
    const backLinks = groups.get(target)?.get(inverse)
    const targets = backLinks && getOrInsert(stated, backLinks, () => new Set(backLinks.map((link) => link.target)))
    if (!targets?.has(reference.owner)) noteImplied(target, inverse, reference.owner)
  }
}
