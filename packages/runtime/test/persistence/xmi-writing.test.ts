import { isSet } from 'unplugin-ecore/runtime'
import { idOf, loadXmi, Resource, SaveError, saveXmi, setId } from 'unplugin-ecore/xmi'
import { describe, expect, test } from 'vitest'
import { reactive } from 'vue'
import depot, { Book, Depot, Link, Person, Sample, Shelf, Tag } from './fixtures/depot.ecore'
import { Paragraph } from './fixtures/schema.ecore'
import { depotXmi, fixture, fullDepot, NAMESPACES } from './support.js'

const resave = (text) => saveXmi(loadXmi(text, depot))
const withSample = (init) => new Depot({ samples: [new Sample(init)] })

test.each([
  [{ double: 1 }, 'double="1.0"'],
  [{ double: 1e7 }, 'double="1.0E7"'],
  [{ double: 0.000_123 }, 'double="1.23E-4"'],
  [{ double: -0 }, 'double="-0.0"'],
  [{ float: 1 / 3 }, 'float="0.33333334"'],
  [{ char: 'A' }, 'char="65"'],
  [{ bytes: Uint8Array.of(10, 255) }, 'bytes="0AFF"'],
  [{ text: '<a> & "b"\r\n\t' }, 'text="&lt;a> &amp; &quot;b&quot;&#xD;&#xA;&#x9;"'],
  [{ limit: 5, marks: [] }, 'limit="5" marks=""'],
  [{ int: 1, greeting: 'hello', cache: 'transient' }, 'int="1"'],
])('%o is spelled as in EMF', (init, attributes) => {
  expect(saveXmi(withSample(init))).toBe(depotXmi(`<samples ${attributes}/>`))
})

test('none, or several roots', () => {
  const second = new Book()
  expect(saveXmi([new Book({ related: [second] }), second])).toContain(
    '  <depot:Book related="/1"/>\n  <depot:Book/>\n</xmi:XMI>',
  )
  expect(loadXmi(saveXmi(new Resource()), depot).contents).toEqual([])
})

test('a root that is within another is written once', () => {
  const shelf = new Shelf({ label: 'A' })
  expect(saveXmi([shelf, new Depot({ shelves: [shelf] })])).toBe(depotXmi('<shelves label="A"/>'))
})

test('a part of a model is saved by itself, and stays where it is', () => {
  const root = new Depot({ shelves: [new Shelf({ label: 'A' })] })
  expect(loadXmi(saveXmi(root.shelves[0]), depot).root(Shelf).label).toBe('A')
  expect(root.shelves).toHaveLength(1)
})

test("a model under Vue's reactive() is saved as it is without", () => {
  const resource = new Resource([fullDepot()])
  expect(saveXmi(reactive(resource.root()))).toBe(saveXmi(resource))
  expect(saveXmi(reactive(resource))).toBe(saveXmi(resource))
})

test('the option defaults writes them, but sets no unsettable feature', () => {
  const text = saveXmi(withSample({}), { defaults: true })
  expect(text).toContain('int="0" long="0" float="0.0" double="0.0" state="fresh" greeting="hello"/>')
  expect(isSet(loadXmi(text, depot).root(Depot).samples[0], 'limit')).toBe(false)
})

describe('IDs', () => {
  test('the option ids makes them once, for objects that have none', () => {
    const [first, second] = [new Person(), new Person()]
    const root = new Depot({ people: [first, second] })
    first.pupil = second
    setId(first, 'mine')
    const text = saveXmi(root, { ids: true })
    expect(idOf(second)).toMatch(/^_[\w-]{22}$/)
    expect(text).toContain(`<people xmi:id="mine" pupil="${idOf(second)}"/>`)
    expect(saveXmi(root, { ids: true })).toBe(text)
  })

  test('or by a function', () => {
    expect(saveXmi(new Book({ title: 'T' }), { ids: (book) => `book-${book.title}` })).toContain('xmi:id="book-T"')
  })

  test.each(['two words', '/0', 'a#b', 'a:b', ''])(
    'a path stands in for the ID %j, which EMF would misread',
    (code) => {
      const person = new Person({ code })
      expect(saveXmi(new Depot({ people: [person], highlight: person }))).toContain('highlight="//@people.0"')
    },
  )

  test('keys that do not tell objects apart give way to positions', () => {
    const tags = [new Tag({ word: 'a' }), new Tag({ word: 'a' })]
    const text = saveXmi(new Shelf({ tags, items: tags.map((tag) => new Book({ tag })) }))
    expect(text.match(/tag="[^"]*"/g)).toEqual([`tag="//@tags[word='a']"`, 'tag="//@tags.1"'])
  })
})

test('a new feature named href is an element, which EMF does not take for a reference', () => {
  const text = saveXmi(new Shelf({ items: [new Link({ href: 'a.html#/b' })] }))
  expect(text).toContain('<href>a.html#/b</href>')
  expect(resave(text)).toBe(text)
})

describe('a loaded file keeps', () => {
  const plain = depotXmi('<people xmi:id="p" name="Zoë" pupil="q"/>', '<people code="q" mentor="p"/>')

  test.each([
    ['its IDs', plain],
    ['CRLF', plain.replaceAll('\n', '\r\n')],
    ['ASCII', plain.replace('UTF-8', 'ASCII').replace('ë', '&#xeb;')],
    ['its prefix', plain.replace(/\bdepot(?=[:=])/g, 'd')],
    ['comments at the top', plain.replace('?>\n', '?>\n\n<!--Version 7-->\n')],
    ['references with #', plain.replace(/(pupil|mentor)="/g, '$1="#')],
    ['control characters of XML 1.1', plain.replace('"1.0"', '"1.1"').replace('ë', '&#x1;')],
    [
      'xmi:uuid and extensions',
      depotXmi(
        '<people xmi:uuid="7">',
        '  <xmi:Extension extender="t"><any a="1">b</any></xmi:Extension>',
        '</people>',
      ),
    ],
    [
      'XMI 2.1 with xmi:type',
      depotXmi('<shelves>', '  <items xmi:type="depot:Book"/>', '</shelves>')
        .replace('"2.0"', '"2.1"')
        .replace('www.omg.org/XMI', 'schema.omg.org/spec/XMI/2.1'),
    ],
    [
      'its schemaLocation',
      depotXmi('<samples>', '  <greeting xsi:nil="true"/>', '</samples>').replace(
        '/depot">',
        '/depot" xsi:schemaLocation="http://example.org/depot depot.ecore">',
      ),
    ],
    ['a single value as an element', depotXmi('<people code="p">', '  <name>Two\nlines</name>', '</people>')],
    [
      'references as elements, where it has them',
      depotXmi(
        '<people xmi:id="p">',
        '  <pupil xmi:idref="q"/>',
        '</people>',
        '<people xmi:id="q" pupil="r">',
        '  <mentor href="#p"/>',
        '</people>',
        '<people xmi:id="r" mentor="q"/>',
      ),
    ],
    ['empty IDs, which are no duplicates', depotXmi('<people xmi:id="" code=""/>', '<people xmi:id="" code=""/>')],
    ['the class on every child', depotXmi('<people xsi:type="depot:Person"/>')],
    [
      'a default namespace',
      '<?xml version="1.0" encoding="UTF-8"?>\n<Shelf xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns="http://example.org/depot">\n  <items xsi:type="Book"/>\n</Shelf>\n',
    ],
    [
      'what stands before and after the roots',
      '<?xml version="1.0" encoding="UTF-8"?>\n<xmi:XMI xmi:version="2.0" xmlns:xmi="http://www.omg.org/XMI" xmlns:depot="http://example.org/depot">\n  <xmi:Documentation/>\n  <depot:Book/>\n  <xmi:Extension/>\n</xmi:XMI>\n',
    ],
    ['line breaks in tags', fixture('wrapped.xmi')],
  ])('%s', (_, text) => {
    expect(resave(text)).toBe(text)
  })

  test('the namespaces that an extension uses', () => {
    const text = `<xmi:XMI ${NAMESPACES} xmlns:t="urn:tool"><xmi:Documentation><t:by/></xmi:Documentation></xmi:XMI>`
    expect(resave(text)).toBe(text)
  })
})

describe('saving refuses', () => {
  const draft = new Book({ title: 'Draft' })

  test.each([
    [
      'a reference out of the model',
      new Depot({ name: 'D', highlight: new Book({ title: 'Lost' }) }),
      /Cannot save \[Depot D\] at "\/": Depot.highlight refers to \[Book Lost\], which is in no document/,
    ],
    ['a reference to a transient child', new Depot({ drafts: [draft], highlight: draft }), /refers to \[Book Draft\]/],
    [
      'a reference into a document without a URI',
      new Depot({ highlight: new Resource([new Book()]).root() }),
      /without a URI/,
    ],
    [
      'a control character',
      withSample({ text: 'a\u0001' }),
      /at "\/\/@samples.0": XML cannot hold the character U\+0001, which is in Sample.text/,
    ],
    ['half a surrogate pair', withSample({ texts: ['\ud800'] }), /U\+D800/],
    ['a fraction in an integer', withSample({ int: 1.5 }), /Sample.int has a wrong value: expected an integer/],
    ['a long out of range', withSample({ long: 2n ** 63n }), /Sample.long has a wrong value/],
    ['an invalid date', withSample({ date: new Date(NaN) }), /Sample.date has a wrong value/],
    ['an unknown literal', withSample({ state: 'new' }), /expected one of fresh, wornOut/],
    ['an object that has no spelling', withSample({ any: {} }), /Sample.any has a wrong value: expected text/],
    [
      'a duplicate ID',
      new Depot({ people: [new Person({ code: 'a' }), new Person({ code: 'a' })] }),
      /has the ID "a" too/,
    ],
    [
      'a feature map with what is no entry',
      new Paragraph({ mixed: ['a'] }),
      /Paragraph.mixed has "a", which is no entry/,
    ],
  ])('%s', (_, root, message) => {
    expect(() => saveXmi(root)).toThrow(SaveError)
    expect(() => saveXmi(root)).toThrow(message)
  })
})
