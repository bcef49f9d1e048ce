// The accessors and types of feature maps and their views.

import { isComputed, isMany, selfAndSupertypesOf } from '../model/queries.js'
import type { ModelClass, ModelFeature } from '../model/types.js'
import { isFeatureMap } from '../model/value-kinds.js'
import { groupOf, isDocumentRoot, isHead, isMapped, isMixed, isTextView, substitutesOf } from '../schema/annotations.js'
import { array, string, union } from '../syntax.js'
import { descriptorOf } from './descriptors.js'
import type { ModuleScope } from './scope.js'
import type { TypePrinter } from './types.js'
import { xmlKindOf } from './xml-descriptors.js'

function isWithin(view: ModelFeature, map: ModelFeature): boolean {
  const group = groupOf(view)
  return !!group && (group === map || isWithin(group, map))
}

/** The union of the entries that a map takes. Subclasses may add to it, so it names those of the same file too. */
export function entryTypeOf(map: ModelFeature, types: TypePrinter): string {
  const subclasses = map.owner.package.classifiers.filter(
    (one): one is ModelClass =>
      one.kind === 'class' &&
      (!isDocumentRoot(map.owner) || one === map.owner) &&
      selfAndSupertypesOf(one).includes(map.owner),
  )
  const views = subclasses
    .flatMap(({ features }) => features)
    .filter((view) => isWithin(view, map) && !isTextView(view))
  const valueOf = (member: ModelFeature) =>
    types.of(member.type, member.kind === 'reference' ? '$.EObject' : 'unknown') +
    (member.unsettable ? ' | undefined' : '')
  const members = views.filter((view) => !isFeatureMap(view)).flatMap((view) => [view, ...substitutesOf(view)])
  const isOpen = [map, ...views].some((each) => xmlKindOf(each)?.startsWith('any'))
  const entries = [
    ...members.map((member) => `$.Entry<${string(member.name)}, ${valueOf(member)}>`),
    ...(isMixed(map) ? ['$.TextEntry'] : []),
    ...(isOpen ? ['$.OpenEntry'] : views.filter(isHead).map((head) => `$.OpenEntry<${valueOf(head)}>`)),
  ]
  return entries.length ? union([...new Set(entries)]) : '$.Entry'
}

export function isView(feature: ModelFeature): boolean {
  return isComputed(feature) && isMapped(feature)
}

/** The view of an abstract element is unchangeable in Ecore, but accepts the members of its substitution group. */
export function isWritable(feature: ModelFeature): boolean {
  return feature.changeable || (isView(feature) && isHead(feature))
}

export function describeView(feature: ModelFeature): string {
  const map = `\`${groupOf(feature)!.name}\``
  return isTextView(feature) ? `the text in ${map}` : `a ${isMany(feature) ? 'live ' : ''}view of ${map}`
}

/** The last statement of `initialize`, since it needs the slots of the feature maps to exist. */
export function mappedInitializer(one: ModelClass, self: string, init: string, scope: ModuleScope): string[] {
  const features = one.features.filter(isMapped).map((feature) => descriptorOf(feature, scope))
  return features.length ? [`$.initMapped(${self}, ${init}, ${array(features)});`] : []
}
