import { isClass } from '../../core/arguments.js'
import type { Class, ConcreteClass } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import { create } from '../../core/factory.js'
import { describeValue, failure, quoteAll, toList } from '../errors.js'
import { requireRun, slotFor, type DispatchRoute, type MappingCall, type TransformRun } from '../run/context.js'
import {
  arityOf,
  createRule,
  passesGuards,
  refusePromise,
  trim,
  type Rule,
  type RuleBody,
  type RuleDefinition,
} from './rule.js'

/** A rule from a source object to a result. Within a run, the same arguments give the very same result. */
export interface Mapping<
  Source extends EObject,
  Result extends EObject | undefined = Source,
  P extends unknown[] = [],
> {
  (self: Source, ...parameters: P): Result
  readonly name: string
  /** Maps each of the sources, and leaves out those that the mapping does not apply to. */
  all(sources: Iterable<Source>, ...parameters: P): NonNullable<Result>[]
  /** A new mapping that applies only where the guard holds, and returns `undefined` elsewhere. */
  when(guard: (self: Source, ...parameters: P) => unknown): Mapping<Source, Result | undefined, P>
  /** A new mapping with this name in errors and in the trace. */
  named(name: string): Mapping<Source, Result, P>
  /** A new mapping whose objects become roots of this output, if they get no container. */
  into(output: string): Mapping<Source, Result, P>
  /**
   * A new mapping that may recurse to any depth. Called from a mapping, it returns its result still empty,
   * and fills it in before the outermost mapping returns.
   */
  deferred(): Mapping<Source, Result, P>
}

/** A mapping that updates its source object, and returns it. */
export function mapping<Source extends EObject, P extends unknown[] = []>(
  source: Class<Source>,
  body: (self: Source, ...parameters: P) => void,
): Mapping<Source, Source, P>
/** A mapping that fills in a new object of the result class, and returns it. */
export function mapping<Source extends EObject, Result extends EObject, P extends unknown[] = []>(
  source: Class<Source>,
  result: ConcreteClass<Result>,
  body: (self: Source, result: Result, ...parameters: P) => void,
): Mapping<Source, Result, P>
export function mapping(source: Class, ...rest: unknown[]): unknown {
  const body = rest.pop() as RuleBody
  const classes = [source, ...rest]
  if (!classes.every(isClass) || classes.length > 2 || typeof body !== 'function' || isClass(body)) {
    const given = [...classes, body].map(describeValue).join(', ')
    throw new TypeError(`mapping() takes a source class, an optional result class and a function, not ${given}`)
  }
  const [, resultClass] = classes
  // A user's subclass of an abstract class has the descriptor of that class, and no `$describe` of its own.
  if (resultClass && Object.hasOwn(resultClass, '$describe') && resultClass.$describe().abstract)
    throw new TypeError(`The result of a mapping cannot be of the abstract class ${resultClass.$describe().name}`)
  return createMapping({
    kind: 'mapping',
    name: classes.map((type) => type.$describe().name).join(' to '),
    sources: [source],
    guards: [],
    arity: arityOf(body, classes.length),
    body,
    resultClass,
  })
}

export function createMapping(definition: RuleDefinition): Rule {
  const rule = createRule(definition, callMapping, createMapping)
  return Object.assign(rule, {
    into: (output: string) => createMapping({ ...definition, output }),
    deferred: () => createMapping({ ...definition, isDeferred: true }),
    all(sources: Iterable<EObject>, ...parameters: unknown[]) {
      const results = []
      // A copy, since a body may move its source out of a live list.
      for (const self of toList(sources, `all() of the mapping '${rule.name}' takes`))
        results.push(rule(self, ...parameters))
      return results.filter((result) => result !== undefined)
    },
  })
}

const DIRECT: DispatchRoute = { slots: [], output: undefined, isDeferred: false }

function callMapping(rule: Rule, self: EObject, parameters: unknown[]): EObject | undefined {
  const run = requireRun(`The mapping '${rule.name}'`)
  if (run.deferred) return apply(run, rule, self, parameters, DIRECT)
  const deferred: MappingCall[] = (run.deferred = [])
  let done = 0
  try {
    const result = apply(run, rule, self, parameters, DIRECT)
    while (done < deferred.length) step(run, deferred[done++]!, runBody)
    return result
  } finally {
    for (const call of deferred.slice(done).reverse()) undo(run, call)
    run.deferred = undefined
  }
}

function apply(
  run: TransformRun,
  rule: Rule,
  source: EObject,
  parameters: unknown[],
  from: DispatchRoute,
): EObject | undefined {
  const { casesFor, output = from.output, isDeferred = from.isDeferred } = rule.$definition
  const slot = slotFor(run.results, rule, source, parameters)
  if (slot.value) return remember(from, slot.value)
  if (!passesGuards(rule, source, parameters)) return undefined
  const slots = [...from.slots, slot]
  if (casesFor) {
    for (const next of casesFor(source)) {
      const result = apply(run, next, source, trim(parameters, next.$definition.arity), { slots, output, isDeferred })
      if (result) return result
    }
    return undefined
  }
  const call: MappingCall = { rule, source, parameters, created: [], link: undefined, slots, output, isDeferred }
  step(run, call, makeResult)
  if (isDeferred) run.deferred!.push(call)
  else step(run, call, runBody)
  return slot.value
}

/** The result is known before the body runs, so that a cycle in the source leads back to it. */
function makeResult(call: MappingCall, run: TransformRun): void {
  const { rule, source, parameters, created, output } = call
  if (output !== undefined && !run.outputs.includes(output))
    throw new Error(`There is no output '${output}'. The outputs are: ${quoteAll(run.outputs)}.`)
  const { resultClass } = rule.$definition
  const result = resultClass ? create(resultClass) : source
  remember(call, result)
  run.trace.$add((call.link = { rule, source, parameters, result, created }))
}

function runBody({ rule, source, parameters, link }: MappingCall, run: TransformRun): void {
  const { body, resultClass } = rule.$definition
  refusePromise(resultClass ? body!(source, link!.result, ...parameters) : body!(source, ...parameters), 'A mapping')
  run.trace.$complete(link!)
}

function step(run: TransformRun, call: MappingCall, action: (call: MappingCall, run: TransformRun) => void): void {
  const caller = run.frame
  run.frame = call
  try {
    action(call, run)
  } catch (error) {
    undo(run, call)
    throw failure('mapping', call.rule.name, call.source, error)
  } finally {
    run.frame = caller
  }
}

/** A caller may catch an error and go on, and must not get a partial result from the cache then. */
function undo(run: TransformRun, call: MappingCall): void {
  remember(call, undefined)
  for (const object of call.created) run.created.delete(object)
  if (call.link) run.trace.$forget(call.link)
}

function remember({ slots }: DispatchRoute, result: EObject | undefined): EObject | undefined {
  for (const slot of slots) slot.value = result
  return result
}
