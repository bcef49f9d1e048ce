// `analyze` runs read → resolve → normalise → check. The `emit` functions turn one file of its result into code.

import type { EmitOptions, JavaScript } from './emit/options.js'
import type { ModelFile } from './model/types.js'
import { rulesOf } from './rules/index.js'

export { analyze, analyzeBuiltIn, inOrder, type Analysis } from './analyze.js'
export { formatDiagnostic, type Diagnostic } from './diagnostics/diagnostic.js'
export { GENERATED_MARK, type EmitOptions, type JavaScript } from './emit/options.js'
export { nodeHost, type Host } from './host.js'
export type { ModelFile } from './model/types.js'
export { checkRules } from './rules/index.js'
export type { DataTypeOption, Settings } from './settings.js'

// Loading ts-morph takes longer than most compilations, so all that needs it is imported on first use.

/** A cache: returns the output stored under this fingerprint, or else calls `make`. */
export type Reuse<Output> = (fingerprint: string, make: () => Promise<Output>) => Promise<Output>

export async function emitTypeScript(file: ModelFile, options: EmitOptions): Promise<string> {
  const { plan, print } = await import('./emit/print.js')
  return print(plan(file, 'source', options, await rulesOf(file)))
}

export async function emitDeclarations(file: ModelFile, options: EmitOptions, reuse?: Reuse<string>): Promise<string> {
  const { fingerprintOf, plan, print } = await import('./emit/print.js')
  const planned = plan(file, 'declarations', options, await rulesOf(file))
  const make = async () => print(planned)
  return reuse?.(fingerprintOf(planned), make) ?? make()
}

export async function emitJavaScript(
  file: ModelFile,
  options: EmitOptions,
  reuse?: Reuse<JavaScript>,
): Promise<JavaScript> {
  const { fingerprintOf, plan, print } = await import('./emit/print.js')
  const { toJavaScript } = await import('./emit/javascript.js')
  const planned = plan(file, 'runtime', options, await rulesOf(file))
  const make = () => toJavaScript(print(planned), planned.scope)
  return reuse?.(fingerprintOf(planned), make) ?? make()
}
