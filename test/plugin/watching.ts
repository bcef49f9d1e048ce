import { setTimeout } from 'node:timers/promises'
import { expect, onTestFinished, vi } from 'vitest'
import { runBundle } from './bundlers.js'

/** Some watchers start only after they have reported a build. */
const WATCHER_START_MS = 250

/** Starts a bundler's watch mode. `prints` and `fails` wait for a build with that outcome. */
export async function startWatching(bundler, app, options) {
  const builds = []
  onTestFinished(await bundler.watch(app, options, (build) => builds.push(build)))
  const until = async (check) => {
    await vi.waitFor(() => check(builds.at(-1)), { timeout: 20_000, interval: 20 })
    await setTimeout(WATCHER_START_MS)
  }
  return {
    builds,
    prints: (text) =>
      until((last) => (expect(last.errors).toEqual([]), expect((last.printed ??= runBundle(app))).toBe(text))),
    fails: (place) => until((last) => expect(last.errors[0].place).toMatch(place)),
  }
}
