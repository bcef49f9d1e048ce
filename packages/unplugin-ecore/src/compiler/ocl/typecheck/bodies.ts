// Types a whole formula: the body of a member, an invariant, or its message.

import { isMany } from '../../model/queries.js'
import type { Class, Member } from '../../model/types.js'
import { typeOf } from '../metamodel.js'
import type { Syntax } from '../parse/ast.js'
import * as types from '../types.js'
import type { Type } from '../types.js'
import * as build from './build.js'
import { apply, asCondition, fitMember, mismatch } from './coercion.js'
import type { Context } from './context.js'
import { typeExpression } from './expressions.js'
import type { Node, Variable } from './tree.js'

export interface Typed {
  readonly tree: Node
  readonly self: Variable
  readonly parameters: readonly Variable[]
}

export type Surroundings = Pick<Context, 'owner' | 'names' | 'informal' | 'warn'>

function typeWithin(syntax: Syntax, around: Surroundings, parameters: Variable[] = [], exact = false): Typed {
  const self = { name: 'self', type: types.objectOf(around.owner) }
  const bindings = parameters.map((variable) => ({ name: variable.name, value: build.use(variable) }))
  return { self, parameters, tree: typeExpression(syntax, { ...around, self: build.use(self), bindings, exact }) }
}

/** As in Pivot, objects of a wider class than the member declares are given as they are. */
function trusted(value: Node, wanted: Type): Node {
  const [own, declared] = [types.leafOf(value.type), types.leafOf(wanted)]
  if (
    own.kind !== 'object' ||
    declared.kind !== 'object' ||
    types.conforms(own, declared) ||
    !types.conforms(declared, own)
  )
    return value
  const item = types.optionalIf(own.optional, declared)
  const type = value.type.kind === 'collection' ? { ...value.type, item } : item
  return build.library('oclAsType', type, [value], (w, given) => w.typed(w.typed(given, types.ANY), type))
}

/** Allows a result what a variable is not allowed, since published models rely on it. */
function asResult(value: Node, wanted: Type, informal: boolean): Node | undefined {
  const { type } = value
  if (type.kind === 'collection') {
    const isNested = type.item.kind === 'collection' && types.leafOf(wanted).kind !== 'any'
    const flat = isNested ? apply('flatten', build.orEmpty(value)) : build.orEmpty(value)
    const items = trusted(informal ? build.withoutNulls(flat) : flat, wanted)
    if (wanted.kind === 'collection' || wanted.kind === 'any') return fitMember(items, wanted)
    return informal ? fitMember(build.firstOrNull(items), wanted) : undefined
  }
  const isFraction = types.isNumber(type) && !types.isWhole(type) && types.isWhole(wanted)
  return fitMember(
    isFraction ? build.unlessNull(value, (real) => apply('toInteger', real)) : trusted(value, wanted),
    wanted,
  )
}

export function typeBody(
  syntax: Syntax,
  member: Member,
  around: Surroundings,
  parameterNames?: readonly string[],
): Typed {
  const within = types.objectOf(around.owner)
  const parameters = (member.kind === 'operation' ? member.parameters : []).map((parameter, index) => ({
    name: parameterNames?.[index] ?? parameter.name,
    type: typeOf(parameter, within),
  }))
  const wanted = typeOf(member, within)
  const typed = typeWithin(syntax, around, parameters, wanted.kind === 'big')
  const tree = asResult(typed.tree, wanted, around.informal)
  if (!tree) throw mismatch(syntax.offset, typed.tree.type, isMany(member) ? wanted : types.required(wanted))
  return { ...typed, tree }
}

/** Pivot's way to give a message is `Tuple{message = …, status = …}.status`. */
function verdictOf(node: Node, offset: number, around: Surroundings): Node {
  if (node.kind === 'let') return { ...node, body: verdictOf(node.body, offset, around) }
  const tuple = node.kind === 'part' && node.name === 'status' ? node.source : node
  const { type } = tuple
  if (type.kind !== 'tuple' || !type.parts.has('status')) return asCondition(node, offset, around)
  const verdict = (part: (name: string) => Node) => {
    const status = asCondition(part('status'), offset, around)
    if (type.parts.get('message')?.kind !== 'string') return status
    return build.library('verdict', types.ANY, [status, part('message')], (w, ...both) => w.helper('verdict', ...both))
  }
  if (tuple.kind === 'tuple') return verdict((name) => tuple.parts.get(name)!)
  return build.sharing(build.present(tuple), (source) =>
    verdict((name) => ({ kind: 'part', type: type.parts.get(name)!, source, name })),
  )
}

export function typeInvariant(syntax: Syntax, around: Surroundings): Typed {
  const typed = typeWithin(syntax, around)
  return { ...typed, tree: verdictOf(typed.tree, syntax.offset, around) }
}

export function typeMessage(syntax: Syntax, around: Surroundings): Typed {
  const typed = typeWithin(syntax, around)
  if (!types.conforms(typed.tree.type, types.STRING)) throw mismatch(syntax.offset, typed.tree.type, types.STRING)
  return typed
}

/** What stands in for a formula that cannot be run. */
export function invalidBody(cause: string, member: Member, owner: Class): Typed {
  const parameters = (member.kind === 'operation' ? member.parameters : []).map(({ name }) => ({
    name,
    type: types.ANY,
  }))
  return { self: { name: 'self', type: types.objectOf(owner) }, parameters, tree: build.invalid(cause) }
}
