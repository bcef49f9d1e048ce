import { EObject, labelOf } from '../core/eobject.js'
import { Resource } from '../resource/resource.js'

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

/** Says where `cause` was thrown, unless a rule further in has done so. */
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
