import type { EObject } from '../core/eobject.js'
import { topsOf } from '../documents/membership.js'
import type { Resource } from '../documents/resource.js'
import { directResourceOf } from '../objects/roots.js'
import type { TransformRun } from './run/context.js'
import { checkDeclaration, checkInPlace, classesOf, type MetamodelsByName } from './run/models.js'
import { createRunnable, type Runnable } from './run/runnable.js'
import type { ChainStep } from './run/step.js'
import type { Trace } from './run/trace.js'
import { savingByDefaultPaths } from './save.js'

/** A model-to-model transformation. A name that is both an input and an output is changed in place. */
export function transformation<In extends string = never, Out extends string = never>(definition: {
  readonly inputs: { readonly [Name in In]: MetamodelsByName[string] }
  readonly outputs: { readonly [Name in Out]: MetamodelsByName[string] }
  /** Calls the mappings. `trace` grows as they run. */
  main(models: { readonly [Name in NoInfer<In | Out>]: Resource }, run: { readonly trace: Trace }): unknown
}): Runnable<In, Out> {
  const { inputs, outputs } = definition
  checkDeclaration('inputs', inputs)
  checkDeclaration('outputs', outputs)
  checkInPlace(inputs, outputs)
  if (typeof definition.main !== 'function') throw new TypeError('A transformation needs a function `main`')
  const step: ChainStep = {
    inputs,
    outputs,
    async execute(models, run) {
      await definition.main(Object.fromEntries(models) as Record<In | Out, Resource>, { trace: run.trace })
      assignRoots(run, outputs, models)
      return ''
    },
  }
  return createRunnable([step], savingByDefaultPaths(Object.keys(outputs)))
}

/** Makes roots of the created objects that have ended nowhere, and takes those that got a container off the roots. */
export function assignRoots(run: TransformRun, outputs: MetamodelsByName, models: ReadonlyMap<string, Resource>): void {
  const targets = Object.entries(outputs).map(([name, metamodel]) => ({ name, classes: new Set(classesOf(metamodel)) }))
  if (!targets.length) return
  const defaultFor = (object: EObject): string =>
    (targets.find(({ classes }) => classes.has(object.$$class.model)) ?? targets[0]!).name
  for (const [object, output] of run.created)
    if (!object.$$container && !directResourceOf(object))
      models.get(output ?? defaultFor(object))!.contents.push(object)
  for (const { name } of targets) dropContainedRoots(models.get(name)!)
}

/** A root may have a container in another document, but not in its own. */
function dropContainedRoots(resource: Resource): void {
  if (!resource.contents.some((root) => root.$$container)) return
  const roots = topsOf(resource.contents)
  resource.contents.clear()
  for (const root of roots) resource.contents.push(root)
}
