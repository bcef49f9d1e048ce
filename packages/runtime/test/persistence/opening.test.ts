// What EMF, or the Java of a particular tool, reads without a word.

import { compile } from 'unplugin-ecore/api'
import { implement } from 'unplugin-ecore/runtime'
import { createResourceSet, loadXmi, Registry, saveXmi } from 'unplugin-ecore/xmi'
import { expect, test } from 'vitest'
import {
  annotation,
  attribute,
  computed,
  containment,
  dataType,
  eClass,
  ecore,
  eEnum,
  element,
  many,
  reference,
} from '../../../../test/support/ecore-text.js'
import { problemsOf } from './support.js'

const named = (name) => annotation('http:///org/eclipse/emf/ecore/util/ExtendedMetaData', { name })
const MODEL = ecore(
  eClass(
    'Node',
    attribute('name'),
    attribute('key', 'EString', computed, { iD: true }),
    attribute('notes', 'EString', many, named('note')),
    attribute('limit', 'Limit'),
    attribute('start', 'Address'),
    attribute('way', 'Way'),
    reference('next', 'Node'),
    reference('all', 'Node', many, computed),
    reference('storedParts', 'Node', many, containment),
  ),
  dataType('Limit', 'int'),
  dataType('Address', 'long', annotation('http://www.eclipse.org/emf/2002/GenModel', { create: 'return parse(it);' })),
  eEnum('Way', 'one', 'both'),
)
const dialect = {
  uris: ['urn:model:1'],
  names: { 'Node.storedParts': 'parts' },
  spellings: { Limit: { '*': '-1' }, Way: { 'to and fro': 'both' } },
}
const { default: model, Node } = await (await compile(MODEL, { dialects: { 'urn:model': dialect } })).load()
implement(Node, {
  get key() {
    return `${this.name}?type=Node`
  },
})

const text = (...content) =>
  element('m:Node', { 'xmlns:xmi': 'http://www.omg.org/XMI', 'xmlns:m': 'urn:model' }, ...content)
const load = (...content) => loadXmi(text(...content), model)
const codesOf = ({ problems }) => problems.map(({ code }) => code)

test("a package is known by its dialect's URIs, and by those of uriMap for one load or set", async () => {
  expect(load({ 'xmlns:m': 'urn:model:1' }).root()).toBeInstanceOf(Node)
  const [older, registry] = [text({ 'xmlns:m': 'urn:model:0' }), new Registry(model)]
  const options = { uriMap: { 'urn:model:0': 'urn:model' } }
  expect(loadXmi(older, registry, options).root()).toBeInstanceOf(Node)
  expect((await createResourceSet(registry, { ...options, read: () => older }).load('a.xmi')).root()).toBeInstanceOf(
    Node,
  )
  expect(() => loadXmi(older, registry)).toThrow('No metamodel has the package')
})

test("a feature is read by its name in XML Schema, and also written by its dialect's", () => {
  const root = load('<note>a</note>', '<parts name="b"/>', '<storedParts name="c"/>').root()
  expect([...root.notes, ...root.storedParts.map(({ name }) => name)]).toEqual(['a', 'b', 'c'])
  expect(saveXmi(new Node({ storedParts: [new Node()] }))).toContain('<parts/>')
})

test("values are read in their tool's spelling", () => {
  const resource = load({ limit: '*', start: '0x1F', way: 'to and fro' })
  expect(resource.root()).toMatchObject({ limit: -1, start: 31n, way: 'both' })
  expect(resource.problems).toEqual([])
})

test('a value that only a converter in Java reads is listed, and any other wrong one fails', () => {
  expect(load({ start: '4k' }).problems).toMatchObject([{ message: expect.stringContaining('dataTypes') }])
  expect(() => load({ limit: '0x1F' })).toThrow('cannot be "0x1F"')
})

test('a value for a computed feature is listed', () => {
  expect(codesOf(load({ all: '/' }, '<key>a</key>'))).toEqual(['unsupported', 'unsupported'])
})

test('a computed ID finds its object, unless several have it', () => {
  const root = load({ next: 'a?type=Node' }, '<parts name="a"/>').root()
  expect(root.next).toBe(root.storedParts[0])
  expect(() => load({ next: 'a?type=Node' }, '<parts name="a"/>', '<parts name="a"/>')).toThrow('a?type=Node')
})

test('a repeated ID is listed, and fails a load only if something refers to it', async () => {
  const twins = ['<parts xmi:id="x"/>', '<parts xmi:id="x"/>']
  expect(codesOf(load(...twins))).toEqual(['duplicate-id'])
  expect(problemsOf(() => load({ next: 'x' }, ...twins))).toEqual([
    expect.stringMatching(/^1:.* several objects have that ID/),
    expect.stringMatching(/^3:.* An earlier object/),
  ])
  const read = (uri) => (uri === 'a.xmi' ? text({ next: 'b.xmi#x' }) : text(...twins))
  await expect(createResourceSet(model, { read }).load('a.xmi')).rejects.toThrow('several objects have that ID')
})

test('Latin-1 that is valid UTF-8 too is read as declared, and the doubt is listed', () => {
  const bytes = Buffer.from(`<?xml version="1.0" encoding="ISO-8859-1"?>${text({ name: 'É®' })}`, 'latin1')
  const resource = loadXmi(bytes, model)
  expect([resource.root().name, ...codesOf(resource)]).toEqual(['É®', 'encoding'])
})
