import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import type { Rolldown } from 'vite'
import { NAME } from '../project/installation.js'
import type { WatchList } from '../project/project.js'
import { Arrivals } from './arrivals.js'

/** Has Rollup or Rolldown watch files. When a missing one appears, a file of our own changes in its stead. */
export class WatchFiles {
  private readonly arrivals = new Arrivals((file) => this.bell && writeFileSync(this.bell, file))
  private bell: string | undefined

  startBuild(): void {
    this.arrivals.clear()
  }

  add(context: Rolldown.PluginContext, { present, missing }: WatchList): void {
    for (const file of [...present, ...missing]) context.addWatchFile(file)
    if (!context.meta.watchMode || !missing.length) return
    if (!this.bell) {
      this.bell = path.join(realpathSync(mkdtempSync(path.join(tmpdir(), `${NAME}-`))), 'arrival')
      writeFileSync(this.bell, '')
    }
    context.addWatchFile(this.bell)
    this.arrivals.expect(missing)
  }

  close(): void {
    this.arrivals.clear()
    if (this.bell) rmSync(path.dirname(this.bell), { recursive: true, force: true })
    this.bell = undefined
  }
}
