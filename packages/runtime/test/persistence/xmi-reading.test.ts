import { containerOf, copy, isSet } from 'unplugin-ecore/runtime'
import { idOf, loadXmi, Registry, resourceOf, saveXmi } from 'unplugin-ecore/xmi'
import { describe, expect, test } from 'vitest'
import depot, { Book, Depot, Disc, factory, Link, Person, Shelf } from './fixtures/depot.ecore'
import schema, { Order } from './fixtures/schema.ecore'
import { depotXmi, NAMESPACES, problemsOf } from './support.js'

const load = (...lines) => loadXmi(depotXmi(...lines), depot).root(Depot)
const sample = (attributes) => load(`<samples ${attributes}/>`).samples[0]
const titles = (items) => items.map((item) => item.title)

describe('objects', () => {
  test('several roots, with paths that start at each', () => {
    const { contents } = loadXmi(
      `<xmi:XMI ${NAMESPACES}><depot:Book related="/1/@items.0"/><depot:Shelf><items xmi:type="depot:Book" related="/0"/></depot:Shelf></xmi:XMI>`,
      depot,
    )
    const [book, shelf] = contents
    expect(book.related[0]).toBe(shelf.items[0])
    expect(shelf.items[0].related[0]).toBe(book)
  })

  test('the typed root, and the resource of any object', () => {
    const resource = loadXmi(depotXmi('<people name="Ann"/>'), depot)
    expect(resourceOf(resource.root(Depot).people[0])).toBe(resource)
    expect(() => resource.root(Book)).toThrow('has no root of class Book, only Depot')
  })

  test('a prefix holds only within the element that declares it', () => {
    const { items } = load(
      '<shelves>',
      '<items xmlns:depot="http://example.org/depot/media" xsi:type="depot:Disc"/>',
      '<items xsi:type="depot:Book"/>',
      '</shelves>',
    ).shelves[0]
    expect(items.map((item) => item.constructor)).toEqual([Disc, Book])
  })

  test('a default namespace, and any prefixes for XMI and XML Schema', () => {
    const shelf = loadXmi(
      '<Shelf xmlns="http://example.org/depot" xmlns:x="http://schema.omg.org/spec/XMI/2.1" xmlns:i="http://www.w3.org/2001/XMLSchema-instance"><items i:type="Book" x:id="b"/></Shelf>',
      depot,
    ).root(Shelf)
    expect(shelf.items[0]).toBeInstanceOf(Book)
    expect(idOf(shelf.items[0])).toBe('b')
  })

  test("a slip in the URIs of xmi and xsi, which EMF's layout mends", () => {
    const text = depotXmi('<shelves>', '  <items xsi:type="depot:Book" xmi:id="b"/>', '</shelves>')
    expect(
      saveXmi(loadXmi(text.replace('/XMI', '/xmi/').replace('http://www.w3', 'https://www.w3'), depot), {
        layout: 'emf',
      }),
    ).toBe(text)
  })

  test('a feature named href is a value', () => {
    const [link] = load('<shelves><items xsi:type="depot:Link" href="http://example.org/#top"/></shelves>').shelves[0]
      .items
    expect(link).toBeInstanceOf(Link)
    expect(link.href).toBe('http://example.org/#top')
  })

  test('the subclass that overrides a class is made', () => {
    class Member extends Person {}
    factory.override(Person, Member)
    try {
      expect(load('<people/>').people[0]).toBeInstanceOf(Member)
    } finally {
      factory.override(Person, Person)
    }
  })

  test('a registry serves what was added to it, and nothing else', () => {
    const text = '<s:Order xmlns:s="http://example.org/schema" shipTo="Oslo"/>'
    const registry = new Registry(depot)
    expect(problemsOf(() => loadXmi(text, registry))[0]).toMatch('unknown-package')
    expect(loadXmi(text, registry.add(schema)).root(Order).shipTo).toBe('Oslo')
    expect(registry.get('http://example.org/depot/media').classes.Disc).toBe(Disc)
  })
})

describe('references', () => {
  const shelf = (...items) =>
    `<shelves>${items.map((item) => `<items xsi:type="depot:Book" ${item}/>`).join('')}</shelves>`

  test.each([
    ['a path', '<people favourites="//@shelves.0/@items.1"/>'],
    ['an xmi:id', '<people favourites="second"/>'],
    ['a fragment', '<people favourites="#second"/>'],
    ['a fragment after its class', '<people favourites="depot:Book #second"/>'],
    ['an href', '<people><favourites href="#//@shelves.0/@items.1"/></people>'],
    ['an xmi:idref', '<people><favourites xmi:idref="second"/></people>'],
  ])('forwards by %s', (_, person) => {
    const root = load(person, shelf('title="1"', 'xmi:id="second" title="2"'))
    expect(titles(root.people[0].favourites)).toEqual(['2'])
    expect(root.shelves[0].items[1].fans[0]).toBe(root.people[0])
  })

  test('to the root by two slashes, and to an ID with escapes', () => {
    const text = depotXmi('<people code="a b"/>', '<people mentor="#a%20b"/>').replace('xmi:v', 'highlight="#//" $&')
    const root = loadXmi(text, depot).root(Depot)
    expect(root.highlight).toBe(root)
    expect(root.people[1].mentor).toBe(root.people[0])
  })

  test('by ID attribute and by key', () => {
    const root = load(
      `<shelves><items xsi:type="depot:Book" borrower="ann" tag="//@shelves.0/@tags[word='b%20c']"/><tags word="a"/><tags word="b c"/></shelves>`,
      '<people code="ann"/>',
    )
    expect(root.people[0].borrowed[0].tag).toBe(root.shelves[0].tags[1])
  })

  test('both ends of an opposite keep their own order', () => {
    const root = load(
      shelf('xmi:id="a" title="a" fans="q p" borrower="p"', 'xmi:id="b" title="b" fans="p" borrower="p"'),
      '<people code="p" favourites="b a" borrowed="b a" pupil="q"/>',
      '<people code="q" favourites="a" mentor="p"/>',
    )
    const [p, q] = root.people
    expect([titles(p.favourites), titles(p.borrowed)]).toEqual([
      ['b', 'a'],
      ['b', 'a'],
    ])
    expect(root.shelves[0].items[0].fans.map((fan) => fan.code)).toEqual(['q', 'p'])
    expect(q.mentor).toBe(p)
  })

  test('a child may name its container, or be put into it by a reference', () => {
    const { contents } = loadXmi(
      `<xmi:XMI ${NAMESPACES}><depot:Depot xmi:id="d"><shelves href="#/1"/><shelves label="in" depot="d"/></depot:Depot><depot:Shelf label="by href"/><depot:Shelf label="by container" depot="d"/></xmi:XMI>`,
      depot,
    )
    expect(contents).toHaveLength(1)
    expect(contents[0].shelves.map((each) => each.label)).toEqual(['by href', 'in', 'by container'])
    expect(contents[0].shelves.every((each) => containerOf(each) === contents[0])).toBe(true)
  })
})

describe('values', () => {
  test.each([
    ['long', '-9223372036854775808', -(2n ** 63n)],
    ['int', '+007', 7],
    ['double', 'NaN', NaN],
    ['double', '-Infinity', -Infinity],
    ['double', '1.0E10', 1e10],
    ['float', '0.10000000149', 0.1],
    ['flag', 'TRUE', true],
    ['char', '65', 'A'],
    ['char', 'é', 'é'],
    ['bytes', '00aF', Uint8Array.of(0, 175)],
    ['base64', 'AQL6', Uint8Array.of(1, 2, 250)],
    ['state', 'worn out', 'wornOut'],
    ['text', '007', '007'],
    ['ints', ' 1  2 1 ', [1, 2, 1]],
    ['date', '2024-05-31T12:00:00.000+0100', new Date('2024-05-31T11:00:00Z')],
    ['date', '2024-05-01T12:00:00.250-0330', new Date('2024-05-01T15:30:00.250Z')],
    ['date', '2024-05-01T12:00:00.000+01:00', new Date('2024-05-01T11:00:00Z')],
    ['date', '2024-05-01T12:00:00Z', new Date('2024-05-01T12:00:00Z')],
    ['date', '2024-05-01T12:00:00', new Date(2024, 4, 1, 12)],
    ['date', '2024-05-01', new Date(2024, 4, 1)],
  ])('%s="%s"', (name, text, value) => {
    expect(sample(`${name}="${text}"`)[name]).toEqual(value)
  })

  test('as elements, with nil, CDATA, comments and character references', () => {
    const [loaded] = load(
      '<samples>',
      '<texts> a<!-- aside --> b&#xA;</texts><texts><![CDATA[<&>]]></texts><texts/><texts xsi:nil="true"/>',
      '<int>4</int><greeting xsi:nil="true"/><constructor>c</constructor>',
      '</samples>',
    ).samples
    expect(loaded.texts).toEqual([' a b\n', '<&>', '', undefined])
    expect([loaded.int, loaded.greeting, loaded.constructor_]).toEqual([4, undefined, 'c'])
  })

  test('an unsettable feature is set by its default, by an empty list and by nil', () => {
    const [set, unset] = load('<samples limit="5" marks=""><owner xsi:nil="true"/></samples>', '<samples/>').samples
    expect(['limit', 'marks', 'owner'].map((name) => [isSet(set, name), isSet(unset, name)])).toEqual(
      Array(3).fill([true, false]),
    )
  })
})

describe('encodings', () => {
  const text = (encoding, name = 'café') =>
    `<?xml version="1.0" encoding="${encoding}"?>\r\n<depot:Depot ${NAMESPACES} name="${name}"/>`

  test.each([
    ['UTF-8', Buffer.from(text('UTF-8'))],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text('UTF-8')}`)],
    ['text with a mark', `\ufeff${text('UTF-8')}`],
    ['a blank line first', Buffer.from(`\n${text('UTF-8')}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${text('UTF-16')}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(`\ufeff${text('UTF-16')}`, 'utf16le').swap16()],
    ['UTF-16 without a mark', Buffer.from(text('UTF-16'), 'utf16le')],
    ['ISO-8859-1', Buffer.from(text('ISO-8859-1'), 'latin1')],
    ['ASCII', Buffer.from(text('ASCII', 'caf&#xe9;'))],
  ])('%s', (_, source) => {
    expect(loadXmi(source, depot).root(Depot).name).toBe('café')
  })

  test('long bytes read as their text does, whatever stands where they are cut into pieces', () => {
    const content = '<people name="😀\ufeffé€&amp;\r\n"/>\r\n<xmi:Extension>é</xmi:Extension><people age="é"/>'
    const read = (source) => {
      const resource = loadXmi(source, depot, { lenient: true })
      return [saveXmi(resource), resource.problems]
    }
    for (let before = 0; before < 100; before++) {
      const source = `<depot:Depot ${NAMESPACES}>`.padEnd(32_768 - before) + `${content}</depot:Depot>`
      expect(read(Buffer.from(source))).toEqual(read(source))
    }
    expect(read(Buffer.from(' '.repeat(40_000) + text('UTF-8')))).toEqual(read(' '.repeat(40_000) + text('UTF-8')))
  })

  test.each([
    ['MacRoman', '\x8e', 'é'],
    ['MS936', '\xd6\xd0', '中'],
    ['MS949', '\xc7\xd1', '한'],
    ['MS950', '\xa4\xa4', '中'],
    ['ISO8859_2', '\xb3', 'ł'],
    ['EUC_JP', '\xc3\xe6', '中'],
  ])("Java's name %s", (encoding, bytes, name) => {
    expect(loadXmi(Buffer.from(text(encoding, bytes), 'latin1'), depot).root(Depot).name).toBe(name)
  })

  test('windows-1252', () => {
    expect(loadXmi(Buffer.from(text('windows-1252', '\x80\x93'), 'latin1'), depot).root(Depot).name).toBe('€“')
  })

  test.each([
    ['Latin-1 declared as UTF-8', Buffer.from(text('UTF-8'), 'latin1'), /^2:151 encoding The bytes here are not UTF-8/],
    ['an unknown encoding', Buffer.from(text('EBCDIC-X')), /encoding .*not supported/],
  ])('%s is refused, even when lenient', (_, bytes, problem) => {
    expect(problemsOf(() => loadXmi(bytes, depot, { lenient: true }))).toEqual([expect.stringMatching(problem)])
  })
})

test('a feature may have the prefix of its package, and a path may come after its class', () => {
  const text = depotXmi('<people depot:name="Ann"/>', '<people mentor="depot:Person //@people.0"/>')
  expect(loadXmi(text, depot).root(Depot).people[1].mentor.name).toBe('Ann')
})

test.each([
  ['GMT', '03'],
  ['UTC', '03'],
  ['GMT+01:00', '02'],
])('a date in the zone %s', (zone, hour) => {
  const { samples } = loadXmi(depotXmi(`<samples date="2020-01-02T03:04:05.000${zone}"/>`), depot).root(Depot)
  expect(samples[0].date.toISOString()).toBe(`2020-01-02T${hour}:04:05.000Z`)
})

test('the duplicates that a file has in a unique list are in its copy too', () => {
  const root = loadXmi(depotXmi('<samples marks="a b a"/>'), depot).root(Depot)
  expect(copy(root).samples[0].marks).toEqual(['a', 'b', 'a'])
})
