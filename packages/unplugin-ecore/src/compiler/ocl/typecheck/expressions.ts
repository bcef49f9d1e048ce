// Turns syntax into a typed tree.

import { fromJava } from '#runtime/common/java-pattern'
import { quote } from '../../diagnostics/diagnostic.js'
import { misspelt, OclError } from '../error.js'
import { resolverOf } from '../library/index.js'
import { implicitMember, type Ast, type MemberAst, type NameAst, type VariableAst } from '../parse/ast.js'
import { MAX_DEPTH, tooDeep } from '../parse/lexer.js'
import type { Type } from '../types.js'
import * as types from '../types.js'
import * as build from './build.js'
import { apply, asCondition, coerce, coerceOrFail } from './coercion.js'
import type { Binding, TypeContext } from './context.js'
import { allInstancesOf } from './built-ins.js'
import { applyChecked, hasMember, memberNamesOf, typeMember } from './members.js'
import type { Expr } from './tree.js'

/**
 * Limits on exponential growth: nested tuples can double a type at each step, and nested loops are checked repeatedly.
 */
const MAX_TYPE_SIZE = 200
const MAX_STEPS = 200_000

type RootContext = Omit<TypeContext, 'typeOf'>

export function typeExpression(whole: Ast, root: RootContext): Expr {
  let steps = 0
  const contextOf = (bindings: readonly Binding[], depth: number): TypeContext => ({
    ...root,
    bindings,
    typeOf(syntax, ...more) {
      if (depth > MAX_DEPTH) throw tooDeep(syntax.offset)
      if (++steps > MAX_STEPS)
        throw new OclError(whole.offset, 'it is too large', 'Move a part of it into an operation.')
      return typeOf(syntax, contextOf(more.length ? [...more, ...bindings] : bindings, depth + 1))
    },
  })
  return contextOf(root.bindings, 1).typeOf(whole)
}

function typeOf(syntax: Ast, context: TypeContext): Expr {
  switch (syntax.kind) {
    case 'number':
      return numberOf(syntax.text, syntax.offset)
    case 'string':
      return { kind: 'literal', type: types.STRING, value: syntax.text }
    case 'constant':
      if (syntax.text === '*') return { kind: 'literal', type: types.UNLIMITED, value: -1 }
      if (syntax.text === 'invalid') return build.invalid('its formula says so')
      return syntax.text === 'null'
        ? build.NULL
        : { kind: 'literal', type: types.BOOLEAN, value: syntax.text === 'true' }
    case 'name':
      return typeName(syntax, context)
    case 'member':
      return withCompiledPattern(typeNavigation(syntax, context), syntax)
    case 'operator':
      return typeOperator(syntax, context)
    case 'if': {
      const condition = build.nonNull(asCondition(context.typeOf(syntax.condition), syntax.condition.offset, context))
      const [whenTrue, whenFalse] = branches(context.typeOf(syntax.whenTrue), context.typeOf(syntax.whenFalse), context)
      return build.conditional(condition, whenTrue, whenFalse)
    }
    case 'let': {
      const declared = valueOf(syntax.variable, context)
      const value = build.withoutAssumedCast(declared)
      const variable = { name: syntax.variable.name, type: value.type }
      const named = value === declared ? build.use(variable) : build.cast(build.use(variable), declared.type, true)
      return build.letIn(variable, value, context.typeOf(syntax.body, { name: variable.name, value: named }))
    }
    case 'collection':
      return typeCollection(syntax, context)
    case 'tuple':
      return typeTuple(syntax, context)
    default:
      throw new OclError(syntax.offset, 'a type stands where a value should')
  }
}

function numberOf(text: string, offset: number): Expr {
  const value = Number(text)
  if (/^\d+$/.test(text))
    return Number.isSafeInteger(value)
      ? { kind: 'literal', type: types.INTEGER, value }
      : { kind: 'literal', type: types.BIG, value: BigInt(text) }
  if (!Number.isFinite(value)) throw new OclError(offset, 'this number is too large for a Real')
  return { kind: 'literal', type: types.REAL, value }
}

/** Specifications give a single value in one branch and a collection in the other. */
function branches(a: Expr, b: Expr, { informal }: TypeContext): [Expr, Expr] {
  const isMixed = informal && (a.type.kind === 'collection') !== (b.type.kind === 'collection')
  const many = (one: Expr) => (isMixed && one.type.kind !== 'collection' ? build.asSet(one) : one)
  return [many(a), many(b)]
}

function valueOf({ type, value: written }: VariableAst, context: TypeContext): Expr {
  const value = context.typeOf(written!)
  return type ? coerceOrFail(value, context.names.resolve(type, context.owner.package), written!.offset) : value
}

/** The values whose members can be named without a source, innermost first. */
function implicitSources({ bindings, self }: TypeContext): Expr[] {
  return [...bindings.filter(({ name }) => name === undefined).map(({ value }) => value), self]
}

function typeName(syntax: NameAst, context: TypeContext): Expr {
  const { path, offset } = syntax
  const { names, owner, bindings, self } = context
  const name = path.at(-1)!
  const step = implicitMember(name, offset)
  if (path.length === 1) {
    const variable = bindings.find((binding) => binding.name === name)
    if (variable || name === 'self') return variable?.value ?? self
    const source = implicitSources(context).find(({ type }) => hasMember(type, step))
    if (source) return typeMember(step, source, context)
  }
  const literal = names.literal(syntax, owner.package)
  if (literal) return literal
  const type = names.find(syntax, owner.package)
  if (type?.kind === 'object') return { kind: 'class', type: { kind: 'class', of: type.of } }
  if (type) return { kind: 'literal', type: { kind: 'class', of: undefined }, value: types.nameOf(type) }
  const oppositeSource = implicitSources(context).find(
    ({ type: one }) => one.kind === 'object' && one.of && names.implicitOppositeOf(name, one.of, context.informal),
  )
  if (oppositeSource && path.length === 1) return typeMember(step, oppositeSource, context)
  if (path.length > 1) throw misspelt(offset, `there is no ${quote(path.join('::'))}`, path.at(-2)!, names.all)
  const members = implicitSources(context).flatMap((source) => memberNamesOf(source.type, false))
  const known = ['self', ...bindings.flatMap((binding) => binding.name ?? []), ...members, ...names.all]
  throw misspelt(offset, `${quote(name)} is no variable, and no property of ${owner.name}`, name, known)
}

function typeNavigation(syntax: MemberAst, context: TypeContext): Expr {
  const { source, name, offset } = syntax
  if (name === 'allInstances' && source?.kind === 'name')
    return allInstancesOf(context.names.resolve(source, context.owner.package), offset, context)
  if (!source) {
    const found = implicitSources(context).find(({ type }) => hasMember(type, syntax))
    return typeMember(syntax, found ?? context.self, context)
  }
  const value = context.typeOf(source)
  if (name !== 'allInstances' || value.type.kind !== 'class') return typeMember(syntax, value, context)
  const type = types.collectionOf('Set', { kind: 'object', of: value.type.of })
  return build.library(name, type, [context.self, build.nonNull(value)], (w, ...both) =>
    w.typed(w.helper(name, ...both), type),
  )
}

function checkSize(type: Type, offset: number): void {
  const sizeOf = (one: Type): number => types.innerTypesOf(one).reduce((sum, inner) => sum + sizeOf(inner), 1)
  if (sizeOf(type) > MAX_TYPE_SIZE) throw new OclError(offset, `its type has more than ${MAX_TYPE_SIZE} parts`)
}

function typeCollection(syntax: Ast & { kind: 'collection' }, context: TypeContext): Expr {
  const declared = syntax.item && context.names.resolve(syntax.item, context.owner.package)
  const valueIn = (written: Ast, wanted: Type | undefined) => {
    const value = context.typeOf(written)
    return wanted ? coerceOrFail(value, wanted, written.offset) : value
  }
  const bound = (written: Ast) => build.convert(valueIn(written, types.INTEGER), types.INTEGER)
  const items = syntax.items.map(({ first, last }) =>
    last ? { first: bound(first), last: bound(last) } : { first: valueIn(first, declared), last },
  )
  const item = items.reduce((type, { first }) => types.commonType(type, first.type), declared ?? types.INVALID)
  const type = types.collectionOf(syntax.collection, item)
  checkSize(type, syntax.offset)
  const converted = items.map((one) => (one.last ? one : { ...one, first: build.convert(one.first, item) }))
  return { kind: 'collection', type, items: converted }
}

function typeTuple(syntax: Ast & { kind: 'tuple' }, context: TypeContext): Expr {
  const parts = new Map<string, Expr>()
  for (const part of syntax.parts) {
    if (parts.has(part.name)) throw new OclError(part.offset, `the tuple has a part ${quote(part.name)} already`)
    parts.set(part.name, valueOf(part, context))
  }
  const type: Type = { kind: 'tuple', parts: new Map([...parts].map(([name, value]) => [name, value.type])) }
  checkSize(type, syntax.offset)
  return { kind: 'tuple', type, parts }
}

/** Validates a literal regular expression. For `matches`, it is also compiled to a JavaScript literal. */
function withCompiledPattern(node: Expr, syntax: MemberAst): Expr {
  const [written] = syntax.arguments ?? []
  if (node.kind !== 'library' || !/^(matches|replaceAll|replaceFirst)$/.test(node.name) || written?.kind !== 'string')
    return node
  let pattern: RegExp
  try {
    pattern = fromJava(written.text, true)
  } catch (error) {
    throw new OclError(written.offset, `this pattern cannot be used: ${(error as Error).message}`)
  }
  if (node.name !== 'matches') return node
  return build.library('test', node.type, [node.operands[0]!], (w, text) => w.method(w.literal(pattern), 'test', text))
}

function typeOperator(syntax: Ast & { kind: 'operator' }, context: TypeContext): Expr {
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
