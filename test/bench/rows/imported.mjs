import { readFileSync, rmSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { compare, inChild } from '../harness/child.mjs'
import { benchPath, bundled, scratchPath, writeScratch } from '../harness/project.mjs'
import { casinoOf, copyCasinoModel } from '../workloads/casino-text.mjs'

const WORKLOAD = benchPath('workloads/imported.mjs')
const LOADER = `export { default as metamodel } from './casino.ecore'\nexport { loadXmi } from 'unplugin-ecore/xmi'`

async function apps(objects) {
  copyCasinoModel()
  const file = casinoOf(objects)
  return { file, importing: await bundled(file), loading: await bundled(writeScratch('load-casino.js', LOADER)) }
}

/** A ring of documents of 100 objects, each of which refers to the next. */
function ringOf(count) {
  const nameOf = (n) => `ring-${count}-${n % count}.xmi`
  return Array.from({ length: count }, (_, n) => casinoOf(100, nameOf(n), `${nameOf(n + 1)}#//@games.0`))[0]
}

function growth(large, small) {
  copyCasinoModel()
  const build = (entry) => () => {
    rmSync(scratchPath('node_modules/.cache'), { recursive: true, force: true })
    return inChild(WORKLOAD, 'buildTime', scratchPath(''), casinoOf(4), entry)
  }
  return compare(build(large), build(small), 2)
}

export default [
  {
    name: 'Import a document of 100,000 objects',
    unit: 'ms',
    baselineName: 'loadXmi',
    atMost: 1,
    async measure() {
      const { file, importing, loading } = await apps(100_000)
      return compare(
        () => inChild(WORKLOAD, 'importTime', importing),
        () => inChild(WORKLOAD, 'loadTime', loading, file),
      )
    },
  },
  {
    name: 'Its bundle, gzipped',
    unit: 'KB',
    baselineName: 'XMI and loadXmi',
    async measure() {
      const { file, importing, loading } = await apps(100_000)
      const sizeOf = (path) => gzipSync(readFileSync(path)).length / 1000
      return { subject: sizeOf(importing), baseline: sizeOf(loading) + sizeOf(file) }
    },
  },
  {
    name: 'Build a document of 1,000,000 objects',
    unit: 'ms',
    baselineName: '100,000',
    atMost: 15,
    measure: () => growth(casinoOf(1_000_000), casinoOf(100_000)),
  },
  {
    name: 'Build a cycle of 300 documents',
    unit: 'ms',
    baselineName: '30',
    atMost: 15,
    measure: () => growth(ringOf(300), ringOf(30)),
  },
]
