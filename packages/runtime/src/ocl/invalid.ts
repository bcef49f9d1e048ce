// OCL's `invalid` is an exception. Within a formula it is a bare record, since formulas throw and catch it freely and
// an Error would cost a stack trace each time. It becomes an Error as it leaves the member.

class Invalid {
  declare readonly cause: string

  constructor(cause: string) {
    this.cause = cause
  }
}

class InvalidError extends Error {}

/** Not `invalid`: an `or` that went on after it would run into the same recursion again, at every level. */
class RecursionError extends Error {
  /** The members that the error has passed, until one repeats. That member is part of the cycle, and is named. */
  members: Set<string> | undefined = new Set()
}

/** Throws `invalid`. With `member`, it throws the Error that leaves that member. */
export function invalid(cause: string, member?: string): never {
  throw member ? failure(new Invalid(cause), member) : new Invalid(cause)
}

/** The value, where null would be invalid. */
export function defined<T>(value: T, name: string): NonNullable<T> {
  return value ?? invalid(`${name} is null`)
}

export function checkRange(first: number, end: number, length: number): void {
  if (first < 1 || end < first || end > length) invalid(`${first}..${end} is no range within 1..${length}`)
}

/**
 * Returns a caught value if it is `invalid`, and rethrows anything else. A TypeError results from an object that is
 * not of the class that a member declares, which is invalid in OCL too.
 */
export function caught(error: unknown): object {
  if (error instanceof Invalid || error instanceof InvalidError || error instanceof TypeError) return error
  throw error
}

/** Uses no regular expression: V8 throws a SyntaxError if the stack overflows while it compiles one. */
function isStackOverflow(error: unknown): boolean {
  if (!(error instanceof Error) || !['RangeError', 'InternalError', 'SyntaxError'].includes(error.name)) return false
  return ['call stack size', 'Stack overflow', 'too much recursion'].some((words) => error.message.includes(words))
}

/** What a member throws when its formula has thrown. */
export function failure(error: unknown, member: string): unknown {
  if (error instanceof Invalid) return new InvalidError(`${member} is invalid: ${error.cause}`)
  const thrown = isStackOverflow(error) ? new RecursionError() : error
  if (thrown instanceof RecursionError && thrown.members) {
    thrown.message = `${member} recurses without end, or deeper than the stack allows`
    if (thrown.members.has(member)) thrown.members = undefined
    else thrown.members.add(member)
  }
  return thrown
}

/** Why a formula has thrown, in words. */
export function causeOf(error: unknown): string {
  return error instanceof Invalid ? error.cause : error instanceof Error ? error.message : String(error)
}

// OCL's logic has four values. Formulas use the following functions only where an operand may be null or invalid.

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

/** A `let` variable that may be invalid. It is evaluated, and so throws, only when it is used. */
export function lazy<T>(evaluate: () => T): () => T {
  let known: [T] | undefined
  return () => (known ??= [evaluate()])[0]
}
