import { formatDiagnostic } from '../compiler/diagnostics/format.js'
import type { Diagnostic } from '../compiler/index.js'
import type { Build } from './project.js'
import { isError } from './seen.js'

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

export function outputOf<Output>({ output, diagnostics }: Build<Output>): Output {
  if (output === undefined) throw new CompileError(diagnostics)
  return output
}
