import { erasureOf, fileOf, isMany } from '../model/queries.js'
import type { Feature } from '../model/types.js'
import { hasXmlForm } from '../schema/annotations.js'
import { simpleTypeOf, type SimpleType } from '../schema/simple-types.js'
import { SCHEMA_TYPES } from '../schema/schema-types.js'
import { constant } from './constant.js'
import type { Scope } from './scope.js'
import { array, record, string } from './syntax.js'
import type { Types } from './types.js'
import { valueTypeOf } from './values.js'

/** The facts of an attribute that follow from its simple type, if that says more than the kind of its values. */
export function simpleTypeFactsOf(feature: Feature, scope: Scope): { name: string; isConverter: boolean } | undefined {
  const classifier = erasureOf(feature.type)
  if (classifier?.kind !== 'dataType' || classifier.custom) return undefined
  const type = simpleTypeOf(classifier)
  const saysMore = Object.entries(type).some(
    ([key, value]) => value !== undefined && key !== 'kind' && key !== 'declared',
  )
  if (!saysMore) return undefined
  return { name: constantOf(type, scope), isConverter: type.kind === 'object' && !!(type.item ?? type.members) }
}

/** What a single attribute of a list type reads as. It takes text too, as a default is, so it is written as any value. */
export function listTypeOf(feature: Feature, types: Types): string | undefined {
  const classifier = erasureOf(feature.type)
  if (classifier?.kind !== 'dataType' || classifier.custom || feature.default || isMany(feature)) return undefined
  const { kind, item } = simpleTypeOf(classifier)
  if (!item || kind !== 'object' || !hasXmlForm(fileOf(feature))) return undefined
  const { declared } = item
  return `readonly ${declared?.kind === 'enum' ? types.of({ ...feature.type!, classifier: declared }) : types.ofKind(item.kind)}[]`
}

function constantOf(type: SimpleType, scope: Scope): string {
  const label = type.declared?.name ?? [...SCHEMA_TYPES].find(([, known]) => known === type)?.[0] ?? 'simple'
  const define = (name: string) =>
    constant({ name, initializer: `/* @__PURE__ */ $.simpleType(${facetsOf(type, scope)})` })
  return scope.local(type, `${label}$type`, define)
}

function facetsOf(
  { kind, declared, item, members, patterns, enumeration, ...plain }: SimpleType,
  scope: Scope,
): string {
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
