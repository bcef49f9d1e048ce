import { spellingsOf } from '../dialects/index.js'
import { formerNamesOf } from '../model/annotations.js'
import { detailOf, GEN_MODEL } from '../model/queries.js'
import type { DefaultValue, Enum, Literal, ModelDataType, ModelElement } from '../model/types.js'
import { kindOf } from '../model/value-kinds.js'
import { array, entry, memberName, object, objectType, record, string, stringsIfAny, union } from '../syntax.js'
import { commentOf } from './docs.js'
import { constant, type Statement } from './morph.js'
import type { ModuleScope } from './scope.js'
import { typeAlias } from './types.js'

export function formerlyOf(part: ModelElement): string | false {
  return stringsIfAny(formerNamesOf(part))
}

/** The `ValueType` by which the runtime reads and writes values of this type. */
export function valueTypeOf(type: ModelDataType | Enum, scope: ModuleScope): string {
  if (type.kind === 'enum') {
    const literalOf = (one: Literal) =>
      record({ name: string(one.name), literal: string(one.literal), value: one.value, formerly: formerlyOf(one) })
    return scope.local(type.literals, `${type.name}$literals`, (name) =>
      constant({ name, type: 'readonly $.EnumLiteral[]', initializer: array(type.literals.map(literalOf)) }),
    )
  }
  const { custom } = type
  if (!custom) return string(kindOf(type))
  const imported = (role: 'parse' | 'print') => entry(role, scope.importFrom(custom.from, custom[role], 'value'))
  return scope.local(custom, `${type.name}$converter`, (name) =>
    constant({ name, initializer: object([imported('parse'), imported('print')]) }),
  )
}

/** The descriptor fields for a tool's own spellings of this type's values. A custom converter needs none. */
export function spellingFieldsOf(type: ModelDataType | Enum): Record<string, string | boolean | undefined> {
  if (type.kind === 'dataType' && type.custom) return {}
  const words = Object.entries(spellingsOf(type) ?? {}).map(([word, value]) => entry(word, string(value)))
  return {
    spellings: words.length > 0 && object(words),
    ownConverter:
      (type.kind === 'enum' || kindOf(type) !== 'string') && detailOf(type, GEN_MODEL, 'create') !== undefined,
  }
}

export function expressionOf(defaultValue: DefaultValue, scope: ModuleScope): string {
  if (defaultValue.kind === 'custom')
    return `${scope.importFrom(defaultValue.option.from, defaultValue.option.parse, 'value')}(${string(defaultValue.value)})`
  const { kind, value } = defaultValue
  if (typeof value === 'string')
    return kind === 'date' ? `new ${scope.global('Date')}(${string(value)})` : string(value)
  if (value instanceof Uint8Array) return `new ${scope.global('Uint8Array')}([${value.join(', ')}])`
  if (typeof value === 'bigint') return `${value}n`
  return Object.is(value, -0)
    ? '-0'
    : String(value).replace(/NaN|Infinity/, (name) => scope.global(name as 'NaN' | 'Infinity'))
}

export function emitEnum(type: Enum, scope: ModuleScope): Statement[] {
  const name = scope.nameOf(type, 'value')
  const docs = scope.docs(type)
  const members = type.literals.map((literal) => {
    const value = string(literal.name)
    const member = scope.isAmbient ? `readonly ${memberName(literal.name)}: ${value}` : entry(literal.name, value)
    return commentOf(scope.docs(literal)) + member
  })
  const value = scope.isAmbient ? { type: objectType(members) } : { initializer: `${object(members)} as const` }
  const names = union(type.literals.map((literal) => string(literal.name)))
  return [
    constant({ name, isExported: true, docs, ...value }),
    typeAlias(scope, { name, docs }, type.typeParameters, () => names),
  ]
}

export function emitDataType(type: ModelDataType, scope: ModuleScope): Statement[] {
  const name = scope.nameOf(type, 'value')
  const docs = scope.docs(type, type.instanceClass ? `In Java: \`${type.instanceClass}\`.` : '')
  const initializer = scope.isAmbient
    ? undefined
    : record({
        name: string(type.name),
        type: valueTypeOf(type, scope),
        instanceClass: type.instanceClass && string(type.instanceClass),
      })
  return [
    constant({ name, isExported: true, type: '$.DataType', initializer }),
    typeAlias(scope, { name, docs }, type.typeParameters, (types) => types.ofDataType(type)),
  ]
}
