// Implicit conversions of a value to an expected type.

import { OclError } from '../error.js'
import { resolverOf } from '../library/index.js'
import {
  BOOLEAN,
  conforms,
  isNothing,
  isUnique,
  leafOf,
  nameOf,
  optional,
  optionalIf,
  required,
  type Type,
} from '../types.js'
import { asSet, cast, convert, empty, invalid, library, mapItems, nonNull, orEmpty } from './build.js'
import type { TypeContext } from './context.js'
import type { Expr } from './tree.js'

export function mismatch(offset: number, type: Type, wanted: Type | string): OclError {
  const name = typeof wanted === 'string' ? wanted : nameOf(wanted)
  return new OclError(offset, `this is of the type ${nameOf(type)}, where ${name} is needed`)
}

/** Reports a type error as a warning and evaluates to invalid, where Pivot also fails only at run time. */
export function deferError(error: OclError, wanted: Type, { warn }: Pick<TypeContext, 'warn'>): Expr {
  warn(error)
  return invalid(error.message.replace(/^this/, 'a value'), required(wanted))
}

/** Coerces to Boolean. The result may be null. */
export function asCondition(value: Expr, offset: number, context: Pick<TypeContext, 'warn'>): Expr {
  return coerce(value, BOOLEAN) ?? deferError(mismatch(offset, value.type, BOOLEAN), BOOLEAN, context)
}

/** The wanted type, with null allowed wherever the value may have it. */
function withNullabilityOf(wanted: Type, own: Type): Type {
  if (wanted.kind === 'collection' && own.kind === 'collection')
    return optionalIf(own.optional, {
      ...wanted,
      item: wanted.item.kind === 'any' ? own.item : withNullabilityOf(wanted.item, own.item),
    })
  if (wanted.kind === 'tuple' && own.kind === 'tuple') {
    const parts = [...wanted.parts].map(
      ([name, part]) => [name, withNullabilityOf(part, own.parts.get(name) ?? part)] as const,
    )
    return optionalIf(own.optional, { ...wanted, parts: new Map(parts) })
  }
  // A bigint that is declared as Integer stays a bigint, or it would lose digits.
  return optionalIf(own.optional, wanted.kind === 'integer' && own.kind === 'big' ? own : wanted)
}

function canDowncast(type: Type, wanted: Type): boolean {
  return type.kind === 'any' || (type.kind === 'object' && wanted.kind === 'object')
}

/** Calls a standard library operation whose operands are known to conform. */
export function apply(name: string, ...operands: Expr[]): Expr {
  const [source, ...given] = operands.map(({ type }) => type)
  const { takes, returns, emit } = resolverOf(source!, name)!(required(source!), ...given)!
  const converted = operands.map((operand, index) => convert(operand, takes[index]!))
  return library(name, returns, converted, emit)
}

/**
 * Coerces to a declared type, which may hold null. As in Pivot, an object of a superclass is downcast implicitly, and
 * is invalid if the cast fails.
 */
export function coerce(value: Expr, wanted: Type): Expr | undefined {
  const { type } = value
  if (type.kind === 'collection' && wanted.kind === 'collection') {
    const isSafe = conforms(type.item, wanted.item)
    if (!isSafe && !canDowncast(type.item, wanted.item)) return undefined
    const items = isSafe ? value : mapItems(nonNull(value), (item) => cast(item, wanted.item))
    const unique = isUnique(wanted) && !isUnique(type) ? apply('asOrderedSet', items) : items
    return convert(unique, withNullabilityOf(wanted, unique.type))
  }
  if (conforms(type, wanted)) return convert(value, withNullabilityOf(wanted, type))
  if (canDowncast(type, wanted)) return cast(value, wanted, true)
  return wanted.kind === 'collection' && !isNothing(type) ? coerce(asSet(value), wanted) : undefined
}

/** As `coerce`, but a mismatch is an error at `offset`. */
export function coerceOrFail(value: Expr, wanted: Type, offset: number): Expr {
  const coerced = coerce(value, wanted)
  if (!coerced) throw mismatch(offset, value.type, wanted)
  return coerced
}

/** Coerces to the exact JavaScript representation that a member of the model returns or takes. */
export function coerceToMember(value: Expr, wanted: Type): Expr | undefined {
  if (wanted.kind === 'collection' && value.type.kind === 'void') return empty(wanted)
  const bothAreCollections = wanted.kind === 'collection' && value.type.kind === 'collection'
  const coerced = coerce(bothAreCollections ? orEmpty(value) : value, wanted)
  if (!coerced || leafOf(coerced.type).kind === leafOf(wanted).kind) return coerced
  const item = optionalIf(leafOf(coerced.type).optional, leafOf(wanted))
  return convert(coerced, wanted.kind === 'collection' ? { ...wanted, item } : optional(wanted))
}
