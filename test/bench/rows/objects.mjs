import { compare, inChild } from '../harness/child.mjs'
import { benchPath, bundled } from '../harness/project.mjs'

const measuring = (classes, work) => async () =>
  inChild(await bundled(benchPath(`workloads/forum-${classes}.mjs`)), ...work)

const WORK = [
  { name: 'read and write 1,000 attributes', unit: 'µs', work: ['access'], atMost: 1.4, lead: 1 },
  { name: 'build 100,000 objects', unit: 'ms', work: ['buildTime', 9], atMost: 1.1, lead: 20 },
  { name: 'memory of 100,000 objects', unit: 'MB', work: ['buildMemory', 9], atMost: 1.1, lead: 1 },
  { name: 'build 100,000 objects in 50,000 lists', unit: 'ms', work: ['buildTime', 1], atMost: 1.5 },
  { name: 'for…of over 200 lists', unit: 'µs', work: ['forOf'], atMost: 2, lead: 1 },
  { name: 'map over 200 lists', unit: 'µs', work: ['map'], atMost: 2, lead: 1 },
]

function againstPlain({ name, unit, work, atMost }) {
  const measure = () => compare(measuring('generated', work), measuring('plain', work))
  return { name, unit, baselineName: 'plain classes', atMost, measure }
}

function againstEcoreTs({ name, unit, work, lead }) {
  const measure = () => compare(measuring('ecore-ts', work), measuring('generated', work), 1)
  return { name: `ecore-ts: ${name}`, unit, baselineName: 'generated classes', atLeast: lead, measure }
}

export default [...WORK.map(againstPlain), ...WORK.filter(({ lead }) => lead).map(againstEcoreTs)]
