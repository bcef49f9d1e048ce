import { existsSync } from 'node:fs'
import { chromium } from 'playwright-core'
import { afterAll } from 'vitest'
import { expectSlow } from './slow.js'

/** Vite's watcher drops a second change to a file within 50 ms. */
export const BETWEEN_SAVES_MS = 100

const executablePath = [process.env.CHROMIUM, '/usr/bin/chromium', '/usr/bin/chromium-browser'].find(
  (path) => path && existsSync(path),
)

/**
 * Call it at the top of a test file. It gives `openPage(context)`, which opens a page that closes with the test, or
 * skips the test if there is no Chromium. The tests of the file share one browser. With `{ keep: true }`, the page
 * stays open for them too.
 */
export function useBrowser() {
  let browser
  afterAll(async () => (await browser)?.close())
  return async (context, { keep = false } = {}) => {
    expectSlow(context, 'Chromium')
    if (!executablePath) context.skip('Chromium is not installed; CHROMIUM may name its program')
    browser ??= chromium.launch({ executablePath })
    const page = await (await browser).newPage()
    if (!keep) context.onTestFinished(() => page.close())
    return page
  }
}
