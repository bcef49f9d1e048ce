// OCL's logic has four values. Formulas use these only where an operand may be null or invalid.

import { caught } from './invalid.js'

type Truth = boolean | undefined

/** `decisive` wins over all else, then invalid, then null. */
function decide(decisive: boolean, left: () => Truth, right: () => Truth): Truth {
  let first: Truth
  try {
    first = left()
  } catch (error) {
    caught(error)
    if (right() === decisive) return decisive
    throw error
  }
  if (first === decisive) return decisive
  const second = right()
  return second === decisive || first !== undefined ? second : undefined
}

export function and<T extends Truth>(left: () => T | boolean, right: () => T | boolean): T | boolean {
  return decide(false, left, right) as T
}

export function or<T extends Truth>(left: () => T | boolean, right: () => T | boolean): T | boolean {
  return decide(true, left, right) as T
}

export function not(value: Truth): Truth {
  return value === undefined ? undefined : !value
}

/** `oclIsInvalid`, or with `orNull`, `oclIsUndefined`. */
export function isInvalid(evaluate: () => unknown, orNull = false): boolean {
  try {
    return evaluate() === undefined && orNull
  } catch (error) {
    return !!caught(error)
  }
}

/** A variable that may be invalid, which does no harm until it is used. */
export function lazy<T>(evaluate: () => T): () => T {
  let known: [T] | undefined
  return () => (known ??= [evaluate()])[0]
}
