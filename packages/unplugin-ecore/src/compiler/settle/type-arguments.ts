import * as generics from '../diagnostics/catalogue/generics.js'
import type { Report } from '../diagnostics/diagnostic.js'
import {
  argumentsOf,
  isOpen,
  isWildcard,
  nameOfType,
  sameType,
  substitute,
  typesWithin,
  typeUsesOf,
} from '../model/generics.js'
import type { Hierarchy } from '../model/hierarchy.js'
import { classOf } from '../model/queries.js'
import type { Class, GenericType, ModelFile } from '../model/types.js'
import { kindOf } from '../model/value-kinds.js'

/** What stands for an argument that was not found. Whether it conflicts with another cannot be told. */
const standIns = new WeakSet<GenericType>()
const isUnknown = (type: GenericType) => typesWithin(type).some((inner) => inner.broken || standIns.has(inner))

/** Works out what each inherited type parameter stands for. The supertypes must have had their turn. */
export function bindTypeParameters(one: Class, report: Report): void {
  for (const base of new Set([...one.bases, ...one.supertypes])) {
    const { typeParameters, bindings } = classOf(base)!
    const direct = argumentsOf(base)
    const given = (parameter: (typeof typeParameters)[number]): GenericType => {
      const argument = direct.get(parameter)
      if (argument && !isOpen(argument)) return argument
      const erased: GenericType = { at: base.at, parameter, arguments: [] }
      if (argument?.broken) standIns.add(erased)
      return erased
    }
    const own = new Map(typeParameters.map((parameter) => [parameter, given(parameter)]))
    for (const [parameter, type] of [
      ...own,
      ...[...bindings].map(([above, type]) => [above, substitute(type, own)] as const),
    ]) {
      const known = one.bindings.get(parameter)
      if (!known) one.bindings.set(parameter, type)
      else if (!sameType(known, type) && !isUnknown(known) && !isUnknown(type)) {
        const problem = one.bases.includes(base) ? generics.conflictingSupertypes : generics.overruledArguments
        report(base.at, problem(one.name, parameter.owner.name))
      }
    }
  }
}

/** Marks each argument that TypeScript would not take for its parameter as it stands. */
export function settleTypeArguments(file: ModelFile, hierarchy: Hierarchy, report: Report): void {
  for (const type of typeUsesOf(file).flatMap((use) => typesWithin(use.type))) {
    const given = argumentsOf(type)
    for (const [parameter, argument] of given) {
      const stated = argument.upper ?? argument.lower ?? argument
      if (isOpen(stated)) continue
      const missed = parameter.bounds
        .map((bound) => substitute(bound, given))
        .find((bound) => !isWithin(stated, bound, hierarchy))
      argument.narrowed = missed !== undefined && !argument.lower
      if (missed && !isOpen(missed))
        report(argument.at, generics.argumentOutOfBounds(nameOfType(stated), parameter.name, nameOfType(missed)))
    }
  }
}

function isWithin(type: GenericType, bound: GenericType, hierarchy: Hierarchy): boolean {
  if (sameType(type, bound) || (bound.classifier?.kind === 'dataType' && kindOf(bound.classifier) === 'object'))
    return true
  if (isWildcard(bound)) return !!bound.upper && isWithin(type, bound.upper, hierarchy)
  if (!type.classifier)
    return (type.parameter?.bounds ?? (type.upper ? [type.upper] : [])).some((above) =>
      isWithin(above, bound, hierarchy),
    )
  const [actual, wanted] = [type.classifier, bound.classifier]
  if (actual.kind === 'dataType' && wanted?.kind === 'dataType')
    return kindOf(actual) === kindOf(wanted) && actual.custom === wanted.custom
  if (actual.kind !== 'class' || wanted?.kind !== 'class' || !hierarchy.conforms(actual, wanted)) return false
  if (!type.arguments.length && actual.typeParameters.length) return true
  return [...argumentsOf(bound)].every(([parameter, expected]) => {
    const inherited = actual.bindings.get(parameter) ?? { at: type.at, parameter, arguments: [] }
    const found = substitute(inherited, argumentsOf(type))
    return isWildcard(expected) || isWildcard(found) || found.parameter === parameter || sameType(found, expected)
  })
}
