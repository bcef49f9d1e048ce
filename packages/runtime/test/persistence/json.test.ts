import { createResourceSet, idOf, loadJson, SaveError, saveJson, setId } from 'unplugin-ecore/json'
import { equal } from 'unplugin-ecore/runtime'
import { loadXmi } from 'unplugin-ecore/xmi'
import { describe, expect, test } from 'vitest'
import depot, { Book, Depot, Disc, Note, Person, Sample, Shelf } from './fixtures/depot.ecore'
import rack from './fixtures/rack.ecore'
import { classUri, NAMESPACES, problemsOf } from './support.js'

const saved = (subject, options) => JSON.parse(saveJson(subject, options))
const sample = (members) => loadJson(`{ "eClass": "${classUri('Sample')}", ${members} }`, depot).root(Sample)

describe("emfjson-jackson's forms", () => {
  test('a class is named on roots, on references, and where it is not the declared one', () => {
    const disc = new Disc()
    const root = new Depot({ shelves: [new Shelf({ items: [disc] })], highlight: disc })
    expect(saved(root)).toEqual({
      eClass: classUri('Depot'),
      shelves: [{ items: [{ eClass: classUri('media/Disc') }] }],
      highlight: { eClass: classUri('media/Disc'), $ref: '//@shelves.0/@items.0' },
    })
  })

  test('several roots are an array, and IDs are @id', () => {
    const [first, second] = [new Book(), new Book()]
    first.related.push(second)
    setId(second, 'b')
    expect(saved([first, second])).toEqual([
      { eClass: classUri('Book'), related: [{ eClass: classUri('Book'), $ref: 'b' }] },
      { eClass: classUri('Book'), '@id': 'b' },
    ])
    expect(idOf(loadJson(saveJson([first, second]), depot).contents[0].related[0])).toBe('b')
    expect(loadJson(saveJson([]), depot).contents).toEqual([])
  })

  test('a map with text keys is an object, in its own order, and any other is an array', () => {
    const root = new Depot({ samples: [new Sample()] })
    root.notes.set('2', 'b').set('1', undefined)
    root.samples[0].boxes.set('k', new Book())
    root.samples[0].ranks.set(1, 'gold')
    expect(saved(root).notes).toEqual({ 1: null, 2: 'b' })
    expect(saved(root).samples).toEqual([
      { boxes: { k: { eClass: classUri('Book') } }, ranks: [{ key: 1, value: 'gold' }] },
    ])
    expect(equal(loadJson(saveJson(root), depot).root(), root)).toBe(true)
  })

  test('so is one that an object could not hold', () => {
    const root = new Depot({ notes: [new Note({ key: 'a', value: '1' }), new Note({ key: 'a', value: '2' })] })
    expect(saved(root).notes).toEqual([
      { key: 'a', value: '1' },
      { key: 'a', value: '2' },
    ])
  })

  test.each([
    ['long', 2n ** 63n - 1n, '9223372036854775807'],
    ['decimal', '0.10000000000000000001', '0.10000000000000000001'],
    ['double', NaN, '"NaN"'],
    ['double', -Infinity, '"-Infinity"'],
    ['char', '7', '"7"'],
    ['text', '\u0000\ud800', '"\\u0000\\ud800"'],
    ['bytes', Uint8Array.of(171), '"AB"'],
    ['state', 'wornOut', '"worn out"'],
    ['any', { a: [1, 2n ** 64n, 1e300, null] }, '{"a": [1, 18446744073709551616, 1e+300, null]}'],
  ])('%s %o', (name, value, json) => {
    expect(saveJson(new Sample({ [name]: value }))).toContain(`"${name}": ${json}\n`)
    expect(sample(`"${name}": ${json}`)[name]).toEqual(value)
  })

  test("Jackson's other spellings are read", () => {
    expect(sample('"date": "2011-10-10T00:00:00"').date).toEqual(new Date(2011, 9, 10))
    expect(sample('"int": 2.0, "double": null, "state": null')).toMatchObject({ int: 2, double: 0, state: 'fresh' })
    expect(sample('"date": 1700000000123').date).toEqual(new Date(1_700_000_000_123))
    expect(sample('"long": "9007199254740993", "texts": null').long).toBe(9_007_199_254_740_993n)
  })

  test("the class may come last, under its subpackage's URI, and a reference needs none", () => {
    const text = '{ "related": [{ "$ref": "/" }], "eClass": "http://example.org/depot/media#//Disc" }'
    const disc = loadJson(text, depot).root(Disc)
    expect(disc.related[0]).toBe(disc)
  })
})

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
])('bytes in %s', (_, encode) => {
  expect(loadJson(encode(saveJson(new Person({ name: 'Zoë' }))), depot).root(Person).name).toBe('Zoë')
})

test('a set of JSON documents', async () => {
  const files = {}
  const open = () => createResourceSet(depot, { read: (uri) => files[uri], write: (uri, text) => (files[uri] = text) })
  const set = open()
  const book = set.create('books/b', [new Book({ title: 'B' })]).root()
  set.create('p', [new Person({ borrowed: [book] })])
  await set.saveAll()
  expect(JSON.parse(files['books/b']).borrower.$ref).toBe('../p#/')
  expect((await open().load('p')).root(Person).borrowed[0].title).toBe('B')
})

describe('problems', () => {
  const FAULTY = `{
  "eClass": "${classUri('Depot')}",
  "colour": "red",
  "name": "a", "name": "b",
  "shelves": [{ "items": [7, { "eClass": "${classUri('Scroll')}" }, { "eClass": "${classUri('Book')}" }] }],
  "people": [{ "@id": "a", "mentor": "a" }, { "@id": "a", "favourites": [{ "$ref": "//@shelves.0/@items.2" }] }],
  "samples": [{ "int": 1.5, "texts": "a", "text": [] }],
  "highlight": { "$ref": "nobody" }
}`

  test('are reported together, each at its line and column', () => {
    expect(problemsOf(() => loadJson(FAULTY, depot))).toEqual([
      '3:3 unknown-feature Depot has no feature "colour"',
      '4:16 wrong-value "name" is given twice',
      '5:27 wrong-value Shelf.items takes an object here',
      '5:32 unknown-class The package http://example.org/depot has no class "Scroll"',
      '6:28 wrong-value Person.mentor takes an object with text in "$ref" here',
      '6:47 duplicate-id An earlier object has the ID "a" too',
      '7:17 wrong-value Sample.int cannot be "1.5": expected an integer',
      '7:29 wrong-value Sample.texts takes an array here',
      '7:43 wrong-value Sample.text takes a plain value here',
      '8:18 unresolved-reference Depot.highlight refers to "nobody", which is not among what could be loaded',
    ])
  })

  test('are listed by a lenient load', () => {
    const resource = loadJson(FAULTY, depot, { lenient: true })
    expect(resource.problems).toHaveLength(10)
    expect(resource.root(Depot).people[1].favourites[0]).toBe(resource.root(Depot).shelves[0].items[0])
  })

  test.each([
    ['', '1:1 syntax The file is empty'],
    ['{ "a": [1,', '1:11 syntax The file is cut off: expected a value'],
    ['{\n"a": 1,\n}', '3:1 syntax Malformed JSON: no comma may stand before }'],
    ['{ "a": "\\x" }', '1:9 syntax Malformed JSON: expected a valid escape; write a backslash as \\\\'],
    ['[] []', '1:4 syntax Malformed JSON: a second value starts here; put several roots into one array'],
    ['<a/>', '1:1 syntax This is not JSON; read it with loadXmi'],
    ['{}', '1:1 unknown-class A root must be an object that names its class in "eClass"'],
    ['{ "eClass": "Book" }', '1:3 unknown-class "Book" is not of the form nsURI#//Name'],
    [Buffer.from('["é"]', 'latin1'), '1:3 encoding The bytes here are not UTF-8; save the file as UTF-8'],
  ])('%s', (text, problem) => {
    expect(problemsOf(() => loadJson(text, depot))).toEqual([problem])
  })

  test('saving refuses what would not come back', () => {
    const circle = []
    circle.push(circle)
    for (const any of [circle, new Date(), () => {}, NaN])
      expect(() => saveJson(new Sample({ any }))).toThrow(SaveError)
    expect(() => saveJson(new Book({ related: [new Book()] }))).toThrow('in no document')
  })
})

test('with the option ids, a reference finds an entry of a map', () => {
  const root = new Depot()
  root.highlight = root.notes.set('a', 'b')[0]
  const loaded = loadJson(saveJson(root, { ids: true }), depot).root(Depot)
  expect(loaded.highlight).toBe(loaded.notes[0])
})

test('no value, in XMI and in JSON, clears a default unless it is that of a primitive', () => {
  const content = '<width xsi:nil="true"/><locked xsi:nil="true"/>'
  const fromXmi = loadXmi(`<Rack ${NAMESPACES} xmlns="http://example.org/rack">${content}</Rack>`, rack)
  const fromJson = loadJson('{ "eClass": "http://example.org/rack#//Rack", "width": null, "locked": null }', rack)
  for (const resource of [fromXmi, fromJson, loadJson(saveJson(fromXmi), rack)])
    expect([resource.root().width, resource.root().locked]).toEqual([19, undefined])
})
