import { dependenciesOf } from '../model/generics.js'
import { classesOf, classifiersOf, classOf, fileOf, isBuiltInEObject, packagesOf } from '../model/queries.js'
import type { ModelClass } from '../model/types.js'
import { emitClass } from './classes.js'
import { emitInvariants } from './invariants.js'
import { type Statement } from './morph.js'
import { emitPackage } from './packages.js'
import type { ModuleScope } from './scope.js'
import { emitFactory, emitMetamodel } from './tables.js'
import { typeAlias } from './types.js'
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
    typeAlias(scope, { name }, dependenciesOf(parameter), (types) => types.boundOf(parameter)!),
  )
}

/** The order of the file, except that a class stands after the one that it extends. */
function parentsFirst({ file }: ModuleScope): ModelClass[] {
  const ordered = new Set<ModelClass>()
  // `normalise` limits the length of a chain of parents, and so the depth of this recursion.
  const visit = (one: ModelClass | undefined): void => {
    if (!one || fileOf(one) !== file || ordered.has(one)) return
    visit(classOf(one.parent))
    ordered.add(one)
  }
  classesOf(file).forEach(visit)
  return [...ordered].filter((one) => !isBuiltInEObject(one))
}
