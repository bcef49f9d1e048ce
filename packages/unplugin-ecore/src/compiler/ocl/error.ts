import { quote } from '../diagnostics/diagnostic.js'
import { closest } from '../diagnostics/suggest.js'

/** Why an expression does not compile. The first fault ends the work on it. */
export class Fault {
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

export function misspelt(offset: number, message: string, name: string, candidates: Iterable<string>): Fault {
  const near = closest(name, candidates)
  return new Fault(offset, message, near === undefined || near === name ? undefined : `Did you mean ${quote(near)}?`)
}

/** The result, or the fault that came in its way. */
export function attempt<T>(work: () => T): T | Fault {
  try {
    return work()
  } catch (error) {
    if (error instanceof Fault) return error
    throw error
  }
}
