// Resolves the references of one document. Each end is first filled just as the file has it, which keeps the order
// of both lists of an opposite; only then is the end that a file leaves out made to follow.

import { labelOf, type EObject, type Fields } from '../core/eobject.js'
import type { Feature } from '../core/facts.js'
import { inverseOf } from '../core/links.js'
import { overwrite, type Storage } from '../core/storage.js'
import { getValue, setValue, valuesOf } from '../model/access.js'
import type { Builder, Mention } from './builder.js'
import { quote } from './errors.js'
import { Finder } from './finder.js'
import { createPlaceholder } from './placeholder.js'
import { planOf } from './plan.js'
import { conflict } from './refusals.js'
import { store } from './store.js'
import { resolveUri, uriKey } from './uri.js'

/** Up to this length, a search is cheaper than a set. */
const SHORT = 32

export function linkWithin(builder: Builder): void {
  const finder = new Finder(builder.roots, builder.ids)
  const { mentions } = builder
  const targets = mentions.map((mention) => targetOf(builder, finder, mention))
  const ends = new Ends()
  const fillers = new Map<EObject, EObject>()
  const structural: number[] = []
  const paired: number[] = []
  mentions.forEach(({ owner, field: { feature }, gap }, i) => {
    const target = targets[i]
    if (!target) return
    if (gap) fillers.set(gap, target)
    else if (feature.containment || feature.container) structural.push(i)
    else if (!feature.opposite) store(owner, feature, target)
    else if (ends.add(owner, feature, target)) paired.push(i)
  })
  for (const i of paired) completePair(builder, ends, mentions[i]!, targets[i]!)
  closeGaps(builder, fillers)
  for (const i of structural) setValue(mentions[i]!.owner, mentions[i]!.field.feature, targets[i])
  for (const root of builder.roots) if (!builder.gaps.has(root)) builder.resource.contents.push(root)
}

/** Gives a placeholder for what is in another document, and for what changes the tree: both are resolved later. */
function targetOf(builder: Builder, finder: Finder, mention: Mention): EObject | undefined {
  const { owner, field, href, offset } = mention
  const { containment, container } = field.feature
  const hash = href.indexOf('#')
  const isLocal = hash <= 0 || isOwnUri(href.slice(0, hash), builder.source.uri)
  const target = isLocal ? finder.find(href.slice(hash + 1)) : undefined
  if (isLocal && (!target || builder.gaps.has(target))) {
    const fault = target ? 'which could not be loaded' : 'which is not in the document'
    return builder.report(
      'unresolved-reference',
      `${field.label} refers to ${quote(href)}, ${fault}`,
      offset,
      field.name,
    )
  }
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

function completePair(builder: Builder, ends: Ends, { owner, field, offset }: Mention, target: EObject): void {
  const inverse = inverseOf(field.feature, target)
  const other = inverse.many ? undefined : ((target as Fields)[inverse.slot] as EObject | undefined)
  if (!other || other === owner) return void ends.add(target, inverse, owner)
  builder.report('conflicting-reference', conflict(field, target, other), offset, field.name)
  ends.remove(owner, field.feature, target)
}

/** Changes single ends of opposites. While the two disagree, the core could not tell what a list holds. */
class Ends {
  private readonly members = new Map<readonly EObject[], Set<EObject>>()

  /** Tells whether the value is new to this end. */
  add(owner: EObject, feature: Feature, value: EObject): boolean {
    if (feature.many) {
      const list = valuesOf<EObject>(owner, feature)
      if (list.length <= SHORT) {
        for (let i = 0; i < list.length; i++) if (list[i] === value) return false
      } else {
        let members = this.members.get(list)
        if (!members) this.members.set(list, (members = new Set(list)))
        if (members.size === members.add(value).size) return false
      }
    }
    store(owner, feature, value)
    return true
  }

  remove(owner: EObject, feature: Feature, value: EObject): void {
    if (!feature.many) return store(owner, feature, undefined)
    const list = valuesOf<EObject>(owner, feature)
    overwrite(list as unknown as Storage, list.indexOf(value), 1, [])
  }
}

/** Takes the gaps out of lists of children, or puts in the placeholders whose places they kept. */
function closeGaps({ gaps }: Builder, fillers: Map<EObject, EObject>): void {
  for (const { $$container: owner, $$feature: feature } of gaps) {
    if (!owner || !feature) continue
    const children = valuesOf<EObject>(owner, feature)
    setValue(
      owner,
      feature,
      children.flatMap((child) => (gaps.has(child) ? (fillers.get(child) ?? []) : child)),
    )
  }
}
