import { readFileSync } from 'node:fs'
import { BpmnModdle } from 'bpmn-moddle'

/** Milliseconds of CPU per call once warm: the least mean of several rounds. One side is asynchronous, so both are awaited. */
async function timeWarm(work) {
  const means = []
  for (let round = 0; round < 8; round++) {
    const before = process.cpuUsage()
    for (let call = 0; call < 30; call++) await work()
    const { user, system } = process.cpuUsage(before)
    means.push((user + system) / 1000 / 30)
  }
  return Math.min(...means)
}

/** Both sides load from text. A copy has no text to keep, so it is saved as a new document. */
export async function ours(app, file, work) {
  const { copy, loadXml, metamodel, saveXml } = await import(app)
  const text = readFileSync(file, 'utf8')
  const load = () => loadXml(text, metamodel)
  if (work === 'load') return timeWarm(load)
  const roots = copy(load())
  return timeWarm(() => saveXml(roots))
}

export async function moddle(file, work) {
  const text = readFileSync(file, 'utf8')
  const library = new BpmnModdle()
  if (work === 'load') return timeWarm(() => library.fromXML(text))
  const { rootElement } = await library.fromXML(text)
  return timeWarm(() => library.toXML(rootElement, { format: true }))
}
