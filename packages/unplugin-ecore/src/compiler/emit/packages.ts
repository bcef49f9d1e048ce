// Each package as a namespace: a constant for its values, and a namespace of types alone, which is erasable.

import type { ModuleDeclarationStructure } from 'ts-morph'
import { claimName, identifierFor } from '../model/identifiers.js'
import { isBuiltInEObject } from '../model/queries.js'
import type { Classifier, ModelPackage } from '../model/types.js'
import { entry, object, objectType } from '../syntax.js'
import { constant, StructureKind, type Statement } from './morph.js'
import { rankOf } from './names.js'
import type { ModuleScope } from './scope.js'
import { typeAlias, type TypePrinter } from './types.js'

function membersOf(one: ModelPackage): [name: string, member: Classifier | ModelPackage][] {
  const members = [...one.classifiers.filter((classifier) => !isBuiltInEObject(classifier)), ...one.subpackages]
  const taken = new Set<string>()
  const ranked = members.toSorted((a, b) => rankOf(a) - rankOf(b))
  const names = new Map(ranked.map((member) => [member, claimName(taken, identifierFor(member.name))]))
  return members.map((member) => [names.get(member)!, member])
}

/** Emit subpackages first, since the package's constant refers to them. */
export function emitPackage(one: ModelPackage, scope: ModuleScope): Statement[] {
  const name = scope.nameOf(one, 'value')
  const members = membersOf(one).map(([key, member]) => [key, scope.nameOf(member, 'value')] as const)
  const value = scope.isAmbient
    ? { type: objectType(members.map(([key, member]) => `readonly ${key}: typeof ${member}`)) }
    : { initializer: `${object(members.map(([key, member]) => entry(key, member)))} as const` }
  const namespace = scope.isTyped
    ? [{ ...scope.qualifying(() => namespaceOf(one, name, scope)), hasDeclareKeyword: true }]
    : []
  return [constant({ name, isExported: true, docs: scope.docs(one), ...value }), ...namespace]
}

function namespaceOf(one: ModelPackage, name: string, scope: ModuleScope): ModuleDeclarationStructure {
  const statements = membersOf(one).map(([key, member]): Statement => {
    if (member.kind === 'package') return namespaceOf(member, key, scope)
    const typeOf = (types: TypePrinter) => scope.nameOf(member, 'type') + types.ofParameters(member.typeParameters)
    return typeAlias(scope, { name: key }, member.typeParameters, typeOf)
  })
  return { kind: StructureKind.Module, name, isExported: true, statements }
}
