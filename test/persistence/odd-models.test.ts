import { expect, test } from 'vitest'
import {
  annotation,
  attribute,
  containment,
  dataType,
  eClass,
  ecore,
  extending,
  many,
  reference,
  subpackage,
} from '../support/ecore-text.js'
import { createProject, run } from '../support/project.js'

const SOURCE = `
  export * from './model.ecore'
  export { default as model } from './model.ecore'
  export * from 'unplugin-ecore/xmi'
  export { loadJson, saveJson } from 'unplugin-ecore/json'`

test("a data type of the user's goes through its own parse and print", async () => {
  const project = createProject({
    'model.ecore': ecore(dataType('Point', 'java.awt.Point'), eClass('Path', attribute('points', 'Point', many))),
    'point.ts': `
      export type Point = { x: number; y: number }
      export const print = ({ x, y }: Point) => x + '&' + y
      export function parse(text: string): Point {
        if (!text.includes('&')) throw new Error('expected x&y')
        const [x, y] = text.split('&').map(Number)
        return { x, y }
      }`,
  })
  const dataTypes = { Point: { from: project.path('point.ts'), type: 'Point', parse: 'parse', print: 'print' } }
  const { Path, model, loadXmi, saveXmi, loadJson, saveJson } = await run(project, SOURCE, { plugin: { dataTypes } })
  const path = new Path({ points: [{ x: 1, y: 2 }] })
  expect(saveXmi(path)).toContain('<points>1&amp;2</points>')
  expect(loadXmi(saveXmi(path), model).root().points).toEqual([{ x: 1, y: 2 }])
  expect(loadJson(saveJson(path), model).root().points).toEqual([{ x: 1, y: 2 }])
  expect(() => loadJson(saveJson(path).replace('&', ''), model)).toThrow('Path.points cannot be "12": expected x&y')
})

test('prefixes that clash or are no XML names are replaced', async () => {
  const inner = (name, nsPrefix) => subpackage(name, { nsURI: `urn:${name}`, nsPrefix }, eClass(name.toUpperCase()))
  const parts = reference('parts', 'EObject', many, containment)
  const text = ecore(
    eClass('Whole', parts),
    inner('a', 'same'),
    inner('b', 'same'),
    inner('c', 'xmi'),
    inner('d', '1 /'),
  )
  const { Whole, A, B, C, D, model, loadXmi, saveXmi } = await run(createProject({ 'model.ecore': text }), SOURCE)
  const saved = saveXmi(new Whole({ parts: [new A(), new B(), new C(), new D()] }))
  expect(saved.match(/(?<=xsi:type=")[^"]*/g)).toEqual(['same:A', 'same_1:B', '_xmi:C', '_1__:D'])
  expect(
    loadXmi(saved, model)
      .root()
      .parts.map((part) => part.constructor),
  ).toEqual([A, B, C, D])
})

test('a name that one format cannot hold is refused there, and saved in the other', async () => {
  const text = ecore(eClass('Odd', attribute('two words'), attribute('eClass'), attribute('xmlns')))
  const { Odd, model, loadXmi, saveXmi, loadJson, saveJson } = await run(createProject({ 'model.ecore': text }), SOURCE)
  const spaced = new Odd({ 'two words': 'a' })
  const reserved = new Odd({ eClass: 'b', xmlns: 'c' })
  expect(() => saveXmi(spaced)).toThrow('XML cannot hold the feature name "two words"')
  expect(() => saveJson(reserved)).toThrow('keeps the name of Odd.eClass')
  expect(loadJson(saveJson(spaced), model).root()['two words']).toBe('a')
  expect(loadXmi(saveXmi(reserved), model).root()).toMatchObject({ eClass: 'b', xmlns: 'c' })
})

test("paths to a model's own named elements go by position, unless the loaded file used names", async () => {
  const text = ecore(
    eClass(
      'Step',
      extending('ENamedElement'),
      reference('steps', 'Step', many, containment),
      reference('next', 'Step'),
    ),
  )
  const { Step, model, loadXmi, saveXmi } = await run(createProject({ 'model.ecore': text }), SOURCE)
  const last = new Step({ name: 'last' })
  const byPosition = saveXmi(new Step({ steps: [new Step({ name: 'first' }), last], next: last }))
  expect(byPosition).toContain('next="//@steps.1"')
  expect(saveXmi(loadXmi(byPosition, model))).toBe(byPosition)

  const byName = byPosition.replace('@steps.1', 'last')
  const resource = loadXmi(byName, model)
  expect(resource.root().next).toBe(resource.root().steps[1])
  expect(saveXmi(resource)).toBe(byName)
})

const documentOf = (tag, ...lines) =>
  `<?xml version="1.0" encoding="UTF-8"?>\n<model:${tag.replace(/ |$/, ' xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:model="urn:model"$&')}` +
  (lines.length ? `>\n${lines.map((line) => `  ${line}\n`).join('')}</model:${tag.split(' ')[0]}>\n` : '/>\n')

test("a star is -1 in UML's unlimited literal, and in no other integer", async () => {
  const text = ecore(...['LiteralUnlimitedNatural', 'Count'].map((name) => eClass(name, attribute('value', 'EInt'))))
  const { LiteralUnlimitedNatural, model, loadXmi, saveXmi } = await run(createProject({ 'model.ecore': text }), SOURCE)
  const starred = documentOf('LiteralUnlimitedNatural value="*"')
  const resource = loadXmi(starred, model)
  expect(resource.root().value).toBe(-1)
  expect(saveXmi(resource)).toBe(starred)
  resource.root().value = 3
  expect(saveXmi(resource)).toBe(starred.replace('*', '3'))
  expect(saveXmi(new LiteralUnlimitedNatural({ value: -1 }))).toBe(starred.replace('*', '-1'))
  expect(() => loadXmi(documentOf('Count value="*"'), model)).toThrow('Count.value cannot be "*"')
})

test('children may stand under the name of the computed feature that lists them', async () => {
  const asStep = annotation('http:///org/eclipse/emf/ecore/util/ExtendedMetaData', { name: 'step', kind: 'element' })
  const text = ecore(
    eClass(
      'Flow',
      reference('step', 'Flow', many, { derived: true, transient: true }),
      reference('ownedStep', 'Flow', many, containment, asStep),
    ),
  )
  const { Flow, model, loadXmi, saveXmi } = await run(createProject({ 'model.ecore': text }), SOURCE)
  const steps = ['<step xmi:id="a"/>', '<step xmi:id="b"/>']
  const resource = loadXmi(documentOf('Flow step="a b"', ...steps), model)
  expect(resource.root().ownedStep).toHaveLength(2)
  expect(resource.problems).toMatchObject([{ code: 'unsupported', message: expect.stringContaining('Flow.step') }])
  expect(saveXmi(resource)).toContain(' step="a b">')
  resource.root().ownedStep.splice(0, 1, new Flow())
  expect(saveXmi(resource)).toMatch(/ step="b">\n  <step\/>\n  <step xmi:id="b"/)
  expect(saveXmi(new Flow({ ownedStep: [new Flow()] }))).toBe(documentOf('Flow', '<ownedStep/>'))
})

test("a model's own kind of data type keeps the instance names that its file has", async () => {
  const text = ecore(eClass('Unit', extending('EDataType')))
  const { model, loadXmi, saveXmi } = await run(createProject({ 'model.ecore': text }), SOURCE)
  for (const names of [
    'instanceClassName="a.B" instanceTypeName="c.D"',
    'instanceClassName="" instanceTypeName="c.D"',
    'instanceTypeName="c.D"',
  ]) {
    const document = documentOf(`Unit ${names}`)
    expect(saveXmi(loadXmi(document, model))).toBe(document)
  }
})

test('JSON has the names that annotations give in Java, unless another feature has that name', async () => {
  const named = (name) => annotation('JsonProperty', { value: name })
  const text = ecore(
    eClass(
      'Card',
      attribute('first', 'EString', named('first_name')),
      attribute('last', 'EString', named('first')),
      attribute('at', 'EDate'),
    ),
  )
  const { Card, model, loadJson, saveJson } = await run(createProject({ 'model.ecore': text }), SOURCE)
  const saved = saveJson(new Card({ first: 'a', last: 'b', at: new Date(0) }))
  expect(JSON.parse(saved)).toMatchObject({ first_name: 'a', last: 'b', at: '1970-01-01T00:00:00.000+0000' })
  for (const json of [saved, saved.replace('first_name', 'first')])
    expect(loadJson(json, model).root()).toMatchObject({ first: 'a', last: 'b' })
})

test('a document root without a feature map is saved, as new and with its text', async () => {
  const xml = (details) => annotation('http:///org/eclipse/emf/ecore/util/ExtendedMetaData', details)
  const text = ecore(
    eClass(
      'DocumentRoot',
      xml({ name: '', kind: 'elementOnly' }),
      reference('card', 'Card', containment, xml({ name: 'card', kind: 'element', namespace: '##targetNamespace' })),
    ),
    eClass(
      'Card',
      xml({ name: 'Card', kind: 'empty' }),
      attribute('to', 'EString', xml({ name: 'to', kind: 'attribute' })),
    ),
  )
  const source = "export { default as model } from './model.ecore'; export * from 'unplugin-ecore/xml'"
  const { model, loadXml, saveXml } = await run(createProject({ 'model.ecore': text }), source)
  const resource = loadXml("<card xmlns='urn:model' to='a'/>", model)
  resource.contents[0].card.to = 'b'
  expect(saveXml(resource)).toBe("<card xmlns='urn:model' to='b'/>")
  expect(loadXml(saveXml(resource, { layout: 'emf' }), model).contents[0].card.to).toBe('b')
})
