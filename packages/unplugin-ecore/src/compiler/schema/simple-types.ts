// Resolves a data type's facets through its base, item and member types.

import { groupBy, memoized } from '../collections.js'
import { classifiersOf, fileOf, reachedFrom, XML_TYPE_URI } from '../model/queries.js'
import type { Enum, ModelDataType, ModelFile } from '../model/types.js'
import { kindOf } from '../model/value-kinds.js'
import { namespaceOfPackage, splitReference, xmlDetailOf, xmlNameOf } from './annotations.js'
import { patternsOf, wordsOfFacet } from './patterns.js'
import { SCHEMA_TYPES, type SchemaType } from './schema-types.js'

export type ResolvedSimpleType = SchemaType & {
  /** Its own declaration, unless it is one of XML Schema's. */
  readonly declared?: ModelDataType | Enum
  readonly members?: readonly ResolvedSimpleType[] | undefined
  readonly item?: ResolvedSimpleType | undefined
}

const NUMBERS = ['minLength', 'maxLength', 'totalDigits', 'fractionDigits'] as const
const BOUNDS = ['minInclusive', 'minExclusive', 'maxInclusive', 'maxExclusive'] as const

const typesInReach = memoized((file: ModelFile) =>
  groupBy(
    [...reachedFrom(file)].flatMap(classifiersOf).filter((type) => type.kind !== 'class'),
    (type) => `${namespaceOfPackage(type.package)}#${xmlNameOf(type)}`,
  ),
)

/** Guards against cycles among base, item and member types. */
const inProgress = new Set<ModelDataType | Enum>()

export const simpleTypeOf = memoized((type: ModelDataType | Enum): ResolvedSimpleType => {
  if (type.package.nsURI === XML_TYPE_URI) return schemaTypeNamed(type.name) ?? { kind: 'string' }
  if (type.kind === 'enum') return { kind: 'string', declared: type }
  inProgress.add(type)
  const [base] = typesNamed(type, 'baseType')
  const [item = base?.item] = typesNamed(type, 'itemType')
  const members = typesNamed(type, 'memberTypes')
  inProgress.delete(type)
  const spaces = new Set(members.map(({ whiteSpace }) => whiteSpace))
  return {
    ...base,
    ...(base?.declared?.kind === 'enum' && { enumeration: base.declared.literals.map(({ literal }) => literal) }),
    ...(spaces.size === 1 && { whiteSpace: [...spaces][0] }),
    ...ownFacetsOf(type, base),
    ...(type.instanceClass === 'javax.xml.namespace.QName' && { isQName: true }),
    kind: kindOf(type),
    declared: type,
    item,
    members: members.length ? members : base?.members,
  }
})

/** By its name in XML Schema, such as `int`, or in XMLType, such as `IntObject`. */
function schemaTypeNamed(name: string): SchemaType | undefined {
  return SCHEMA_TYPES.get(name.replace(/:?Object$|_\._base$|(?<=S)Base$/, '').toLowerCase())
}

/** The types that a detail names, or none if any is unknown: a union that lacks a member would reject valid values. */
function typesNamed(type: ModelDataType, detail: string): ResolvedSimpleType[] {
  const found = (xmlDetailOf(type, detail)?.match(/\S+/g) ?? []).map((reference) => {
    const [namespace, name] = splitReference(reference, type.package)
    if (namespace === XML_TYPE_URI || namespace === 'http://www.w3.org/2001/XMLSchema') return schemaTypeNamed(name)
    const [other] = typesInReach(fileOf(type)).get(`${namespace}#${name}`) ?? []
    return other && !inProgress.has(other) ? simpleTypeOf(other) : undefined
  })
  return found.includes(undefined) ? [] : (found as ResolvedSimpleType[])
}

function ownFacetsOf(type: ModelDataType, base: ResolvedSimpleType | undefined): Partial<SchemaType> {
  const stated = (facet: string) =>
    xmlDetailOf(type, facet) ?? (facet.endsWith('Length') ? xmlDetailOf(type, 'length') : undefined)
  const numbers = NUMBERS.flatMap((facet) =>
    /^\d+$/.test(stated(facet) ?? '') ? [[facet, Number(stated(facet))]] : [],
  )
  const bounds = BOUNDS.flatMap((facet) => (stated(facet) === undefined ? [] : [[facet, stated(facet)!.trim()]]))
  const enumeration = wordsOfFacet(type, 'enumeration')
  const patterns = patternsOf(type)
  const isChecked = patterns.length > 0 && patterns.every(({ expression }) => expression !== undefined)
  const pattern = [
    patterns.map(({ expression }) => expression).join('|'),
    `of the pattern ${patterns.map(({ written }) => written).join(' or ')}`,
  ] as const
  return {
    ...Object.fromEntries([...numbers, ...bounds]),
    ...(enumeration.length > 0 && { enumeration }),
    ...(isChecked && { patterns: [...(base?.patterns ?? []), pattern] }),
  }
}
