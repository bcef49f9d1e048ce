import { existsSync, readFileSync, rmSync } from 'node:fs'
import { setTimeout } from 'node:timers/promises'
import { chromium } from 'playwright-core'
import { compile } from 'unplugin-ecore/api'
import ecore from 'unplugin-ecore/vite'
import { createServer } from 'vite'
import { median } from '../harness/clock.mjs'
import { benchPath, scratchPath, writeScratch } from '../harness/project.mjs'

const executablePath = process.env.CHROMIUM ?? '/usr/bin/chromium'
const CASINO = readFileSync(benchPath('../../playground/src/casino.ecore'), 'utf8')
const EDITS = 21

const MAIN = `import './casino.ecore'
import './plain.ts'
import.meta.hot.accept('./casino.ecore', () => window.updated())
import.meta.hot.accept('./plain.ts', () => window.updated())
document.title = 'ready'`

async function measure(plainText) {
  if (!existsSync(executablePath)) return 'needs Chromium'
  const saveModel = (n) => writeScratch('page/casino.ecore', CASINO.replace('name="seats"', `name="seats${n}"`))
  const savePlain = (n) => writeScratch('page/plain.ts', plainText(n))
  saveModel(0)
  savePlain(0)
  writeScratch('page/main.js', MAIN)
  writeScratch('page/index.html', '<script type="module" src="/main.js"></script>')

  const options = {
    root: scratchPath('page'),
    logLevel: 'error',
    plugins: [ecore()],
    server: { port: 0, host: '127.0.0.1' },
  }
  const server = await (await createServer(options)).listen()
  const browser = await chromium.launch({ executablePath })
  try {
    const page = await browser.newPage()
    let onUpdate
    await page.exposeFunction('updated', () => onUpdate())
    await page.goto(server.resolvedUrls.local[0])
    await page.waitForFunction(`document.title === 'ready'`)
    const timeUpdate = async (save) => {
      // Vite's watcher drops a change that comes hard on the heels of another.
      await setTimeout(300)
      const start = performance.now()
      await new Promise((resolve) => ((onUpdate = resolve), save()))
      return performance.now() - start
    }
    const [model, plain] = [[], []]
    for (let n = 1; n <= EDITS; n++) {
      model.push(await timeUpdate(() => saveModel(n)))
      plain.push(await timeUpdate(() => savePlain(n)))
    }
    return { subject: median(model), baseline: median(plain) }
  } finally {
    await Promise.all([browser.close(), server.close()])
    // The edited model has the casino's URI, so the builds of later rows would warn of it.
    rmSync(scratchPath('page'), { recursive: true })
  }
}

export default [
  {
    name: 'From saving casino.ecore to the page',
    unit: 'ms',
    baselineName: 'a .ts module of one line',
    atMost: 2,
    measure: () => measure((n) => `export const seats: number = ${n}`),
  },
  {
    name: 'The same, against as much code',
    unit: 'ms',
    baselineName: 'its classes as a .ts module',
    atMost: 2,
    async measure() {
      const code = await (await compile(writeScratch('casino.ecore', CASINO))).typescript()
      return measure((n) => code.replaceAll('seats', `seats${n}`))
    },
  },
]
