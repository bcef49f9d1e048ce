// Rules that choose among other rules.

import { getOrInsert } from '../../common/collections.js'
import { infoOf, type Class } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import { isClass } from '../../core/arguments.js'
import type { Snippet } from '../text/snippet.js'
import { createMapping, type Mapping } from './mapping.js'
import { isRule, type Rule } from './rule.js'
import { createTemplate, type Template } from './template.js'

type Case<Result> = ((...all: never) => Result) & { named: unknown }
type Cases<Result> = readonly [Case<Result>, ...Case<Result>[]]
type AnyCases = Cases<EObject | undefined> | Cases<Snippet>

type SourceOf<C> = C extends (self: infer Source extends EObject, ...rest: never) => unknown ? Source : never
type ResultOf<C> = C extends (...all: never) => infer Result ? Extract<Result, EObject> : never
/** The sources of the cases that have no guard. */
type CoveredBy<C> = SourceOf<Extract<C, Case<EObject>>>
/** The parameters of the case whose parameters suit all the others too. */
type ParametersOf<All, C = All> = C extends (self: never, ...parameters: infer P) => unknown
  ? [All] extends [(self: never, ...parameters: P) => unknown]
    ? P
    : never
  : never

type Choice<C, Source extends EObject> = [C] extends [Case<Snippet>]
  ? Template<Source, ParametersOf<C>>
  : Mapping<Source, ResultOf<C> | ([Source] extends [CoveredBy<C>] ? never : undefined), ParametersOf<C>>

/** A rule that goes to the first of the cases that applies. */
export function disjunct<C extends AnyCases>(...cases: C): Choice<C[number], SourceOf<C[number]>>
/** A rule for any object of a class, which goes to the first of the cases that applies, if there is one. */
export function disjunct<Source extends EObject, C extends AnyCases>(
  source: Class<Source>,
  ...cases: C
): Choice<C[number], Source>
export function disjunct(...all: unknown[]): unknown {
  return createChoice('disjunct', all, (candidates) => candidates)
}

/** A rule that goes to the case for the most specific class, among those that apply. */
export function polymorphic<C extends AnyCases>(...cases: C): Choice<C[number], SourceOf<C[number]>>
/** A rule for any object of a class, which goes to the most specific case that applies, if there is one. */
export function polymorphic<Source extends EObject, C extends AnyCases>(
  source: Class<Source>,
  ...cases: C
): Choice<C[number], Source>
export function polymorphic(...all: unknown[]): unknown {
  return createChoice('polymorphic', all, mostSpecificFirst)
}

interface DispatchCandidate {
  readonly rule: Rule
  readonly source: Class
}

function createChoice(
  what: string,
  all: unknown[],
  order: (candidates: DispatchCandidate[]) => DispatchCandidate[],
): Rule {
  const base = isClass(all[0]) ? all[0] : undefined
  const cases = base ? all.slice(1) : all
  if (!cases.every(isRule) || new Set(cases.map((rule) => rule.$definition.kind)).size !== 1)
    throw new TypeError(`${what}() takes one or more mappings, or one or more templates`)
  const { kind } = cases[0]!.$definition
  const candidates = cases.flatMap((rule) => rule.$definition.sources.map((source) => ({ rule, source })))
  const casesByClass = new WeakMap<object, Rule[]>()
  return (kind === 'mapping' ? createMapping : createTemplate)({
    kind,
    name: cases.map((rule) => rule.name).join(' | '),
    sources: base ? [base] : [...new Set(candidates.map(({ source }) => source))],
    guards: [],
    arity: Math.max(...cases.map((rule) => rule.$definition.arity)),
    cases,
    casesFor: (self) =>
      getOrInsert(casesByClass, self.constructor, () => [
        ...new Set(order(candidates.filter(({ source }) => self instanceof source)).map(({ rule }) => rule)),
      ]),
  })
}

/** Each class comes before its supertypes; apart from that, the cases keep their order. */
function mostSpecificFirst(candidates: DispatchCandidate[]): DispatchCandidate[] {
  const ordered: DispatchCandidate[] = []
  while (candidates.length) {
    const next = candidates.findIndex(({ source }) => !candidates.some((other) => isSubtype(other.source, source)))
    ordered.push(...candidates.splice(next, 1))
  }
  return ordered
}

function isSubtype(type: Class, supertype: Class): boolean {
  return type !== supertype && (infoOf(type).kinds.has(supertype) || type.prototype instanceof supertype)
}
