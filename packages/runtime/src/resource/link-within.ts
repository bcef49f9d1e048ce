import { labelOf, type EObject } from '../core/eobject.js'
import type { Feature } from '../core/facts.js'
import { getValue, setValue, valuesOf } from '../model/access.js'
import type { Builder, Mention } from './builder.js'
import { quote } from './errors.js'
import { Finder } from './finder.js'
import { joinOpposites, settleAsEmf, type End } from './opposites.js'
import { createPlaceholder } from './placeholder.js'
import { planOf } from './plan.js'
import { conflict, notFound } from './refusals.js'
import { setRoots } from './roots.js'
import { store } from './store.js'
import { resolveUri, uriKey } from './uri.js'

/** Resolves the references within one document, and gives its resource the roots. */
export function linkWithin(builder: Builder): void {
  const finder = new Finder(builder.roots, builder.resource, builder.ids)
  const fillers = new Map<EObject, EObject>()
  const structural: End[] = []
  const paired: End[] = []
  for (const mention of builder.mentions) {
    const target = targetOf(builder, finder, mention)
    if (!target) continue
    const { feature } = mention.field
    if (mention.gap) fillers.set(mention.gap, target)
    else if (feature.containment || feature.container) structural.push({ mention, target })
    else if (feature.opposite) paired.push({ mention, target })
    else store(mention.owner, feature, target)
  }
  const contradictions = joinOpposites(paired)
  if (contradictions.length) settleAsEmf(paired, contradictions)
  for (const { mention, target, rival } of contradictions) {
    const { field, offset } = mention
    // EMF itself writes such a file where keys do not tell objects apart, and reads it without a word.
    const isEmfsDoing =
      finder.ambiguous.has(target) || finder.ambiguous.has(mention.owner) || finder.ambiguous.has(rival)
    builder[isEmfsDoing ? 'warn' : 'report'](
      'conflicting-reference',
      conflict(field, target, rival),
      offset,
      field.name,
    )
  }
  closeGaps(builder, fillers)
  for (const { mention, target } of structural) setValue(mention.owner, mention.field.feature, target)
  setRoots(
    builder.resource,
    builder.roots.filter((root) => !builder.gaps.has(root)),
  )
}

/** Gives a placeholder for what is in another document, and for what changes the tree: both are resolved later. */
function targetOf(builder: Builder, finder: Finder, mention: Mention): EObject | undefined {
  const { owner, field, href, offset } = mention
  const { containment, container } = field.feature
  const hash = href.indexOf('#')
  const isLocal = hash <= 0 || isOwnUri(href.slice(0, hash), builder.source.uri)
  const target = isLocal ? finder.find(href.slice(hash + 1)) : undefined
  if (isLocal && (!target || builder.gaps.has(target)))
    return builder.report('unresolved-reference', notFound(field, href, builder.resource), offset, field.name)
  const plan = target ? planOf(target.$$class) : (mention.plan ?? builder.declaredClass(field, offset))
  if (!plan || !builder.accepts(field, plan, offset, field.name)) return undefined
  if (target && !containment && !container) return target
  if (container && owner.$$container) {
    if (target && target === getValue(owner, field.feature)) return undefined
    const message = `${field.label} refers to ${quote(href)}, but the object is in ${labelOf(owner.$$container)}`
    return builder.report('conflicting-reference', message, offset, field.name)
  }
  const placeholder = createPlaceholder(plan.info.model, {
    href: hash < 0 ? `#${href}` : href,
    base: builder.source.uri,
  })
  builder.notes.open.push({ owner, field, placeholder, source: builder.source, offset, target })
  return placeholder
}

function isOwnUri(reference: string, uri: string | undefined): boolean {
  return uri !== undefined && uriKey(resolveUri(reference, uri)) === uriKey(uri)
}

/** Takes the gaps out of lists of children, or puts in the placeholders whose places they kept. */
function closeGaps({ gaps }: Builder, fillers: Map<EObject, EObject>): void {
  const lists = new Map<readonly EObject[], [EObject, Feature]>()
  for (const { $$container: owner, $$feature: feature } of gaps)
    if (owner && feature) lists.set(valuesOf(owner, feature), [owner, feature])
  for (const [children, [owner, feature]] of lists)
    setValue(
      owner,
      feature,
      children.flatMap((child) => (gaps.has(child) ? (fillers.get(child) ?? []) : child)),
    )
}
