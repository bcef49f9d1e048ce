import { existsSync } from 'node:fs'
import path from 'node:path'
import { escapePath } from 'tinyglobby'
import type { ViteDevServer } from 'vite'
import { isError } from '../common/diagnostics.js'
import { isInside, isModel, withSlashes } from '../common/paths.js'
import type { Diagnostic } from '../compiler/index.js'
import { modelsIn } from '../project/find-files.js'
import type { WatchList } from '../project/project.js'
import type { Session } from './session.js'

/** Long enough for the page to get its update first, and for an editor to finish saving. */
const DELAY_MS = 250

/**
 * Keeps the files that the dev server writes up to date: the generators' output, and the declarations of all models
 * under the root, whether or not a page imports them.
 */
export class DevFiles {
  private readonly server: ViteDevServer
  private readonly session: Session
  private readonly watch: (list: WatchList) => void
  private readonly inputs = new Map<string, Set<string>>()
  private generatorInputs = new Set<string>()
  private work = Promise.resolve()

  constructor(server: ViteDevServer, session: Session, watch: (list: WatchList) => void) {
    this.server = server
    this.session = session
    this.watch = watch
  }

  async start(): Promise<void> {
    await this.generate()
    if (!this.session.declarations) return
    const { root } = this.session.project
    const { build, publicDir } = this.server.config
    // Files in these folders are assets, and get no declarations.
    const assets = [path.resolve(root, build.outDir), publicDir]
      .filter((folder) => folder && folder !== root && isInside(root, folder))
      .map((folder) => `${escapePath(withSlashes(path.relative(root, folder)))}/**`)
    await this.refresh(await modelsIn(root, assets), false)
  }

  /** Adds a model that the initial search did not find, such as one outside the root. */
  async include(model: string): Promise<void> {
    if (!this.inputs.has(model)) await this.refresh([model], false)
  }

  /** With `isImported`, errors are left to the hot update to show. */
  fileChanged(file: string, isImported: boolean): void {
    const models = [...this.inputs].filter(([, inputs]) => inputs.has(file)).map(([model]) => model)
    if (isModel(file) && !this.isAsset(file)) models.push(file)
    if (models.length) this.later(() => this.refresh(models, !isImported))
    if (this.generatorInputs.has(file)) this.later(() => this.generate())
  }

  private later(job: () => Promise<void>): void {
    setTimeout(() => {
      this.work = this.work.then(job).catch((error: Error) => this.server.config.logger.error(error.message, { error }))
    }, DELAY_MS).unref()
  }

  private async generate(): Promise<void> {
    const { errors, failures, watch } = await this.session.generate()
    this.generatorInputs = new Set(watch.all)
    this.watch(watch)
    this.show(errors)
    for (const error of failures) this.server.config.logger.error(error.message, { error })
  }

  private show(errors: readonly Diagnostic[]): void {
    for (const text of this.session.formatNew(errors)) this.server.config.logger.error(text)
  }

  private isAsset(file: string): boolean {
    const { publicDir } = this.server.config
    return !!publicDir && isInside(publicDir, file)
  }

  private async refresh(first: readonly string[], showErrors: boolean): Promise<void> {
    const { declarations, project } = this.session
    const models = new Set(first)
    for (const model of models) {
      if (!declarations?.covers(model)) continue
      if (!existsSync(model)) {
        this.inputs.delete(model)
        await declarations.remove(model)
        continue
      }
      const written = await declarations.write(model)
      const watch = project.watchListOf(written)
      this.inputs.set(model, new Set(watch.all))
      this.watch(watch)
      for (const reached of written.models) if (!this.inputs.has(reached)) models.add(reached)
      for (const notice of written.notices) this.server.config.logger.warnOnce(notice)
      if (showErrors) this.show(written.diagnostics.filter(isError))
    }
  }
}
