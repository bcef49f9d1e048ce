// What a module exports for its packages. The factory and the metamodel table name every class: a bundler drops them,
// and with them the classes, if nobody imports them.

import type { ModuleDeclarationStructure } from 'ts-morph'
import { addIfNew } from '../collections.js'
import { formerNamesOf } from '../model/annotations.js'
import { allTypesOf } from '../model/generics.js'
import { claimName, identifierFor } from '../model/identifiers.js'
import { classesOf, classOf, ECORE_URI, fileOf, isBuiltInEObject, isEObject } from '../model/queries.js'
import type { Classifier, ModelClass, ModelFile, ModelPackage } from '../model/types.js'
import { angled, array, entry, object, objectType, record, stringsIfAny } from '../syntax.js'
import { holdsUndeclaredContent } from '../schema/annotations.js'
import { packageFieldsOf } from './descriptors.js'
import { constant, StructureKind, type Statement } from './morph.js'
import { rankOf } from './names.js'
import type { ModuleScope } from './scope.js'
import { typeAlias, TypePrinter } from './types.js'
import { formerlyOf, valueTypeOf } from './values.js'
import { packageXmlOf } from './xml-descriptors.js'

export function emitFactory(scope: ModuleScope): Statement {
  const classes = classesOf(scope.file).filter((one) => !one.abstract && !one.interface && !isBuiltInEObject(one))
  const nameOf = (one: ModelClass) => scope.nameOf(one, 'value')
  const capitalized = (one: ModelClass) => nameOf(one).replace(/^./u, (first) => first.toUpperCase())
  const taken = new Set<string>()
  const exactFirst = classes.toSorted(
    (a, b) => Number(capitalized(a) !== nameOf(a)) - Number(capitalized(b) !== nameOf(b)),
  )
  const keys = new Map(exactFirst.map((one) => [one, claimName(taken, `create${capitalized(one)}`)]))

  const init = scope.inner('init')
  const creators = classes.map((one) =>
    new TypePrinter(scope).declare(one.typeParameters, (types, declared) => {
      const parameters = declared.map(
        ({ name, constraint, default: erasure }) => `${name}${constraint ? ` extends ${constraint}` : ''} = ${erasure}`,
      )
      const given = types.ofParameters(one.typeParameters)
      const head = `${angled(parameters)}(${init}?: ${scope.global('Partial')}<${scope.initOf(one)}${given}>)`
      const result = nameOf(one) + given
      return scope.isAmbient
        ? `readonly ${keys.get(one)}: ${head} => ${result}`
        : `${keys.get(one)}: ${head}: ${result} => $.create${given && `<${result}>`}(${nameOf(one)}, ${init})`
    }),
  )
  const docs = scope.note(
    'Makes objects with nothing demanded, as EMF does, and of the subclass that `override` names.',
  )
  const value = scope.isAmbient
    ? { type: objectType([...creators, 'readonly override: typeof $.override']) }
    : { initializer: object([...creators, 'override: $.override']) }
  return constant({ name: 'factory', isExported: true, docs, ...value })
}

export function emitMetamodel(scope: ModuleScope): Statement[] {
  const name = scope.declare('metamodel')
  const table = () =>
    record({
      packages: array(scope.file.packages.map((one) => tableOf(one, scope))),
      references: `() => ${array(tablesUsedBy(scope))}`,
    })
  const docs = scope.note('The table of all classes, for loaders and transformations.')
  return [
    constant({ name, docs, type: '$.Metamodel', initializer: scope.isAmbient ? undefined : table() }),
    { kind: StructureKind.ExportAssignment, isExportEquals: false, expression: name },
  ]
}

/**
 * The metamodels that this file's table refers to. A copy of Ecore adds the built-in one, which loads `.ecore` files.
 */
function tablesUsedBy(scope: ModuleScope): string[] {
  const files = filesUsedBy(scope.file)
  const tables = files.map((file) => scope.exportOf(file, 'default', 'value'))
  // Undeclared XML content is held in XMLType's classes, which XMI and JSON must be able to name.
  if (holdsUndeclaredContent(scope.file) && !files.some(({ builtIn }) => builtIn === 'xml-type'))
    tables.push(scope.importBuiltIn('xml-type'))
  const copy = files.find(({ builtIn, packages }) => !builtIn && packages[0]?.nsURI === ECORE_URI)
  return copy ? [...tables, scope.exportOf({ ...copy, builtIn: 'ecore' }, 'default', 'value')] : tables
}

/** A built-in metamodel counts only if one of its classes is used, so that `EString` does not bring in Ecore. */
function filesUsedBy(file: ModelFile): ModelFile[] {
  const classes = allTypesOf(file).flatMap((type) => classOf(type) ?? [])
  const withClasses = new Set(classes.filter((one) => !isEObject(one)).map(fileOf))
  return [...file.references].filter((other) => !other.builtIn || withClasses.has(other))
}

function tableOf(one: ModelPackage, scope: ModuleScope): string {
  const ofKind = (kind: Classifier['kind']) => one.classifiers.filter((classifier) => classifier.kind === kind)
  const byName = (kind: Classifier['kind']) => object(entriesOf(ofKind(kind), ({ name }) => [name], scope))
  const formerClasses = entriesOf(ofKind('class'), formerNamesOf, scope)
  return record({
    ...packageFieldsOf(one),
    uris: stringsIfAny(one.dialect.uris),
    formerly: formerlyOf(one),
    xmlNamespace: packageXmlOf(one),
    classes: byName('class'),
    formerClasses: formerClasses.length > 0 && object(formerClasses),
    enums: byName('enum'),
    dataTypes: byName('dataType'),
    subpackages: array(one.subpackages.map((subpackage) => tableOf(subpackage, scope))),
  })
}

/** The entries of a table from name to classifier. The first classifier with a name keeps it. */
function entriesOf(classifiers: Classifier[], namesOf: (one: Classifier) => string[], scope: ModuleScope): string[] {
  const seen = new Set<string>()
  const valueOf = (one: Classifier) => (one.kind === 'enum' ? valueTypeOf(one, scope) : scope.nameOf(one, 'value'))
  return classifiers.flatMap((one) =>
    namesOf(one).flatMap((name) => (addIfNew(seen, name) ? entry(name, valueOf(one)) : [])),
  )
}

// Each package as a namespace: a constant for its values, and a namespace of types alone, which is erasable.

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
