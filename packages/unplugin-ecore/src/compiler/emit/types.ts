import type { ValueKind } from '#runtime/core/descriptors'
import type { OptionalKind, TypeParameterDeclarationStructure } from 'ts-morph'
import { dependenciesOf, isUnbounded, mentionedBy } from '../model/generics.js'
import { fileOf, isEObject } from '../model/queries.js'
import type { Classifier, GenericType, ModelClass, ModelDataType, TypeParameter } from '../model/types.js'
import { kindOf, PLAIN_TYPES } from '../model/value-kinds.js'
import { angled, string, union } from '../syntax.js'
import type { Docs } from './docs.js'
import { StructureKind, type Statement } from './morph.js'
import { exportsOf } from './names.js'
import type { ModuleScope } from './scope.js'

type TypeParameters = OptionalKind<TypeParameterDeclarationStructure>[]
type ParameterLookup = (parameter: TypeParameter) => string | undefined

/** Prints types as TypeScript, with certain type parameters in scope. */
export class TypePrinter {
  readonly scope: ModuleScope
  readonly #lookup: ParameterLookup
  readonly #names: readonly string[]

  constructor(scope: ModuleScope, lookup: ParameterLookup = () => undefined, names: readonly string[] = []) {
    this.scope = scope
    this.#lookup = lookup
    this.#names = names
  }

  /** A printer with more type parameters in scope. */
  with(lookup: ParameterLookup, names: readonly string[] = []): TypePrinter {
    const combined: ParameterLookup = (parameter) => lookup(parameter) ?? this.#lookup(parameter)
    return new TypePrinter(this.scope, combined, [...this.#names, ...names])
  }

  /** A printer for inherited members, which replaces the supertypes' parameters with the class's arguments. */
  inheritedBy({ bindings }: ModelClass): TypePrinter {
    return this.with((parameter) => (bindings.has(parameter) ? this.of(bindings.get(parameter)) : undefined))
  }

  /** Builds a declaration with type parameters. Unused ones start with `_`, for `noUnusedParameters`. */
  declare<T>(
    parameters: readonly TypeParameter[],
    build: (types: TypePrinter, declared: TypeParameters) => T,
    used?: Set<TypeParameter>,
  ): T {
    if (!parameters.length) return build(this, [])
    const names: string[] = []
    for (const parameter of parameters) {
      const wanted = used?.has(parameter) === false ? `_${parameter.name}` : parameter.name
      names.push(this.scope.inner(wanted, [...this.#names, ...names]))
    }
    const seen = new Set<TypeParameter>()
    const inner = this.with((parameter) => (seen.add(parameter), names[parameters.indexOf(parameter)]), names)
    const declared = parameters.map((parameter, index) => ({
      name: names[index]!,
      constraint: inner.boundOf(parameter),
      default: parameter.owner.kind === 'operation' ? undefined : inner.#defaultOf(parameter),
    }))
    const built = build(inner, declared)
    return used || parameters.every((parameter) => seen.has(parameter)) ? built : this.declare(parameters, build, seen)
  }

  of(type: GenericType | undefined, otherwise = 'unknown'): string {
    if (!type || isUnbounded(type)) return otherwise
    if (type.parameter) return this.ofParameter(type.parameter)
    const { classifier } = type
    if (!classifier) return this.of(type.upper)
    if (isEObject(classifier)) return '$.EObject'
    const inline = fileOf(classifier).builtIn && fileOf(classifier) !== this.scope.file && this.#inline(classifier)
    return inline || this.scope.nameOf(classifier, 'type') + this.argumentsOf(type)
  }

  ofParameter(parameter: TypeParameter): string {
    return this.#lookup(parameter) ?? this.erasureOf(parameter)
  }

  /** The parameters as a list of type arguments, such as `<K, V>`. */
  ofParameters(parameters: readonly TypeParameter[]): string {
    return angled(parameters.map((parameter) => this.ofParameter(parameter)))
  }

  /** What a data type is an alias of. */
  ofDataType(type: ModelDataType): string {
    if (type.custom) return this.scope.importFrom(type.custom.from, type.custom.type, 'type')
    return this.ofKind(kindOf(type))
  }

  ofKind(kind: ValueKind): string {
    const plain = PLAIN_TYPES[kind]
    return plain === 'Date' || plain === 'Uint8Array' ? this.scope.global(plain) : plain
  }

  /** Every argument is spelled out, since TypeScript's defaults cannot refer to the class that has them. */
  argumentsOf(type: GenericType): string {
    const parameters = type.classifier!.typeParameters
    const given = type.arguments.map((argument) => (isUnbounded(argument) ? undefined : this.of(argument)))
    const inner = new TypePrinter(this.scope, (parameter) => given[parameters.indexOf(parameter)])
    const print = (parameter: TypeParameter, index: number) => {
      const isGiven = given[index] !== undefined
      if (isGiven && !type.arguments[index]!.narrowed) return given[index]!
      // Printing a bound that has nested arguments could recurse without end.
      const isFlat = parameter.bounds
        .flatMap((bound) => bound.arguments)
        .every((one) => !one.upper && !one.classifier?.typeParameters.length && !one.narrowed && !isUnbounded(one))
      const bound = given.some(Boolean) && isFlat ? (inner.boundOf(parameter) ?? 'unknown') : inner.erasureOf(parameter)
      return isGiven ? `(${given[index]}) & ${bound}` : bound
    }
    return angled(parameters.map(print))
  }

  boundOf({ bounds }: TypeParameter): string | undefined {
    const print = (bound: GenericType) =>
      bound.classifier?.kind === 'dataType' ? this.ofDataType(bound.classifier) : this.of(bound)
    return bounds.map(print).join(' & ') || undefined
  }

  /** What a parameter stands for where it has no argument. */
  erasureOf(parameter: TypeParameter): string {
    const file = fileOf(parameter.owner)
    const alias = exportsOf(file).erasures.get(parameter)
    if (!alias) return this.boundOf(parameter) ?? 'unknown'
    return this.scope.exportOf(file, alias, 'type') + this.ofParameters(dependenciesOf(parameter))
  }

  /** A default cannot refer to a later parameter. `never` satisfies any bound, so it is used in that case. */
  #defaultOf(parameter: TypeParameter): string {
    const siblings = parameter.owner.typeParameters
    const later = siblings.slice(siblings.indexOf(parameter) + 1)
    return mentionedBy(parameter).some((one) => later.includes(one)) ? 'never' : this.erasureOf(parameter)
  }

  #inline(classifier: Classifier): string | undefined {
    if (classifier.kind === 'enum') return `(${union(classifier.literals.map(({ name }) => string(name)))})`
    return classifier.kind === 'dataType' ? this.ofDataType(classifier) : undefined
  }
}

/** An exported type alias. */
export function typeAlias(
  scope: ModuleScope,
  { name, docs }: { name: string; docs?: Docs },
  parameters: readonly TypeParameter[],
  typeOf: (types: TypePrinter) => string,
): Statement {
  const head = { kind: StructureKind.TypeAlias, name, docs, isExported: true } as const
  return new TypePrinter(scope).declare(parameters, (types, typeParameters) => ({
    ...head,
    typeParameters,
    type: typeOf(types),
  }))
}
