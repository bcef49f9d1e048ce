// Replaces placeholders with the objects that they stand for. All is checked before the first change is made.

import type { EObject } from '../../core/eobject.js'
import type { Feature } from '../../core/facts.js'
import { inverseOf } from '../../core/links.js'
import { getValue, listOf, setValue, valuesOf } from '../../objects/access.js'
import { setRoots } from '../../objects/home.js'
import { addressOf, isPlaceholder } from '../../objects/placeholder.js'
import { fits, formOf } from '../class-form.js'
import { messageOf, type Problem } from '../errors.js'
import { linkStateOf, type OpenReference } from '../link-state.js'
import { topsOf } from '../membership.js'
import { FragmentResolver } from '../paths/fragment-resolver.js'
import type { Resource } from '../resource.js'
import { relativeUri, resolveUri, splitHref } from '../uri.js'
import { conflict, notFound, repeatedId, wrongClass } from './messages.js'

/** The document that a URI names, if it is at hand. */
export type Lookup = (uri: string) => Resource | undefined

interface Link {
  readonly reference: OpenReference
  readonly from: Resource
  readonly to: Resource
  readonly target: EObject
}

interface Claim {
  readonly owner: EObject | undefined
  readonly feature: Feature | undefined
}

export class CrossLinks {
  /** By the document that holds the faulty reference. */
  readonly problems = new Map<Resource, Problem[]>()
  private readonly resources: readonly Resource[]
  /** By placeholder. */
  private readonly links = new Map<EObject, Link>()
  private readonly resolvers = new Map<Resource, FragmentResolver>()
  /** Who takes the one place at the other end: of a single opposite, or as the container. */
  private readonly claims = new Map<Feature | undefined, Map<EObject, Claim>>()
  private readonly settled = new Set<OpenReference>()
  private readonly members = new Map<readonly EObject[], Set<EObject>>()

  constructor(resources: readonly Resource[], lookup: Lookup) {
    this.resources = resources
    const later: Parameters<CrossLinks['find']>[] = []
    for (const from of resources) {
      const documents = new Map<string, Resource | undefined>()
      for (const reference of linkStateOf(from).open) {
        const { href, base } = addressOf(reference.placeholder)!
        const [uri, fragment] = splitHref(href)
        if (!documents.has(uri)) documents.set(uri, lookup(resolveUri(uri, base)))
        const to = reference.target ? from : documents.get(uri)
        if (!to) continue
        if (linkStateOf(from).isSettled && !this.isStillHeld(reference)) this.settled.add(reference)
        else if (this.find(reference, from, to, fragment) === 'early') later.push([reference, from, to, fragment])
      }
    }
    for (const search of later) this.find(...search)
    for (const link of this.links.values()) this.checkOtherEnd(link)
  }

  apply(): void {
    const done = new Map<EObject, Set<Feature>>()
    for (const link of this.links.values()) {
      const { owner, field } = link.reference
      noteAlias(link)
      const features = done.get(owner) ?? new Set()
      if (features.has(field.feature)) continue
      done.set(owner, features.add(field.feature))
      this.replace(link)
    }
    for (const resource of this.resources) {
      const state = linkStateOf(resource)
      const open = state.open.filter((reference) => !this.settled.has(reference))
      if (state.isSettled && open.length === state.open.length) continue
      const within = state.open.filter(({ target }) => target)
      if (within.length) dropNestedRoots(resource)
      if (this.problems.has(resource)) within.reverse().forEach(dropPlaceholder)
      state.open = open
      state.isSettled = true
      for (const object of state.waiting) formOf(object.$$class).dialect.loaded!(object)
    }
  }

  /** The model may have been edited since its document was loaded. */
  private isStillHeld({ owner, field, placeholder }: OpenReference): boolean {
    const values = valuesOf<EObject>(owner, field.feature)
    if (!this.members.has(values)) this.members.set(values, new Set(values))
    return this.members.get(values)!.has(placeholder)
  }

  private find(reference: OpenReference, from: Resource, to: Resource, fragment: string): 'early' | void {
    const { field, placeholder } = reference
    // A generated package has its parts in another order than its file, so a position says nothing there.
    if (linkStateOf(to).isBuiltIn && fragment.includes('/@')) return
    const target = reference.target ?? this.resolverOf(to).find(fragment)
    if (!target && this.resolverOf(to).isEarly) return 'early'
    if (!reference.target && linkStateOf(to).repeatedIds.has(fragment))
      this.report(reference, from, 'duplicate-id', repeatedId(field, addressOf(placeholder)!.href))
    if (!target || isPlaceholder(target)) {
      if (target || linkStateOf(to).isBuiltIn) return
      this.report(reference, from, 'unresolved-reference', notFound(field, addressOf(placeholder)!.href, to))
    } else if (fits(formOf(target.$$class), field)) this.links.set(placeholder, { reference, from, to, target })
    else this.report(reference, from, 'wrong-class', wrongClass(field, formOf(target.$$class)))
    this.settled.add(reference)
  }

  private resolverOf(resource: Resource): FragmentResolver {
    let resolver = this.resolvers.get(resource)
    if (!resolver) {
      this.resolvers.set(resource, (resolver = FragmentResolver.of(resource)))
      resolver.foresee = (placeholder) => this.links.get(placeholder)?.target
    }
    return resolver
  }

  private checkOtherEnd({ reference, from, target }: Link): void {
    const { owner, field, placeholder } = reference
    const { feature } = field
    const inverse = feature.opposite && !feature.containment ? inverseOf(feature, target) : undefined
    if (!feature.containment && inverse?.many !== false) return
    const claims = this.claims.get(inverse) ?? new Map<EObject, Claim>()
    const present = inverse ? (getValue(target, inverse) as EObject | undefined) : target.$$container
    const rival = claims.get(target) ?? {
      owner: present && isPlaceholder(present) ? this.links.get(present)?.target : present,
      feature: inverse ? feature : target.$$feature,
    }
    if (!rival.owner || (rival.owner === owner && rival.feature === feature))
      return void this.claims.set(inverse, claims.set(target, { owner, feature }))
    this.links.delete(placeholder)
    this.report(reference, from, 'conflicting-reference', conflict(field, target, rival.owner))
  }

  /** Where the other end has put a target in already, the list keeps it at the place of its placeholder. */
  private replace({ reference, from }: Link): void {
    const { owner, field } = reference
    const values = valuesOf<EObject>(owner, field.feature).map((value) => this.links.get(value)?.target ?? value)
    try {
      if (values.length) setValue(owner, field.feature, field.feature.many ? values : values[0])
    } catch (error) {
      this.report(reference, from, 'conflicting-reference', `${field.label}: ${messageOf(error)}`)
    }
  }

  private report(reference: OpenReference, from: Resource, code: Problem['code'], message: string): void {
    if (!this.problems.has(from)) this.problems.set(from, [])
    this.problems.get(from)!.push(reference.source.problem(code, message, reference.offset, reference.field.name))
  }
}

/** Saving spells a reference relative to its own file, unless the file is known to spell it otherwise. */
function noteAlias({ reference: { owner, placeholder }, from, to }: Link): void {
  const { href, base } = addressOf(placeholder)!
  const [written] = splitHref(href)
  if (to === from || written === (linkStateOf(to).isBuiltIn ? to.uri : relativeUri(to.uri!, base))) return
  const { aliases } = linkStateOf(from)
  aliases.set(owner, (aliases.get(owner) ?? new Map()).set(to.uri, { href: written, base }))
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
