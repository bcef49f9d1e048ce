import { existsSync } from 'node:fs'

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
