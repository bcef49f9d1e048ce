// Leaves each generic type as one of: a classifier with all or none of its arguments, a type parameter in scope,
// a wildcard with at most one bound.

import { reachable } from '../collections.js'
import * as generics from '../diagnostics/catalogue/generics.js'
import type { Reporter } from '../diagnostics/diagnostic.js'
import {
  allTypesOf,
  argumentsOf,
  isUnbounded,
  isWildcard,
  nameOfType,
  sameType,
  substitute,
  typesWithin,
  typeUsesOf,
  type TypeUse,
} from '../model/generics.js'
import type { Hierarchy } from '../model/hierarchy.js'
import { classOf, modelElementsOf } from '../model/queries.js'
import type { GenericType, ModelClass, ModelFile, TypeParameter } from '../model/types.js'
import { hasNativeType, isPrimitive, kindOf, sameValueType } from '../model/value-kinds.js'

export function normaliseGenericTypes(file: ModelFile, report: Reporter): void {
  for (const { type, scope, role } of typeUsesOf(file)) {
    normaliseType(type, scope, role !== 'value', report)
    const needingType = role === 'supertype' ? type.arguments : [type]
    for (const one of needingType) if (isWildcard(one) && !one.broken) replaceWildcard(one, report)
  }
  for (const part of modelElementsOf(file))
    if (part.kind === 'typeParameter') part.bounds = part.bounds.filter((bound) => isUsableBound(part, bound, report))
}

function normaliseType(type: GenericType, scope: TypeUse['scope'], nested: boolean, report: Reporter): void {
  if (type.broken) return clear(type)
  const ignore = (used: string, ignored: string) => report(type.at, generics.ambiguousGenericType(used, ignored))
  if (type.classifier && type.parameter) {
    ignore('a classifier', 'a type parameter')
    type.parameter = undefined
  }
  if (!isWildcard(type) && (type.upper || type.lower)) {
    ignore('a classifier or a type parameter', 'a bound')
    type.upper = type.lower = undefined
  }
  if (type.upper && type.lower) {
    ignore('an upper bound', 'a lower bound')
    type.lower = undefined
  }
  const expected = type.classifier?.typeParameters.length
  if (type.arguments.length && type.arguments.length !== expected) {
    if (type.classifier)
      report(type.at, generics.wrongArgumentCount(type.classifier.name, type.arguments.length, expected!))
    else ignore('no classifier', 'type arguments')
    type.arguments = []
  }
  if (type.parameter && type.parameter.owner !== scope && !('owner' in scope && type.parameter.owner === scope.owner)) {
    report(type.at, generics.parameterOutOfScope(type.parameter.name))
    return clear(type)
  }
  if (nested && type.classifier && isPrimitive(type.classifier))
    report(type.at, generics.primitiveArgument(type.classifier.name))
  for (const inner of [...type.arguments, type.upper, type.lower]) if (inner) normaliseType(inner, scope, true, report)
  for (const bound of [type.upper, type.lower])
    if (bound && isWildcard(bound) && !bound.broken) replaceWildcard(bound, report)
}

function clear(type: GenericType): void {
  type.classifier = type.parameter = type.upper = type.lower = undefined
  type.arguments = []
  type.broken = true
}

function replaceWildcard(type: GenericType, report: Reporter): void {
  report(type.at, generics.misplacedWildcard())
  const { upper } = type
  clear(type)
  if (upper) Object.assign(type, { broken: false }, upper)
}

function isUsableBound(parameter: TypeParameter, bound: GenericType, report: Reporter): boolean {
  // A Java type such as Comparable maps to string, which its Java subtypes would not satisfy as a bound.
  if (bound.classifier?.kind === 'dataType')
    return hasNativeType(bound.classifier) && kindOf(bound.classifier) !== 'object'
  const above = reachable([bound.parameter], (one) => one?.bounds.map((next) => next.parameter) ?? [])
  if (above.has(parameter)) report(bound.at, generics.circularBound(parameter.name))
  return !bound.broken && !above.has(parameter)
}

/** Placeholders for unresolved type arguments, which must not be reported as conflicts. */
const unresolvedArguments = new WeakSet<GenericType>()
const isUnknown = (type: GenericType) =>
  typesWithin(type).some((inner) => inner.broken || unresolvedArguments.has(inner))

/** Binds each inherited type parameter. The supertypes must have been bound already. */
export function bindTypeParameters(one: ModelClass, report: Reporter): void {
  for (const base of new Set([...one.bases, ...one.supertypes])) {
    const { typeParameters, bindings } = classOf(base)!
    const direct = argumentsOf(base)
    const given = (parameter: TypeParameter): GenericType => {
      const argument = direct.get(parameter)
      if (argument && !isUnbounded(argument)) return argument
      const erased: GenericType = { at: base.at, parameter, arguments: [] }
      if (argument?.broken) unresolvedArguments.add(erased)
      return erased
    }
    const own = new Map(typeParameters.map((parameter) => [parameter, given(parameter)]))
    const indirect = [...bindings].map(([above, type]) => [above, substitute(type, own)] as const)
    for (const [parameter, type] of [...own, ...indirect]) {
      const known = one.bindings.get(parameter)
      if (!known) one.bindings.set(parameter, type)
      else if (!sameType(known, type) && !isUnknown(known) && !isUnknown(type)) {
        const problem = one.bases.includes(base) ? generics.conflictingSupertypes : generics.overruledArguments
        report(base.at, problem(one.name, parameter.owner.name))
      }
    }
  }
}

/** Marks each type argument that TypeScript would reject as outside its parameter's bounds. */
export function markNarrowedArguments(file: ModelFile, hierarchy: Hierarchy, report: Reporter): void {
  for (const type of allTypesOf(file)) {
    const given = argumentsOf(type)
    for (const [parameter, argument] of given) {
      const stated = argument.upper ?? argument.lower ?? argument
      if (isUnbounded(stated)) continue
      const missed = parameter.bounds
        .map((bound) => substitute(bound, given))
        .find((bound) => !isWithin(stated, bound, hierarchy))
      argument.narrowed = missed !== undefined && !argument.lower
      if (missed && !isUnbounded(missed))
        report(argument.at, generics.argumentOutOfBounds(nameOfType(stated), parameter.name, nameOfType(missed)))
    }
  }
}

function isWithin(type: GenericType, bound: GenericType, hierarchy: Hierarchy): boolean {
  if (sameType(type, bound) || (bound.classifier?.kind === 'dataType' && kindOf(bound.classifier) === 'object'))
    return true
  if (isWildcard(bound)) return !!bound.upper && isWithin(type, bound.upper, hierarchy)
  const upperBounds = type.parameter?.bounds ?? (type.upper ? [type.upper] : [])
  if (!type.classifier) return upperBounds.some((above) => isWithin(above, bound, hierarchy))
  const [actual, wanted] = [type.classifier, bound.classifier]
  if (sameValueType(actual, wanted)) return true
  if (actual.kind !== 'class' || wanted?.kind !== 'class' || !hierarchy.conforms(actual, wanted)) return false
  if (!type.arguments.length && actual.typeParameters.length) return true
  return [...argumentsOf(bound)].every(([parameter, expected]) => {
    const inherited = actual.bindings.get(parameter) ?? { at: type.at, parameter, arguments: [] }
    const found = substitute(inherited, argumentsOf(type))
    return isWildcard(expected) || isWildcard(found) || found.parameter === parameter || sameType(found, expected)
  })
}
