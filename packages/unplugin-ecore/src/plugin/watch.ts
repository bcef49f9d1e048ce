import { existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import type { Rolldown } from 'vite'
import { NAME } from '../common/installation.js'
import type { WatchList } from '../project/project.js'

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

const POLL_MS = 200

/** Tells when a missing file appears. The watchers of Vite and Rolldown need the file, or its folder, to exist. */
export class Arrivals {
  private readonly awaited = new Set<string>()
  private readonly onArrival: (file: string) => void
  private timer: NodeJS.Timeout | undefined

  constructor(onArrival: (file: string) => void) {
    this.onArrival = onArrival
  }

  expect(files: readonly string[]): void {
    for (const file of files) this.awaited.add(file)
    if (this.awaited.size) this.timer ??= setInterval(() => this.poll(), POLL_MS).unref()
  }

  clear(): void {
    clearInterval(this.timer)
    this.timer = undefined
    this.awaited.clear()
  }

  private poll(): void {
    for (const file of this.awaited) if (existsSync(file) && this.awaited.delete(file)) this.onArrival(file)
  }
}
