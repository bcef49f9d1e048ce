import type { Class, ConcreteClass } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import { isClass } from '../../core/arguments.js'
import { describeValue, toList } from '../errors.js'
import { callMapping } from './call-mapping.js'
import { arityOf, createRule, type Body, type Definition, type Rule } from './rule.js'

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
  const body = rest.pop() as Body
  const classes = [source, ...rest]
  if (!classes.every(isClass) || classes.length > 2 || typeof body !== 'function' || isClass(body)) {
    const given = [...classes, body].map(describeValue).join(', ')
    throw new TypeError(`mapping() takes a source class, an optional result class and a function, not ${given}`)
  }
  const [, resultClass] = classes
  // A user's subclass of an abstract class has the facts of that class, and no `$describe` of its own.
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

export function createMapping(definition: Definition): Rule {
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
