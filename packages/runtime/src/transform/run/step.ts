import type { Resource } from '../../documents/resource.js'
import type { Metamodel } from '../../objects/metamodel.js'
import type { TransformRun } from './context.js'
import type { MetamodelsByName } from './models.js'

/** A transformation, a generator or a `save`, as the engine runs it. */
export interface ChainStep {
  /** An input without a metamodel takes any model. */
  readonly inputs: Readonly<Record<string, Metamodel | undefined>>
  /** What such an input is loaded with, if it is a path. */
  readonly readsPathsAs?: Metamodel | undefined
  readonly outputs: MetamodelsByName
  /** Only a step that saves has these: the paths that are written even without an output folder. */
  readonly saves?: readonly string[]
  /** Gets the inputs and outputs by name, and returns the text that goes to no file. */
  execute(models: ReadonlyMap<string, Resource>, run: TransformRun, whole: ChainContext): string | Promise<string>
}

/** What a step may know of the chain that it is part of. */
export interface ChainContext {
  readonly out: string | undefined
  readonly inputs: ReadonlyMap<string, Resource>
}

export interface Wiring {
  /** For each step, and each of its inputs: the name under which the chain has that model. */
  readonly sources: readonly ReadonlyMap<string, string>[]
  /** The models that no step makes, so that they have to be given. */
  readonly needed: readonly string[]
}

/**
 * An input takes the latest model of its name. If there is none, it takes the one output of the same
 * metamodel that the last step with outputs has made and that this step does not take by name.
 */
export function wire(steps: readonly ChainStep[], given: Iterable<string> = []): Wiring {
  const available = new Set(given)
  const needed: string[] = []
  let previous: MetamodelsByName = {}
  const sources = steps.map(({ inputs, outputs }) => {
    const open = Object.keys(inputs).filter((name) => !available.has(name))
    const spare = Object.keys(previous).filter((name) => !Object.hasOwn(inputs, name))
    const fits = (input: string, output: string): boolean => (inputs[input] ?? previous[output]) === previous[output]
    const sourceOf = (input: string): string => {
      if (available.has(input)) return input
      const [output, ...others] = spare.filter((name) => fits(input, name))
      if (output && !others.length && open.filter((name) => fits(name, output)).length === 1) return output
      needed.push(input)
      available.add(input)
      return input
    }
    const source = new Map(Object.keys(inputs).map((input) => [input, sourceOf(input)]))
    for (const name of Object.keys(outputs)) available.add(name)
    if (Object.keys(outputs).length) previous = outputs
    return source
  })
  return { sources, needed }
}
