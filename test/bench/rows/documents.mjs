import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { compare, inChild } from '../harness/child.mjs'
import { benchPath, bundled, sharedPath, writeScratch } from '../harness/project.mjs'
import { casinoOf, copyCasinoModel } from '../workloads/casino-text.mjs'

const WORKLOAD = benchPath('workloads/documents.mjs')

function appOn(name, models) {
  const imports = models.map((model, index) => `import m${index} from ${JSON.stringify(model)}`)
  const exports = `export const metamodels = [${models.map((_, index) => `m${index}`)}]\nexport * from 'unplugin-ecore/xmi'\nexport { allContentsOf, containerOf, copy } from 'unplugin-ecore/runtime'`
  return bundled(writeScratch(`${name.replace(/\W/g, '-')}.js`, [...imports, exports].join('\n')))
}

async function onInstance(instance, measure) {
  if (!sharedPath('emf')) return 'needs ../shared'
  const inCorpus = (file) => sharedPath(`corpus/${file}`)
  const models = JSON.parse(readFileSync(inCorpus('instances.json'), 'utf8'))[instance].map(inCorpus)
  return measure(await appOn(instance, models), models, inCorpus(instance))
}

function againstEmf(instance, work) {
  return onInstance(instance, (app, models, file) => {
    const emf = () => {
      const { loadMs, saveMs } = JSON.parse(
        execFileSync(sharedPath('emf/emf'), ['time', models.join(), file], { encoding: 'utf8' }),
      )
      return { load: loadMs, save: saveMs, both: loadMs + saveMs }[work]
    }
    return compare(
      () => inChild(WORKLOAD, 'warmTimes', app, file, work === 'both' ? 'saveEdited' : 'saveAsNew')[work],
      emf,
    )
  })
}

function keptBy(instance) {
  return onInstance(instance, (app, _, file) => {
    const { kept, size } = inChild(WORKLOAD, 'keptOf', app, file)
    return compare(
      () => kept,
      () => size,
      1,
    )
  })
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
    {
      name: `Save ${name} as new`,
      unit: 'ms',
      baselineName: 'EMF',
      atMost: 1,
      measure: () => againstEmf(instance, 'save'),
    },
    {
      name: `Load, edit and save ${name}`,
      unit: 'ms',
      baselineName: 'EMF',
      atMost: 0.75,
      measure: () => againstEmf(instance, 'both'),
    },
    ...[
      ['one changed value', 'value', 0.5],
      ['one move', 'move', 1],
    ].map(([what, edit, atMost]) => ({
      name: `Save ${what} in ${name}`,
      unit: 'ms',
      baselineName: 'loading it',
      atMost,
      measure: () => onInstance(instance, (app, _, file) => inChild(WORKLOAD, 'editTimes', app, file, edit)),
    })),
    {
      name: `What ${name} keeps for saving`,
      unit: 'MB',
      baselineName: 'its file',
      atMost: 2,
      measure: () => keptBy(instance),
    },
  ]),
  ...[
    ['load', 'ms'],
    ['save as new', 'ms'],
    ['save an edit', 'ms'],
    ['memory', 'MB'],
  ].map(([cost, unit]) => ({
    name: `XMI of 1,000,000 objects: ${cost}`,
    unit,
    baselineName: '100,000',
    measure: () => growthOf(cost),
  })),
]
