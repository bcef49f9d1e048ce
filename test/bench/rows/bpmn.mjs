import { compare, inChild } from '../harness/child.mjs'
import { benchPath, bundled, sharedPath, writeScratch } from '../harness/project.mjs'
import { gzippedSizeOf } from '../harness/size.mjs'

const WORKLOAD = benchPath('workloads/bpmn.mjs')
const MODEL = sharedPath('corpus-xml/bpmn/BPMN20.ecore')
const LARGEST = sharedPath('corpus-xml/bpmn/adonis-B.1.0-export.bpmn')
const REFERENCE = sharedPath('corpus-xml/bpmn/reference-B.2.0.bpmn')

const OURS = `export { default as metamodel } from ${JSON.stringify(MODEL)}
  export { loadXml, saveXml } from 'unplugin-ecore/xml'`

async function againstModdle(file, work) {
  if (!MODEL) return 'needs ../shared'
  const app = await bundled(writeScratch('bpmn.js', `${OURS}\nexport { copy } from 'unplugin-ecore/runtime'`))
  return compare(
    () => inChild(WORKLOAD, 'ours', app, file, work),
    () => inChild(WORKLOAD, 'moddle', file, work),
  )
}

async function sizes() {
  if (!MODEL) return 'needs ../shared'
  const baseline = await gzippedSizeOf(`export { BpmnModdle } from 'bpmn-moddle'`, benchPath(''))
  return { subject: await gzippedSizeOf(OURS), baseline }
}

const FILES = { 'the largest BPMN file': LARGEST, "MIWG's reference B.2.0": REFERENCE }
const row = (name, atMost, measure) => ({ name, unit: 'ms', baselineName: 'bpmn-moddle', atMost, measure })

export default [
  ...Object.entries(FILES).flatMap(([name, file]) => [
    row(`Load ${name}`, 0.5, () => againstModdle(file, 'load')),
    row(`Save ${name} anew`, 1, () => againstModdle(file, 'save')),
  ]),
  { name: 'BPMN with its reader and writer, gzipped', unit: 'B', baselineName: 'bpmn-moddle', measure: sizes },
]
