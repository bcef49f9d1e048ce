import { addIfNew } from '../compiler/collections.js'
import { formatDiagnostic, type Diagnostic } from '../compiler/diagnostics/diagnostic.js'

/** A model has errors that prevent compiling it. The message shows each error with its position. */
export class CompileError extends Error {
  override readonly name = 'CompileError'
  /** The errors and the warnings. */
  readonly diagnostics: readonly Diagnostic[]

  constructor(diagnostics: readonly Diagnostic[]) {
    const errors = diagnostics.filter(isError).map((error) => formatDiagnostic(error, { root: process.cwd() }))
    super(errors.join('\n\n'))
    // Not enumerable, or Node would print the diagnostics again below the message.
    this.diagnostics = diagnostics
    Object.defineProperty(this, 'diagnostics', { enumerable: false })
  }
}

export function outputOf<Output>(build: { output: Output | undefined; diagnostics: readonly Diagnostic[] }): Output {
  if (build.output === undefined) throw new CompileError(build.diagnostics)
  return build.output
}

/** Removes duplicates: a diagnostic is reported by every model that refers to its file. */
export class SeenDiagnostics {
  private readonly keys = new Set<string>()

  /** Returns the diagnostics that were not seen before, and marks them as seen. */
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
