import type { MethodDeclarationOverloadStructure, MethodDeclarationStructure, OptionalKind } from 'ts-morph'
import { nameOfType } from '../model/generics.js'
import { claim, identifierFor } from '../model/identifiers.js'
import { isMany, labelOf } from '../model/queries.js'
import type { Class, Method, Operation, Typed } from '../model/types.js'
import { isPrimitive } from '../model/value-kinds.js'
import { arrayOf, optional } from './features.js'
import { dispatchOf, parameterNamesOf } from './method-bodies.js'
import { StructureKind } from './morph.js'
import { memberName, string } from './syntax.js'
import type { Types } from './types.js'

type Signature = Required<
  Pick<OptionalKind<MethodDeclarationOverloadStructure>, 'docs' | 'typeParameters' | 'parameters' | 'returnType'>
>

/** As with features, a value may be missing unless its lower bound or its type says otherwise. */
function typeOf(typed: Typed, types: Types): string {
  const item = types.of(typed.type)
  if (isMany(typed)) return arrayOf(item)
  const classifier = typed.type?.classifier
  return typed.lower > 0 || (classifier && (classifier.kind === 'enum' || isPrimitive(classifier)))
    ? item
    : optional(item)
}

function signatureOf(operation: Operation, hasFormula: boolean, outer: Types): Signature {
  const thrown = operation.exceptions.map((type) => `\`${nameOfType(type)}\``).join(', ')
  const note = `Operation \`${labelOf(operation)}\`, whose body ${hasFormula ? 'is its formula' : 'comes from `implement`'}.${thrown && ` It may throw ${thrown}.`}`
  return outer.declare(operation.typeParameters, (types, typeParameters) => {
    const taken = new Set<string>()
    return {
      docs: types.scope.docs(operation, note),
      typeParameters,
      parameters: operation.parameters.map((parameter) => ({
        name: claim(taken, identifierFor(parameter.name)),
        type: typeOf(parameter, types),
      })),
      returnType: operation.type ? typeOf(operation, types) : 'void',
    }
  })
}

export function methodOf(owner: Class, key: string, method: Method, own: Types): MethodDeclarationStructure[] {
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
    return [
      {
        ...common,
        ...only,
        parameters,
        statements: formula.write({ names: scope, owner, self: 'this', parameters: names }),
      },
    ]
  }
  const invoke = (values: string) => [`return $.invoke(this, ${string(key)}, ${values});`]
  if (only && operations.length === 1)
    return [{ ...common, ...only, statements: invoke(`[${only.parameters.map(({ name }) => name).join(', ')}]`) }]
  const values = formula ? scope.inner('values') : 'values'
  return [
    {
      ...common,
      parameters: [{ name: values, type: only && 'unknown[]', isRestParameter: true }],
      statements: formula
        ? dispatchOf(owner, operations, scope, (parameter) => typeOf(parameter, types))
        : invoke(values),
      ...(only && { overloads: signatures, returnType: 'unknown' }),
    },
  ]
}
