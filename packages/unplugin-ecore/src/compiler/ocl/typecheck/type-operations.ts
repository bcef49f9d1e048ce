// The operations that every value has, and those that take a type.

import { quote } from '../../diagnostics/diagnostic.js'
import { isEObject } from '../../model/queries.js'
import { ancestryOf } from '../../model/hierarchy.js'
import { OclError } from '../error.js'
import type { Ast, MemberAst } from '../parse/ast.js'
import type { Type } from '../types.js'
import * as types from '../types.js'
import * as build from './build.js'
import { apply, coerceOrFail, deferError, mismatch } from './coercion.js'
import type { TypeContext } from './context.js'
import type { Expr } from './tree.js'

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
