import { formatDiagnostic } from '../compiler/diagnostics/format.js'
import type { Diagnostic } from '../compiler/index.js'

/** No sound code can be made from a model. The message shows every error with its place. */
export class CompileError extends Error {
  override readonly name = 'CompileError'
  /** The errors and the warnings. */
  readonly diagnostics: readonly Diagnostic[]

  constructor(diagnostics: readonly Diagnostic[]) {
    const errors = diagnostics.filter(isError).map((error) => formatDiagnostic(error, { root: process.cwd() }))
    super(errors.join('\n\n'))
    // Node would print them again below the message.
    this.diagnostics = diagnostics
    Object.defineProperty(this, 'diagnostics', { enumerable: false })
  }
}

export function outputOf<Output>(build: { output: Output | undefined; diagnostics: readonly Diagnostic[] }): Output {
  if (build.output === undefined) throw new CompileError(build.diagnostics)
  return build.output
}

/** A fault turns up with every model that reaches its file, and is to be shown once. */
export class SeenDiagnostics {
  private readonly keys = new Set<string>()

  /** The ones that were not seen yet. From now on they are. */
  takeNew(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    return diagnostics.filter(({ file, line, column, message }) =>
      addIfNew(this.keys, JSON.stringify([file, line, column, message])),
    )
  }

  clear(): void {
    this.keys.clear()
  }
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error'
}

/** Adds the item to the set, and returns whether it was not there yet. */
export function addIfNew<T>(set: Set<T>, item: T): boolean {
  return set.size < set.add(item).size
}
