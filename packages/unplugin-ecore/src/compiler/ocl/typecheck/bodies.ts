// Types a whole formula: the body of a member, an invariant, or its message.

import { isMany } from '../../model/queries.js'
import type { ClassMember, ModelClass } from '../../model/types.js'
import { typeOf } from '../metamodel.js'
import type { Ast } from '../parse/ast.js'
import type { Type } from '../types.js'
import * as types from '../types.js'
import * as build from './build.js'
import { apply, asCondition, coerceToMember, mismatch } from './coercion.js'
import type { TypeContext } from './context.js'
import { typeExpression } from './expressions.js'
import type { Expr, FormulaBody, Variable } from './tree.js'

export type FormulaContext = Pick<TypeContext, 'owner' | 'names' | 'informal' | 'warn'>

function typeWithin(syntax: Ast, outer: FormulaContext, parameters: Variable[] = [], exact = false): FormulaBody {
  const self = { name: 'self', type: types.objectOf(outer.owner) }
  const bindings = parameters.map((variable) => ({ name: variable.name, value: build.use(variable) }))
  const tree = typeExpression(syntax, { ...outer, self: build.use(self), bindings, exact })
  return { owner: outer.owner, self, parameters, tree }
}

/** As in Eclipse's Pivot OCL, objects of a superclass of the declared type are returned without a check. */
function uncheckedDowncast(value: Expr, wanted: Type): Expr {
  const [own, declared] = [types.leafOf(value.type), types.leafOf(wanted)]
  if (own.kind !== 'object' || declared.kind !== 'object') return value
  if (types.conforms(own, declared) || !types.conforms(declared, own)) return value
  const item = types.optionalIf(own.optional, declared)
  const type = value.type.kind === 'collection' ? { ...value.type, item } : item
  return build.library('oclAsType', type, [value], (w, given) => w.typed(w.typed(given, types.ANY), type))
}

/** Coerces a result more leniently than a variable, since published models rely on that. */
function asResult(value: Expr, wanted: Type, informal: boolean): Expr | undefined {
  const { type } = value
  if (type.kind === 'collection') {
    const isNested = type.item.kind === 'collection' && types.leafOf(wanted).kind !== 'any'
    const flat = isNested ? apply('flatten', build.orEmpty(value)) : build.orEmpty(value)
    const items = uncheckedDowncast(informal ? build.withoutNulls(flat) : flat, wanted)
    if (wanted.kind === 'collection' || wanted.kind === 'any') return coerceToMember(items, wanted)
    return informal ? coerceToMember(build.firstOrNull(items), wanted) : undefined
  }
  const truncated = (real: Expr) => apply('toInteger', real)
  const isFraction = types.isNumber(type) && !types.isWhole(type) && types.isWhole(wanted)
  if (isFraction) return coerceToMember(build.unlessNull(value, truncated), wanted)
  return coerceToMember(uncheckedDowncast(value, wanted), wanted)
}

export function typeBody(
  syntax: Ast,
  member: ClassMember,
  outer: FormulaContext,
  parameterNames?: readonly string[],
): FormulaBody {
  const within = types.objectOf(outer.owner)
  const parameters = (member.kind === 'operation' ? member.parameters : []).map((parameter, index) => ({
    name: parameterNames?.[index] ?? parameter.name,
    type: typeOf(parameter, within),
  }))
  const wanted = typeOf(member, within)
  const typed = typeWithin(syntax, outer, parameters, wanted.kind === 'big')
  const tree = asResult(typed.tree, wanted, outer.informal)
  if (!tree) throw mismatch(syntax.offset, typed.tree.type, isMany(member) ? wanted : types.required(wanted))
  return { ...typed, tree, member }
}

/** Pivot's way to give a message is `Tuple{message = …, status = …}.status`. */
function verdictOf(node: Expr, offset: number, outer: FormulaContext): Expr {
  if (node.kind === 'let') return { ...node, body: verdictOf(node.body, offset, outer) }
  const tuple = node.kind === 'part' && node.name === 'status' ? node.source : node
  const { type } = tuple
  if (type.kind !== 'tuple' || !type.parts.has('status')) return asCondition(node, offset, outer)
  const verdict = (part: (name: string) => Expr) => {
    const status = asCondition(part('status'), offset, outer)
    if (type.parts.get('message')?.kind !== 'string') return status
    return build.library('verdict', types.ANY, [status, part('message')], (w, ...both) => w.helper('verdict', ...both))
  }
  if (tuple.kind === 'tuple') return verdict((name) => tuple.parts.get(name)!)
  return build.evaluateOnce(build.nonNull(tuple), (source) =>
    verdict((name) => ({ kind: 'part', type: type.parts.get(name)!, source, name })),
  )
}

export function typeInvariant(syntax: Ast, outer: FormulaContext): FormulaBody {
  const typed = typeWithin(syntax, outer)
  return { ...typed, tree: verdictOf(typed.tree, syntax.offset, outer) }
}

export function typeMessage(syntax: Ast, outer: FormulaContext): FormulaBody {
  const typed = typeWithin(syntax, outer)
  if (!types.conforms(typed.tree.type, types.STRING)) throw mismatch(syntax.offset, typed.tree.type, types.STRING)
  return typed
}

/** The body that replaces a formula that does not compile. */
export function invalidBody(cause: string, member: ClassMember, owner: ModelClass): FormulaBody {
  const parameters = member.kind === 'operation' ? member.parameters.map(({ name }) => ({ name, type: types.ANY })) : []
  return { owner, member, self: { name: 'self', type: types.objectOf(owner) }, parameters, tree: build.invalid(cause) }
}
