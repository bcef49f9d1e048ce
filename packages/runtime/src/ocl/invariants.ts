import type { EObject } from '../core/eobject.js'
import { labelOf } from '../core/labels.js'
import type { Constraint } from '../objects/validate/constraint.js'
import { causeOf, failure } from './invalid.js'

export type Report = Parameters<Constraint>[1]

/** The result of an invariant: true if it holds; false or a message if not; `undefined` for null. */
export type Verdict = boolean | string | undefined

export function verdict(status: boolean | undefined, message: string | undefined): Verdict {
  return status === false ? (message ?? false) : status
}

/** A message that cannot be evaluated must not hide the problem. */
function tryMessage<T>(object: T, message: ((object: T) => string | undefined) | undefined): string | undefined {
  try {
    return message?.(object)
  } catch {
    return undefined
  }
}

/** Reports an object that breaks an invariant, or on which it cannot be evaluated. */
export function check<T extends EObject>(
  object: T,
  report: Report,
  name: string,
  test: (object: T) => Verdict,
  message?: (object: T) => string | undefined,
): void {
  let result: Verdict
  let cause = 'it gives null'
  try {
    result = test(object)
  } catch (error) {
    cause = causeOf(error instanceof Error ? failure(error, name) : error)
  }
  if (result === true) return
  const label = labelOf(object)
  if (result === undefined)
    report(`${name} cannot be evaluated for ${label}: ${cause}`, undefined, { constraint: name, invalid: true })
  else report(result || tryMessage(object, message) || `${label} breaks ${name}`, undefined, { constraint: name })
}
