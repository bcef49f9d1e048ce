// Makes a value fit the place that it is put in.

import { Fault } from '../error.js'
import { entryOf } from '../library/index.js'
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
import { asSet, cast, convert, empty, invalid, library, mapItems, orEmpty, present } from './build.js'
import type { Context } from './context.js'
import type { Node } from './tree.js'

export function mismatch(offset: number, type: Type, wanted: Type | string): Fault {
  const name = typeof wanted === 'string' ? wanted : nameOf(wanted)
  return new Fault(offset, `this is of the type ${nameOf(type)}, where ${name} is needed`)
}

/** Pivot takes a value of the wrong type in some places, and fails only when it gets there. */
export function doubtful(fault: Fault, wanted: Type, { warn }: Pick<Context, 'warn'>): Node {
  warn(fault)
  return invalid(fault.message.replace(/^this/, 'a value'), required(wanted))
}

/** Null is allowed. */
export function asCondition(value: Node, offset: number, context: Pick<Context, 'warn'>): Node {
  return fit(value, BOOLEAN) ?? doubtful(mismatch(offset, value.type, BOOLEAN), BOOLEAN, context)
}

/** The wanted type, with null allowed wherever the value may have it. */
function allowing(wanted: Type, own: Type): Type {
  if (wanted.kind === 'collection' && own.kind === 'collection')
    return optionalIf(own.optional, {
      ...wanted,
      item: wanted.item.kind === 'any' ? own.item : allowing(wanted.item, own.item),
    })
  if (wanted.kind === 'tuple' && own.kind === 'tuple') {
    const parts = [...wanted.parts].map(([name, part]) => [name, allowing(part, own.parts.get(name) ?? part)] as const)
    return optionalIf(own.optional, { ...wanted, parts: new Map(parts) })
  }
  // A declaration must not cost a bigint its digits.
  return optionalIf(own.optional, wanted.kind === 'integer' && own.kind === 'big' ? own : wanted)
}

function mayBe(type: Type, wanted: Type): boolean {
  return type.kind === 'any' || (type.kind === 'object' && wanted.kind === 'object')
}

/** Calls an entry of the library whose operands are known to fit. */
export function apply(name: string, ...operands: Node[]): Node {
  const [source, ...given] = operands.map(({ type }) => type)
  const { takes, gives, spell } = entryOf(source!, name)!(required(source!), ...given)!
  const converted = operands.map((operand, index) => convert(operand, takes[index]!))
  return library(name, gives, converted, spell)
}

/**
 * The value as a declared type, which may hold null. As in Pivot, an object of a wider class is taken on trust, and
 * is invalid if it turns out to be of another.
 */
export function fit(value: Node, wanted: Type): Node | undefined {
  const { type } = value
  if (type.kind === 'collection' && wanted.kind === 'collection') {
    const isSafe = conforms(type.item, wanted.item)
    if (!isSafe && !mayBe(type.item, wanted.item)) return undefined
    const items = isSafe ? value : mapItems(present(value), (item) => cast(item, wanted.item))
    const unique = isUnique(wanted) && !isUnique(type) ? apply('asOrderedSet', items) : items
    return convert(unique, allowing(wanted, unique.type))
  }
  if (conforms(type, wanted)) return convert(value, allowing(wanted, type))
  if (mayBe(type, wanted)) return cast(value, wanted, true)
  return wanted.kind === 'collection' && !isNothing(type) ? fit(asSet(value), wanted) : undefined
}

/** The value in exactly the form in which a member of the model gives or takes it. */
export function fitMember(value: Node, wanted: Type): Node | undefined {
  if (wanted.kind === 'collection' && value.type.kind === 'void') return empty(wanted)
  const fitted = fit(wanted.kind === 'collection' && value.type.kind === 'collection' ? orEmpty(value) : value, wanted)
  if (!fitted || leafOf(fitted.type).kind === leafOf(wanted).kind) return fitted
  const item = optionalIf(leafOf(fitted.type).optional, leafOf(wanted))
  return convert(fitted, wanted.kind === 'collection' ? { ...wanted, item } : optional(wanted))
}
