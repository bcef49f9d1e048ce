import { isSet } from 'unplugin-ecore/runtime'
import { AnyType, createResourceSet, loadXml } from 'unplugin-ecore/xml'
import { describe, expect, test } from 'vitest'
import { problemsOf } from '../persistence/support.js'
import plain, { List } from './fixtures/plain.ecore'
import tags, { Tag } from './fixtures/tags.ecore'
import zine, { DocumentRoot, Interview, Zine } from './fixtures/zine.ecore'
import { FULL, pairs, XSI, zineOf, zineXml } from './support.js'

const listed = ({ problems }) => problems.map(({ line, column, code }) => `${line}:${column} ${code}`)

describe('a document with every kind of content', () => {
  const resource = loadXml(FULL, [zine, tags])
  const root = resource.root(Zine)

  test('has a document root with its prefixes', () => {
    expect(resource.problems).toEqual([])
    expect(resource.contents[0]).toBeInstanceOf(DocumentRoot)
    expect(resource.contents[0].zine).toBe(root)
    expect(resource.contents[0].xMLNSPrefixMap.get('o')).toBe('urn:other')
  })

  test('has values of their types', () => {
    expect(root).toMatchObject({
      title: 'Paper & glue',
      issue: 7,
      format: '{urn:other}folio',
      sizes: [1, 2],
      width: 'auto',
    })
    expect([root.price, isSet(root, 'price'), isSet(root, 'copies')]).toEqual([undefined, true, false])
    expect([root.keywords, root.weight.value, root.weight.unit]).toEqual([['cut', 'paste'], 2, 'kg'])
    expect(root.item[1].ratio).toBe(Infinity)
  })

  test('has substitutes under their own names, and references to them', () => {
    const [article, photo, review] = root.item
    expect(root.itemGroup.map(({ feature }) => feature)).toEqual(['article', 'photo', 'review'])
    expect(review).toBeInstanceOf(Interview)
    for (const target of [root.cover, article.see, article.body.mention[0]]) expect(target).toBe(photo)
  })

  test('has mixed content in order', () => {
    const { mixed, link } = root.item[0].body
    expect(pairs(mixed)).toEqual([
      ['#text', 'Fold '],
      ['bold', 'once'],
      ['#text', ','],
      ['#comment', ' or twice '],
      ['#text', ' see '],
      ['link', link[0]],
      ['#cdata', ' <and> '],
      ['mention', root.cover],
      ['#text', '.'],
    ])
    expect(link[0]).toMatchObject({ href: 'x.html#top', value: 'here' })
  })

  test('has declared objects in a wildcard where their metamodel is given, and else AnyType', () => {
    expect(pairs(root.anyAttribute)).toEqual([
      ['{urn:tags}draft', true],
      ['{urn:other}by', 'Ann'],
    ])
    const [tag, notes] = root.any.map(({ value }) => value)
    expect(tag).toBeInstanceOf(Tag)
    expect(notes.mixed.map(({ feature }) => feature)).toEqual(['{urn:other}note'])
    expect(pairs(notes.any[0].value.anyAttribute)).toEqual([['{}level', '1']])
    const alone = loadXml(FULL, zine).root(Zine)
    expect([alone.any[0].value instanceof AnyType, alone.anyAttribute[0].value]).toEqual([true, 'true'])
  })

  test('keeps a simple xsi:type on AnyType', () => {
    expect(pairs([...root.extra.anyAttribute, ...root.extra.mixed])).toEqual([
      ['{http://www.w3.org/2001/XMLSchema-instance}type', '{http://www.w3.org/2001/XMLSchema}int'],
      ['#text', '5'],
    ])
  })
})

test("values follow the schema's rules for blanks, defaults, unions and the default namespace", () => {
  const root = zineOf('width=" 12 " format="folio"', '<title> a  b </title>', '<copies/>', '<keyword> a\n b </keyword>')
  expect(root).toMatchObject({ title: ' a  b ', keywords: ['a b'], copies: 100, width: 12, format: '{urn:zine}folio' })
  expect(isSet(root, 'copies')).toBe(true)
})

test('a blank between the elements of undeclared content is text', () => {
  const [{ value }] = zineOf('', '<p xmlns="urn:other"><i/> <b/></p>').any
  expect(value.mixed.map(({ feature }) => feature)).toEqual(['{urn:other}i', '#text', '{urn:other}b'])
})

test('a schema without a namespace, and a root element that is a value', () => {
  expect(loadXml('<list><entry>a</entry></list>', plain).root(List).entry).toEqual(['a'])
  expect(loadXml('<motto xmlns="urn:zine">Hi</motto>', zine).root(DocumentRoot).motto).toBe('Hi')
})

test('uriMap leads from the namespace of another version', () => {
  const text = '<zine xmlns="urn:zine:0"><title>Old</title></zine>'
  expect(loadXml(text, zine, { uriMap: { 'urn:zine:0': 'urn:zine' } }).root(Zine).title).toBe('Old')
})

test('a set follows a URI into another file', async () => {
  const files = { 'a.xml': zineXml('', '<photo see="b.xml#far"/>'), 'b.xml': zineXml('', '<photo id="far"/>') }
  const set = createResourceSet(zine, { read: (uri) => files[uri] })
  const [photo] = (await set.load('a.xml')).root(Zine).item
  expect(photo.see).toBe(set.get('b.xml').root(Zine).item[0])
})

describe('problems', () => {
  const faulty = zineXml(
    `${XSI} issue="soon" colour="red" cover="none"`,
    '<title>T<i/></title>',
    '<comic/>',
    '<photo xsi:type="articleType"/>',
    '<article xsi:type="saga"/>',
    '<item/>',
    '<q:x/>',
    '<photo id="kept"/>',
  )

  test('a strict load tells where and why', () => {
    expect(problemsOf(() => loadXml(faulty, zine))).toEqual([
      '2:78 wrong-value Zine.issue cannot be "soon": expected an integer',
      '2:91 unknown-feature Zine has no attribute "colour"',
      '2:104 unresolved-reference Zine.cover refers to "none", which is not among what could be loaded',
      '3:11 wrong-value A value or reference cannot hold the element "i"',
      '4:3 unknown-feature Zine has no element "comic" of urn:zine',
      "5:3 wrong-class Zine.itemGroup's photo takes objects of class Photo, not Article",
      '6:12 unknown-class The package urn:zine has no type "saga"',
      '7:3 wrong-class Item is abstract, so the file must name one of its subclasses',
      '8:3 unknown-feature The prefix of "q:x" is not declared',
    ])
  })

  test('a lenient load has the rest', () => {
    const resource = loadXml(faulty, zine, { lenient: true })
    expect(resource.problems).toHaveLength(9)
    expect(resource.root(Zine).item.map(({ id }) => id)).toEqual(['kept'])
  })

  test('what EMF passes over in silence is listed, and loads', () => {
    const resource = loadXml(zineXml('', '<title>One</title>', '<title lang="en">Two</title>', 'stray'), zine)
    expect(listed(resource)).toEqual(['4:3 wrong-value', '4:10 unknown-feature', '5:3 unsupported'])
    expect(resource.root(Zine).title).toBe('Two')
  })

  test('a root that no metamodel has', () => {
    expect(problemsOf(() => loadXml('<zine xmlns="urn:mag"/>', zine))[0]).toMatch(
      /^1:1 unknown-package No metamodel has the package "urn:mag"/,
    )
    expect(problemsOf(() => loadXml('<mag xmlns="urn:zine"/>', zine))).toEqual([
      '1:1 unknown-class The package urn:zine has no global element "mag"',
    ])
    expect(problemsOf(() => loadXml('<zine/>', zine))[0]).toMatch(/No metamodel is without a namespace, as "zine" is/)
  })

  test('no entity is expanded, and depth is limited', () => {
    const withEntity = '<!DOCTYPE zine [<!ENTITY e "x">]><zine xmlns="urn:zine"><title>&e;</title></zine>'
    expect(problemsOf(() => loadXml(withEntity, zine))[0]).toMatch(/syntax The entity &e; is not expanded/)
    const deep = zineXml('', '<a xmlns="urn:other">'.repeat(200_001))
    expect(problemsOf(() => loadXml(deep, zine, { lenient: true }))[0]).toMatch(/ limit /)
  })
})
