import { dependenciesOf } from '../model/generics.js'
import { classesOf, classifiersOf, classOf, fileOf, isEObject, packagesOf } from '../model/queries.js'
import type { Class } from '../model/types.js'
import { emitClass } from './classes.js'
import { emitInvariants } from './invariants.js'
import { StructureKind, type Statement } from './morph.js'
import { emitPackage } from './packages.js'
import type { ModuleScope } from './scope.js'
import { emitFactory, emitMetamodel } from './tables.js'
import { TypePrinter } from './types.js'
import { emitDataType, emitEnum } from './values.js'

/** The statements of one output file, in groups that belong together. */
export function emitModule(scope: ModuleScope): Statement[][] {
  if (scope.file.reexports) return [scope.reexport(scope.file.reexports)]
  const classifiers = classifiersOf(scope.file)
  const groups = [
    ...classifiers.filter((one) => one.kind === 'dataType').map((one) => emitDataType(one, scope)),
    ...classifiers.filter((one) => one.kind === 'enum').map((one) => emitEnum(one, scope)),
    emitErasures(scope),
    ...parentsFirst(scope).map((one) => emitClass(one, scope)),
    ...packagesOf(scope.file)
      .reverse()
      .map((one) => emitPackage(one, scope)),
    ...emitInvariants(scope),
    [emitFactory(scope)],
    emitMetamodel(scope),
  ]
  return [scope.imports(), scope.prelude, ...groups].filter((group) => group.length)
}

function emitErasures(scope: ModuleScope): Statement[] {
  return [...scope.exports.erasures].map(([parameter, name]) =>
    new TypePrinter(scope).declare(dependenciesOf(parameter), (types, typeParameters) => ({
      kind: StructureKind.TypeAlias,
      name,
      isExported: true,
      typeParameters,
      type: types.boundOf(parameter)!,
    })),
  )
}

/** The order of the file, except that a class stands after the one that it extends. */
function parentsFirst({ file }: ModuleScope): Class[] {
  const ordered = new Set<Class>()
  for (const start of classesOf(file)) {
    const line: Class[] = []
    for (
      let one: Class | undefined = start;
      one && fileOf(one) === file && !ordered.has(one);
      one = classOf(one.parent)
    )
      line.push(one)
    for (const one of line.reverse()) ordered.add(one)
  }
  return [...ordered].filter((one) => !(file.builtIn && isEObject(one)))
}
