import { classifiersOf } from './queries.js'
import type { Classifier, GenericType, ModelFile, ModelOperation, Typed, TypeParameter } from './types.js'

export type TypeBindings = ReadonlyMap<TypeParameter, GenericType>

/** An outermost type, with the classifier or operation whose type parameters are in scope there. */
export interface TypeUse {
  readonly type: GenericType
  readonly scope: Classifier | ModelOperation
  readonly role: 'supertype' | 'bound' | 'value'
}

export function typeUsesOf(file: ModelFile): TypeUse[] {
  const uses: TypeUse[] = []
  const add = (scope: TypeUse['scope'], role: TypeUse['role'], types: (GenericType | undefined)[]) => {
    for (const type of types) if (type) uses.push({ type, scope, role })
  }
  const boundsOf = ({ typeParameters }: TypeUse['scope']) => typeParameters.flatMap(({ bounds }) => bounds)
  const typesOf = (elements: readonly Typed[]) => elements.map(({ type }) => type)
  for (const classifier of classifiersOf(file)) {
    add(classifier, 'bound', boundsOf(classifier))
    if (classifier.kind !== 'class') continue
    add(classifier, 'supertype', classifier.supertypes)
    add(classifier, 'value', typesOf(classifier.features))
    for (const operation of classifier.operations) {
      add(operation, 'bound', boundsOf(operation))
      add(operation, 'value', [...typesOf([operation, ...operation.parameters]), ...operation.exceptions])
    }
  }
  return uses
}

/** Every type that the file uses, nested ones included. */
export function allTypesOf(file: ModelFile): GenericType[] {
  return typeUsesOf(file).flatMap(({ type }) => typesWithin(type))
}

/** The type with its arguments and bounds, recursively. */
export function typesWithin(type: GenericType): GenericType[] {
  return [type, ...[...type.arguments, type.upper, type.lower].flatMap((inner) => (inner ? typesWithin(inner) : []))]
}

export function isWildcard(type: GenericType): boolean {
  return !type.classifier && !type.parameter
}

/** Whether the type is unresolved or a wildcard without an upper bound, and so says nothing about its values. */
export function isUnbounded(type: GenericType): boolean {
  return type.broken || (isWildcard(type) && (!type.upper || isUnbounded(type.upper)))
}

export function argumentsOf({ classifier, arguments: given }: GenericType): TypeBindings {
  return new Map(given.map((argument, index) => [classifier!.typeParameters[index]!, argument]))
}

export function substitute(type: GenericType, bindings: TypeBindings): GenericType {
  if (type.parameter) return bindings.get(type.parameter) ?? type
  if (!type.arguments.length && !type.upper) return type
  const inner = (one: GenericType) => substitute(one, bindings)
  return { ...type, arguments: type.arguments.map(inner), upper: type.upper && inner(type.upper) }
}

export function sameType(a: GenericType | undefined, b: GenericType | undefined): boolean {
  if (a === b || !a || !b) return a === b
  return (
    a.classifier === b.classifier &&
    a.parameter === b.parameter &&
    sameType(a.upper, b.upper) &&
    a.arguments.length === b.arguments.length &&
    a.arguments.every((argument, index) => sameType(argument, b.arguments[index]))
  )
}

export function nameOfType(type: GenericType): string {
  return (type.classifier ?? type.parameter)?.name ?? '?'
}

/** The other type parameters in the bounds of this one. */
export function mentionedBy(parameter: TypeParameter): TypeParameter[] {
  return parameter.bounds
    .flatMap(typesWithin)
    .flatMap((type) => (type.parameter === parameter ? [] : (type.parameter ?? [])))
}

/** The preceding type parameters if this one's bounds mention any other parameter, and otherwise none. */
export function dependenciesOf(parameter: TypeParameter): TypeParameter[] {
  const siblings = parameter.owner.typeParameters
  return mentionedBy(parameter).length ? siblings.slice(0, siblings.indexOf(parameter)) : []
}
