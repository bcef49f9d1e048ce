import type { Formula } from '../model/formulas.js'
import { dependenciesOf } from '../model/generics.js'
import { classesOf, classifiersOf, classOf, fileOf, isBuiltInEObject, packagesOf } from '../model/queries.js'
import type { ModelClass } from '../model/types.js'
import { array, block, string } from '../syntax.js'
import { emitClass } from './classes.js'
import { constant, type Statement } from './morph.js'
import { invariantsNameOf, OWN_INVARIANTS } from './names.js'
import type { ModuleScope } from './scope.js'
import { emitFactory, emitMetamodel, emitPackage } from './packages.js'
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

// The export `invariants`. No class refers to it, so a bundler drops all of it from an app that does not import it.

function emitInvariants(scope: ModuleScope): Statement[][] {
  const files = scope.rules?.filesWithInvariants ?? []
  if (!files.length) return []
  const own = files.includes(scope.file) && !scope.isAmbient ? emitChecks(scope) : []
  const all = constant({
    name: invariantsNameOf(scope.file),
    isExported: true,
    docs: scope.note(
      'The invariants of this model and of those that it refers to, for the `constraints` of `validate`.',
    ),
    type: `readonly ${scope.ocl('type')}.Constraint[]`,
    initializer: scope.isAmbient
      ? undefined
      : array(files.map((file) => scope.exportOf(file, OWN_INVARIANTS, 'value'))),
  })
  return [...own, [all]]
}

/** One function checks all invariants of the file. It is hoisted, so files in an import cycle can refer to it. */
function emitChecks(scope: ModuleScope): Statement[][] {
  const [object, report, ocl] = [scope.inner('subject'), scope.inner('report'), scope.ocl()]
  const functions: Statement[][] = []
  const define = (owner: ModelClass, wanted: string, formula: Formula, result: string) => {
    const name = scope.declare(`${scope.nameOf(owner, 'value')}$${wanted}`)
    const self = scope.inner(formula.usesSelf ? 'self' : '_self')
    const body = formula.write({ names: scope, owner, name, self, parameters: [] })
    scope.origins.set(name, formula.at)
    functions.push([`function ${name}(${self}: ${scope.nameOf(owner, 'type')}): ${result} ${block(body)}`])
    return name
  }
  const checks = classesOf(scope.file).flatMap((owner) => {
    const calls = scope.rules!.invariantsOf(owner).map(({ name, test, message }) => {
      const values = [object, report, string(name), define(owner, name, test, `${ocl}.Verdict`)]
      if (message) values.push(define(owner, `${name}$message`, message, 'string | undefined'))
      return `${ocl}.check(${values.join(', ')});`
    })
    return calls.length ? `if (${object} instanceof ${scope.nameOf(owner, 'value')}) ${block(calls)}` : []
  })
  const head = `export function ${OWN_INVARIANTS}(${object}: $.EObject, ${report}: ${ocl}.Report): void`
  return [...functions, [`${head} ${block(checks)}`]]
}
