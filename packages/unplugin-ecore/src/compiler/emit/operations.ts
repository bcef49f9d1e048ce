import type { MethodDeclarationOverloadStructure, MethodDeclarationStructure, OptionalKind } from 'ts-morph'
import { nameOfType } from '../model/generics.js'
import { claim, identifierFor } from '../model/identifiers.js'
import { isMany, labelOf } from '../model/queries.js'
import type { Class, Method, Operation, Typed } from '../model/types.js'
import { isPrimitive } from '../model/value-kinds.js'
import { arrayOf, optional } from './features.js'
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

function signatureOf(operation: Operation, outer: Types): Signature {
  const thrown = operation.exceptions.map((type) => `\`${nameOfType(type)}\``).join(', ')
  const note = `Operation \`${labelOf(operation)}\`, whose body comes from \`implement\`.${thrown && ` It may throw ${thrown}.`}`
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
  const common = { kind: StructureKind.Method, name: memberName(key), hasOverrideKeyword: method.overrides } as const
  const invoke = (values: string) => [`return $.invoke(this, ${string(key)}, ${values});`]
  const takingAll = (type?: string) => ({
    parameters: [{ name: 'values', type, isRestParameter: true }],
    statements: invoke('values'),
  })
  if (!own.scope.isTyped) return [{ ...common, ...takingAll() }]

  const types = own.with((parameter) =>
    owner.bindings.has(parameter) ? own.of(owner.bindings.get(parameter)) : undefined,
  )
  const signatures = method.operations.map((operation) => ({
    ...signatureOf(operation, types),
    hasOverrideKeyword: method.overrides,
  }))
  if (own.scope.isAmbient) return signatures.map((signature) => ({ ...common, ...signature }))
  if (signatures.length > 1)
    return [{ ...common, ...takingAll('unknown[]'), overloads: signatures, returnType: 'unknown' }]
  const [only] = signatures
  return [{ ...common, ...only!, statements: invoke(`[${only!.parameters.map(({ name }) => name).join(', ')}]`) }]
}
