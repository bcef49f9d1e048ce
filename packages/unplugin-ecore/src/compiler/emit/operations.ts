import type { MethodDeclarationOverloadStructure, MethodDeclarationStructure, OptionalKind } from 'ts-morph'
import type { Formula } from '../model/formulas.js'
import { nameOfType } from '../model/generics.js'
import { inherits } from '../model/hierarchy.js'
import { claimName, identifierFor } from '../model/identifiers.js'
import { erasureOf, isEObject, isMany, labelOf } from '../model/queries.js'
import type { Method, ModelClass, ModelOperation, Parameter, Typed } from '../model/types.js'
import { isPrimitive, kindOf, PLAIN_TYPES } from '../model/value-kinds.js'
import { block, memberName, string } from '../syntax.js'
import { arrayOf, optional } from './features.js'
import { StructureKind } from './morph.js'
import type { ModuleScope } from './scope.js'
import type { TypePrinter } from './types.js'

type MethodSignature = Required<
  Pick<OptionalKind<MethodDeclarationOverloadStructure>, 'docs' | 'typeParameters' | 'parameters' | 'returnType'>
>

/** As with features, a value may be missing unless its lower bound or its type says otherwise. */
function typeOf(typed: Typed, types: TypePrinter): string {
  const item = types.of(typed.type)
  if (isMany(typed)) return arrayOf(item)
  const classifier = typed.type?.classifier
  return typed.lower > 0 || (classifier && (classifier.kind === 'enum' || isPrimitive(classifier)))
    ? item
    : optional(item)
}

function signatureOf(operation: ModelOperation, hasFormula: boolean, outer: TypePrinter): MethodSignature {
  const thrown = operation.exceptions.map((type) => `\`${nameOfType(type)}\``).join(', ')
  const note = `Operation \`${labelOf(operation)}\`, whose body ${hasFormula ? 'is its formula' : 'comes from `implement`'}.${thrown && ` It may throw ${thrown}.`}`
  return outer.declare(operation.typeParameters, (types, typeParameters) => {
    const taken = new Set<string>()
    return {
      docs: types.scope.docs(operation, note),
      typeParameters,
      parameters: operation.parameters.map((parameter) => ({
        name: claimName(taken, identifierFor(parameter.name)),
        type: typeOf(parameter, types),
      })),
      returnType: operation.type ? typeOf(operation, types) : 'void',
    }
  })
}

export function methodOf(
  owner: ModelClass,
  key: string,
  method: Method,
  own: TypePrinter,
): MethodDeclarationStructure[] {
  const { scope } = own
  const { operations, overrides } = method
  const types = own.inheritedBy(owner)
  const common = { kind: StructureKind.Method, name: memberName(key), hasOverrideKeyword: overrides } as const
  const formulas = operations.map((operation) => scope.rules?.formulaOf(owner, operation))
  const signatures = (scope.isTyped ? operations : []).map((operation, index) => ({
    ...signatureOf(operation, formulas[index]?.isFaulty === false, types),
    hasOverrideKeyword: overrides,
  }))
  if (scope.isAmbient) return signatures.map((signature) => ({ ...common, ...signature }))

  const [formula] = formulas.filter((one) => !!one)
  const [only] = signatures
  if (formula) scope.setOrigin(owner, key, formula.at)
  if (formula && operations.length === 1) {
    const names = parameterNamesOf(operations[0]!, formula, scope)
    const parameters = names.map((name, index) => ({ ...only?.parameters[index], name }))
    const statements = formula.write({ names: scope, owner, self: 'this', parameters: names })
    return [{ ...common, ...only, parameters, statements }]
  }
  const invoke = (values: string) => [`return $.invoke(this, ${string(key)}, ${values});`]
  if (only && operations.length === 1)
    return [{ ...common, ...only, statements: invoke(`[${only.parameters.map(({ name }) => name).join(', ')}]`) }]
  const values = formula ? scope.inner('values') : 'values'
  const parameters = [{ name: values, type: only && 'unknown[]', isRestParameter: true }]
  const statements = formula ? dispatchOf(owner, operations, types) : invoke(values)
  return [{ ...common, parameters, statements, ...(only && { overloads: signatures, returnType: 'unknown' }) }]
}

const TYPEOF = new Set(['string', 'boolean', 'number', 'bigint'])

/** Parameter names that shadow nothing. Unused ones start with `_`, for `noUnusedParameters`. */
function parameterNamesOf({ parameters }: ModelOperation, formula: Formula, scope: ModuleScope): string[] {
  const names: string[] = []
  for (const [index, { name }] of parameters.entries())
    names.push(scope.inner(formula.usesParameters[index] ? name : `_${name}`, names))
  return names
}

function typeTestOf(parameter: Parameter, value: string, scope: ModuleScope): string | undefined {
  const type = erasureOf(parameter.type)
  if (isMany(parameter)) return `${scope.ocl()}.isKindOf(${value}, 'Collection')`
  if (type?.kind === 'class') return `${scope.ocl()}.isKindOf(${value}, ${scope.nameOf(type, 'value')})`
  const name = type && (type.kind === 'enum' ? 'string' : !type.custom && PLAIN_TYPES[kindOf(type)])
  return name && TYPEOF.has(name) ? `typeof ${value} === '${name}'` : undefined
}

/** Whether `a` takes only what `b` takes too, and so must be tried first. */
function isNarrower(a: ModelOperation, b: ModelOperation): boolean {
  return a.parameters.every((parameter, index) => {
    const [own, other] = [erasureOf(parameter.type), erasureOf(b.parameters[index]?.type)]
    if (own === other || !other || isEObject(other)) return true
    return other.kind === 'class'
      ? own?.kind === 'class' && inherits(own, other)
      : other.kind === 'dataType' && kindOf(other) === 'object'
  })
}

/** JavaScript has one method for all overloads, so it picks by the arguments: their number, then their types. */
function dispatchOf(owner: ModelClass, operations: readonly ModelOperation[], types: TypePrinter): string[] {
  const { scope } = types
  const values = scope.inner('values')
  const invoke = `return $.invoke(this, ${string(operations[0]!.key)}, ${values});`
  const withSameArity = (one: ModelOperation) =>
    operations.filter(({ parameters }) => parameters.length === one.parameters.length)
  const wider = (one: ModelOperation) => withSameArity(one).filter((other) => isNarrower(one, other)).length
  const ordered = operations.toSorted((a, b) => wider(b) - wider(a))
  const branches = ordered.map((operation) => {
    const { parameters } = operation
    const tests =
      withSameArity(operation).length > 1
        ? parameters.map((one, at) => [`${values}[${at}]`, typeTestOf(one, `${values}[${at}]`, scope)])
        : []
    const conditions = tests.flatMap(([value, test]) => (test ? `(${value} === undefined || ${test})` : []))
    const head = `if (${[`${values}.length === ${parameters.length}`, ...conditions].join(' && ')})`
    const formula = scope.rules!.formulaOf(owner, operation)
    if (!formula) return `${head} ${invoke}`
    const names = parameters.map((_, at) => `_${at}`)
    const declarations = parameters.flatMap((parameter, at) => {
      if (!formula.usesParameters[at]) return []
      names[at] = scope.inner(parameter.name, [values, ...names])
      return `const ${names[at]} = ${values}[${at}]${scope.isTyped ? ` as ${typeOf(parameter, types)}` : ''};`
    })
    return `${head} ${block([...declarations, ...formula.write({ names: scope, owner, self: 'this', parameters: names })])}`
  })
  return [...branches, invoke]
}
