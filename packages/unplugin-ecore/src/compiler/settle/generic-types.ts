// Leaves each generic type as one of: a classifier with all or none of its arguments, a type parameter in scope,
// a wildcard with at most one bound.

import * as generics from '../diagnostics/catalogue/generics.js'
import type { Report } from '../diagnostics/diagnostic.js'
import { isWildcard, typeUsesOf, type TypeUse } from '../model/generics.js'
import { partsOf } from '../model/queries.js'
import type { GenericType, ModelFile, TypeParameter } from '../model/types.js'
import { isKnown, isPrimitive, kindOf } from '../model/value-kinds.js'

export function settleGenericTypes(file: ModelFile, report: Report): void {
  for (const { type, scope, role } of typeUsesOf(file)) {
    settleType(type, scope, role !== 'value', report)
    const needingType = role === 'supertype' ? type.arguments : [type]
    for (const one of needingType) if (isWildcard(one) && !one.broken) replaceWildcard(one, report)
  }
  for (const part of partsOf(file))
    if (part.kind === 'typeParameter') part.bounds = part.bounds.filter((bound) => isUsableBound(part, bound, report))
}

function settleType(type: GenericType, scope: TypeUse['scope'], nested: boolean, report: Report): void {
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
  for (const inner of [...type.arguments, type.upper, type.lower]) if (inner) settleType(inner, scope, true, report)
  for (const bound of [type.upper, type.lower])
    if (bound && isWildcard(bound) && !bound.broken) replaceWildcard(bound, report)
}

function clear(type: GenericType): void {
  Object.assign(type, {
    broken: true,
    classifier: undefined,
    parameter: undefined,
    arguments: [],
    upper: undefined,
    lower: undefined,
  })
}

function replaceWildcard(type: GenericType, report: Report): void {
  report(type.at, generics.misplacedWildcard())
  const { upper } = type
  clear(type)
  if (upper) Object.assign(type, { broken: false }, upper)
}

function isUsableBound(parameter: TypeParameter, bound: GenericType, report: Report): boolean {
  // A Java type such as Comparable is kept as text, which is no bound that its Java subtypes would meet here.
  if (bound.classifier?.kind === 'dataType') return isKnown(bound.classifier) && kindOf(bound.classifier) !== 'object'
  const above = new Set([bound.parameter])
  for (const one of above) for (const next of one?.bounds ?? []) above.add(next.parameter)
  if (above.has(parameter)) report(bound.at, generics.circularBound(parameter.name))
  return !bound.broken && !above.has(parameter)
}
