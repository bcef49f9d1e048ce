import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { compare, inChild } from '../harness/child.mjs'
import { benchPath, bundled, sharedPath, writeScratch } from '../harness/project.mjs'
import { casinoOf, copyCasinoModel } from '../workloads/casino-text.mjs'

const WORKLOAD = benchPath('workloads/documents.mjs')

function appOn(name, models) {
  const imports = models.map((model, index) => `import m${index} from ${JSON.stringify(model)}`)
  const exports = `export const metamodels = [${models.map((_, index) => `m${index}`)}]\nexport * from 'unplugin-ecore/xmi'`
  return bundled(writeScratch(`${name.replace(/\W/g, '-')}.js`, [...imports, exports].join('\n')))
}

async function againstEmf(instance, work) {
  if (!sharedPath('emf')) return 'needs ../shared'
  const inCorpus = (file) => sharedPath(`corpus/${file}`)
  const models = JSON.parse(readFileSync(inCorpus('instances.json'), 'utf8'))[instance].map(inCorpus)
  const app = await appOn(instance, models)
  const emf = () =>
    JSON.parse(execFileSync(sharedPath('emf/emf'), ['time', models.join(), inCorpus(instance)], { encoding: 'utf8' }))
  return compare(
    () => inChild(WORKLOAD, 'warmTimes', app, inCorpus(instance))[work],
    () => emf()[`${work}Ms`],
  )
}

async function growthOf(cost) {
  copyCasinoModel()
  const app = await appOn('casino', ['./casino.ecore'])
  const [large, small] = [1_000_000, 100_000]
    .map((objects) => casinoOf(objects))
    .map((file) => () => inChild(WORKLOAD, 'costsOf', app, file)[cost])
  return compare(large, small, 2)
}

const INSTANCES = {
  "Capella's instance": 'capella/in-flight-entertainment.capella',
  'initial-16.xmi': 'social/initial-16.xmi',
}

export default [
  ...Object.entries(INSTANCES).flatMap(([name, instance]) => [
    { name: `Load ${name}`, unit: 'ms', baselineName: 'EMF', atMost: 0.5, measure: () => againstEmf(instance, 'load') },
    { name: `Save ${name}`, unit: 'ms', baselineName: 'EMF', atMost: 1, measure: () => againstEmf(instance, 'save') },
  ]),
  ...[
    ['load', 'ms'],
    ['save', 'ms'],
    ['memory', 'MB'],
  ].map(([cost, unit]) => ({
    name: `XMI of 1,000,000 objects: ${cost}`,
    unit,
    baselineName: '100,000',
    measure: () => growthOf(cost),
  })),
]
