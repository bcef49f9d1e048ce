import type { Diagnostic } from '../compiler/index.js'

/** A fault turns up with every model that reaches its file, and is to be shown once. */
export class SeenDiagnostics {
  private readonly keys = new Set<string>()

  /** The ones that were not seen yet. From now on they are. */
  takeNew(diagnostics: readonly Diagnostic[]): Diagnostic[] {
    return diagnostics.filter(({ file, line, column, message }) => {
      const key = JSON.stringify([file, line, column, message])
      return !this.keys.has(key) && this.keys.add(key)
    })
  }

  clear(): void {
    this.keys.clear()
  }
}

export function isError({ severity }: Diagnostic): boolean {
  return severity === 'error'
}
