import { quote } from '../../diagnostics/diagnostic.js'
import { OclError } from '../error.js'
import { resolverOf } from '../library/index.js'
import type { Ast } from '../parse/ast.js'
import * as types from '../types.js'
import * as build from './build.js'
import { apply, coerce, coerceOrFail } from './coercion.js'
import type { TypeContext } from './context.js'
import { applyChecked } from './members.js'
import type { Expr } from './tree.js'

export function typeOperator(syntax: Ast & { kind: 'operator' }, context: TypeContext): Expr {
  const { name, offset } = syntax
  const operands = syntax.operands.map((operand) => context.typeOf(operand))
  const offsets = syntax.operands.map((operand) => operand.offset)
  const condition = (index: number) => coerceOrFail(operands[index]!, types.BOOLEAN, offsets[index]!)
  const [left, right] = operands as [Expr, Expr]
  switch (name) {
    case 'not':
      return build.not(condition(0))
    case 'and':
    case 'or':
      return build.logic(name, condition(0), condition(1))
    case 'implies':
      return build.logic('or', build.not(condition(0)), condition(1))
    case 'xor':
      return build.unlessNull(condition(0), (a) => build.unlessNull(condition(1), (b) => apply('xor', a, b)))
    case '=':
    case '<>': {
      const [a, b] = context.informal ? asComparable(left, right) : [left, right]
      return name === '=' ? build.equal(a, b) : build.not(build.equal(a, b))
    }
  }
  if (types.isNothing(left.type)) return build.invalid(`an operand of ${name} is null`)
  // An `OclAny` operand is assumed to have the other operand's type.
  if (left.type.kind === 'any' && right && right.type.kind !== 'any')
    operands[0] = coerce(left, types.isNumber(right.type) ? types.REAL : right.type) ?? left
  if (context.exact && name === '*' && left.type.kind === 'integer' && types.isWhole(right.type))
    operands[0] = build.convert(left, types.BIG)
  if (!resolverOf(operands[0]!.type, name))
    throw new OclError(offset, `${quote(name)} does not apply to ${types.nameOf(left.type)}`)
  return applyChecked(syntax, operands, offsets, context)
}

/** Specifications compare collections of different kinds, and a collection with its only item. */
function asComparable(left: Expr, right: Expr): [Expr, Expr] {
  const [a, b] = [left.type, right.type]
  if (a.kind !== 'collection' && b.kind !== 'collection') return [left, right]
  if (a.kind === 'collection' && b.kind === 'collection' && a.collection === b.collection) return [left, right]
  const asSet = (value: Expr) =>
    value.type.kind === 'collection' ? apply('asSet', build.orEmpty(value)) : build.asSet(value)
  return [asSet(left), asSet(right)]
}
