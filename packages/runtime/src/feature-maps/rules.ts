// How the utilities treat a feature map.

import { successorOf } from '../change/snapshot.js'
import { accepts } from '../core/checks.js'
import type { EObject } from '../core/eobject.js'
import { feature as createFeature, type Feature } from '../core/descriptors.js'
import type { EntryRules } from '../documents/entries.js'
import type { MapRules } from '../core/map-rules.js'
import { sameValue } from '../common/values/identity.js'
import { checkMapped, entriesShownBy, setMapped } from './access.js'
import { childOf, isEntry, MapEntry, targetOf } from './entry.js'
import { entryRules } from './in-documents.js'
import { mapLayoutOf } from './layout.js'
import { entriesOf, entryListRules, holderOf, listOfMap, replaceEntries } from './storage.js'
import { memberNamed } from './to-entry.js'
import { viewListRules } from './view.js'

/** The descriptor of a feature map, or of one of its views. */
export function mapped(name: string, descriptor: Partial<Feature>): Feature {
  return createFeature(name, {
    ...descriptor,
    mapped: rules,
    listRules: descriptor.computed ? viewListRules : entryListRules,
  })
}

function objectsOf(owner: EObject, map: Feature, objectOf: (entry: unknown) => EObject | undefined): EObject[] {
  const objects: EObject[] = []
  for (const entry of entriesOf(owner, map)) {
    const object = objectOf(entry)
    if (object) objects.push(object)
  }
  return objects
}

const objectRules: MapRules = {
  childrenOf: (owner, map) => objectsOf(owner, map, childOf),
  childOf,
  targetsOf: (owner, map) => objectsOf(owner, map, targetOf),
  siblingsOf: (owner, map) => (map.computed ? entriesShownBy(owner, map) : entriesOf(owner, map)).map(childOf),
  write: setMapped,
  check: checkMapped,
  holderOf,
  isSet: (owner, map) => (map.computed ? entriesShownBy(owner, map) : entriesOf(owner, map)).length > 0,

  cut(owner, map, test) {
    const entries = entriesOf(owner, map)
    const kept = entries.filter((entry) => {
      const object = childOf(entry) ?? targetOf(entry)
      return !object || !test(object)
    })
    if (kept.length < entries.length) replaceEntries(listOfMap(owner, map), 0, entries.length, kept)
  },

  copyEntry: (entry, copyValue) =>
    isEntry(entry) ? new MapEntry(entry.$, copyValue(entry.$.feature, entry.value)) : entry,

  match(left, right, map, pair) {
    const [ours, theirs] = [entriesOf(left, map), entriesOf(right, map)]
    return ours.length === theirs.length && ours.every((entry, index) => sameEntry(entry, theirs[index], pair))
  },

  renew(owner, map, entry, isDropped) {
    const object = childOf(entry) ?? targetOf(entry)
    if (object && isDropped(object)) return undefined
    if (!isEntry(entry) || entry.$.owner === owner.$$class) return entry
    const named = (name: string) => memberNamed(mapLayoutOf(owner.$$class), map, name, object?.$$class)
    const member = named(entry.feature) ?? named(successorOf(entry.$.feature, owner)?.name ?? '')
    const fits =
      member && (object ? member.feature.target && accepts(member.feature, object.$$class) : member.feature.type)
    return fits ? new MapEntry(member, entry.value) : undefined
  },

  validate(owner, map, check) {
    if (map.computed) {
      if (map.type === 'featureMap' || map.xml!.kind === 'text') return
      // Substitutes count for the bounds of their head.
      return check(
        map,
        entriesShownBy(owner, map).flatMap(({ value }) => (value === undefined ? [] : [value])),
      )
    }
    for (const entry of entriesOf(owner, map))
      if (!isEntry(entry)) check({ ...map, type: NO_ENTRY, lower: 0 }, [entry])
      else if (entry.value !== undefined && entry.$.feature !== entry.$.views[0] && !entry.$.feature.containment)
        check(entry.$.feature, [entry.value])
  },
}

const rules: MapRules & EntryRules = /* @__PURE__ */ Object.assign({}, objectRules, entryRules)

/** A type that has no values, for the message on what is no entry. */
const NO_ENTRY = [{ name: 'its entries, each with a feature and a value', literal: '', value: 0 }]

function sameEntry(left: unknown, right: unknown, pair: (left: EObject, right: EObject) => boolean): boolean {
  if (!isEntry(left) || !isEntry(right)) return sameValue('object', left, right)
  if (left.feature !== right.feature) return false
  const [ours, theirs] = [left, right].map((entry) => childOf(entry) ?? targetOf(entry))
  return ours && theirs ? pair(ours, theirs) : sameValue(left.$.feature.type, left.value, right.value)
}
