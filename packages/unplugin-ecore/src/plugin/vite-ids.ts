import type { DevEnvironment, EnvironmentModuleNode, ResolvedConfig, Rolldown } from 'vite'
import { NAME } from '../common/installation.js'
import { isInside, withSlashes } from '../common/paths.js'
import { modelOf } from './rollup.js'

/** Maps between the dev server's module ids and models. */
export class DevIds {
  /** Vite treats `#` as the end of a path, so a model with one in its path gets a virtual id. */
  private readonly virtualIds = new Map<string, string>()
  private readonly imported = new Set<string>()
  /** The paths of the documents by module id. Hot updates treat them like models. */
  private readonly documents = new Map<string, string>()

  /** Records an import that Vite has resolved, and returns the id to use for it. */
  note(resolved: Rolldown.ResolvedId | null, importer: string | undefined): Rolldown.ResolveIdResult {
    const model = modelOf(resolved?.id)
    if (!model || resolved?.external) return resolved
    // A bare request counts as an import of index.html.
    if (importer && !importer.endsWith('.html')) this.imported.add(model)
    if (!model.includes('#')) return resolved
    if (!this.virtualIds.has(model)) this.virtualIds.set(model, `\0${NAME}/${this.virtualIds.size}.ecore`)
    return this.virtualIds.get(model)
  }

  /** Vite has already read the file, so `server.fs` allows serving it. */
  noteDocument(id: string, file: string): void {
    this.documents.set(id, file)
    this.imported.add(file)
  }

  modelOf(id: string | null | undefined): string | undefined {
    return (
      modelOf(id ?? undefined) ??
      this.documents.get(id ?? '') ??
      [...this.virtualIds].find(([, virtual]) => virtual === id)?.[0]
    )
  }

  nodesOf({ moduleGraph }: DevEnvironment, model: string): EnvironmentModuleNode[] {
    const nodes = moduleGraph.getModulesByFile(this.virtualIds.get(model) ?? withSlashes(model)) ?? []
    return [...nodes].filter((node) => this.modelOf(node.id))
  }

  /** Applies `server.fs`, which Vite enforces only for files that it reads itself. */
  mayServe(model: string, config: ResolvedConfig & { fsDenyGlob?(file: string): boolean }): boolean {
    const { strict, allow } = config.server.fs
    if (!strict) return true
    if (config.fsDenyGlob?.(withSlashes(model))) return false
    return this.imported.has(model) || allow.some((folder) => isInside(folder, model))
  }
}
