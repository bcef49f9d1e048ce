// Runs steps in order. A transformation or a generator is a chain of one.

import { Resource } from '../../documents/resource.js'
import { ResourceSet } from '../../documents/sets/resource-set.js'
import { createResourceSet } from '../../formats/xmi/index.js'
import { hasFiles } from '../../common/files.js'
import type { Metamodel } from '../../objects/metamodel.js'
import { describeValue, refuseUnknownKeys } from '../errors.js'
import { writeFiles } from '../text/output-folder.js'
import { perform, type RunOutput, type TransformRun } from './context.js'
import {
  checkInputs,
  checkRoots,
  openInput,
  toModels,
  type CheckedInput,
  type Input,
  type MetamodelsByName,
  type Models,
} from './models.js'
import { Trace } from './trace.js'

export interface RunOptions {
  /** The folder to write to. Without it, nothing is written but what a chain's `save` step asks for. */
  readonly out?: string | undefined
  /** Where to find the documents that inputs refer to by URI, as for `createResourceSet`. */
  readonly uriMap?: Readonly<Record<string, string>> | undefined
  /** Loads the inputs that are paths, and gets all the models. It has its own `uriMap`. By default each run makes one. */
  readonly resourceSet?: ResourceSet | undefined
}

/** A transformation, a chain or a generator. */
export interface Runnable<In extends string = string, Out extends string = string, OptionalIn extends string = never> {
  /** The inputs that `run` must be given. */
  readonly inputNames: readonly In[]
  readonly outputNames: readonly Out[]
  run(
    inputs: { readonly [Name in In]: Input } & { readonly [Name in OptionalIn]?: Input },
    options?: RunOptions,
  ): Promise<RunResult<In, Out, this>>
}

export interface RunResult<In extends string = string, Out extends string = string, Self = Runnable> {
  /** What was run. */
  readonly transformation: Self
  readonly inputs: Models<In>
  readonly outputs: Models<Out>
  readonly resourceSet: ResourceSet
  readonly trace: Trace
  /** The text that went to no file. */
  readonly text: string
  /** The text of each file, by its path in the output folder. */
  readonly files: ReadonlyMap<string, string>
  /** The absolute paths of the files that were written, because they were new or had changed. */
  readonly written: readonly string[]
}

const stepsByRunnable = /* @__PURE__ */ new WeakMap<object, readonly ChainStep[]>()

export function stepsOf(runnable: object): readonly ChainStep[] | undefined {
  return stepsByRunnable.get(runnable)
}

/** `whenOut` is an extra last step, which runs only if there is an output folder. */
export function createRunnable<R extends object>(steps: readonly ChainStep[], whenOut?: ChainStep): R {
  const runnable: Runnable = {
    inputNames: wire(steps).needed,
    outputNames: [...new Set(steps.flatMap(({ outputs }) => Object.keys(outputs)))],
    async run(inputs, options = {}) {
      checkOptions(options)
      const known = [...new Set([...runnable.inputNames, ...optionalInputsOf(steps)])]
      const given = checkInputs(inputs, runnable.inputNames, known)
      const all = whenOut && options.out !== undefined ? [...steps, whenOut] : steps
      return { transformation: runnable, ...(await runSteps(all, given, options)) }
    },
  }
  stepsByRunnable.set(runnable, steps)
  return runnable as R
}

/** A misspelt `out` would write nothing, and an empty one would write to the working directory. */
function checkOptions(options: RunOptions): void {
  if (typeof options !== 'object' || !options)
    throw new TypeError(`The options of a run must be an object, as in { out: 'build' }, not ${describeValue(options)}`)
  refuseUnknownKeys('A run', 'option', options, ['out', 'uriMap', 'resourceSet'])
  const { out, uriMap, resourceSet } = options
  if (out !== undefined && (typeof out !== 'string' || !out))
    throw new TypeError(`The option 'out' must be the path of a folder, not ${describeValue(out)}`)
  if (uriMap !== undefined && (typeof uriMap !== 'object' || !uriMap))
    throw new TypeError(`The option 'uriMap' must be an object from URIs to paths, not ${describeValue(uriMap)}`)
  if (resourceSet === undefined) return
  if (!(resourceSet instanceof ResourceSet))
    throw new TypeError(
      `The option 'resourceSet' must come from createResourceSet, not be ${describeValue(resourceSet)}`,
    )
  if (uriMap) throw new TypeError("A run with a 'resourceSet' takes no 'uriMap'. Give that to createResourceSet.")
}

/** The inputs that take an output of another name, unless they are given. */
function optionalInputsOf(steps: readonly ChainStep[]): string[] {
  return wire(steps).sources.flatMap((source) => [...source].flatMap(([input, name]) => (input === name ? [] : input)))
}

async function runSteps(steps: readonly ChainStep[], given: ReadonlyMap<string, CheckedInput>, options: RunOptions) {
  const { sources } = wire(steps, given.keys())
  const resourceSet =
    options.resourceSet ?? createResourceSet(steps.flatMap(metamodelsOf), { uriMap: options.uriMap ?? {} })
  const inputs = new Map<string, Resource>()
  for (const [name, input] of given) {
    if (typeof input === 'string' && !options.resourceSet && !hasFiles())
      throw new Error(`The input '${name}' is a path, and files are read in Node only. Pass a model or a resourceSet.`)
    const isInPlace = steps.some((step) => Object.hasOwn(step.inputs, name) && Object.hasOwn(step.outputs, name))
    inputs.set(name, await openInput(name, input, isInPlace, resourceSet))
  }

  const collected: RunOutput = { trace: new Trace(), files: new Map() }
  const outputs = new Map<string, Resource>()
  let text = ''
  for (const [index, step] of steps.entries()) {
    const models = new Map<string, Resource>()
    for (const [name, source] of sources[index]!) {
      const model = outputs.get(source) ?? inputs.get(source)!
      if (step.inputs[name]) checkRoots(name, model, step.inputs[name])
      models.set(name, model)
    }
    for (const name of Object.keys(step.outputs)) {
      if (!models.has(name)) models.set(name, new Resource())
      resourceSet.add(models.get(name)!)
      outputs.set(name, models.get(name)!)
    }
    text += await perform(collected, Object.keys(step.outputs), (run) =>
      step.execute(models, run, { out: options.out, inputs }),
    )
  }
  for (const [name, model] of [...inputs, ...outputs]) collected.trace.$names.set(model, name)
  const written = write(steps, collected.files, options.out)
  return { inputs: toModels(inputs), outputs: toModels(outputs), resourceSet, ...collected, text, written }
}

function metamodelsOf({ inputs, outputs, readsPathsAs }: ChainStep): Metamodel[] {
  return [...Object.values(inputs), ...Object.values(outputs), readsPathsAs].filter((each) => each !== undefined)
}

function write(steps: readonly ChainStep[], files: ReadonlyMap<string, string>, out: string | undefined): string[] {
  if (out !== undefined) return writeFiles(out, files)
  const saved = new Set(steps.flatMap(({ saves = [] }) => saves))
  return saved.size && hasFiles() ? writeFiles('.', new Map([...files].filter(([path]) => saved.has(path)))) : []
}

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
interface ChainContext {
  readonly out: string | undefined
  readonly inputs: ReadonlyMap<string, Resource>
}

interface Wiring {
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
