// A resolved reference between documents, and what saving must know of it later.

import { noteImplied } from '../implied-ends.js'
import type { EObject } from '../../core/eobject.js'
import type { Feature } from '../../core/descriptors.js'
import { inverseOf } from '../../core/links.js'
import { addressOf } from '../../objects/placeholder.js'
import { linkStateOf, type OpenReference } from '../link-state.js'
import type { Resource } from '../resource.js'
import { isPortable, splitHref } from '../uri.js'

export interface Link {
  readonly reference: OpenReference
  readonly from: Resource
  readonly to: Resource
  readonly target: EObject
}

type ByEnd<T> = Map<EObject, Map<Feature, T[]>>

/** By owner and feature. */
export function groupLinks(links: readonly Link[]): ByEnd<Link> {
  const groups: ByEnd<Link> = new Map()
  for (const link of links) {
    const { owner, field } = link.reference
    const byFeature = groups.get(owner) ?? new Map<Feature, Link[]>()
    groups.set(owner, byFeature)
    if (!byFeature.get(field.feature)?.push(link)) byFeature.set(field.feature, [link])
  }
  return groups
}

export function noteNeighbour({ reference, from, to }: Link): void {
  const { href, base } = addressOf(reference.placeholder)!
  const [written] = splitHref(href)
  const { neighbours } = linkStateOf(from)
  if (to === from || !written || neighbours.has(written)) return
  neighbours.set(written, { document: to, uri: to.uri, base })
  if (isPortable(written) && !linkStateOf(to).isBuiltIn) linkStateOf(to).portable ??= { written, uri: to.uri }
}

/** Notes the ends of opposites that follow from another document, and that their own file does not state. */
export function noteImpliedEnds(links: readonly Link[]): void {
  const paired = links.filter(({ reference, from, to }) => reference.field.feature.opposite && from !== to)
  const stated = new Map<Link[], Set<EObject>>()
  const groups = groupLinks(paired)
  for (const { reference, target } of paired) {
    const inverse = inverseOf(reference.field.feature, target)
    const mirrors = groups.get(target)?.get(inverse)
    if (mirrors && !stated.has(mirrors)) stated.set(mirrors, new Set(mirrors.map((mirror) => mirror.target)))
    if (mirrors && stated.get(mirrors)!.has(reference.owner)) continue
    noteImplied(target, inverse, reference.owner)
  }
}
