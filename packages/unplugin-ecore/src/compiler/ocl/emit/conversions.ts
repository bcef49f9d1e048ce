// Emits conversions: between number representations, null checks, type tests and casts.

import { typesWithin } from '../../model/generics.js'
import { inherits } from '../../model/hierarchy.js'
import type { ModelClass, Typed } from '../../model/types.js'
import { entry, object } from '../../syntax.js'
import type { Code } from '../library/signature.js'
import type { Expr, ExprOf } from '../typecheck/tree.js'
import { conforms, isNothing, isNumber, isWhole, leafOf, required, type Type } from '../types.js'
import * as code from './code.js'
import type { BlockWriter } from './writer.js'

/** Whether a value of `from` needs no conversion in JavaScript to be a value of `to`. */
export function sameRepresentation(from: Type, to: Type): boolean {
  if (from.kind === 'collection' && to.kind === 'collection')
    return sameRepresentation(from.item, to.item) && (!from.item.optional || !!to.item.optional)
  if (from.kind === 'tuple' && to.kind === 'tuple')
    return [...from.parts].every(([name, part]) => sameRepresentation(part, to.parts.get(name) ?? part))
  if (from.kind === 'decimal' && to.kind === 'any') return false
  if (!isNumber(from) || !isNumber(to) || from.kind === to.kind) return true
  return from.kind === 'integer'
    ? to.kind === 'real' || to.kind === 'unlimited'
    : from.kind === 'unlimited' && to.kind === 'integer'
}

function convertNumber(value: Code, from: Type, to: Type, w: BlockWriter): Code {
  if (to.kind === 'decimal') return w.helper(from.kind === 'real' ? 'realToString' : 'toString', value)
  if (to.kind === 'big') return /^\d+$/.test(value.text) ? code.atom(`${value.text}n`) : w.failing('toBigInt', value)
  if (from.kind === 'unlimited') return value.text === '-1' ? w.global('Infinity') : w.helper('unlimitedToReal', value)
  return code.call(w.global('Number'), value)
}

/** Converts a value to the representation of `to`. Null stays null if `to` is optional. */
function convertValue(value: Code, from: Type, to: Type, w: BlockWriter): Code {
  if (from.optional && !to.optional)
    return convertValue(w.failing('defined', value, code.literal('an item')), required(from), to, w)
  if (sameRepresentation(from, to)) return value
  if (from.optional) {
    const held = w.temporary(value, 'value')
    return code.conditional(
      code.binary(held, '===', code.UNDEFINED),
      code.UNDEFINED,
      convertValue(held, required(from), to, w),
    )
  }
  const within = (name: string, type: Type, change: (item: Code, block: BlockWriter) => Code) => {
    const [block, item] = [w.block(), w.fresh(name)]
    const result = change(item, block)
    return code.arrow(`${item.text}: ${w.typeText(type)}`, w.adopt(block), result)
  }
  if (from.kind === 'collection' && to.kind === 'collection') {
    const convertItem = within('item', from.item, (item, block) => convertValue(item, from.item, to.item, block))
    return w.method(value, 'map', convertItem)
  }
  if (from.kind !== 'tuple' || to.kind !== 'tuple') return convertNumber(value, from, to, w)
  const parts = (tuple: Code, block: BlockWriter) =>
    [...from.parts].map(([name, part]) =>
      entry(name, convertValue(code.member(tuple, name), part, to.parts.get(name)!, block).text),
    )
  const convertTuple = within('tuple', from, (tuple, block) => code.atom(object(parts(tuple, block))))
  return code.call(convertTuple, value)
}

/** How an error message names a value that is null. */
function describe(node: Expr): string {
  if (node.kind === 'convert' || node.kind === 'cast') return describe(node.source)
  if (node.kind === 'variable') return node.variable.name
  if (node.kind === 'property') return node.feature.name
  if (node.kind === 'part') return node.name
  if (node.kind === 'call') return `${node.operation.name}()`
  return node.kind === 'library' || node.kind === 'loop' ? `${node.name}()` : 'a value'
}

export function writeConversion({ source, type }: ExprOf<'convert'>, w: BlockWriter): Code {
  const value = w.value(source)
  if (!source.type.optional || type.optional) {
    const converted = convertValue(value, source.type, type, w)
    return isNothing(source.type) && !isNothing(type) && source.kind !== 'literal'
      ? w.typed(converted, type)
      : converted
  }
  if (w.facts.isDefined(source)) return convertValue(code.asserted(value), required(source.type), type, w)
  const checked = w.failing('defined', value, code.literal(describe(source)))
  // If TypeScript has narrowed the value to undefined, the result is `never` and needs a cast.
  const needsCast =
    isNothing(source.type) || w.facts.isNarrowed(source) || !/^(property|call|variable|library)$/.test(source.kind)
  const nonNullType = isNothing(source.type) ? type : required(source.type)
  return convertValue(needsCast ? w.typed(checked, nonNullType) : checked, nonNullType, type, w)
}

export function classCode({ of }: { of: ModelClass | undefined }, w: BlockWriter): Code {
  return code.atom(of ? w.enclosing.names.nameOf(of, 'value') : '$.EObject')
}

/** The argument by which the runtime's helpers identify a type. */
function kindCode(type: Type, w: BlockWriter): Code | undefined {
  if (type.kind === 'object') return classCode(type, w)
  if (type.kind === 'enum') return code.array(...type.of.literals.map(({ name }) => code.literal(name)))
  if (isNumber(type)) return code.literal(isWhole(type) ? 'Integer' : 'Real')
  const names = { boolean: 'Boolean', string: 'String', date: 'Date', collection: 'Collection' }
  return type.kind in names ? code.literal(names[type.kind as keyof typeof names]) : undefined
}

export function writeKindTest({ source, target, exactly }: ExprOf<'isKind'>, w: BlockWriter): Code {
  const value = w.value(source)
  const kind = kindCode(target, w)
  const isNotNull = () => code.binary(value, '!==', code.UNDEFINED)
  if (!kind) return target.kind === 'any' && !exactly ? isNotNull() : w.helper('isKindOf', value, code.array())
  if (exactly && (target.kind === 'object' || target.kind === 'real')) return w.helper('isTypeOf', value, kind)
  const own = source.type
  if (own.kind === 'decimal') return w.helper('isKindOf', convertValue(value, own, { ...own, kind: 'real' }, w), kind)
  if (own.kind !== 'object' || target.kind !== 'object' || !target.of) return w.helper('isKindOf', value, kind)
  // `instanceof` is used only from a class to a subclass. Otherwise TypeScript may narrow the value to `never`.
  const from = value.text === w.enclosing.self ? w.enclosing.owner : own.of
  const isDownwards = from !== target.of && (!from || inherits(target.of, from))
  const isPlain = isDownwards && !w.facts.isNarrowed(source) && !target.of.typeParameters.length
  return isPlain ? code.binary(value, 'instanceof', kind) : w.helper('isKindOf', value, kind)
}

export function writeCast({ source, type }: ExprOf<'cast'>, w: BlockWriter): Code {
  const [value, from] = [w.value(source), source.type]
  if (isNumber(from) && isNumber(type)) {
    const real = convertValue(value, from, { ...from, kind: 'real' }, w)
    const integer: Type = { ...from, kind: 'integer' }
    return convertValue(w.typed(w.failing('asType', real, code.literal('Integer')), integer), integer, type, w)
  }
  if (type.kind === 'object' && type.of && w.facts.isInstance(source, type.of)) {
    const isDowncast = from.kind === 'object' && conforms(type, from) && value.text !== w.enclosing.self
    return w.typed(isDowncast ? value : code.cast(value, 'unknown'), type)
  }
  const kind = kindCode(type, w)
  const checked = kind ? w.failing('asType', value, kind) : code.cast(value, 'unknown')
  if (type.kind === 'object' && from.kind === 'object') return checked
  if (!isNumber(type)) return w.typed(checked, type)
  // An `OclAny` may hold a number or a bigint, so it is converted as a bigint would be.
  const big: Type = { kind: 'big', optional: !!type.optional }
  return type.kind === 'big' ? w.typed(checked, type) : convertValue(w.typed(checked, big), big, type, w)
}

/** Whether a member's type is generic, so that its TypeScript type differs from its OCL type. */
export function isOpaque(typed: Typed): boolean {
  const types = typed.type ? typesWithin(typed.type) : []
  return types.length > 1 || types.some(({ classifier }) => !classifier || classifier.typeParameters.length > 0)
}

/** Casts a value to the member's TypeScript type, which may be stricter than its OCL type. */
export function asDeclared(value: Code, type: Type, typed: Typed, declared: Type): Code {
  const hasNulls = type.kind === 'collection' && leafOf(type).optional
  if (isOpaque(typed) || leafOf(declared).kind === 'any' || hasNulls) return code.cast(value, 'never')
  const classifier = typed.type?.classifier
  const mayBeMissing =
    !typed.lower &&
    (classifier?.kind === 'class' ||
      (declared.kind === 'string' && !('default' in typed && typed.default) && classifier?.instanceClass !== 'char'))
  return type.optional && !mayBeMissing ? code.asserted(value) : value
}
