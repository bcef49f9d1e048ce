// The types that elements state, plainly or generically.

import { EClass, type EClassifier, type EOperation, type ETypedElement } from './ecore.generated.js'
import { twins } from './generics.js'

const listed = <T>(value: T | undefined) => (value ? [value] : [])

export const ownType = /* @__PURE__ */ twins(
  (element: ETypedElement) => listed(element.eType),
  (element) => listed(element.eGenericType),
  true,
)

export const superTypes = /* @__PURE__ */ twins(
  (element: EClass): readonly EClassifier[] => element.eSuperTypes,
  (element) => element.eGenericSuperTypes,
)

export const exceptions = /* @__PURE__ */ twins(
  (element: EOperation) => element.eExceptions,
  (element) => element.eGenericExceptions,
)

export function typeOf(element: ETypedElement): EClassifier | undefined {
  return ownType.usages(element)[0]?.type
}

export function classesAmong(types: readonly EClassifier[]): EClass[] {
  return types.filter((type) => type instanceof EClass)
}

/** Each comes after its own supertypes. A class that inherits from itself is among them, as in EMF. */
export function allSuperTypesOf(eClass: EClass): EClass[] {
  const pendingOf = (type: EClass) => classesAmong(superTypes.usages(type).map((usage) => usage.type)).reverse()
  const all: EClass[] = []
  const seen = new Set<EClass>()
  const stack = [{ type: eClass, pending: pendingOf(eClass) }]
  for (let top = stack.at(-1); top; top = stack.at(-1)) {
    const next = top.pending.pop()
    if (!next) {
      stack.pop()
      if (stack.length) all.push(top.type)
    } else if (seen.size < seen.add(next).size) stack.push({ type: next, pending: pendingOf(next) })
  }
  return all
}

/** What a class and its supertypes have, inherited first. */
export function inherited<T>(eClass: EClass, ownOf: (type: EClass) => readonly T[]): T[] {
  return [...new Set([...allSuperTypesOf(eClass), eClass])].flatMap((type) => [...ownOf(type)])
}
