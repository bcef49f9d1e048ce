import { statSync } from 'node:fs'
import path from 'node:path'
import type {
  DevEnvironment,
  EnvironmentModuleNode,
  HotUpdateOptions,
  ResolvedConfig,
  Rolldown,
  ViteDevServer,
} from 'vite'
import { SeenDiagnostics } from '../common/diagnostics.js'
import { NAME } from '../common/installation.js'
import { isInside, isInstalled, isModel, withSlashes } from '../common/paths.js'
import type { Diagnostic } from '../compiler/index.js'
import { documentBehind, standInFor } from '../project/document-files.js'
import type { WatchList } from '../project/project.js'
import { toRollupError } from './messages.js'
import { modelOf } from './rollup.js'
import type { CompileResult, Session } from './session.js'
import { DevFiles } from './vite-files.js'
import { CreationWatcher } from './watch.js'

/** The state of a model in the clients of one environment. */
interface ServedModel {
  /** The code of the first load or the last update. Absent if it never loaded. */
  readonly code: string | undefined
  /** A later request failed or got different code, so clients may have different versions. */
  readonly isMixed: boolean
}

/** Hot updates in the dev server. A model is updated only if its compiled code has changed. */
export class DevServer {
  readonly ids = new DevIds()
  private readonly server: ViteDevServer
  private readonly session: Session
  private readonly files: DevFiles
  private readonly creations = new CreationWatcher((file) => this.server.watcher.add(file).emit('add', file))
  /** The files to watch for each imported model, including missing ones. */
  private readonly inputs = new Map<string, Set<string>>()
  private readonly served = new Map<string, Map<string, ServedModel>>()
  /** Models whose updates are postponed until no model has errors. */
  private readonly heldBack = new Set<string>()
  /** Other modules of the same files, such as `?raw`, are postponed too: any update would close the error overlay. */
  private readonly heldBackNodes = new Set<EnvironmentModuleNode>()
  private lastUpdate: Promise<unknown> = Promise.resolve()

  constructor(server: ViteDevServer, session: Session) {
    this.server = server
    this.session = session
    this.files = new DevFiles(server, session, (list) => this.watch(list))
  }

  start(): Promise<void> {
    return this.files.start()
  }

  close(): void {
    this.creations.clear()
  }

  async load(environment: DevEnvironment, id: string): Promise<CompileResult | undefined> {
    const model = this.ids.modelOf(id)
    if (!model || (environment.name === 'client' && !this.ids.mayServe(model, this.server.config))) return undefined
    const compiled = await this.session.compile(model)
    this.track(model, compiled)
    const served = this.servedIn(environment)
    const { code, isMixed } = served.get(model) ?? { code: compiled.output?.code, isMixed: false }
    served.set(model, { code, isMixed: isMixed || !compiled.output || compiled.output.code !== code })
    await this.files.include(documentBehind(model))
    return compiled
  }

  /** Vite does not resolve imports in a `.json` module, so a JSON document is imported through a stand-in. */
  standInForJson(id: string | undefined, importer: string | undefined): string | undefined {
    const { documents, root } = this.session.project
    // A bare request counts as an import of index.html, and must not get around `server.fs`.
    if (!id || !importer || importer.endsWith('.html') || !documents.isConfigured(id)) return undefined
    return withSlashes(standInFor(path.resolve(id), root))
  }

  /** Invalidates the affected modules. This also runs where hot updates are off, as in Vitest. */
  fileChanged(changed: string): void {
    const file = path.resolve(changed)
    const affected = this.affectedBy(file)
    if (affected.length || isModel(file)) this.session.seen.clear()
    for (const environment of Object.values(this.server.environments))
      for (const model of affected)
        for (const node of this.ids.nodesOf(environment, model)) environment.moduleGraph.invalidateModule(node)
    this.files.fileChanged(file, affected.length > 0)
  }

  /** Updates are queued, so that the last one sent reflects the model's latest state. */
  hotUpdate(environment: DevEnvironment, update: HotUpdateOptions): Promise<EnvironmentModuleNode[]> | undefined {
    const affected = this.affectedBy(path.resolve(update.file))
    if (!affected.length) return undefined
    const nodes = this.lastUpdate.then(() => this.nodesToUpdate(environment, update, affected))
    this.lastUpdate = nodes.catch(() => undefined)
    return nodes
  }

  private async nodesToUpdate(environment: DevEnvironment, update: HotUpdateOptions, affected: readonly string[]) {
    // This waits for an editor that has emptied the file and not yet filled it.
    if (statSync(update.file, { throwIfNoEntry: false })?.size === 0)
      await Promise.resolve(update.read()).catch(() => undefined)
    if (update.type === 'create') for (const node of update.modules) restoreImports(node)

    const isPage = environment.name === 'client'
    const served = this.servedIn(environment)
    const models = new Set([...affected, ...(isPage ? this.heldBack : [])])
    const changed = new Map<string, string | undefined>()
    const errors: Diagnostic[] = []
    for (const model of models) {
      const before = served.get(model)
      if (!before || !this.ids.nodesOf(environment, model).some(isInUse)) continue
      const compiled = await this.session.compile(model)
      this.track(model, compiled)
      errors.push(...compiled.errors)
      if (compiled.output)
        for (const text of this.session.formatNew(compiled.warnings)) this.server.config.logger.warn(text)
      if (before.isMixed || compiled.output?.code !== before.code) changed.set(model, compiled.output?.code)
    }

    const nodes = new Set([...update.modules, ...(isPage ? this.heldBackNodes : [])])
    const others = [...nodes].filter((node) => !this.ids.modelOf(node.id))
    if (isPage && errors.length) {
      for (const model of models) this.heldBack.add(model)
      for (const node of others) this.heldBackNodes.add(node)
      this.showOverlay(environment, errors)
      return []
    }
    if (isPage && this.heldBack.size) {
      this.heldBack.clear()
      this.heldBackNodes.clear()
      clearOverlay(environment)
    }
    // The importers of a model that never loaded have not run, so they cannot accept a hot update.
    if ([...changed.keys()].some((model) => !served.get(model)!.code)) environment.hot.send({ type: 'full-reload' })
    for (const [model, code] of changed) served.set(model, { code, isMixed: false })
    return [...others, ...[...changed.keys()].flatMap((model) => this.ids.nodesOf(environment, model))]
  }

  private affectedBy(file: string): string[] {
    return [...this.inputs].filter(([, inputs]) => inputs.has(file)).map(([model]) => model)
  }

  private servedIn({ name }: DevEnvironment): Map<string, ServedModel> {
    if (!this.served.has(name)) this.served.set(name, new Map())
    return this.served.get(name)!
  }

  private track(model: string, { watch }: CompileResult): void {
    this.inputs.set(model, new Set([model, ...watch.all]))
    this.watch(watch)
  }

  /** Vite watches the root by itself, except for node_modules. */
  private watch({ present, missing }: WatchList): void {
    if (this.server.config.server.watch === null) return
    const { root } = this.session.project
    this.server.watcher.add(present.filter((file) => !isInside(root, file)))
    this.creations.expect(missing.filter((file) => !isInside(root, file) || isInstalled(root, file)))
  }

  private showOverlay(environment: DevEnvironment, all: Diagnostic[]): void {
    const errors = new SeenDiagnostics().takeNew(all)
    for (const text of this.session.formatNew(errors)) environment.logger.error(text)
    // Vite's client reloads if an overlay is open at its first update, so send an empty update before the error.
    clearOverlay(environment)
    const error = toRollupError(errors, this.session.project.root)
    environment.hot.send({ type: 'error', err: { ...error, message: error.message, stack: '' } })
  }
}

/** A model without importers is ignored, as it may be broken or deleted. On the server, it can be an entry. */
function isInUse(node: EnvironmentModuleNode): boolean {
  return node.importers.size > 0 || node.environment !== 'client'
}

/** Vite unlinks the imports of a deleted file, and would restore them only on an update. */
function restoreImports(node: EnvironmentModuleNode): void {
  for (const imported of node.importedModules) imported.importers.add(node)
}

function clearOverlay(environment: DevEnvironment): void {
  environment.hot.send({ type: 'update', updates: [] })
}

/** Maps between the dev server's module ids and models. */
class DevIds {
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
