import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { command } from '../../../../test/plugin/command.js'
import {
  annotation,
  attribute,
  computed,
  containment,
  eClass,
  ecore,
  element,
  many,
  reference,
} from '../../../../test/support/ecore-text.js'
import { formerly } from '../compare/support.js'
import { projectWith, shop } from './support.js'

const CORNER = shop('name="Café" featured="tea"', '<items xmi:id="_1" stock="3"/>', '<items code="tea"/>')

test('converts there and back to the same text', async () => {
  const project = projectWith({ 'corner.xmi': CORNER })
  expect(await command(project, 'convert', 'corner.xmi', 'out/corner.json')).toEqual({
    status: 0,
    stdout: 'Wrote out/corner.json\n',
    stderr: '',
  })
  expect(JSON.parse(project.read('out/corner.json'))).toMatchObject({
    eClass: 'urn:shop#//Shop',
    name: 'Café',
    items: [{ '@id': '_1', stock: 3 }, { code: 'tea' }],
    featured: { $ref: 'tea' },
  })
  await command(project, 'convert', 'out/corner.json', 'out/corner.shop')
  expect(project.read('out/corner.shop')).toBe(CORNER)
  expect(readdirSync(project.path('out'))).toEqual(['corner.json', 'corner.shop'])
})

test('references lead to the same files from the new place, and those are not written', async () => {
  const project = projectWith({
    'a.xmi': shop('name="a"', '<featured href="b.xmi#//@items.0"/>'),
    'b.xmi': shop('title="b"', '<items/>'),
  })
  await command(project, 'convert', 'a.xmi', 'out/a.json')
  expect(JSON.parse(project.read('out/a.json')).featured.$ref).toBe('../b.xmi#//@items.0')
  expect(project.read('b.xmi')).toContain('title="b"')
})

test.each([
  ['a comment', shop('name="a"', '<!-- why -->'), /:3:3: error lost: JSON would lack this comment/],
  ['an instruction', shop('name="a"', '<?tool x?>'), /:3:3: error lost: .*processing instruction/],
  [
    'an extension',
    shop('name="a"', '<xmi:Extension><!-- within --><x/></xmi:Extension>'),
    /:3:3: error lost: .*'xmi:Extension'/,
  ],
  ['an attribute of XMI', shop('name="a"', '<items xmi:uuid="1"/>'), /:3:10: error lost: .*'xmi:uuid'/],
  ['a transient value', shop('name="a" note="n"'), /:2:96: error lost: .*Shop.note, which is transient/],
  ['a value that only Java reads', shop('name="a"', '<items size="huge"/>'), /:3:10: error unsupported/],
  ['an unknown feature', shop('name="a" colour="red"'), /error unknown-feature/],
  ['an unreadable value', shop('name="a"', '<items stock="many"/>'), /:3:10: error wrong-value/],
  ['the rest of a text that is cut off', shop('name="a"').slice(0, -5), /error syntax/],
])('refuses to lose %s, unless forced', async (_, text, message) => {
  const project = projectWith({ 'a.xmi': text, 'a.json': 'before' })
  const refused = await command(project, 'convert', 'a.xmi', 'a.json')
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringMatching(message) })
  expect([refused.stderr.includes('Nothing was written: 1 error'), project.read('a.json')]).toEqual([true, 'before'])
  expect(await command(project, 'convert', 'a.xmi', 'a.json', '--force')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('warning'),
  })
  expect(JSON.parse(project.read('a.json')).name).toBe('a')
})

test('warns of a stated default, and does not validate', async () => {
  const project = projectWith({ 'a.xmi': shop('', '<items stock="0"/>', '<items stock="-1"/>') })
  expect(await command(project, 'convert', 'a.xmi', 'a.json')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^a.xmi:3:10: warning left-out/),
  })
})

test('in place, it replaces former names and keeps all else, in its encoding', async () => {
  const bytes = (name) => Buffer.from(shop(`${name}="café"`, '<!-- why -->').replace('UTF-8', 'ISO-8859-1'), 'latin1')
  const project = projectWith({ 'a.xmi': bytes('title') })
  expect(await command(project, 'convert', 'a.xmi', 'a.xmi')).toMatchObject({ status: 0, stderr: '' })
  expect(readFileSync(project.path('a.xmi'))).toEqual(bytes('name'))
})

test('writes nothing, even if forced, where nothing was read or a value has no spelling', async () => {
  const project = projectWith({
    'a.xmi': '<x:A xmlns:x="urn:unknown"/>',
    'b.json': '{ "eClass": "urn:shop#//Shop", "name": "\\u0000" }',
  })
  for (const [file, message] of [
    ['a.xmi', 'unknown-package'],
    ['b.json', 'Shop.name'],
  ])
    expect(await command(project, 'convert', file, 'out.xmi', '--force')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    })
  expect(existsSync(project.path('out.xmi'))).toBe(false)
  for (const args of [['a.xmi'], ['none.xmi', 'b.xmi'], ['a.xmi', 'models'], ['a.xmi', 'b.xmi', '--watch']])
    expect((await command(project, 'convert', ...args)).status).toBe(2)
})

const schema = (details) => annotation('http:///org/eclipse/emf/ecore/util/ExtendedMetaData', details)
const mixed = attribute('mixed', 'EFeatureMapEntry', many, schema({ kind: 'elementWildcard', name: ':mixed' }))
const NOTES = ecore(
  { nsURI: 'urn:notes' },
  formerly('urn:notes:0'),
  eClass(
    'DocumentRoot',
    schema({ name: '', kind: 'mixed' }),
    mixed,
    reference(
      'note',
      'Note',
      containment,
      computed,
      { upperBound: -2 },
      schema({ kind: 'element', name: 'note', namespace: '##targetNamespace' }),
    ),
  ),
  eClass(
    'Note',
    schema({ name: 'note_type', kind: 'mixed' }),
    mixed,
    attribute('mood', 'Mood', formerly('tone'), schema({ kind: 'attribute', name: 'the-mood' })),
  ),
  element(
    'eClassifiers',
    { 'xsi:type': 'ecore:EEnum', name: 'Mood' },
    element('eLiterals', { name: 'calm' }),
    element('eLiterals', { name: 'glad', value: 1 }, formerly('happy')),
  ),
)
const NOTE =
  '<?xml version="1.0" encoding="UTF-8"?>\n<model:note xmlns:model="urn:notes" the-mood="glad">Dear <!--whom?--> you</model:note>\n'

test('XML goes by way of JSON and XMI back to XML, with the comments of its mixed content', async () => {
  const project = projectWith({
    'notes.ecore': NOTES,
    'a.note': NOTE,
    'b.note': NOTE.replace(' the-mood', ' xmlns:xmi="http://www.omg.org/XMI" xmi:uuid="1"$&'),
  })
  for (const files of ['a.note a.json', 'a.json a.xmi', 'a.xmi a.xml'])
    expect(await command(project, 'convert', ...files.split(' ')), files).toMatchObject({ status: 0, stderr: '' })
  expect(project.read('a.xmi')).toContain('<model:DocumentRoot')
  expect(project.read('a.xml')).toBe(NOTE)
  expect(await command(project, 'convert', 'b.note', 'b.json')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^b.note:2:\d+: error /),
  })
})

test('XML has its former URI, attribute and literal listed and replaced', async () => {
  const project = projectWith({
    'notes.ecore': NOTES,
    'a.note': NOTE.replace('urn:notes', 'urn:notes:0').replace('the-mood="glad"', 'tone="happy"'),
  })
  expect((await command(project, 'validate')).stdout).toContain(
    '"urn:notes:0" is now urn:notes, "tone" is now Note.mood, "happy" is now glad',
  )
  await command(project, 'convert', 'a.note', 'a.note')
  expect(project.read('a.note')).toBe(NOTE)
})
