// How the formats read, write and compare entries.

import { printValue, type Codec } from '../common/values/codec.js'
import type { Feature } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { createField, layoutOf, layoutOfClass, type ClassLayout, type Field } from '../documents/class-layout.js'
import type { EntryRules } from '../documents/entries.js'
import type { Registry } from '../documents/registry.js'
import { addressOf } from '../objects/placeholder.js'
import { childOf, isEntry, MapEntry, targetOf, type Member } from './entry.js'
import { mapLayoutOf } from './layout.js'
import { packageAt, splitQualified, typeIn } from './names.js'
import { appenderFor, listOfMap, replaceEntries } from './storage.js'
import { memberNamed } from './to-entry.js'

const fields = /* @__PURE__ */ new WeakMap<Member, Field>()
const objectNumbers = /* @__PURE__ */ new WeakMap<EObject, number>()
let objectCount = 0

/** What no metamodel declares has no type, so any plain value will do. It is read back as text. */
const UNTYPED: Codec = {
  parse: (text) => text,
  print: (value) => (['number', 'bigint', 'boolean'].includes(typeof value) ? `${value}` : printValue('object', value)),
}

export function fieldOfMember(member: Member): Field {
  let field = fields.get(member)
  if (!field) fields.set(member, (field = createMemberField(member, layoutOf(member.owner))))
  return field
}

function createMemberField(member: Member, form: ClassLayout): Field {
  const { feature, name } = member
  const map = form.fields.get(member.map.name)!
  const own = form.fields.get(name)
  const isLabelled = own?.feature !== feature
  // Tools repeat the same attributes on thousands of elements. An entry never changes, so those can share one.
  const isShared = feature.type === 'object' && feature.xml?.kind === 'attribute' && !feature.xml.isGlobal && isLabelled
  const store = appenderFor(member)
  let last: MapEntry | undefined
  const add = (owner: EObject, value: unknown) => {
    if (!isShared) return store(owner, new MapEntry(member, value))
    return store(owner, last && last.value === value ? last : (last = new MapEntry(member, value)))
  }
  const field = isLabelled ? createField(feature, form.info.model, form.descriptor) : own
  return {
    ...field,
    ...(field.type === 'object' && { codec: UNTYPED }),
    // A label does not tell the class, so the file must always name it.
    ...(isLabelled && { name: map.name, label: `${map.label}'s ${name}`, target: Symbol() }),
    entry: { map, name, isLabelled, add },
  }
}

/** A global element or attribute, by its qualified name. */
function globalNamed(name: string, map: Feature, registry: Registry): Feature | undefined {
  const [namespace] = splitQualified(name) ?? []
  const found = namespace === undefined ? undefined : packageAt(registry, namespace)
  const root = found && typeIn(found, '')
  return (
    root &&
    mapLayoutOf(layoutOfClass(root).info)[map.xml?.kind === 'anyAttribute' ? 'attributes' : 'elements'].get(name)
  )
}

/** Tells objects apart within the text of a key. */
function numberOf(object: EObject): number {
  if (!objectNumbers.has(object)) objectNumbers.set(object, objectCount++)
  return objectNumbers.get(object)!
}

export const entryRules: EntryRules = {
  fieldFor(form, { feature }, registry, name, holds) {
    const layout = mapLayoutOf(form.info)
    const member =
      feature.type !== 'featureMap'
        ? feature.xml!.kind === 'text'
          ? layout.named.get('#text')
          : layout.memberOf(feature)
        : name && memberNamed(layout, feature, name, holds?.info, globalNamed(name, feature, registry))
    return member ? fieldOfMember(member) : undefined
  },

  open: (entry) => (isEntry(entry) ? [fieldOfMember(entry.$), entry.value] : undefined),

  keyOf(entry, keyOfValue) {
    if (!isEntry(entry)) return entry
    const object = childOf(entry) ?? targetOf(entry)
    const { type } = entry.$.feature
    const key = object ? (addressOf(object)?.href ?? numberOf(object)) : keyOfValue({ type }, entry.value)
    const isSpellable = (key !== undefined || entry.value === undefined) && typeof key !== 'object'
    return isSpellable ? `${entry.feature}\0${typeof key}\0${key}` : entry
  },

  retarget(owner, view, targets) {
    const list = listOfMap(owner, mapLayoutOf(owner.$$class).storeOf(view))
    const entries = list.map((entry) => {
      const target = targets.get((entry as MapEntry).value as EObject)
      return target ? new MapEntry((entry as MapEntry).$, target) : entry
    })
    replaceEntries(list, 0, list.length, entries)
  },
}
