import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { median, memoryOf, timeOnce } from '../harness/clock.mjs'

/** `app` is a bundle that exports `metamodels`, `allContentsOf`, `copy` and all of `unplugin-ecore/xmi`. */
async function open(app, file) {
  const { metamodels, loadXmi, saveXmi, idOf, setId, allContentsOf, copy } = await import(pathToFileURL(app))
  const bytes = readFileSync(file)
  return {
    size: bytes.length,
    load: () => loadXmi(bytes, metamodels),
    saveAsNew: (resource) => Buffer.from(saveXmi(resource, { layout: 'emf' })),
    saveEdited(resource) {
      setId(resource.root(), 'edited')
      return Buffer.from(saveXmi(resource))
    },
    /** With strings of its own, since a slice would hold on to the text. */
    copyOf(resource) {
      const made = copy(resource.root())
      const [originals, copies] = [resource.root(), made].map((root) => [root, ...allContentsOf(root)])
      for (const [index, object] of copies.entries()) {
        setId(object, idOf(originals[index]))
        for (const [key, value] of Object.entries(object))
          if (typeof value === 'string') object[key] = Buffer.from(value).toString()
      }
      return made
    },
  }
}

/** Timed as EMF is: 12 rounds by the clock on the wall, and the median of the last 7. */
export async function warmTimes(app, file, way = 'saveAsNew') {
  const { load, [way]: save } = await open(app, file)
  const rounds = Array.from({ length: 12 }, () => {
    const start = performance.now()
    const resource = load()
    const loaded = performance.now()
    save(resource)
    return { load: loaded - start, save: performance.now() - loaded, both: performance.now() - start }
  })
  const warm = (work) => median(rounds.slice(5).map((round) => round[work]))
  return { load: warm('load'), save: warm('save'), both: warm('both') }
}

export async function costsOf(app, file) {
  const { load, saveAsNew, saveEdited } = await open(app, file)
  let resource
  const memory = memoryOf(load)
  return {
    memory,
    load: timeOnce(() => (resource = load())),
    'save as new': timeOnce(() => saveAsNew(resource)),
    'save an edit': timeOnce(() => saveEdited(resource)),
  }
}

/** In MB: what a loaded document holds beyond a copy of its objects, and the size of its file. */
export async function keptOf(app, file) {
  const { size, load, copyOf } = await open(app, file)
  const resource = load()
  // Nothing is let go: a dropped document can outlive one collection, and its end then counts for the next result.
  const held = []
  const weigh = (make) => memoryOf(() => held.push(make()))
  // The first rounds also weigh the code that is compiled for them.
  const rounds = Array.from({ length: 7 }, () => weigh(load) - weigh(() => copyOf(resource)))
  return { kept: median(rounds), size: size / 1e6 }
}
