import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { BpmnModdle } from 'bpmn-moddle'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { CORPUS, emf, needEmf } from '../support/emf.js'
import { bundle, createProject, ROOT, run, typeErrors } from '../support/project.js'
import { SLOW } from '../support/slow.js'

const FOLDER = join(CORPUS, '../corpus-xml/bpmn')
const MODELS = ['BPMN20.ecore', 'BPMNDI.ecore', 'DC.ecore', 'DI.ecore']
const MODEL = 'http://www.omg.org/spec/BPMN/20100524/MODEL'
/** The manual's own example. */
const EXAMPLE = /## BPMN\n[^]*?```typescript\n([^]*?)```/.exec(readFileSync(join(ROOT, 'docs/xml.md'), 'utf8'))[1]

const cleanUps = []
let project
let api

beforeAll(async () => {
  if (!existsSync(FOLDER)) return
  const files = Object.fromEntries(MODELS.map((name) => [name, readFileSync(join(FOLDER, name))]))
  project = createProject({ ...files, 'example.ts': `${EXAMPLE}\nexport { xml }` }, (end) => cleanUps.push(end))
  const entries = ['./BPMN20.ecore', './example.ts', 'unplugin-ecore/xml'].map((from) => `export * from '${from}'`)
  const more = `export { default as bpmn } from './BPMN20.ecore'; export { Bounds } from './DC.ecore'
    export { allOfKind, copy, destroy, EObject, equal } from 'unplugin-ecore/runtime'`
  api = await run(project, [...entries, more].join('\n'))
})
beforeEach((context) => void (api ?? context.skip('needs ../shared')))
afterAll(() => cleanUps.forEach((end) => end()))

const definitions = (namespace, attributes, ...lines) =>
  `<definitions xmlns="${MODEL}" targetNamespace="${namespace}"${attributes}>\n${lines.map((line) => `  ${line}\n`).join('')}</definitions>\n`
const setOn = (files) =>
  api.createResourceSet(api.bpmn, { read: (uri) => files[uri], write: (uri, text) => void (files[uri] = text) })

test("the manual's process is typed, and read by EMF, and by bpmn-moddle without a warning", SLOW, async (context) => {
  await bundle(project, `import './example.ts'`)
  expect(typeErrors(project, ['example.ts'])).toEqual([])
  const { rootElement, warnings } = await new BpmnModdle().fromXML(api.xml)
  const [start, task, end, first] = rootElement.rootElements[0].flowElements
  expect(warnings).toEqual([])
  expect([start, task, end].map(({ $type }) => $type)).toEqual(['bpmn:StartEvent', 'bpmn:UserTask', 'bpmn:EndEvent'])
  expect([first.sourceRef, first.targetRef, task.incoming[0]]).toEqual([start, task, first])

  needEmf(context)
  project.write({ 'order.bpmn': api.xml })
  const [{ error, objects }] = emf(['xml', MODELS.map(project.path).join(), project.path('order.bpmn')])
  expect(error).toBeUndefined()
  expect(objects.slice(3).map(({ values }) => values.name ?? values.targetRef ?? values.id)).toEqual([
    'start',
    'Approve',
    'end',
    4,
    5,
  ])
})

test("elements have the schema's order, and required values are written though they are defaults", () => {
  const { Bounds, Documentation, ExtensionAttributeValue, factory, LaneSet, Process, Property, saveXml } = api
  const process = new Process({
    laneSets: [new LaneSet()],
    properties: [new Property()],
    extensionValues: [new ExtensionAttributeValue()],
    documentation: [new Documentation({ text: 'Why' })],
  })
  expect(saveXml(process).match(/(?<=<bpmn2:)\w+/g)).toEqual([
    'process',
    'documentation',
    'extensionElements',
    'property',
    'laneSet',
  ])
  expect(saveXml(new Bounds({ width: Infinity }))).toContain('height="0.0" width="Infinity" x="0.0" y="0.0"')
  expect(saveXml(factory.createFormalExpression({ body: 'a < b' }))).toContain('>a &lt; b</bpmn2:formalExpression>')
})

test('an expression keeps its text without xsi:type', () => {
  const text = definitions(
    'urn:a',
    '',
    '<timerEventDefinition><timeDuration><![CDATA[P7D]]></timeDuration></timerEventDefinition>',
  )
  const resource = api.loadXml(text, api.bpmn)
  const { timeDuration } = resource.root(api.Definitions).rootElements[0]
  expect(timeDuration.body).toBe('P7D')
  timeDuration.body = 'P8D'
  expect(api.saveXml(resource)).toBe(text.replace('P7D', 'P8D'))
})

test('a qualified name leads into this file, into an imported one, or nowhere', async () => {
  const files = {
    'main.bpmn': definitions(
      'urn:a',
      ' xmlns:own="urn:a" xmlns:lib="urn:b" xmlns:xs="http://www.w3.org/2001/XMLSchema"',
      `<import namespace="urn:b" location="lib/items.bpmn" importType="${MODEL}"/>`,
      '<itemDefinition id="near" structureRef="xs:string"/>',
      '<message itemRef="own:near"/>',
      '<message itemRef="lib:far"/>',
    ),
    'lib/items.bpmn': definitions('urn:b', '', '<itemDefinition id="far"/>'),
  }
  const before = { ...files }
  const set = setOn(files)
  const resource = await set.load('main.bpmn')
  const [near, first, second] = resource.root(api.Definitions).rootElements
  const [far] = set.get('lib/items.bpmn').root(api.Definitions).rootElements
  expect(first.itemRef).toBe(near)
  expect(second.itemRef).toBe(far)
  expect(api.hrefOf(near.structureRef)).toBe('qname:http://www.w3.org/2001/XMLSchema#string')
  expect(api.saveXml(api.copy(resource), { uri: resource.uri })).toMatch(
    /structureRef="xs:string"[^]*itemRef="near"[^]*itemRef="lib:far"/,
  )
  near.id = 'closer'
  far.id = 'farther'
  near.structureRef = api.placeholderFor(api.EObject, '{http://www.w3.org/2001/XMLSchema}int')
  await set.saveAll()
  expect(files['main.bpmn']).toBe(
    before['main.bpmn'].replaceAll('near', 'closer').replace('far', 'farther').replace('string', 'int'),
  )
})

test('a reference into a file that is not imported yet adds the import', async () => {
  const files = {
    'a.bpmn': definitions('urn:a', '', '<message/>'),
    'b.bpmn': definitions('urn:lib', '', '<itemDefinition/>'),
  }
  const set = setOn(files)
  const [[message], [item]] = [await set.load('a.bpmn'), await set.load('b.bpmn')].map(
    (each) => each.root(api.Definitions).rootElements,
  )
  message.itemRef = item
  await set.saveAll()
  expect(files['a.bpmn']).toBe(
    definitions(
      'urn:a',
      ' xmlns:lib="urn:lib"',
      `<import importType="${MODEL}" location="b.bpmn" namespace="urn:lib"/>`,
      `<message itemRef="lib:${item.id}"/>`,
    ).replace(' targetNamespace="urn:a" xmlns:lib="urn:lib"', ' xmlns:lib="urn:lib" targetNamespace="urn:a"'),
  )
  expect(files['b.bpmn']).toContain(`<itemDefinition id="${item.id}"/>`)
})

test('where the two ends of a flow disagree, its attribute counts', () => {
  const nodes =
    '<task id="a"><incoming>f</incoming></task><task id="b"/><sequenceFlow id="f" sourceRef="a" targetRef="b"/>'
  const text = definitions('urn:a', '', `<process>${nodes}</process>`)
  const resource = api.loadXml(text, api.bpmn)
  const [a, b, flow] = resource.root(api.Definitions).rootElements[0].flowElements
  expect([a.incoming.length, b.incoming[0] === flow, resource.problems[0].code]).toEqual([
    0,
    true,
    'conflicting-reference',
  ])
  expect(api.saveXml(resource)).toBe(text)
})

test('a file that breaks its schema loads leniently, and keeps what it has over an edit', () => {
  const lane = '<laneSet><lane><flowNodeRef>store</flowNodeRef><flowNodeRef>gone</flowNodeRef></lane></laneSet>'
  const text = definitions(
    'urn:a',
    '',
    `<process name="Old"><documentation>A <b>bold</b> plan</documentation>${lane}<dataStoreReference id="store"/></process>`,
  )
  expect(() => api.loadXml(text, api.bpmn)).toThrow(/2:\d+: Documentation has no element "b"/)
  const resource = api.loadXml(text, api.bpmn, { lenient: true })
  expect(resource.problems.map(({ code }) => code)).toEqual(['unknown-feature', 'wrong-class', 'unresolved-reference'])
  resource.root(api.Definitions).rootElements[0].name = 'New'
  expect(api.saveXml(resource)).toBe(text.replace('Old', 'New'))
})

test("each tool's file opens to the edited model after a task is inserted and another destroyed", () => {
  const { allOfKind, Definitions, destroy, equal, loadXml, saveXml, SequenceFlow, UserTask } = api
  const files = readdirSync(FOLDER).filter((file) => file.endsWith('.bpmn'))
  expect(files.length).toBeGreaterThan(20)
  for (const file of files) {
    const load = (content) => loadXml(content, api.bpmn, { lenient: true })
    const resource = load(readFileSync(join(FOLDER, file)))
    const flows = allOfKind(resource, SequenceFlow)
    const [flow, task] = [flows[0], new UserTask({ id: 'inserted' })]
    const { flowElements } = api
      .allOfKind(resource, api.FlowElementsContainer)
      .find((each) => each.flowElements.includes(flow))
    flowElements.push(task, new SequenceFlow({ id: 'onward', sourceRef: task, targetRef: flow.targetRef }))
    flow.targetRef = task
    destroy(flows.at(-1).targetRef)
    expect(equal(load(saveXml(resource)).root(Definitions), resource.root(Definitions)), file).toBe(true)
  }
})
