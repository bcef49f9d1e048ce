import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { memoryOf, timeOnce } from '../harness/clock.mjs'

/** `app` is a bundle that exports `metamodels`, `loadXmi` and `saveXmi`. */
async function open(app, file) {
  const { metamodels, loadXmi, saveXmi } = await import(pathToFileURL(app))
  const bytes = readFileSync(file)
  return { load: () => loadXmi(bytes, metamodels), save: (resource) => Buffer.from(saveXmi(resource)) }
}

/** Timed as EMF is: 12 rounds by the clock on the wall, and the median of the last 7. */
export async function warmTimes(app, file) {
  const { load, save } = await open(app, file)
  const rounds = Array.from({ length: 12 }, () => {
    const start = performance.now()
    const resource = load()
    const loaded = performance.now()
    save(resource)
    return { load: loaded - start, save: performance.now() - loaded }
  })
  const median = (work) => rounds.slice(5).sort((a, b) => a[work] - b[work])[3][work]
  return { load: median('load'), save: median('save') }
}

export async function costsOf(app, file) {
  const { load, save } = await open(app, file)
  let resource
  const memory = memoryOf(load)
  return { memory, load: timeOnce(() => (resource = load())), save: timeOnce(() => save(resource)) }
}
