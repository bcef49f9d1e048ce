// Turns what a caller passes into entries, and refuses what the map has no place for.

import { accepts, checkValue, refusal } from '../core/checks.js'
import type { ClassInfo } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/descriptors.js'
import { raw } from '../core/vue.js'
import { isObject } from '../core/arguments.js'
import { isEntry, MapEntry, type Member } from './entry.js'
import { elementsFor, mapLayoutOf, type MapLayout } from './layout.js'
import { qualifiedNameOf, splitQualified } from './names.js'

const NAMES_SHOWN = 12

/** `map` is a feature map, stored or a view. What does not look like an entry stays as it is in a stored one. */
export function toEntry(owner: EObject, map: Feature, given: unknown): unknown {
  const entry = raw(given) as { feature?: unknown; value?: unknown } | undefined
  const name = typeof entry === 'object' && entry && !isObject(entry) && 'value' in entry ? entry.feature : undefined
  if (typeof name !== 'string') {
    if (map.computed) throw new TypeError(refusal({ owner, feature: map }, 'entries with a feature and a value', given))
    return entry
  }
  const layout = mapLayoutOf(owner.$$class)
  const value = raw(entry!.value) ?? undefined
  const member = memberNamed(
    layout,
    map,
    name,
    isObject(value) ? value.$$class : undefined,
    isEntry(entry) ? entry.$.feature : undefined,
  )
  if (!member) throw new TypeError(refusal({ owner, feature: map }, `entries for ${namesIn(layout, map)}`, name))
  checkEntry(owner, member, value)
  return isEntry(entry) && entry.$ === member ? entry : new MapEntry(member, value)
}

/** For a value that is put in through a view. */
export function entryFor(owner: EObject, view: Feature, given: unknown): MapEntry {
  if (view.type === 'featureMap') return toEntry(owner, view, given) as MapEntry
  const value = given ?? undefined
  checkValue(owner, view, value)
  const member = mapLayoutOf(owner.$$class).memberFor(view, isObject(value) ? value.$$class : undefined)
  checkEntry(owner, member, value)
  return new MapEntry(member, value)
}

function checkEntry(owner: EObject, { feature, rank, map, name }: Member, value: unknown): void {
  if (name[0] === '#' && rank === undefined && typeof value !== 'string')
    throw new TypeError(refusal({ owner, feature: map }, `a string for ${name}`, value))
  if (value !== undefined) checkValue(owner, feature, value)
}

/** `holds` is the class of the value. `known` may be the global element or attribute of that name. */
export function memberNamed(
  layout: MapLayout,
  map: Feature,
  name: string,
  holds: ClassInfo | undefined,
  known?: Feature,
): Member | undefined {
  const within = (member: Member | undefined) => (member && isIn(member, map) ? member : undefined)
  const isGlobal = known?.xml?.isGlobal
  const member = (isGlobal && within(layout.memberOf(known))) || within(layout.named.get(name))
  const parts = !member && splitQualified(name)
  if (!parts) return member
  const declared = [
    layout.elements.get(name),
    layout.attributes.get(name),
    ...[...layout.named.values()].map(({ feature }) => feature),
    ...(holds ? elementsFor(holds) : []),
  ].find((feature) => feature && qualifiedNameOf(feature) === name && within(layout.memberOf(feature)))
  if (declared) return layout.memberOf(declared)
  const place =
    layout.wildcardFor(parts[0], true, map) ??
    (holds ? undefined : layout.wildcardFor(parts[0], false, map)) ??
    headFor(layout, map, holds)
  return place && layout.undeclared(...parts, place, !!holds)
}

/** Another metamodel may declare a substitute that this one knows nothing of. */
function headFor(layout: MapLayout, map: Feature, holds: ClassInfo | undefined): Feature | undefined {
  return [...layout.elements.values()].find(
    (head) =>
      head.mapped &&
      head.xml!.isHead &&
      isIn(layout.memberOf(head)!, map) &&
      (holds ? head.target && accepts(head, holds) : head.type),
  )
}

function isIn(member: Member, map: Feature): boolean {
  return member.map === map || member.views.includes(map)
}

function namesIn(layout: MapLayout, map: Feature): string {
  const names = [...layout.named.values()].filter((member) => isIn(member, map)).map(({ name }) => name)
  const isOpen = layout.info.features.some(
    (each) => each.mapped && each.xml?.kind?.startsWith('any') && layout.storeOf(each) === layout.storeOf(map),
  )
  const shown = names.length > NAMES_SHOWN ? [...names.slice(0, NAMES_SHOWN), '…'] : names
  return (
    [...shown, ...(isOpen ? ['{namespace}name with a namespace that its schema allows'] : [])].join(', ') || 'nothing'
  )
}
