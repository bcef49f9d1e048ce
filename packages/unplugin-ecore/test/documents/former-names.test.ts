import { compile, openWorkspace } from 'unplugin-ecore/api'
import { loadJson, saveJson } from 'unplugin-ecore/json'
import { createResourceSet, loadXmi, Resource, saveXmi } from 'unplugin-ecore/xmi'
import { expect, test } from 'vitest'
import {
  attribute,
  computed,
  containment,
  eClass,
  ecore,
  element,
  extending,
  many,
  reference,
  subpackage,
} from '../../../../test/support/ecore-text.js'
import { createProject } from '../../../../test/support/project.js'
import { formerly } from '../compare/support.js'

const MODEL = ecore(
  { name: 'shop', nsURI: 'urn:shop:2', nsPrefix: 'shop' },
  formerly('urn:shop:0 urn:shop:1'),
  eClass(
    'Shop',
    formerly('Store'),
    attribute('name', 'EString', formerly('title\n caption')),
    attribute('title', 'EString', computed),
    reference('items', 'Item', many, containment, formerly('goods')),
    reference('shelves', 'Item', many, containment, { eKeys: '#//Item/state' }),
    reference('featured', 'Item', many, formerly('best')),
  ),
  eClass(
    'Item',
    attribute('state', 'State', formerly('condition')),
    attribute('history', 'State', many),
    attribute('tags', 'EString', many, formerly('labels')),
  ),
  eClass('Book', extending('Item'), formerly('Volume')),
  element(
    'eClassifiers',
    { 'xsi:type': 'ecore:EEnum', name: 'State' },
    element('eLiterals', { name: 'fresh' }),
    element('eLiterals', { name: 'used', literal: 'USED', value: 1 }, formerly('worn second%20hand fresh')),
  ),
  subpackage(
    'media',
    formerly('audio'),
    eClass('Disc', extending('Item'), formerly('urn:shop:1#//Record')),
    eClass('Tape', extending('Item')),
  ),
)
const { default: shop, Book, Disc, Item, Shop, Tape } = await (await compile(MODEL)).load()

/** Each pair in double braces has the former spelling and then the present one. */
const versionsOf = (text) => [1, 2].map((group) => text.replace(/\{\{(.*?)\|(.*?)\}\}/g, `$${group}`))
const NAMESPACES = 'xmlns:xmi="http://www.omg.org/XMI" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'

const XMI = versionsOf(`<?xml version="1.0"?>
<!-- Store, goods and worn stay in a comment. -->
<s:{{Store|Shop}} ${NAMESPACES} xmlns:s='urn:shop:{{1|2}}' xsi:schemaLocation="urn:shop:{{1|2}} shop.ecore"
    {{title|name}} = 'worn goods' {{best|featured}}="//@{{goods|items}}.1  //@shelves[{{condition|state}}='{{worn|USED}}']">
  <{{goods|items}} xsi:type="s:{{Volume|Book}}" {{condition|state}}="{{second hand|USED}}" history="fresh {{worn|USED}}"/>
  <items>
    <{{labels|tags}}>worn</{{labels|tags}}>
    <history>{{worn|USED}}</history>
  </items>
  <shelves state="USED"/>
</s:{{Store|Shop}}>
`)
const JSON_TEXT = versionsOf(`{ "eClass": "urn:shop:{{1|2}}#//{{Store|Shop}}", "{{caption|name}}" : "worn goods",
  "{{goods|items}}": [
    { "eClass": "urn:shop:{{0|2}}#//{{Volume|Book}}", "{{condition|state}}": "{{second hand|USED}}", "history": ["fresh", "{{worn|USED}}"] },
    { "{{labels|tags}}": ["worn"], "history": ["{{worn|USED}}"] }
  ],
  "shelves": [{ "state": "USED" }],
  "{{best|featured}}": [{ "$ref": "//@{{goods|items}}.1" }, { "$ref": "//@shelves[{{condition|state}}='{{worn|USED}}']" }]
}`)
const FORMATS = [
  { format: 'XMI', texts: XMI, load: loadXmi, save: saveXmi },
  { format: 'JSON', texts: JSON_TEXT, load: loadJson, save: saveJson },
]

test.each(FORMATS)('$format with former names loads, and is listed once', ({ texts: [old, present], load }) => {
  const resource = load(old, shop)
  const root = resource.root(Shop)
  expect(root.name).toBe('worn goods')
  expect(root.items[0]).toBeInstanceOf(Book)
  expect(root.items.map(({ state, history, tags }) => [state, [...history], [...tags]])).toEqual([
    ['used', ['fresh', 'used'], []],
    ['fresh', ['used'], ['worn']],
  ])
  expect(root.featured.map((item) => [root.items[1], root.shelves[0]].indexOf(item))).toEqual([0, 1])
  expect(resource.problems).toMatchObject([
    { code: 'former-name', message: expect.stringContaining('"Store" is now Shop') },
  ])
  expect(load(present, shop).problems).toEqual([])
})

test.each(FORMATS)(
  'saving $format changes the former names and nothing else',
  ({ texts: [old, present], load, save }) => {
    const resource = load(old, shop)
    expect([save(resource), save(resource)]).toEqual([present, present])
    const reference = load(present, shop)
    for (const root of [resource, reference].map((one) => one.root())) {
      root.name = 'Corner'
      root.items[1].tags.push('new')
      root.items.unshift(new Book({ state: 'used' }))
    }
    expect(save(resource)).toBe(save(reference))
  },
)

test.each(FORMATS)(
  'an object that leaves a $format document takes no former name along',
  ({ texts: [old], load, save }) => {
    const items = [...load(old, shop).root().items]
    const again = load(save(new Resource(new Shop({ items }))), shop)
    expect(again.problems).toEqual([])
    expect(again.root().items[0].state).toBe('used')
  },
)

test('a class that has moved gets the prefix of its package, and lends its old one to no other', () => {
  const resource = loadXmi(`<s:Shop ${NAMESPACES} xmlns:s="urn:shop:1"><items xsi:type="s:Record"/></s:Shop>`, shop)
  expect(resource.root().items[0]).toBeInstanceOf(Disc)
  expect(saveXmi(resource)).toBe(
    `<s:Shop xmlns:sub="urn:media" ${NAMESPACES} xmlns:s="urn:shop:2"><items xsi:type="sub:Disc"/></s:Shop>`,
  )
  resource.root().items.push(new Tape())
  const again = loadXmi(saveXmi(resource), shop)
  expect([again.problems, again.root().items.map((item) => item.constructor)]).toEqual([[], [Disc, Tape]])
})

test.each([
  ['urn:shop:1#//Record', 'Disc'],
  ['urn:shop:2#//audio/Tape', 'Tape'],
])('JSON finds %s in its subpackage', (uri, name) => {
  const resource = loadJson(`{"eClass": "${uri}"}`, shop)
  expect(resource.problems).toMatchObject([{ code: 'former-name' }])
  expect(saveJson(resource)).toBe(`{"eClass": "urn:shop:2#//media/${name}"}`)
})

test('a value under two names is an error, not a choice', () => {
  const item = (rest) => `<s:Item xmlns:s="urn:shop:2" ${rest}</s:Item>`
  expect(() => loadXmi(item('condition="fresh" state="USED">'), shop)).toThrow(
    'Item.state is given twice, as "condition" and "state"',
  )
  expect(() => loadXmi(item('condition="fresh"><state>USED</state>'), shop)).toThrow('takes only one value')
  expect(() => loadJson('{"eClass": "urn:shop:2#//Item", "condition": "fresh", "state": "USED"}', shop)).toThrow(
    'given twice',
  )
  const lenient = loadXmi(item('condition="fresh" state="USED">'), shop, { lenient: true })
  expect([lenient.root(Item).state, saveXmi(lenient)]).toEqual(['used', item('condition="fresh" state="USED">')])
})

test('a path into another document has its former names replaced once that is loaded', async () => {
  const [old, present] = versionsOf(
    `<s:Shop xmlns:s="urn:shop:2"><featured href="b.xmi#//@{{goods|items}}.0"/></s:Shop>`,
  )
  const files = { 'a.xmi': old, 'b.xmi': '<s:Shop xmlns:s="urn:shop:2"><items/></s:Shop>' }
  const written = {}
  const set = createResourceSet(shop, { read: (uri) => files[uri], write: (uri, text) => (written[uri] = text) })
  const resource = await set.load('a.xmi', { follow: false })
  expect([resource.problems, saveXmi(resource)]).toEqual([[], old])
  const other = await set.load('b.xmi')
  expect(resource.root().featured[0]).toBe(other.root().items[0])
  expect(resource.problems).toMatchObject([{ code: 'former-name', line: 1, column: 30 }])
  await set.saveAll()
  expect(written).toEqual({ 'a.xmi': present })
})

test('a workspace finds a metamodel by its former URI, unless another has that one', async () => {
  const project = createProject({ 'models/shop.ecore': MODEL, 'a.xmi': '<s:Shop xmlns:s="urn:shop:1"/>' })
  const load = async () => (await openWorkspace(project.root)).load(project.path('a.xmi'))
  const resource = await load()
  expect(resource.problems).toMatchObject([{ code: 'former-name' }])
  expect(saveXmi(resource)).toBe('<s:Shop xmlns:s="urn:shop:2"/>')
  project.write({ 'old/shop.ecore': ecore({ nsURI: 'urn:shop:1' }, eClass('Shop')) })
  expect((await load()).problems).toEqual([])
})
