export { compile, type Compilation, type CompileOptions } from './api/compile.js'
export { formatDiagnostic } from './compiler/diagnostics/format.js'
export type { Diagnostic } from './compiler/diagnostics/diagnostic.js'
export { CompileError } from './project/compile-error.js'
