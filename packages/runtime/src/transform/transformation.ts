import type { Resource } from '../documents/resource.js'
import { checkDeclaration, checkInPlace, type Metamodels } from './run/models.js'
import { settleRoots } from './run/rooting.js'
import { createRunnable, type Runnable } from './run/runnable.js'
import type { Step } from './run/step.js'
import type { Trace } from './run/trace.js'
import { savingByDefaultPaths } from './save.js'

/** A model-to-model transformation. A name that is both an input and an output is changed in place. */
export function transformation<In extends string = never, Out extends string = never>(definition: {
  readonly inputs: { readonly [Name in In]: Metamodels[string] }
  readonly outputs: { readonly [Name in Out]: Metamodels[string] }
  /** Calls the mappings. `trace` grows as they run. */
  main(models: { readonly [Name in NoInfer<In | Out>]: Resource }, run: { readonly trace: Trace }): unknown
}): Runnable<In, Out> {
  const { inputs, outputs } = definition
  checkDeclaration('inputs', inputs)
  checkDeclaration('outputs', outputs)
  checkInPlace(inputs, outputs)
  if (typeof definition.main !== 'function') throw new TypeError('A transformation needs a function `main`')
  const step: Step = {
    inputs,
    outputs,
    async execute(models, run) {
      await definition.main(Object.fromEntries(models) as Record<In | Out, Resource>, { trace: run.trace })
      settleRoots(run, outputs, models)
      return ''
    },
  }
  return createRunnable([step], savingByDefaultPaths(Object.keys(outputs)))
}
