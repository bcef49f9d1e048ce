// The descriptor fields that come from ExtendedMetaData. A file without such annotations gets none.

import { groupBy, memoized } from '../collections.js'
import { classOf, erasureOf, fileOf, isComputed, isMany } from '../model/queries.js'
import type { ModelClass, ModelFeature, ModelFile, ModelPackage } from '../model/types.js'
import { isFeatureMap } from '../model/value-kinds.js'
import {
  globalElementsOf,
  groupOf,
  hasXmlMapping,
  headsOf,
  isAbstractElement,
  isDocumentRoot,
  isGlobal,
  isHead,
  isMapped,
  isTextView,
  namespaceOf,
  namespaceOfPackage,
  substitutesOf,
  wildcardsOf,
  xmlDetailOf,
  xmlNameOf,
} from '../schema/annotations.js'
import { SCHEMA_TYPES } from '../schema/schema-types.js'
import { simpleTypeOf, type ResolvedSimpleType } from '../schema/simple-types.js'
import { array, arrayIfAny, record, string, stringsIfAny } from '../syntax.js'
import { constant } from './morph.js'
import type { ModuleScope } from './scope.js'
import type { TypePrinter } from './types.js'
import { expressionOf, valueTypeOf } from './values.js'

type DescriptorFields = Record<string, string | boolean | undefined>

const BY_NAME = new Map([
  [':mixed', 'mixed'],
  ['xmlns:prefix', 'prefixes'],
  ['xsi:schemaLocation', 'locations'],
])
const BY_KIND = new Map([
  ['attribute', 'attribute'],
  ['element', 'element'],
  ['simple', 'content'],
  ['group', 'group'],
  ['elementWildcard', 'anyElement'],
  ['attributeWildcard', 'anyAttribute'],
])

export function xmlKindOf(feature: ModelFeature): string | undefined {
  if (isTextView(feature)) return 'text'
  const kind = BY_NAME.get(xmlNameOf(feature)) ?? BY_KIND.get(xmlDetailOf(feature, 'kind') ?? '')
  return kind ?? (isFeatureMap(feature) ? 'group' : groupOf(feature) && 'element')
}

/** The XML fields of a feature's descriptor. They replace ordinary fields of the same name. */
export function xmlFieldsOf(feature: ModelFeature, scope: ModuleScope): DescriptorFields {
  if (!hasXmlMapping(fileOf(feature))) return {}
  const kind = xmlKindOf(feature)
  const group = groupOf(feature)
  const simple = simpleTypeConstantOf(feature, scope)
  const xml = record({
    kind: kind && string(kind),
    namespace: !isFeatureMap(feature) && !!namespaceOf(feature) && namespaceConstantOf(namespaceOf(feature), scope),
    group: group && string(group.key),
    namespaces: !!kind?.startsWith('any') && stringsIfAny(wildcardsOf(feature)),
    isGlobal: isGlobal(feature),
    heads: isGlobal(feature) && stringsIfAny(headsOf(feature)),
    isHead: isHead(feature),
    abstract: isAbstractElement(feature),
    reference: referenceStyleOf(feature, kind),
    hasDefault: kind === 'element' && feature.defaultLiteral !== undefined && !!feature.default,
    type: simple?.name,
  })
  return {
    ...(simple?.isConverter && { type: simple.name }),
    ...(isMapped(feature) && mappedFieldsOf(feature, scope)),
    xml: xml !== '{}' && xml,
  }
}

function mappedFieldsOf(feature: ModelFeature, scope: ModuleScope): DescriptorFields {
  const target = classOf(feature.type)
  return {
    containment: feature.containment,
    default: feature.default && `() => ${expressionOf(feature.default, scope)}`,
    // A class's first use normally fills this in, but a global element is used without its class.
    ...(target && isGlobal(feature) && { targetURI: namespaceConstantOf(target.package.nsURI, scope) }),
  }
}

function referenceStyleOf(feature: ModelFeature, kind: string | undefined): string | false {
  if (feature.kind !== 'reference' || feature.containment || !feature.resolveProxies || !kind) return false
  if (isComputed(feature) && !isMapped(feature)) return false
  return string(feature.owner.package.dialect.xml?.references ?? 'uri')
}

function namespaceConstantOf(namespace: string, scope: ModuleScope): string {
  const wanted = `${/\w+(?=\W*$)/.exec(namespace)?.[0] ?? ''}$namespace`
  return scope.local(namespace, wanted, (name) => constant({ name, initializer: string(namespace) }))
}

const elementsByClass = memoized((file: ModelFile) => {
  const containments = globalElementsOf(file).filter(({ containment }) => containment)
  return groupBy(containments, ({ type }) => classOf(type))
})

/** The XML fields of a class's descriptor. `nameOf` gives the constant for a feature's descriptor. */
export function classXmlOf(
  one: ModelClass,
  scope: ModuleScope,
  nameOf: (feature: ModelFeature) => string,
): string | false {
  if (!hasXmlMapping(fileOf(one))) return false
  const namespace = namespaceOfPackage(one.package)
  const list = (features: Iterable<ModelFeature> = []) => arrayIfAny([...features].map(nameOf))
  const { order = {} } = one.package.dialect.xml ?? {}
  return record({
    name: xmlNameOf(one) !== one.name && !isDocumentRoot(one) && string(xmlNameOf(one)),
    namespace: namespace !== one.package.nsURI && namespaceConstantOf(namespace, scope),
    isDocumentRoot: isDocumentRoot(one),
    elements: list(elementsByClass(fileOf(one)).get(one)),
    substitutes: list(new Set(one.features.flatMap(substitutesOf))),
    order: Object.hasOwn(order, one.name) && array(order[one.name]!.map(string)),
    imports: importsOf(one, scope),
  })
}

function importsOf(one: ModelClass, scope: ModuleScope): string | undefined {
  const { root, ...names } = one.package.dialect.xml?.imports ?? {}
  const list = one.features.find(({ name }) => name === one.package.dialect.xml?.imports?.list)
  const importClass = root === one.name ? classOf(list?.type) : undefined
  const keys = Object.entries(names).map(([role, name]) => [role, string(`${name}`)])
  return importClass && record({ ...Object.fromEntries(keys), class: scope.nameOf(importClass, 'value') })
}

/** The XML namespace for the package's entry in the metamodel table. */
export function packageXmlOf(one: ModelPackage): string | false {
  return hasXmlMapping(one.file) && string(namespaceOfPackage(one))
}

/** The constant for an attribute's simple type, if that has more than a value kind. */
function simpleTypeConstantOf(feature: ModelFeature, scope: ModuleScope) {
  const classifier = erasureOf(feature.type)
  if (classifier?.kind !== 'dataType' || classifier.custom) return undefined
  const type = simpleTypeOf(classifier)
  const saysMore = Object.entries(type).some(
    ([key, value]) => value !== undefined && key !== 'kind' && key !== 'declared',
  )
  if (!saysMore) return undefined
  return { name: constantOf(type, scope), isConverter: type.kind === 'object' && !!(type.item ?? type.members) }
}

/** The getter's type for a single-valued attribute of an XML list type. Its setter also accepts text. */
export function listTypeOf(feature: ModelFeature, types: TypePrinter): string | undefined {
  const classifier = erasureOf(feature.type)
  if (classifier?.kind !== 'dataType' || classifier.custom || feature.default || isMany(feature)) return undefined
  const { kind, item } = simpleTypeOf(classifier)
  if (!item || kind !== 'object' || !hasXmlMapping(fileOf(feature))) return undefined
  const { declared } = item
  return `readonly ${declared?.kind === 'enum' ? types.of({ ...feature.type!, classifier: declared }) : types.ofKind(item.kind)}[]`
}

function constantOf(type: ResolvedSimpleType, scope: ModuleScope): string {
  const label = type.declared?.name ?? [...SCHEMA_TYPES].find(([, known]) => known === type)?.[0] ?? 'simple'
  const define = (name: string) =>
    constant({ name, initializer: `/* @__PURE__ */ $.simpleType(${facetsOf(type, scope)})` })
  return scope.local(type, `${label}$type`, define)
}

function facetsOf(type: ResolvedSimpleType, scope: ModuleScope): string {
  const { kind, declared, item, members, patterns, enumeration, ...plain } = type
  return record({
    type: declared?.kind === 'enum' ? valueTypeOf(declared, scope) : string(kind),
    item: item && constantOf(item, scope),
    members: members && array(members.map((member) => constantOf(member, scope))),
    patterns: patterns && array(patterns.map((pattern) => array(pattern.map(string)))),
    enumeration: enumeration && array(enumeration.map(string)),
    ...Object.fromEntries(
      Object.entries(plain).map(([facet, value]) => [facet, typeof value === 'string' ? string(value) : value]),
    ),
  })
}
