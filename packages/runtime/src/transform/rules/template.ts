import type { Class } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import { isClass } from '../../core/arguments.js'
import { describeValue, failure } from '../errors.js'
import { currentRun, type RuleFrame } from '../run/context.js'
import { EMPTY, Snippet, toSnippet, type Content } from '../text/snippet.js'
import {
  arityOf,
  createRule,
  passesGuards,
  refusePromise,
  trim,
  type RuleBody,
  type RuleDefinition,
  type Rule,
} from './rule.js'

/** A rule from a source object to text. Where it does not apply, the text is empty. */
export interface Template<Source extends EObject, P extends unknown[] = []> {
  (self: Source, ...parameters: P): Snippet
  readonly name: string
  /** A new template that applies only where the guard holds. */
  when(guard: (self: Source, ...parameters: P) => unknown): Template<Source, P>
  /** A new template with this name in errors and in the trace. */
  named(name: string): Template<Source, P>
}

/** A template for the objects of a class. Its body usually returns what the tag `text` makes. */
export function template<Source extends EObject, P extends unknown[] = []>(
  source: Class<Source>,
  body: (self: Source, ...parameters: P) => Content,
): Template<Source, P>
export function template(source: Class, body: (...all: never) => unknown): unknown {
  if (!isClass(source) || typeof body !== 'function')
    throw new TypeError(`template() takes a class and a function, not ${[source, body].map(describeValue).join(', ')}`)
  return createTemplate({
    kind: 'template',
    name: source.$describe().name,
    sources: [source],
    guards: [],
    arity: arityOf(body as RuleBody, 1),
    body: body as RuleBody,
  })
}

export function createTemplate(definition: RuleDefinition): Rule {
  return createRule(definition, (rule, self, parameters) => apply(rule, self, parameters) ?? EMPTY, createTemplate)
}

function apply(rule: Rule, self: EObject, parameters: unknown[]): Snippet | undefined {
  const { casesFor } = rule.$definition
  if (!passesGuards(rule, self, parameters)) return undefined
  if (!casesFor) return render(rule, self, parameters)
  for (const next of casesFor(self)) {
    const snippet = apply(next, self, trim(parameters, next.$definition.arity))
    if (snippet) return snippet
  }
  return undefined
}

/** Only file blocks need a run, so a template also serves as a plain function. */
function render(rule: Rule, source: EObject, parameters: unknown[]): Snippet {
  const run = currentRun()
  const caller = run?.frame
  const frame: RuleFrame = { rule, source, parameters, output: undefined, created: [] }
  if (run) run.frame = frame
  try {
    const snippet = toSnippet(refusePromise(rule.$definition.body!(source, ...parameters), 'A template') as Content)
    return new Snippet(snippet.$text, [snippet], frame)
  } catch (error) {
    throw failure('template', rule.name, source, error)
  } finally {
    if (run) run.frame = caller
  }
}
