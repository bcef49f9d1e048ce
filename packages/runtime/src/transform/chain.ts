import { quoteAll } from './errors.js'
import { createRunnable, stepsOf, type ChainStep, type Runnable } from './run/runnable.js'
import { savingStep, type Save } from './save.js'

type AnyStep = { readonly inputNames: readonly string[]; readonly outputNames: readonly string[] } | Save

/** `wire` at the type level. Types cannot compare metamodels, so an input that an output might feed is optional. */
type Chained<Steps, In extends string, Out extends string, Maybe extends string, Last> = Steps extends [
  infer Next,
  ...infer Rest,
]
  ? Next extends Runnable<infer I, infer O, infer M>
    ? Chained<
        Rest,
        In | ([Exclude<Last, I>] extends [never] ? Exclude<I, Out | Maybe> : never),
        Out | O,
        Maybe | Exclude<M | ([Exclude<Last, I>] extends [never] ? never : I), In | Out>,
        [O] extends [never] ? Last : O
      >
    : Next extends Save<infer Name>
      ? [Name] extends [In | Out | Maybe]
        ? Chained<Rest, In, Out, Maybe, Last>
        : { error: `No earlier step has the model '${Exclude<Name, In | Out | Maybe>}'` }
      : never
  : Steps extends []
    ? Runnable<In, Out, Maybe>
    : Runnable

/** Runs steps in order. Each takes its inputs from the steps before it, or else from the inputs of the chain. */
export function chain<Steps extends AnyStep[]>(...steps: Steps): Chained<Steps, never, never, never, never> {
  const all: ChainStep[] = []
  for (const [index, step] of steps.entries()) {
    const own = stepsOf(step) ?? (step && typeof step === 'object' && 'paths' in step && [savingStep(step)])
    if (!own) throw new TypeError(`Step ${index + 1} of the chain is no transformation, generator, chain or save()`)
    const known = new Set(all.flatMap(({ inputs, outputs }) => [...Object.keys(inputs), ...Object.keys(outputs)]))
    const unknown = 'paths' in step && Object.keys(step.paths).find((name) => !known.has(name))
    if (unknown)
      throw new TypeError(`No earlier step has the model '${unknown}' to save. They have: ${quoteAll(known)}.`)
    all.push(...own)
  }
  return createRunnable(all)
}
