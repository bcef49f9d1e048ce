import { existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import path from 'node:path'
import type { Rolldown } from 'vite'
import { NAME } from '../common/installation.js'
import type { WatchList } from '../project/project.js'

/** Registers files with Rollup's or Rolldown's watcher. When a missing one appears, a sentinel file is touched. */
export class WatchFiles {
  private readonly creations = new CreationWatcher((file) => this.sentinel && writeFileSync(this.sentinel, file))
  private sentinel: string | undefined

  startBuild(): void {
    this.creations.clear()
  }

  add(context: Rolldown.PluginContext, { all, missing }: WatchList): void {
    for (const file of all) context.addWatchFile(file)
    if (!context.meta.watchMode || !missing.length) return
    if (!this.sentinel) {
      this.sentinel = path.join(realpathSync(mkdtempSync(path.join(tmpdir(), `${NAME}-`))), 'arrival')
      writeFileSync(this.sentinel, '')
    }
    context.addWatchFile(this.sentinel)
    this.creations.expect(missing)
  }

  close(): void {
    this.creations.clear()
    if (this.sentinel) rmSync(path.dirname(this.sentinel), { recursive: true, force: true })
    this.sentinel = undefined
  }
}

const POLL_MS = 200

/** Polls for missing files. The watchers of Vite and Rolldown need a file, or its folder, to exist. */
export class CreationWatcher {
  private readonly awaited = new Set<string>()
  private readonly onCreated: (file: string) => void
  private timer: NodeJS.Timeout | undefined

  constructor(onCreated: (file: string) => void) {
    this.onCreated = onCreated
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
    for (const file of this.awaited) if (existsSync(file) && this.awaited.delete(file)) this.onCreated(file)
  }
}
