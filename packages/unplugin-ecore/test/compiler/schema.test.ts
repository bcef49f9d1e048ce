import { readFileSync } from 'node:fs'
import { openWorkspace } from 'unplugin-ecore/api'
import { validate } from 'unplugin-ecore/runtime'
import { saveXmi } from 'unplugin-ecore/xmi'
import { expect, test } from 'vitest'
import {
  annotation,
  attribute,
  computed,
  containment,
  dataType,
  eClass,
  ecore,
  many,
  reference,
} from '../../../../test/support/ecore-text.js'
import { bundle, createProject, run } from '../../../../test/support/project.js'
import { slowUnlessMain } from '../../../../test/support/slow.js'
import { typeCheck } from './support.js'

const ZINE = readFileSync(new URL('../../../runtime/test/schema/fixtures/zine.ecore', import.meta.url), 'utf8')
const inXml = (details) => annotation('http:///org/eclipse/emf/ecore/util/ExtendedMetaData', details)

for (const typescript of ['typescript', 'typescript-5'])
  test(
    `${typescript} narrows entries by their feature, and refuses wrong ones`,
    slowUnlessMain(typescript),
    async () => {
      const use = `import { Article, Link, Photo, Text, Zine } from './zine.ecore'
    const zine = new Zine({ title: 'T', item: [new Photo()] })
    const text = new Text({ mixed: [{ feature: '#text', value: 'a' }], bold: ['b'] })
    zine.item.push(new Article())
    zine.itemGroup.push({ feature: 'review', value: new Article() })
    zine.any.push({ feature: '{urn:other}a', value: 'text' })
    export const sizes: readonly number[] | undefined = zine.sizes
    export const texts: (string | undefined)[] = text.mixed.map((entry) =>
      entry.feature === 'link' ? entry.value.href : entry.feature === 'mention' ? entry.value.id : entry.value,
    )
    // @ts-expect-error
    text.mixed.push({ feature: 'bold', value: new Link() })
    // @ts-expect-error
    text.mixed.push({ feature: 'italic', value: 'a' })
    // @ts-expect-error
    zine.item.push(new Link())`
      expect(await typeCheck({ 'zine.ecore': ZINE, 'use.ts': use }, {}, typescript)).toEqual([])
    },
  )

test.each([
  ['\\i\\c*', 'é-1', '1a'],
  ['[a-z-[aeiou]]+', 'xyz', 'bad'],
  ['^a$', '^a$', 'a'],
  ['\\p{IsBasicLatin}.', 'aé', 'éa'],
  ['a%20b c', 'c', 'a'],
  ['[\\w\\-]+', 'a-b', 'a b'],
])('the pattern %s takes %s and not %s', async (pattern, right, wrong) => {
  const model = ecore(
    dataType('Word', 'java.lang.String', inXml({ pattern })),
    eClass('A', attribute('word', 'Word', inXml({ kind: 'attribute' }))),
  )
  const { A } = await run(createProject({ 'model.ecore': model }), `export * from './model.ecore'`)
  expect([right, wrong].map((word) => validate(new A({ word })).length)).toEqual([0, 1])
})

test("a group that is annotated by hand, as in EMF's library example, is saved as EMF saves it", async () => {
  const member = (name) => reference(name, 'Person', many, containment, computed, inXml({ group: '#people' }))
  const people = attribute('people', 'EFeatureMapEntry', many, inXml({ kind: 'group' }))
  const model = ecore(
    eClass('Library', people, member('writers'), member('readers')),
    eClass('Person', reference('likes', 'Person')),
  )
  const source = `export * from './model.ecore'; export { default } from './model.ecore'; export * from 'unplugin-ecore/xmi'`
  const app = await run(createProject({ 'model.ecore': model }), source)
  const library = new app.Library({ readers: [new app.Person()] })
  library.writers.push(new app.Person({ likes: library.readers[0] }))
  const text = app.saveXmi(library)
  expect(text).toContain('\n  <readers/>\n  <writers likes="//@people.0"/>\n')
  const { writers, readers } = app.loadXmi(text.replace('@people', '@readers'), app.default).root(app.Library)
  expect(writers[0].likes).toBe(readers[0])
})

test('an app with XMI and a model without these annotations has no code for schemas or feature maps', async () => {
  const project = createProject({ 'model.ecore': ecore(eClass('A', attribute('name'))) })
  const source = `export { default } from './model.ecore'; export * from 'unplugin-ecore/xmi'; export * from 'unplugin-ecore/runtime'`
  const { code, metafile } = await bundle(project, source, { metafile: true })
  const used = Object.entries(Object.values(metafile.outputs)[0].inputs).filter(
    ([, { bytesInOutput }]) => bytesInOutput,
  )
  expect(
    used.map(([file]) => file).filter((file) => /feature-maps|formats\/schema|simple-types|xml-type/.test(file)),
  ).toEqual([])
  expect(code).not.toContain('xml: {')
})

test('a workspace reads and saves each document in the format that its root element tells', async () => {
  const xml = '<!-- <a> -->\n<zine xmlns="urn:zine"><title>T</title></zine>\n'
  const project = createProject({ '.git/HEAD': '', 'zine.ecore': ZINE, 'a.zine': xml })
  const set = await openWorkspace(project.root)
  const first = await set.load(project.path('a.zine'))
  const { zine } = first.root()
  zine.title = 'U'
  await set.save(first)
  expect(project.read('a.zine')).toBe(xml.replace('>T<', '>U<'))

  project.write({ 'b.zine': saveXmi(first) })
  const second = await set.load(project.path('b.zine'))
  expect(second.root().zine.title).toBe('U')
  set.create(project.path('c.zine'), [new zine.constructor({ title: 'New' })])
  await set.saveAll()
  expect(project.read('b.zine')).toContain('<z:DocumentRoot xmi:version')
  expect(project.read('c.zine')).toContain('<z:title>New</z:title>')
})
