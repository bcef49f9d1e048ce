import { quote } from '../../common/errors.js'
import { resolveUri, uriKey } from '../../common/uri.js'
import { getValue, setValue, store, valuesOf } from '../../core/access.js'
import { accepts } from '../../core/checks.js'
import type { Feature } from '../../core/descriptors.js'
import type { EObject } from '../../core/eobject.js'
import { labelOf } from '../../core/labels.js'
import { createPlaceholder } from '../../objects/placeholder.js'
import { setRoots } from '../../objects/roots.js'
import { layoutOf } from '../class-layout.js'
import { closeGaps } from '../gaps.js'
import { formerNamesIn } from '../link-state.js'
import { FragmentResolver } from '../paths/fragment-resolver.js'
import { joinOpposites, resolveContradictions, type ResolvedReference } from './opposites.js'
import type { ForwardReference, UnlinkedDocument } from './unlinked-document.js'
import { conflict, notFound, repeatedId } from './unlinked-document.js'

/** Resolves the references within one document, and gives its resource the roots. */
export function linkWithin(document: UnlinkedDocument): void {
  const resolver = new FragmentResolver(document.roots, document.resource, document.ids)
  const fillers = new Map<EObject, EObject>()
  const structural: ResolvedReference[] = []
  const paired: ResolvedReference[] = []
  const { index, forwardReferences } = document
  index.reserveReferences(forwardReferences)
  for (let i = 0; i < forwardReferences.length; i++) {
    const reference = forwardReferences[i]!
    const target = reference.target ?? (reference.isDropped ? undefined : targetOf(document, resolver, reference))
    if (target) reference.target = target
    index.setReference(i, reference)
    if (!target) continue
    const { feature } = reference.field
    if (reference.entry) reference.entry.value = target
    else if (reference.gap) fillers.set(reference.gap, target)
    else if (feature.containment || feature.container) structural.push(reference as ResolvedReference)
    else if (feature.opposite) paired.push(reference as ResolvedReference)
    else {
      store(reference.owner, feature, target)
      if (feature.many) index.noteList(reference.node, valuesOf(reference.owner, feature))
    }
  }
  const contradictions = joinOpposites(paired, (owner, feature) => index.noteLinkedEnd(owner, feature))
  for (const { owner, field, target } of contradictions.length ? paired : []) {
    index.noteLinkedEnd(owner, field.feature)
    index.noteLinkedEnd(target, field.feature.inverse!)
  }
  if (contradictions.length) resolveContradictions(paired, contradictions)
  for (const { end, rival } of contradictions) {
    const { owner, field, target, offset } = end
    // EMF itself writes such a file where objects share their keys, and reads it without an error.
    const level = [target, owner, rival].some((object) => resolver.ambiguous.has(object)) ? 'warn' : 'report'
    document[level]('conflicting-reference', conflict(field, target, rival), offset, field.name)
  }
  closeChildGaps(document, fillers)
  for (const { owner, field, target } of structural) setValue(owner, field.feature, target)
  setRoots(document.resource, closeGaps({ owner: document.resource, feature: undefined }, document.roots))
}

/** Gives a placeholder for what is in another document, and for what changes the tree: both are resolved later. */
function targetOf(
  document: UnlinkedDocument,
  resolver: FragmentResolver,
  reference: ForwardReference,
): EObject | undefined {
  const { owner, field, href, offset } = reference
  const { containment, container } = field.feature
  const hash = href.indexOf('#')
  const isLocal = hash <= 0 || isOwnUri(href.slice(0, hash), document.source.uri)
  const fragment = href.slice(hash + 1)
  const target = isLocal ? resolver.find(fragment) : undefined
  const { gaps, links } = document
  if (target && resolver.renames)
    formerNamesIn(links).notePath(href, resolver.renames, { source: document.source, offset, name: field.name })
  const needsChecks = gaps.size > 0 || links.repeatedIds.size > 0
  // Nearly all references end here.
  if (target && !needsChecks && !containment && !container && accepts(field.feature, target.$$class)) return target
  if (isLocal && (target ? gaps.has(target) : !resolver.isPending))
    return document.report('unresolved-reference', notFound(field, href, document.resource), offset, field.name)
  if (isLocal && links.repeatedIds.has(fragment))
    document.report('duplicate-id', repeatedId(field, href), offset, field.name)
  const layout = target ? layoutOf(target.$$class) : (reference.layout ?? document.declaredClass(field, offset))
  if (!layout || !document.accepts(field, layout, offset, field.name)) return undefined
  if (target && !containment && !container) return target
  if (container && owner.$$container) {
    if (target && target === getValue(owner, field.feature)) return void (reference.target = target)
    const message = `${field.label} refers to ${quote(href)}, but the object is in ${labelOf(owner.$$container)}`
    return document.report('conflicting-reference', message, offset, field.name)
  }
  const address = { href: hash < 0 ? `#${href}` : href, base: document.source.uri }
  const placeholder = createPlaceholder(layout.info.model, address)
  links.open.push({ owner, field, placeholder, source: document.source, offset, target })
  return placeholder
}

function isOwnUri(reference: string, uri: string | undefined): boolean {
  return uri !== undefined && uriKey(resolveUri(reference, uri)) === uriKey(uri)
}

/** Replaces each gap among children with the placeholder that `fillers` has for it, or else removes it. */
function closeChildGaps({ gaps }: UnlinkedDocument, fillers: Map<EObject, EObject>): void {
  const lists = new Map<readonly EObject[], [EObject, Feature]>()
  for (const { $$container: owner, $$feature: feature } of gaps)
    if (owner && feature) lists.set(valuesOf(owner, feature), [owner, feature])
  for (const [children, [owner, feature]] of lists) {
    const filled = children.map((child) => fillers.get(child) ?? child)
    setValue(owner, feature, closeGaps({ owner, feature }, filled))
  }
}
