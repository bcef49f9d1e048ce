import type { Class, ConcreteClass } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import { create } from '../../core/factory.js'
import { raw } from '../../core/raw.js'
import { describeValue, failure, quoteAll } from '../errors.js'
import { requireRun, type Frame, type Run } from '../run/context.js'
import type { Link } from '../run/trace.js'
import { slotFor, type Memo } from './memo.js'
import {
  arityOf,
  createRule,
  isClass,
  passesGuards,
  refusePromise,
  trim,
  type Body,
  type Definition,
  type Rule,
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
  /** A new mapping whose objects become roots of this output, if they end in no container. */
  into(output: string): Mapping<Source, Result, P>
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
  const body = rest.pop() as Body
  const classes = [source, ...rest]
  if (!classes.every(isClass) || classes.length > 2 || typeof body !== 'function' || isClass(body)) {
    const given = [...classes, body].map(describeValue).join(', ')
    throw new TypeError(`mapping() takes a source class, an optional result class and a function, not ${given}`)
  }
  return createMapping({
    kind: 'mapping',
    name: classes.map((type) => type.$describe().name).join(' to '),
    sources: [source],
    guards: [],
    arity: arityOf(body, classes.length),
    body,
    resultClass: classes[1],
  })
}

export function createMapping(definition: Definition): Rule {
  const rule = createRule(definition, call, createMapping)
  return Object.assign(rule, {
    into: (output: string) => createMapping({ ...definition, output }),
    all: (sources: Iterable<EObject>, ...parameters: unknown[]) =>
      // A copy first, since a body may move its source out of a live list.
      [...sources].map((self) => rule(self, ...parameters)).filter((result) => result !== undefined),
  })
}

function call(rule: Rule, self: EObject, parameters: unknown[]): EObject | undefined {
  return apply(requireRun(`The mapping '${rule.name}'`), rule, raw(self), parameters, [], undefined)
}

/** `callers` are the slots of the disjuncts and polymorphic mappings that led here: they get the same result. */
function apply(
  run: Run,
  rule: Rule,
  self: EObject,
  parameters: unknown[],
  callers: Memo<EObject>[],
  output: string | undefined,
): EObject | undefined {
  const definition = rule.$definition
  const slot = slotFor(run.results, rule, self, parameters)
  if (slot.value) return remember(callers, slot.value)
  if (!passesGuards(rule, self, parameters)) return undefined
  const slots = [...callers, slot]
  output = definition.output ?? output
  if (!definition.casesFor) return runBody(run, { rule, source: self, parameters, output, created: [] }, slots)
  for (const next of definition.casesFor(self)) {
    const result = apply(run, next, self, trim(parameters, next.$definition.arity), slots, output)
    if (result) return result
  }
  return undefined
}

function runBody(run: Run, frame: Frame & { rule: Rule; source: EObject }, slots: Memo<EObject>[]): EObject {
  const { rule, source, parameters, output, created } = frame
  const { body, resultClass } = rule.$definition
  const caller = run.frame
  let link: Link | undefined
  run.frame = frame
  try {
    if (output !== undefined && !run.outputs.includes(output))
      throw new Error(`There is no output '${output}'. The outputs are: ${quoteAll(run.outputs)}.`)
    const result = resultClass ? create(resultClass) : source
    // Known before the body runs, so that a cycle in the source leads back to it.
    remember(slots, result)
    run.trace.$add((link = { rule, source, parameters, result, created }))
    refusePromise(resultClass ? body!(source, result, ...parameters) : body!(source, ...parameters), 'A mapping')
    run.trace.$complete(link)
    return result
  } catch (error) {
    // The caller may catch this and go on, and must not meet a half-made result then.
    remember(slots, undefined)
    for (const object of created) run.created.delete(object)
    if (link) run.trace.$forget(link)
    throw failure('mapping', rule.name, source, error)
  } finally {
    run.frame = caller
  }
}

function remember(slots: Memo<EObject>[], result: EObject | undefined): EObject | undefined {
  for (const slot of slots) slot.value = result
  return result
}
