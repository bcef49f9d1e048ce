/** One problem in a document. */
export interface Problem {
  readonly code:
    | 'syntax'
    | 'encoding'
    | 'limit'
    | 'unknown-package'
    | 'unknown-class'
    | 'unknown-feature'
    | 'wrong-class'
    | 'wrong-value'
    | 'unresolved-reference'
    | 'conflicting-reference'
    | 'duplicate-id'
    | 'unsupported'
    | 'workspace'
    | 'former-name'
  readonly message: string
  /** The document's URI, if it has one. */
  readonly uri: string | undefined
  /** Counted from 1, as is the column. */
  readonly line: number
  readonly column: number
}

/** The problems that are listed but do not fail even a strict load. */
export const nonFatalProblems: WeakSet<Problem> = /* @__PURE__ */ new WeakSet()

const SHOWN = 20

/** A document could not be loaded. The message shows the first problems, and `problems` has all. */
export class LoadError extends Error {
  override readonly name = 'LoadError'
  readonly problems: readonly Problem[]

  constructor(problems: readonly Problem[]) {
    const lines = problems
      .slice(0, SHOWN)
      .map(({ uri, line, column, message }) => `${uri ? `${uri}:` : ''}${line}:${column}: ${message}`)
    if (problems.length > SHOWN) lines.push(`… and ${problems.length - SHOWN} more`)
    super(lines.join('\n'))
    this.problems = problems
  }
}

/** A model could not be saved, and nothing was written. */
export class SaveError extends Error {
  override readonly name = 'SaveError'
}

/** Text from a file or a model, quoted for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > 200 ? `${text.slice(0, 200)}…` : text)
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}

/** The largest document, in bytes or characters. Engines hold no text much longer than twice this. */
export const MAX_SIZE = 256 * 1024 * 1024
export const TOO_LARGE = 'The document is larger than the limit of 256 MiB'

/** The most levels of containment in one document. */
export const MAX_DEPTH = 200_000
export const TOO_DEEP = 'The document is nested deeper than the limit of 200,000 levels'
