import type { ResourceSet } from '#runtime/documents/sets/resource-set'
import type { WorkspaceOptions } from './api/open-workspace.js'

export { compile, type Compilation, type CompileOptions } from './api/compile.js'
export { formatDiagnostic, type Diagnostic } from './compiler/diagnostics/diagnostic.js'
export { CompileError } from './common/diagnostics.js'

export type { WorkspaceOptions }

/** Returns a resource set that finds, compiles and caches the metamodels of the documents that it loads. */
export async function openWorkspace(folder: string | URL, options: WorkspaceOptions = {}): Promise<ResourceSet> {
  // Imported lazily: `compile` does not need the runtime's readers.
  return (await import('./api/open-workspace.js')).openWorkspace(folder, options)
}
