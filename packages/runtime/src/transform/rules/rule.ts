// What mappings and templates share: a rule is a function for its user, and a definition for the engine.

import type { Class } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import { raw } from '../../core/vue.js'
import { describeValue, failure } from '../errors.js'

export type Guard = (self: EObject, ...parameters: unknown[]) => unknown
export type RuleBody = (self: EObject, ...rest: unknown[]) => unknown

export interface RuleDefinition {
  readonly kind: 'mapping' | 'template'
  readonly name: string
  /** The rule takes objects of any of these. */
  readonly sources: readonly Class[]
  readonly guards: readonly Guard[]
  /** The number of its parameters after the source object. */
  readonly arity: number
  /** A plain rule has a body. */
  readonly body?: RuleBody
  readonly resultClass?: Class
  readonly output?: string
  readonly isDeferred?: boolean
  /** A disjunct or polymorphic rule has cases, and an order in which to try them on an object. */
  readonly cases?: readonly Rule[]
  readonly casesFor?: (self: EObject) => readonly Rule[]
}

/** A mapping or a template. */
export interface Rule {
  (self: EObject, ...parameters: unknown[]): unknown
  readonly name: string
  /** @internal */
  readonly $definition: RuleDefinition
}

type RuleInvoker = (rule: Rule, self: EObject, parameters: unknown[]) => unknown

/** Makes the function of a definition, with the methods that all rules have. `derive` makes a variant of it. */
export function createRule(
  definition: RuleDefinition,
  call: RuleInvoker,
  derive: (variant: RuleDefinition) => Rule,
): Rule {
  const { kind, name, arity } = definition
  const callable = (self: EObject, ...parameters: unknown[]): unknown => {
    if (!accepts(rule, self)) {
      const expected = definition.sources.map((source) => source.$describe().name).join(' or ')
      throw new TypeError(`The ${kind} '${name}' takes an object of class ${expected}, not ${describeValue(self)}`)
    }
    return call(rule, raw(self), trim(parameters, arity))
  }
  const rule: Rule = Object.assign(Object.defineProperty(callable, 'name', { value: name }), {
    $definition: definition,
    when(guard: Guard) {
      if (typeof guard !== 'function') throw new TypeError(`when() takes a function, not ${describeValue(guard)}`)
      return derive({ ...definition, guards: [...definition.guards, guard], arity: Math.max(arity, arityOf(guard, 1)) })
    },
    named: (name: string) => derive({ ...definition, name }),
  })
  return rule
}

export function accepts(rule: Rule, value: unknown): boolean {
  return rule.$definition.sources.some((source) => value instanceof source)
}

export function passesGuards(rule: Rule, self: EObject, parameters: unknown[]): boolean {
  try {
    return rule.$definition.guards.every((guard) => refusePromise(guard(self, ...parameters), 'A guard'))
  } catch (error) {
    throw failure(rule.$definition.kind, rule.name, self, error)
  }
}

/** Rules are synchronous: the work behind a promise would end after its result was used. */
export function refusePromise<T>(value: T, what: string): T {
  if (!(value instanceof Promise)) return value
  value.catch(() => {})
  throw new TypeError(`${what} cannot be async`)
}

/** Drops what a rule does not take, such as the index that `list.map(rule)` passes, and trailing `undefined`s. */
export function trim(parameters: unknown[], arity: number): unknown[] {
  let length = Math.min(parameters.length, arity)
  while (length && parameters[length - 1] === undefined) length--
  return length < parameters.length ? parameters.slice(0, length) : parameters
}

/** How many parameters a body takes after its first `fixed` ones. `length` omits default and rest parameters. */
export function arityOf(body: RuleBody, fixed: number): number {
  const source = Function.prototype.toString.call(body)
  const isOpen = /=|\.\.\./.test(source.split(/\)|=>/, 1)[0]!) || /\barguments\b|\[native code]/.test(source)
  return isOpen ? Infinity : Math.max(0, body.length - fixed)
}

export function isRule(value: unknown): value is Rule {
  return typeof value === 'function' && '$definition' in value
}
