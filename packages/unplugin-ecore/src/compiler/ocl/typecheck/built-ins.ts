// The operations that the library cannot type, since they take an expression or a type: first the iterators, such as
// `select` and `iterate`.

import { quote } from '../../diagnostics/diagnostic.js'
import { ancestryOf } from '../../model/hierarchy.js'
import { isEObject } from '../../model/queries.js'
import { attempt, OclError } from '../error.js'
import { arithmeticTypeOf } from '../library/primitives.js'
import type { Ast, MemberAst, VariableAst } from '../parse/ast.js'
import type { CollectionType, Type } from '../types.js'
import * as types from '../types.js'
import * as build from './build.js'
import { apply, asCondition, coerce, coerceOrFail, deferError, mismatch } from './coercion.js'
import type { Binding, TypeContext } from './context.js'
import type { Expr, LoopName, Variable } from './tree.js'

export const LOOPS =
  'select reject collect collectNested forAll exists one any isUnique sortedBy closure iterate'.split(' ')

export function sumOf(source: Expr, offset: number): Expr {
  const item = build.itemOf(source)
  if (!types.isNumber(item) && !types.isNothing(item)) throw mismatch(offset, source.type, 'a collection of numbers')
  const [variable, accumulator] = [build.itemVariable(source), { name: 'sum', type: arithmeticTypeOf(item) }]
  const initial: Expr = { kind: 'literal', type: accumulator.type, value: item.kind === 'big' ? 0n : 0 }
  const body = apply('+', build.use(accumulator), build.use(variable))
  return { kind: 'iterate', type: accumulator.type, source, variable, accumulator, initial, body }
}

function iteratorOf(declared: VariableAst | undefined, source: Expr, context: TypeContext): [Variable, Binding] {
  const variable = declared ? { name: declared.name, type: build.itemOf(source) } : build.itemVariable(source)
  const claimed = declared?.type && context.names.resolve(declared.type, context.owner.package)
  const item = build.use(variable)
  const isKnown = !claimed || (types.conforms(item.type, claimed) && !types.isNothing(item.type))
  if (isKnown) return [variable, { name: declared?.name, value: item }]
  if (claimed.kind === 'collection' && item.type.kind !== 'collection')
    throw mismatch(declared!.offset, item.type, claimed)
  return [variable, { name: declared!.name, value: coerceOrFail(item, claimed, declared!.offset) }]
}

export function typeLoop(syntax: MemberAst, source: Expr, context: TypeContext): Expr {
  const { name, offset, variables: declared } = syntax
  const [written, extra] = syntax.arguments ?? []
  if (!written || extra) throw new OclError(extra?.offset ?? offset, `${quote(name)} takes one expression`)
  if (name === 'iterate') return typeIterate(syntax, source, context)
  const surplus = declared.find(({ value }, index) => value || (index > 0 && name !== 'forAll' && name !== 'exists'))
  if (surplus) throw new OclError(surplus.offset, `${quote(name)} takes no such variable`)
  if (name === 'closure') return typeClosure(syntax, source, context)

  const iterators = (declared.length ? declared : [undefined]).map((one) => iteratorOf(one, source, context))
  const body = context.typeOf(written, ...iterators.map(([, binding]) => binding).reverse())
  const variables = iterators.map(([variable]) => variable)
  const type = source.type as CollectionType
  const test = () => build.nonNull(asCondition(body, written.offset, context))
  const loop = (kind: LoopName, result: Type, step: Expr) => build.loop(kind, result, source, variables, step)
  switch (name) {
    case 'select':
    case 'reject':
      return loop(name, type, test())
    case 'any':
      return loop(name, types.optionalIf(type.item.optional || context.informal, type.item), test())
    case 'one': {
      const one: Expr = { kind: 'literal', type: types.INTEGER, value: 1 }
      return build.equal(apply('size', loop('select', type, test())), one)
    }
    case 'forAll':
    case 'exists': {
      const verdict = asCondition(body, written.offset, context)
      return loop(name, verdict.type, verdict)
    }
    case 'collect': {
      const values = body.type.kind === 'collection' ? build.orEmpty(body) : body
      return loop(name, build.collected(source, types.leafOf(values.type)), values)
    }
    case 'sortedBy': {
      const { kind } = body.type
      if (!types.isNumber(body.type) && !/^(string|date|invalid)$/.test(kind))
        throw mismatch(written.offset, body.type, 'a number, a String or a date')
      const key = kind === 'decimal' || kind === 'unlimited' ? build.convert(body, types.REAL) : build.nonNull(body)
      return loop(name, types.collectionOf(types.kindFor(true, types.isUnique(type)), type.item), key)
    }
    default: {
      const values = loop('collectNested', build.collected(source, body.type), body)
      if (name === 'collectNested') return values
      return build.library(name, types.BOOLEAN, [values], (w, all) =>
        w.helper('isUnique', all, ...w.equality(body.type)),
      )
    }
  }
}

/** In `closure`, the iterator also ranges over the body's results, so its type must include them. */
function typeClosure(syntax: MemberAst, start: Expr, context: TypeContext): Expr {
  const written = syntax.arguments![0]!
  const kind = types.kindFor(types.isOrdered(start.type as CollectionType), true)
  const source = build.withoutNulls(start)
  const [variable, binding] = iteratorOf(syntax.variables[0], source, context)
  const step = context.typeOf(written, binding)
  const body = build.withoutNulls(
    step.type.kind === 'collection' ? apply('flatten', build.orEmpty(step)) : build.asSet(step),
  )
  const [own, found] = [variable.type, build.itemOf(body)]
  const common = types.required(types.commonType(own, found))
  const type = types.collectionOf(kind, common)
  if (types.conforms(found, own) && common.kind === own.kind)
    return build.loop('closure', type, source, [variable], build.convert(body, type))
  if (common.kind === 'any' && own.kind !== 'any') throw mismatch(written.offset, found, own)

  // If the body does not type-check for the wider type, it is applied only to items of the original type.
  const wider = build.convert(source, { ...(source.type as CollectionType), item: common })
  const item = { name: variable.name, type: common }
  const onward = build.letIn(variable, build.cast(build.use(item), own), body)
  const isOwn = build.isKind(build.use(item), own)
  const guarded = build.conditional(isOwn, onward, build.empty(body.type as CollectionType))
  const rechecked = attempt(() => typeClosure(syntax, wider, context))
  return rechecked instanceof OclError ? build.loop('closure', type, wider, [item], guarded) : rechecked
}

function typeIterate(syntax: MemberAst, source: Expr, context: TypeContext): Expr {
  const [last, first, extra] = syntax.variables.toReversed()
  if (!last?.value || first?.value || extra)
    throw new OclError(syntax.offset, "'iterate' needs an accumulator, as in iterate(x; sum : Integer = 0 | sum + x)")
  const written = syntax.arguments![0]!
  const [variable, binding] = iteratorOf(first, source, context)
  const start = context.typeOf(last.value)
  const declared = last.type ? context.names.resolve(last.type, context.owner.package) : start.type
  const initial = coerceOrFail(start, declared, last.value.offset)

  // The body's type may be wider than declared (null, or Real for Integer). The accumulator widens until it is stable.
  let type: Type = initial.type
  for (let tries = 0; ; tries++) {
    const accumulator = { name: last.name, type }
    const step = context.typeOf(written, { name: last.name, value: build.use(accumulator) }, binding)
    const isWider = types.isNothing(types.leafOf(type)) || types.isNumber(types.leafOf(type))
    const body = coerce(step, type) ?? (isWider ? step : undefined)
    if (!body || tries > 2) throw mismatch(written.offset, step.type, declared)
    const next = types.commonType(type, body.type)
    if (shapeOf(next) === shapeOf(type)) {
      const converted = { initial: build.convert(initial, type), body: build.convert(body, type) }
      return { kind: 'iterate', type, source, variable, accumulator, ...converted }
    }
    type = next
  }
}

function shapeOf(type: Type): string {
  return `${type.kind}${type.optional ? '?' : ''}(${types.innerTypesOf(type).map(shapeOf).join()})`
}

// The operations that every value has, and those that take a type.

export const TYPE_OPERATIONS = 'oclIsUndefined oclIsInvalid oclAsSet oclIsKindOf oclIsTypeOf oclAsType'.split(' ')

export function typeTypeOperation(syntax: MemberAst, written: Expr, context: TypeContext): Expr {
  const { name, offset, arguments: given = [] } = syntax
  const source = build.withoutAssumedCast(written)
  const takesType = !/^ocl(IsUndefined|IsInvalid|AsSet)$/.test(name)
  if (given.length !== Number(takesType))
    throw new OclError(offset, `${quote(name)} takes ${takesType ? 'one type' : 'no argument'}`)
  if (name === 'oclAsSet') return source.type.kind === 'collection' ? source : build.asSet(written)
  if (!takesType) return { kind: 'isInvalid', type: types.BOOLEAN, source, orNull: name === 'oclIsUndefined' }

  const computed = computedClass(given[0]!, context)
  if (computed && source.type.kind === 'object' && name.startsWith('oclIs')) {
    const own = apply('oclType', source)
    return name === 'oclIsKindOf' ? apply('conformsTo', own, computed) : build.equal(own, computed)
  }
  const target = context.names.resolve(given[0]!, context.owner.package)
  if (name.startsWith('selectBy')) return build.selectByKind(source, target, name === 'selectByType')
  // In Eclipse, `null.oclIsKindOf(T)` is true. The authors of specifications expect false.
  const takesNull = name === 'oclIsKindOf' ? !context.informal : name === 'oclIsTypeOf' && target.kind === 'void'
  if (takesNull && source.type.optional)
    return build.evaluateOnce(source, (value) =>
      build.logic('or', build.equal(value, build.NULL), build.isKind(value, target)),
    )
  if (name !== 'oclAsType') return build.isKind(source, target, name === 'oclIsTypeOf')
  if (source.type.kind === 'collection' && target.kind !== 'collection' && target.kind !== 'any')
    return deferError(mismatch(offset, source.type, target), target, context)
  if (isCastToUndeclaredEObject(source.type, given[0]!)) {
    const cause = `${types.nameOf(source.type)} does not declare EObject as a supertype; leave out oclAsType`
    return build.invalid(cause, target)
  }
  return source.type.kind === 'collection' ? coerceOrFail(source, target, offset) : build.cast(source, target)
}

/** In Eclipse's OCL, a class is an `EObject` only if it says so. */
function isCastToUndeclaredEObject(type: Type, target: Ast): boolean {
  if (target.kind !== 'name' || target.path.at(-1) !== 'EObject' || type.kind !== 'object' || !type.of) return false
  return ![...ancestryOf(type.of)].some((one) => one.declaresEObject || isEObject(one))
}

/** A class that is known only at run time, as in `a.oclIsKindOf(b.oclType())`. */
function computedClass(syntax: Ast, context: TypeContext): Expr | undefined {
  const isVariable =
    syntax.kind === 'name' &&
    !context.names.find(syntax, context.owner.package) &&
    context.bindings.some(({ name }) => name === syntax.path.join('::'))
  if (syntax.kind !== 'member' && !isVariable) return undefined
  const value = context.typeOf(syntax)
  if (value.type.kind !== 'class') throw mismatch(syntax.offset, value.type, 'a type')
  return build.nonNull(value)
}

export function allInstancesOf(type: Type, offset: number, { self }: TypeContext): Expr {
  const all = types.collectionOf('Set', type)
  if (type.kind === 'object') return { kind: 'allInstances', type: all, self }
  if (type.kind !== 'enum' && type.kind !== 'boolean')
    throw new OclError(offset, `the instances of ${types.nameOf(type)} cannot be listed`)
  const values = type.kind === 'enum' ? type.of.literals.map(({ name }) => name) : [false, true]
  const items = values.map((value) => ({ first: { kind: 'literal', type, value } as const, last: undefined }))
  return { kind: 'collection', type: all, items }
}
