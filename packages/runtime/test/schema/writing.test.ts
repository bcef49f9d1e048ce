import { loadJson, saveJson } from 'unplugin-ecore/json'
import { copy, equal } from 'unplugin-ecore/runtime'
import { loadXmi, saveXmi } from 'unplugin-ecore/xmi'
import { AnyType, createResourceSet, loadXml, saveXml } from 'unplugin-ecore/xml'
import { describe, expect, test } from 'vitest'
import { List } from './fixtures/plain.ecore'
import tags, { Tag } from './fixtures/tags.ecore'
import zine, { Article, DocumentRoot, Interview, Photo, Text, Zine } from './fixtures/zine.ecore'
import { FULL, XSI } from './support.js'

const lines = (...all) => ['<?xml version="1.0" encoding="UTF-8"?>', ...all, ''].join('\n')
const withBody = (...mixed) => new Zine({ title: 'T', item: [new Article({ body: new Text({ mixed }) })] })

test('an object that is in no document root gets the element of its class', () => {
  const photo = new Photo({ id: 'p', ratio: -Infinity })
  const interview = new Interview({ see: photo, body: new Text({ bold: ['a < b'] }) })
  const root = new Zine({ title: 'T', item: [interview, photo], cover: photo, sizes: [1, 2], format: '{urn:paper}a5' })
  root.price = undefined
  expect(saveXml(root)).toBe(
    lines(
      `<z:zine xmlns:z="urn:zine" xmlns:paper="urn:paper" ${XSI} format="paper:a5" sizes="1 2" cover="p">`,
      '  <z:title>T</z:title>',
      '  <z:price xsi:nil="true"/>',
      '  <z:article xsi:type="z:interviewType" see="#p">',
      '    <z:body><z:b>a &lt; b</z:b></z:body>',
      '  </z:article>',
      '  <z:photo id="p" ratio="-INF"/>',
      '</z:zine>',
    ),
  )
})

test('a document root gives the prefixes, the schema locations and the comments around the element', () => {
  const root = new DocumentRoot({ mixed: [{ feature: '#comment', value: ' Hi ' }], zine: new Zine({ title: 'T' }) })
  root.xMLNSPrefixMap.set('', 'urn:zine')
  root.xSISchemaLocation.set('urn:zine', 'zine.xsd')
  expect(saveXml(root.zine)).toBe(
    lines(
      '<!-- Hi -->',
      `<zine xmlns="urn:zine" ${XSI} xsi:schemaLocation="urn:zine zine.xsd">`,
      '  <title>T</title>',
      '</zine>',
    ),
  )
})

test('a made-up prefix gives way to the default namespace, which an element without one undeclares', () => {
  expect(saveXml(new Tag({ word: 'w' }))).toBe(lines('<tag xmlns="urn:tags">', '  <word xmlns="">w</word>', '</tag>'))
  expect(saveXml(new List({ entry: [''] }))).toBe(lines('<list>', '  <entry></entry>', '</list>'))
})

test('an object that an IDREF names gets an ID, and with the option all do', () => {
  const root = new Zine({ title: 'T', item: [new Photo(), new Photo()] })
  root.cover = root.item[1]
  const loaded = loadXml(saveXml(root), zine).root(Zine)
  expect(root.item.map(({ id }) => id)).toEqual([undefined, expect.stringMatching(/^_[\w-]{22}$/)])
  expect(loaded.cover).toBe(loaded.item[1])
  expect(saveXml(root, { ids: () => 'first' })).toContain('<z:photo id="first"/>')
})

test('a reference into another document is a relative URI', async () => {
  const files = {}
  const set = createResourceSet(zine, { read: () => undefined, write: (uri, text) => void (files[uri] = text) })
  const far = new Photo({ id: 'far' })
  set.create('in/a.xml', [new Zine({ title: 'A', item: [new Photo({ see: far })] })])
  set.create('b.xml', [new Zine({ title: 'B', item: [far] })])
  await set.saveAll()
  expect(files['in/a.xml']).toContain('see="z:photoType ../b.xml#far"')
})

test('any text comes back as it was', () => {
  const odd = ' ]]> & <a> "\r\n\t '
  const root = withBody(
    { feature: '#text', value: odd },
    { feature: 'bold', value: odd },
    { feature: '#instruction', value: 'go on' },
  )
  root.title = odd
  root.anyAttribute.push({ feature: '{urn:other}odd', value: odd })
  root.any.push({ feature: '{urn:other}c', value: new AnyType({ mixed: [{ feature: '#cdata', value: '<&>' }] }) })
  expect(equal(loadXml(saveXml(root), zine).root(Zine), root)).toBe(true)
  expect(saveXml(withBody({ feature: '#cdata', value: 'a]]>b' }))).toContain('<![CDATA[a]]]]><![CDATA[>b]]>')
})

test.each([
  [
    'a comment that would end early',
    () => withBody({ feature: '#comment', value: 'a --> <b>' }),
    /cannot hold "a --> <b>" as a comment/,
  ],
  ['an instruction that would', () => withBody({ feature: '#instruction', value: 'a ?><b>' }), /as an instruction/],
  [
    'a forbidden character',
    () => withBody({ feature: '#cdata', value: '\0' }),
    /at "\/\/@itemGroup.0\/@body".*U\+0000/,
  ],
  ['what is no entry', () => withBody('text'), /Text.mixed has .text., which is no entry/],
  [
    'markup in the name of an element',
    () => new Zine({ title: 'T', any: [{ feature: '{urn:o}a b', value: '' }] }),
    /the name "a b"/,
  ],
  [
    'markup in the name of an attribute',
    () => new Zine({ title: 'T', anyAttribute: [{ feature: '{urn:o}a="1"', value: '' }] }),
    /cannot hold the name/,
  ],
  [
    'an attribute twice',
    () => new Zine({ title: 'T', anyAttribute: [1, 2].map((value) => ({ feature: '{urn:o}a', value })) }),
    /only once/,
  ],
  [
    'an ID twice',
    () => new Zine({ title: 'T', item: [new Photo({ id: 'a' }), new Photo({ id: 'a' })] }),
    /has the ID "a" too/,
  ],
  ['a reference to nowhere', () => new Zine({ title: 'T', cover: new Photo() }), /which is in no document/],
  ['a document root without an element', () => new DocumentRoot(), /one root element, and this has 0/],
  ['two roots', () => [new Photo(), new Photo()], /has one root, and this has 2/],
])('refuses %s', (_, make, message) => {
  expect(() => saveXml(make())).toThrow(message)
})

describe.each([
  ['XML', saveXml, loadXml],
  ['XMI', saveXmi, loadXmi],
  ['JSON', saveJson, loadJson],
])('every kind of content in %s', (_, save, load) => {
  const metamodels = [zine, tags]
  const original = () => loadXml(FULL, metamodels)

  test('comes back from a copy', () => {
    const loaded = load(save(copy(original())), metamodels)
    expect(loaded.problems).toEqual([])
    expect(equal(loaded.root(Zine), original().root(Zine))).toBe(true)
    expect(loaded.root(Zine).anyAttribute[0].value).toBe(true)
  })

  test('is saved as it was loaded, and with its edits', () => {
    const text = save(copy(original()))
    const resource = load(text, metamodels)
    expect(save(resource)).toBe(text)
    const root = resource.root(Zine)
    root.item[0].body.link[0].value = 'there'
    expect(save(resource)).toBe(text.replace('here', 'there'))
    root.item[0].body.mixed.reverse()
    root.item[0].body.bold.push('more')
    root.itemGroup.splice(0, 1, { feature: 'review', value: root.item[0] })
    root.item.unshift(new Photo({ id: 'new' }))
    root.cover.id = 'renamed'
    root.any[1].value.any.push({ feature: '{urn:other}moved', value: root.extra })
    root.anyAttribute.splice(1, 1, { feature: '{urn:third}by', value: 'Eve' })
    expect(equal(load(save(resource), metamodels).root(Zine), root)).toBe(true)
  })
})

test('XMI names an entry by its view, as EMF does, and labels all others', () => {
  const text = saveXmi(
    new Text({
      mixed: [
        { feature: '#text', value: 'a' },
        { feature: 'bold', value: 'b' },
      ],
    }),
  )
  expect(text).toContain('\n  <mixed xmi:label="#text">a</mixed>\n  <bold>b</bold>\n')
  expect(() => loadXmi(text.replace('#text', 'italic'), zine)).toThrow('Text.mixed has no entry "italic"')
})
