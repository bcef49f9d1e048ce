import { EObject } from '../core/eobject.js'
import { labelOf } from '../core/labels.js'
import { Resource } from '../documents/resource.js'

/** A mapping, template or task has thrown. What it threw is the `cause`. */
export class TransformError extends Error {
  override readonly name = 'TransformError'
  /** The name of the innermost mapping, template or task. */
  readonly rule: string
  /** What it was working on. */
  readonly source: unknown

  constructor(message: string, rule: string, source: unknown, cause: unknown) {
    super(message, { cause })
    this.rule = rule
    this.source = source
  }
}

/** Wraps `cause` with the rule that threw it, unless an inner rule has done so. */
export function failure(kind: string, rule: string, source: unknown, cause: unknown): TransformError {
  if (cause instanceof TransformError) return cause
  const reason = cause instanceof Error ? cause.message : describeValue(cause)
  const isTooDeep = kind === 'mapping' && /call stack size|too much recursion/.test(reason)
  const hint = isTooDeep ? '. A mapping that is .deferred() may recurse to any depth.' : ''
  return new TransformError(
    `The ${kind} '${rule}' failed on ${describeValue(source)}: ${reason}${hint}`,
    rule,
    source,
    cause,
  )
}

export function describeValue(value: unknown): string {
  if (value instanceof EObject) return labelOf(value)
  if (value instanceof Resource) return value.uri ?? 'a resource'
  if (typeof value === 'function') return `the function ${value.name}`.trimEnd()
  if (typeof value === 'object' && value) return `an object of class ${value.constructor?.name ?? 'Object'}`
  return typeof value === 'string' ? `'${value}'` : String(value)
}

export function quoteAll(names: Iterable<string>): string {
  return [...names].map((name) => `'${name}'`).join(', ') || 'none'
}

export function refuseUnknownKeys(owner: string, noun: string, given: object, known: readonly string[]): void {
  const unknown = Object.keys(given).find((key) => !known.includes(key))
  if (unknown !== undefined)
    throw new TypeError(`${owner} has no ${noun} '${unknown}'. The ${noun}s are: ${quoteAll(known)}.`)
}

/** `Array.from` would take a single object for an empty list, and a string for its letters. */
export function toList<T>(items: Iterable<T>, demand: string): T[] {
  if (typeof items === 'object' && items && Symbol.iterator in items) return [...items]
  throw new TypeError(`${demand} a list, not ${describeValue(items)}`)
}
