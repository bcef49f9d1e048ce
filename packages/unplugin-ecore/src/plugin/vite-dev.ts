import path from 'node:path'
import type { DevEnvironment, EnvironmentModuleNode, HotUpdateOptions, Rolldown, ViteDevServer } from 'vite'
import { formatDiagnostic } from '../compiler/diagnostics/format.js'
import type { Diagnostic } from '../compiler/index.js'
import { isInside, isModel, withSlashes } from '../project/paths.js'
import { SeenDiagnostics } from '../project/seen.js'
import { toRollupError } from './messages.js'
import { modelOf } from './rollup.js'
import type { Compiled, Loaded, Session } from './session.js'
import { DevFiles } from './vite-files.js'

/** What an environment was last given for a model. */
interface Served {
  /** Absent if it never loaded. */
  code: string | undefined
  /** Its last request failed, so some page may lack it. */
  failed: boolean
}

/** Hot updates. They follow from the output of each model, not from which file was saved. */
export class DevServer {
  private readonly server: ViteDevServer
  private readonly session: Session
  private readonly files: DevFiles
  /** For each model that was imported, the files that it is made from or waits for. */
  private readonly inputs = new Map<string, Set<string>>()
  private readonly served = new Map<string, Map<string, Served>>()
  /** While any model is broken the page keeps all that it has, and these wait. */
  private readonly heldBack = new Set<string>()

  constructor(server: ViteDevServer, session: Session) {
    this.server = server
    this.session = session
    this.files = new DevFiles(server, session, (files) => this.watch(files))
  }

  start(): Promise<void> {
    return this.files.start()
  }

  async load(context: Rolldown.PluginContext, model: string): Promise<Loaded> {
    const loaded = await this.session.load(model)
    this.track(model, loaded)
    const served = this.servedIn((context as typeof context & { environment: DevEnvironment }).environment)
    served.set(model, { code: loaded.output?.code ?? served.get(model)?.code, failed: !loaded.output })
    return loaded
  }

  /** Runs also where hot updates are off, as in Vitest. */
  fileChanged(changed: string): void {
    const file = path.resolve(changed)
    const affected = this.affectedBy(file)
    if (affected.length || isModel(file)) this.session.seen.clear()
    for (const environment of Object.values(this.server.environments))
      for (const model of affected)
        for (const node of nodesOf(environment, model)) environment.moduleGraph.invalidateModule(node)
    this.files.fileChanged(file, affected.length > 0)
  }

  async hotUpdate(environment: DevEnvironment, update: HotUpdateOptions): Promise<EnvironmentModuleNode[] | undefined> {
    const affected = this.affectedBy(path.resolve(update.file))
    if (!affected.length) return undefined
    // This waits for an editor that has emptied the file and not yet filled it.
    if (update.type !== 'delete') await Promise.resolve(update.read()).catch(() => undefined)
    if (update.type === 'create') for (const node of update.modules) restoreImports(node)

    const isPage = environment.name === 'client'
    const served = this.servedIn(environment)
    const models = new Set([...affected, ...(isPage ? this.heldBack : [])])
    const changed: string[] = []
    const errors: Diagnostic[] = []
    for (const model of models) {
      const before = served.get(model)
      if (!before || !nodesOf(environment, model).some(isInUse)) continue
      const compiled = await this.session.compile(model)
      this.track(model, compiled)
      errors.push(...compiled.errors)
      if (compiled.output) this.warn(compiled.warnings)
      if (before.failed || compiled.output?.code !== before.code) changed.push(model)
    }

    const others = update.modules.filter((node) => !modelOf(node.id ?? undefined))
    if (isPage && errors.length) {
      for (const model of models) this.heldBack.add(model)
      this.showOverlay(environment, errors)
      return others
    }
    if (isPage && this.heldBack.size) {
      this.heldBack.clear()
      clearOverlay(environment)
    }
    // Whatever imported a model that never loaded has not run, so it accepts no update.
    if (changed.some((model) => served.get(model)!.code === undefined)) environment.hot.send({ type: 'full-reload' })
    return [...others, ...changed.flatMap((model) => nodesOf(environment, model))]
  }

  private affectedBy(file: string): string[] {
    return [...this.inputs].filter(([, inputs]) => inputs.has(file)).map(([model]) => model)
  }

  private servedIn({ name }: DevEnvironment): Map<string, Served> {
    if (!this.served.has(name)) this.served.set(name, new Map())
    return this.served.get(name)!
  }

  private track(model: string, { watch }: Compiled): void {
    const files = [model, ...watch.present, ...watch.missing]
    this.inputs.set(model, new Set(files))
    this.watch(files)
  }

  private watch(files: readonly string[]): void {
    this.server.watcher.add(files.filter((file) => !isInside(this.session.project.root, file)))
  }

  private warn(warnings: readonly Diagnostic[]): void {
    for (const warning of this.session.seen.takeNew(warnings))
      this.server.config.logger.warn(formatDiagnostic(warning, { root: this.session.project.root }))
  }

  private showOverlay(environment: DevEnvironment, all: Diagnostic[]): void {
    const { root } = this.session.project
    const errors = new SeenDiagnostics().takeNew(all)
    for (const error of errors) environment.logger.error(formatDiagnostic(error, { root }))
    // A page whose first update finds an overlay reloads, taking itself for dead. So this is its first update.
    clearOverlay(environment)
    const error = toRollupError(errors, root)
    environment.hot.send({ type: 'error', err: { ...error, message: error.message, stack: '' } })
  }
}

function nodesOf(environment: DevEnvironment, model: string): EnvironmentModuleNode[] {
  const nodes = environment.moduleGraph.getModulesByFile(withSlashes(model)) ?? []
  return [...nodes].filter((node) => modelOf(node.id ?? undefined))
}

/** A model that nothing imports any more may be broken or gone. On the server, it can be an entry. */
function isInUse(node: EnvironmentModuleNode): boolean {
  return node.importers.size > 0 || node.environment !== 'client'
}

/** Vite forgets what a deleted file imported, and would learn it again only from an update. */
function restoreImports(node: EnvironmentModuleNode): void {
  for (const imported of node.importedModules) imported.importers.add(node)
}

function clearOverlay(environment: DevEnvironment): void {
  environment.hot.send({ type: 'update', updates: [] })
}
