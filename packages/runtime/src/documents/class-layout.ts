// What reading and writing need to know of a class, computed once from its descriptors.

import { codecOf, withSpellings, type Codec } from '../common/values/codec.js'
import { valueTypeOf } from '../core/access.js'
import { accepts } from '../core/checks.js'
import { infoOf, type Class, type ClassInfo } from '../core/class-info.js'
import { type ClassDescriptor, type EnumLiteral, type Feature, type ValueType } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import type { ClassDialect } from './dialect.js'

export interface Field {
  readonly feature: Feature
  readonly name: string
  /** For messages: `User.name`. */
  readonly label: string
  readonly declarer: Class
  /** Of a reference: the URI of its target's package. */
  readonly targetURI: string
  /** Of a reference: the key of its target. */
  readonly target: symbol
  /** Of an attribute: its type in this class, which may have bound a type parameter. */
  readonly type: ValueType | undefined
  /** Only attributes have one. */
  readonly codec: Codec | undefined
  /** Whether its values are written in letters, digits and signs that no format escapes. */
  readonly isPlain: boolean
  /** Of an enum that has any: its literals by their former spellings. */
  readonly formerLiterals: ReadonlyMap<string, EnumLiteral> | undefined
  /** Of a single attribute. It serves only for comparison, since a date or bytes could be changed. */
  readonly defaultValue: unknown
  /** What the class's dialect saves in place of the stored value. */
  readonly saved: ((object: never) => unknown) | undefined
  /** Only a field that stands for one kind of entry in a feature map has one. */
  readonly entry?: FieldEntryKind
}

/** One kind of entry in a feature map. */
export interface FieldEntryKind {
  /** The feature map that stores such entries. */
  readonly map: Field
  /** The `feature` property of such entries. */
  readonly name: string
  /** Whether the class has no view of that name. XMI then names the element after the map, with an `xmi:label`. */
  readonly isLabelled: boolean
  /** Appends an entry. The entry of a reference gets its value when the document is linked. */
  add(owner: EObject, value: unknown): { value: unknown }
}

export interface ClassLayout {
  readonly info: ClassInfo
  readonly descriptor: ClassDescriptor
  /** Tells classes apart as files do: by the URI of their package and their name. */
  readonly key: symbol
  /** The class and its supertypes by key. */
  readonly kinds: ReadonlyMap<symbol, ClassDescriptor>
  readonly fields: ReadonlyMap<string, Field>
  /** The fields that are neither computed nor the container, in order. */
  readonly stored: readonly Field[]
  /** The stored fields that are not transient. */
  readonly persistent: readonly Field[]
  /** The stored lists of data values, apart from feature maps. */
  readonly attributeLists: readonly Feature[]
  /** Whether its objects have many properties. */
  readonly isWide: boolean
  /** The stored references, transient ones too. */
  readonly references: readonly Field[]
  readonly idField: Field | undefined
  readonly computedIdField: Field | undefined
  /** The stored features by the other names that XMI may have for them. Such a name may be a computed feature's. */
  readonly aliases: ReadonlyMap<string, Field> | undefined
  /** The stored features by their former names. Such a name may be a computed feature's too. */
  readonly formerFields: ReadonlyMap<string, Field> | undefined
  readonly dialect: ClassDialect
}

const layouts = /* @__PURE__ */ new WeakMap<ClassInfo, ClassLayout>()
const knownFields = /* @__PURE__ */ new WeakMap<Feature, Field>()

export function layoutOf(info: ClassInfo): ClassLayout {
  let layout = layouts.get(info)
  if (!layout) layouts.set(info, (layout = createLayout(info)))
  return layout
}

export function layoutOfClass(type: Class): ClassLayout {
  return layoutOf(infoOf(type))
}

/** Whether objects of the class can be values of the reference. */
export function fits(layout: ClassLayout, field: Field): boolean {
  return accepts(field.feature, layout.info)
}

function createLayout(info: ClassInfo): ClassLayout {
  for (const [kind, descriptor] of info.kinds)
    for (const feature of descriptor.features ?? [])
      if (!knownFields.has(feature)) knownFields.set(feature, createField(feature, kind, descriptor))
  const fields = info.features.map((feature) => withType(knownFields.get(feature)!, valueTypeOf(info, feature)))
  const stored = fields.filter(({ feature }) => !feature.computed && !feature.container)
  const kinds = [...info.kinds.values()]
  return {
    info,
    descriptor: info.descriptor,
    key: keyOf(info.descriptor.package.nsURI, info.descriptor.name),
    kinds: new Map(kinds.map((descriptor) => [keyOf(descriptor.package.nsURI, descriptor.name), descriptor])),
    fields: new Map(fields.map((field) => [field.name, field])),
    stored,
    persistent: stored.filter(({ feature }) => !feature.transient),
    attributeLists: stored.map(({ feature }) => feature).filter(({ many, type, mapped }) => many && type && !mapped),
    isWide: stored.length > 16,
    references: fields.filter(({ feature }) => feature.target && !feature.computed),
    idField: fields.find(({ feature }) => feature.id && !feature.many && !feature.computed),
    computedIdField: fields.find(({ feature }) => feature.id && !feature.many && feature.computed),
    aliases: aliasesAmong(fields),
    formerFields: byFormerName(
      fields.filter(({ feature }) => !feature.computed),
      ({ name }) => [name],
      ({ feature }) => feature.formerly,
    ),
    dialect: Object.assign({}, ...kinds.map(dialectOf)),
  }
}

function aliasesAmong(fields: readonly Field[]): ClassLayout['aliases'] {
  const stored = fields.filter(({ feature }) => !feature.computed && feature.type !== 'featureMap')
  const found = new Map<string, Field>()
  for (const field of stored) {
    const { xmiName, xmlName, containment } = field.feature
    if (xmiName) found.set(xmiName, field)
    if (!xmlName) continue
    const hasSameName = ({ name, feature }: Field) =>
      feature.computed ? name === xmlName && !containment : name === xmlName || feature.xmlName === xmlName
    if (!fields.some((other) => other !== field && hasSameName(other))) found.set(xmlName, field)
  }
  return found.size ? found : undefined
}

/** Maps each former name to the first part that had it, unless it is the present name of a part. */
function byFormerName<Part>(
  parts: readonly Part[],
  present: (part: Part) => readonly string[],
  former: (part: Part) => readonly string[] | undefined,
): Map<string, Part> | undefined {
  if (!parts.some(former)) return undefined
  const found = new Map(
    [...parts].reverse().flatMap((part) => former(part)?.map((name) => [name, part] as const) ?? []),
  )
  for (const name of parts.flatMap(present)) found.delete(name)
  return found
}

export function createField(feature: Feature, declarer: Class, descriptor: ClassDescriptor): Field {
  const { name, type, target, targetURI = descriptor.package.nsURI } = feature
  const { saved = {} } = dialectOf(descriptor)
  return {
    feature,
    name,
    label: `${descriptor.name}.${name}`,
    declarer,
    targetURI,
    target: keyOf(targetURI, target ?? ''),
    ...spellingOf(feature, type),
    defaultValue: feature.many ? undefined : feature.default?.(),
    saved: Object.hasOwn(saved, name) ? saved[name] : undefined,
  }
}

function withType(field: Field, type: ValueType | undefined): Field {
  return type === field.type ? field : { ...field, ...spellingOf(field.feature, type) }
}

function spellingOf(
  feature: Feature,
  type: ValueType | undefined,
): Pick<Field, 'type' | 'codec' | 'isPlain' | 'formerLiterals'> {
  return {
    type,
    codec: type && withSpellings(codecOf(type), feature),
    formerLiterals: byFormerName<EnumLiteral>(
      Array.isArray(type) ? type : [],
      ({ name, literal }) => [name, literal],
      ({ formerly }) => formerly,
    ),
    isPlain: typeof type === 'string' && !['string', 'object', 'featureMap'].includes(type),
  }
}

/** Keys are symbols, since long strings are slow to compare. */
function keyOf(nsURI: string, name: string): symbol {
  return Symbol.for(`${nsURI}#${name}`)
}

function dialectOf(descriptor: ClassDescriptor): ClassDialect {
  return (descriptor.bodies as { $dialect?: ClassDialect } | undefined)?.$dialect ?? {}
}
