// Navigation: to a property, through an operation of the model, or through one of the standard library.

import { quote } from '../../diagnostics/diagnostic.js'
import { isMany } from '../../model/queries.js'
import type { ClassMember, ModelFeature, ModelOperation } from '../../model/types.js'
import { misspelt, OclError } from '../error.js'
import { operationNamesOf, resolverOf } from '../library/index.js'
import { membersOf, typeOf } from '../metamodel.js'
import type { MemberAst } from '../parse/ast.js'
import type { ObjectType, Type } from '../types.js'
import * as types from '../types.js'
import * as build from './build.js'
import { apply, coerceOrFail, coerceToMember, mismatch } from './coercion.js'
import type { TypeContext } from './context.js'
import { LOOPS, sumOf, TYPE_OPERATIONS, typeLoop, typeTypeOperation } from './built-ins.js'
import type { Expr } from './tree.js'

type MemberAccess = Pick<MemberAst, 'name' | 'arguments'>

const OF_COLLECTIONS = [...LOOPS, 'sum', 'selectByKind', 'selectByType']

function featureOf(type: Type, name: string): ModelFeature | undefined {
  const { features } = membersOf(type)
  // Classic OCL escapes a keyword with an underscore.
  return (features.get(name) ?? features.get(name.replace(/^_/, '')))?.[0]
}

/** Whether a value of the type has such a member of its own. */
export function hasMember(type: Type, { name, arguments: given }: MemberAccess): boolean {
  if (type.kind === 'collection') return false
  if (given) return membersOf(type).operations.has(name) || TYPE_OPERATIONS.includes(name) || !!resolverOf(type, name)
  if (type.kind === 'tuple') return type.parts.has(name)
  return (
    !!featureOf(type, name) ||
    ((type.kind === 'object' || type.kind === 'class') && name !== 'toString' && !!resolverOf(type, name))
  )
}

export function memberNamesOf(type: Type, isCall: boolean): string[] {
  if (!isCall) return [...(type.kind === 'tuple' ? type.parts : membersOf(type).features).keys()]
  const loops = type.kind === 'collection' ? OF_COLLECTIONS : []
  return [...membersOf(type).operations.keys(), ...operationNamesOf(type), ...loops, ...TYPE_OPERATIONS]
}

/** Reads a feature or calls an operation. With `wantsSafe`, a null source gives null, or no items. */
function accessMember(source: Expr, member: ClassMember, given: Expr[] = [], wantsSafe = false): Expr {
  const safe = wantsSafe && !!source.type.optional
  const type = typeOf(member, source.type as ObjectType)
  const common = { type: safe ? types.optional(type) : type, source: safe ? source : build.nonNull(source), safe }
  const access: Expr =
    member.kind === 'operation'
      ? { kind: 'call', ...common, operation: member, arguments: given }
      : { kind: 'property', ...common, feature: member }
  return safe && isMany(member) ? build.orEmpty(access) : access
}

export function typeMember(syntax: MemberAst, source: Expr, context: TypeContext): Expr {
  const { name, arrow, safe } = syntax
  const isOfCollections = (type: Type) => OF_COLLECTIONS.includes(name) || !!resolverOf(type, name)
  if (source.type.kind !== 'collection') {
    const items = build.asSet(source)
    const isSwapped =
      context.informal &&
      (arrow
        ? !isOfCollections(items.type)
        : !hasMember(source.type, syntax) && !!syntax.arguments && isOfCollections(items.type))
    return arrow === isSwapped
      ? navigateFromValue(syntax, source, context)
      : navigateFromCollection(syntax, items, context)
  }
  if (arrow && /^oclIs(Undefined|Invalid)$/.test(name)) return typeTypeOperation(syntax, source, context)
  const nonNull = safe || context.informal ? build.orEmpty(source) : build.nonNull(source)
  const items = safe ? build.withoutNulls(nonNull) : nonNull
  const isSwapped =
    context.informal &&
    (arrow ? !isOfCollections(items.type) : !hasMember(types.leafOf(items.type), syntax) && !!syntax.arguments)
  if (arrow !== isSwapped) return navigateFromCollection(syntax, items, context)
  return build.collect(items, (item) => typeMember({ ...syntax, arrow: false }, item, context))
}

function navigateFromCollection(syntax: MemberAst, source: Expr, context: TypeContext): Expr {
  const { name, offset, arguments: given } = syntax
  if (LOOPS.includes(name)) return typeLoop(syntax, source, context)
  if (name === 'sum' && !given?.length) return sumOf(source, offset)
  if (TYPE_OPERATIONS.includes(name) || name.startsWith('selectBy')) {
    if (memberNamesOf(source.type, true).includes(name)) return typeTypeOperation(syntax, source, context)
  } else if (resolverOf(source.type, name)) return callLibrary(syntax, source, context)
  const message = `collections have no operation ${quote(name)}`
  if (!hasMember(build.itemOf(source), syntax)) throw misspelt(offset, message, name, memberNamesOf(source.type, true))
  throw new OclError(offset, message, "Write '.' for '->' to reach a member of the items.")
}

function navigateFromValue(syntax: MemberAst, source: Expr, context: TypeContext): Expr {
  const { name, offset, arguments: given } = syntax
  const { type } = source
  const safe = syntax.safe || context.informal
  const guarded = (step: (value: Expr) => Expr) => (safe ? build.unlessNull(source, step) : step(source))
  if (given && TYPE_OPERATIONS.includes(name))
    return syntax.safe
      ? guarded((value) => typeTypeOperation(syntax, value, context))
      : typeTypeOperation(syntax, source, context)
  if (types.isNothing(type) && !resolverOf(type, name)) return build.invalid(`${name} is asked of null`)

  const feature = given ? undefined : featureOf(type, name)
  if (feature) return accessMember(source, feature, [], safe)
  const operations = given && membersOf(type).operations.get(name)
  if (operations) return callModel(syntax, source, operations, context)
  if (type.kind === 'tuple' && !given && type.parts.has(name))
    return guarded((value) => ({ kind: 'part', type: type.parts.get(name)!, source: build.nonNull(value), name }))
  if (syntax.safe && type.kind === 'string' && /^to(Integer|Real)$/.test(name))
    return guarded((value) => numberOrNull(name, value))
  if (hasMember(type, syntax)) return guarded((value) => callLibrary(syntax, value, context))
  const end =
    !given && type.kind === 'object' && type.of && context.names.implicitOppositeOf(name, type.of, context.informal)
  if (end) return guarded((value) => navigateImplicitOpposite(build.nonNull(value), end))

  const message = `${types.nameOf(type)} has no ${given ? 'operation' : 'property'} ${quote(name)}`
  const hint = given ? "It is a property, so leave out '()'." : "It is an operation, so add '()'."
  if (hasMember(type, { name, arguments: given ? undefined : [] })) throw new OclError(offset, message, hint)
  if (given && memberNamesOf(types.collectionOf('Set', type), true).includes(name))
    throw new OclError(offset, message, "Write '->' for '.' to reach an operation of collections.")
  throw misspelt(offset, message, name, memberNamesOf(type, !!given))
}

/** With `?.`, a text that is no number gives null, as in Pivot. */
function numberOrNull(name: string, text: Expr): Expr {
  const [helper, type] = name === 'toReal' ? (['toReal', types.REAL] as const) : (['toInteger', types.INTEGER] as const)
  return build.library(name, types.optional(type), [text], (w, value) => w.helper(helper, value))
}

/** The objects whose reference leads to `target`. */
function navigateImplicitOpposite(target: Expr, reference: ModelFeature): Expr {
  const owner = types.objectOf(reference.owner)
  return build.evaluateOnce(target, (value) => {
    const holds = (one: Expr) => {
      const held = accessMember(one, reference)
      return isMany(reference) ? apply('includes', held, value) : build.equal(held, value)
    }
    if (!reference.containment)
      return build.select({ kind: 'allInstances', type: types.collectionOf('Set', owner), self: value }, holds)
    return build.firstOrNull(build.select(build.selectByKind(build.asSet(apply('oclContainer', value)), owner), holds))
  })
}

function argumentsOf(syntax: MemberAst, context: TypeContext): Expr[] {
  const [variable] = syntax.variables
  if (variable) throw new OclError(variable.offset, `${quote(syntax.name)} takes no variable`)
  return (syntax.arguments ?? []).map((argument) => context.typeOf(argument))
}

function wrongCount({ name, offset }: Pick<MemberAst, 'name' | 'offset'>, wanted: number, given: number): OclError {
  return new OclError(offset, `${quote(name)} takes ${wanted} argument${wanted === 1 ? '' : 's'}, not ${given}`)
}

function callModel(syntax: MemberAst, source: Expr, operations: ModelOperation[], context: TypeContext): Expr {
  const given = argumentsOf(syntax, context)
  const parametersOf = ({ parameters }: ModelOperation) =>
    parameters.map((one) => typeOf(one, source.type as ObjectType))
  const candidates = operations.filter(({ parameters }) => parameters.length === given.length)
  if (!candidates.length) throw wrongCount(syntax, operations[0]!.parameters.length, given.length)
  const takes = (one: ModelOperation, all: Type[]) =>
    parametersOf(one).every((type, at) => types.conforms(all[at]!, type))
  const givenTypes = given.map(({ type }) => type)
  const fitting = candidates.filter((one) => takes(one, givenTypes))
  const operation =
    fitting.find((one) => fitting.every((other) => takes(other, parametersOf(one)))) ?? fitting[0] ?? candidates[0]!
  const values = parametersOf(operation).map((type, index) => {
    const value = coerceToMember(given[index]!, type)
    if (!value) throw mismatch(syntax.arguments![index]!.offset, given[index]!.type, type)
    return type.optional ? value : build.nonNull(value)
  })
  return accessMember(source, operation, values, syntax.safe || context.informal)
}

function callLibrary(syntax: MemberAst, source: Expr, context: TypeContext): Expr {
  const offsets = (syntax.arguments ?? []).map(({ offset }) => offset)
  return applyChecked(syntax, [source, ...argumentsOf(syntax, context)], [syntax.offset, ...offsets], context)
}

/** Type-checks and calls a standard library operation, which must exist for the first operand's type. */
export function applyChecked(
  at: Pick<MemberAst, 'name' | 'offset'>,
  written: Expr[],
  offsets: number[],
  context: TypeContext,
): Expr {
  const source = types.required(written[0]!.type)
  const resolver = resolverOf(source, at.name)!
  const wanted = resolver(source, ...written.slice(1).map(({ type }) => type))?.takes ?? []
  const operands = written.map((operand, index) => {
    if (wanted[index]?.kind !== 'collection') return operand
    // Real files give one value, or null, where a collection is wanted.
    if (operand.type.kind !== 'collection') return build.asSet(operand)
    return context.informal ? build.orEmpty(operand) : operand
  })
  const signature = resolver(source, ...operands.slice(1).map(({ type }) => type))
  if (!signature) {
    const found = operands.map(({ type }) => types.nameOf(type)).join(' and ')
    throw new OclError(at.offset, `${quote(at.name)} does not apply to ${found}`)
  }
  const { takes, returns, emit } = signature
  if (takes.length !== operands.length) throw wrongCount(at, takes.length - 1, operands.length - 1)
  const converted = operands.map((operand, index) => {
    const type = takes[index]!
    const coerced = types.conforms(operand.type, type) ? operand : coerceOrFail(operand, type, offsets[index]!)
    return build.convert(coerced, type)
  })
  return build.library(at.name, returns, converted, emit)
}
