import type { EObject } from '../core/eobject.js'
import { dropNestedRoots } from '../documents/linking/across-documents.js'
import type { Resource } from '../documents/resource.js'
import { objectsIn } from '../objects/all-contents-of.js'
import { directResourceOf } from '../objects/roots.js'
import { accepts, isRule } from './rules/rule.js'
import type { TransformRun } from './run/context.js'
import { checkDeclaration, checkInPlace, classesOf, rootsOfAll, type MetamodelsByName } from './run/models.js'
import { createRunnable, type ChainStep, type Runnable } from './run/runnable.js'
import type { Trace } from './run/trace.js'
import { savingByDefaultPaths } from './save.js'
import { toDocument, type Snippet } from './text/snippet.js'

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

/** Adds the created objects that have no container to the outputs, and removes the roots that have got one. */
function assignRoots(run: TransformRun, outputs: MetamodelsByName, models: ReadonlyMap<string, Resource>): void {
  const targets = Object.entries(outputs).map(([name, metamodel]) => ({ name, classes: new Set(classesOf(metamodel)) }))
  if (!targets.length) return
  const defaultFor = (object: EObject): string =>
    (targets.find(({ classes }) => classes.has(object.$$class.model)) ?? targets[0]!).name
  for (const [object, output] of run.created)
    if (!object.$$container && !directResourceOf(object))
      models.get(output ?? defaultFor(object))!.contents.push(object)
  for (const { name } of targets) dropNestedRoots(models.get(name)!)
}

/** A template that needs nothing but its source object. */
type MainTemplate = ((self: never) => Snippet) & { named: unknown }

/** A model-to-text transformation. Each main template runs, in turn, on each object of its class in the inputs. */
export function textTransformation<In extends string>(definition: {
  readonly inputs: { readonly [Name in In]: MetamodelsByName[string] }
  readonly main: MainTemplate | readonly MainTemplate[]
}): Runnable<In, never> {
  const { inputs, main } = definition
  checkDeclaration('inputs', inputs)
  const templates: unknown[] = [main].flat()
  if (!templates.every(isRule) || templates.some((rule) => rule.$definition.kind !== 'template'))
    throw new TypeError('The `main` of a text transformation must be a template or a list of templates')
  return createRunnable([
    {
      inputs,
      outputs: {},
      execute(models) {
        const objects = objectsIn(rootsOfAll(models))
        return toDocument(
          templates.map((rule) =>
            objects.filter((object) => accepts(rule, object)).map((object) => rule(object) as Snippet),
          ),
        )
      },
    },
  ])
}
