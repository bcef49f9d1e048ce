// EMF keeps each plain type in step with its generic counterpart: `eType` with `eGenericType`, and so on. Here the two are
// stored apart. Loading fills the plain one in, and saving takes from each what has been changed since.

import { untracked } from '../core/lifetime.js'
import { builtInType } from './describe.js'
import {
  EClass,
  EGenericType,
  EReference,
  type EClassifier,
  type EOperation,
  type ETypedElement,
} from './ecore.generated.js'

export interface TypeUsage<T extends EClassifier = EClassifier> {
  readonly type: T
  readonly generic?: EGenericType
}

/** The two features of one element that state the same types. */
export interface TypeFeaturePair<Element extends object, T extends EClassifier> {
  usages(element: Element): TypeUsage<T>[]
  /** What is saved of the plain feature, and of the generic one. Only one of them has values. */
  plain(element: Element): T[]
  generic(element: Element): EGenericType[]
  /** The types that the plain feature is to have now, if it is to change. */
  mirror(element: Element): T[] | undefined
}

function typeFeaturePair<Element extends object, T extends EClassifier>(
  plainOf: (element: Element) => readonly T[],
  genericsOf: (element: Element) => readonly EGenericType[],
  isSingle = false,
): TypeFeaturePair<Element, T> {
  const mirrored = new WeakMap<Element, readonly T[]>()

  function usages(element: Element): TypeUsage<T>[] {
    const plain = plainOf(element)
    const generics = genericsOf(element).map((generic) => ({ type: erasureOf(generic) as T, generic }))
    if (!generics.length) return plain.map((type) => ({ type }))
    const before = mirrored.get(element) ?? []
    const unmatched = new Set(generics.filter(({ type }) => plain.includes(type) || !before.includes(type)))
    const kept = plain.flatMap((type): TypeUsage<T>[] => {
      const match = [...unmatched].find((usage) => usage.type === type)
      if (match) return unmatched.delete(match) ? [match] : []
      return before.includes(type) ? [] : [{ type }]
    })
    return [...kept, ...unmatched].slice(isSingle ? -1 : 0)
  }

  const isGeneric = (element: Element) => usages(element).some(({ generic }) => generic)
  return {
    usages,
    plain: (element) => (isGeneric(element) ? [] : usages(element).map(({ type }) => type)),
    generic: (element) =>
      isGeneric(element) ? usages(element).map(({ type, generic }) => generic ?? genericOf(type)) : [],
    mirror(element) {
      if (!genericsOf(element).length) return undefined
      const types = usages(element).map(({ type }) => type)
      mirrored.set(element, genericsOf(element).map(erasureOf) as T[])
      return types
    },
  }
}

/** The generic form of a plain type. It belongs to no element. */
export function genericOf(eClassifier: EClassifier): EGenericType {
  return untracked(() => new EGenericType({ eClassifier }))
}

/** The classifier, or else that of the first bound. With none, a reference takes any object and the rest any value. */
export function erasureOf(generic: EGenericType): EClassifier {
  const seen = new Set<EGenericType>()
  for (let at: EGenericType | undefined = generic; at && !seen.has(at);) {
    if (at.eClassifier) return at.eClassifier
    seen.add(at)
    at = at.eTypeParameter ? at.eTypeParameter.eBounds[0] : at.eUpperBound
  }
  const holder = generic.$$container
  return builtInType(holder instanceof EReference || holder instanceof EClass ? 'EObject' : 'EJavaObject')
}

const listed = <T>(value: T | undefined) => (value ? [value] : [])

export const ownType = /* @__PURE__ */ typeFeaturePair(
  (element: ETypedElement) => listed(element.eType),
  (element) => listed(element.eGenericType),
  true,
)

export const superTypes = /* @__PURE__ */ typeFeaturePair(
  (element: EClass): readonly EClassifier[] => element.eSuperTypes,
  (element) => element.eGenericSuperTypes,
)

export const exceptions = /* @__PURE__ */ typeFeaturePair(
  (element: EOperation) => element.eExceptions,
  (element) => element.eGenericExceptions,
)

export function typeOf(element: ETypedElement): EClassifier | undefined {
  return ownType.usages(element)[0]?.type
}

export function classesAmong(types: readonly EClassifier[]): EClass[] {
  return types.filter((type) => type instanceof EClass)
}

/** Each supertype comes after its own supertypes. A class that inherits from itself is among them, as in EMF. */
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

/** The members of a class and its supertypes, inherited ones first. */
export function inherited<T>(eClass: EClass, ownOf: (type: EClass) => readonly T[]): T[] {
  return [...new Set([...allSuperTypesOf(eClass), eClass])].flatMap((type) => [...ownOf(type)])
}
