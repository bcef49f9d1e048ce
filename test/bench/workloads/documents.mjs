import { readFileSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { median, memoryOf, timeOnce } from '../harness/clock.mjs'

/** `app` is a bundle that exports `metamodels`, `allContentsOf`, `containerOf`, `copy` and all of `unplugin-ecore/xmi`. */
async function open(app, file) {
  const { metamodels, loadXmi, saveXmi, idOf, setId, allContentsOf, containerOf, copy } = await import(
    pathToFileURL(app)
  )
  const bytes = readFileSync(file)
  return {
    size: bytes.length,
    load: () => loadXmi(bytes, metamodels),
    saveAsNew: (resource) => Buffer.from(saveXmi(resource, { layout: 'emf' })),
    saveEdited(resource) {
      setId(resource.root(), 'edited')
      return Buffer.from(saveXmi(resource))
    },
    objectsOf: (resource) => allContentsOf(resource.root()),
    save: (resource) => Buffer.from(saveXmi(resource)),
    containerOf,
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

/** Each edits an object from the middle of the document. */
const EDITS = {
  value(objects) {
    const object = objects.slice(objects.length >> 1).find(({ name, content }) => name || content)
    object[object.name ? 'name' : 'content'] += '!'
  },
  /** To the front of the same list of another container, so that it is indented anew or its siblings shift. */
  move(objects, containerOf) {
    const object = objects.slice(objects.length >> 1).find(({ $$feature }) => $$feature.many)
    const from = containerOf(object)
    const to = objects.find((other) => other.constructor === from.constructor && other !== from)
    ;(to ?? from)[object.$$feature.key].unshift(object)
  },
}

/** The CPU times of loading and of saving one edit, by turns in one process: the medians of the last 10 of 20 rounds. */
export async function editTimes(app, file, edit) {
  const { load, save, objectsOf, containerOf } = await open(app, file)
  const rounds = Array.from({ length: 20 }, () => {
    let resource
    const baseline = timeOnce(() => (resource = load()))
    EDITS[edit](objectsOf(resource), containerOf)
    return { baseline, subject: timeOnce(() => save(resource)) }
  })
  const warm = (side) => median(rounds.slice(10).map((round) => round[side]))
  return { subject: warm('subject'), baseline: warm('baseline') }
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
