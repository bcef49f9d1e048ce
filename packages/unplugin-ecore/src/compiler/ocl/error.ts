import { quote } from '../diagnostics/diagnostic.js'
import { closest } from '../diagnostics/suggest.js'

/** Why an expression does not compile. Compiling an expression stops at its first error. */
export class OclError {
  /** Within the text of the expression. */
  readonly offset: number
  readonly message: string
  readonly hint: string | undefined

  constructor(offset: number, message: string, hint?: string) {
    this.offset = offset
    this.message = message
    this.hint = hint
  }
}

export function misspelt(offset: number, message: string, name: string, candidates: Iterable<string>): OclError {
  const near = closest(name, candidates)
  return new OclError(offset, message, near === undefined || near === name ? undefined : `Did you mean ${quote(near)}?`)
}

/** The result of `work`, or the `OclError` that it throws. */
export function attempt<T>(work: () => T): T | OclError {
  try {
    return work()
  } catch (error) {
    if (error instanceof OclError) return error
    throw error
  }
}
