// `analyze` runs read → resolve → normalise → check. The `emit` functions turn one file of its result into code.

export { analyze, analyzeBuiltIn, inOrder, type Analysis } from './analyze.js'
export type { Diagnostic } from './diagnostics/diagnostic.js'
export { formatDiagnostic } from './diagnostics/diagnostic.js'
export { emitDeclarations, emitJavaScript, emitTypeScript, type Reuse } from './emit/index.js'
export { GENERATED_MARK, type EmitOptions, type JavaScript } from './emit/options.js'
export { nodeHost, type Host } from './host.js'
export type { ModelFile } from './model/types.js'
export { checkRules } from './rules/index.js'
export type { DataTypeOption, Settings } from './settings.js'
