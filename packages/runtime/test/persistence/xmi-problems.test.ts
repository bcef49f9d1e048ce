import { loadXmi, saveXmi } from 'unplugin-ecore/xmi'
import { expect, test } from 'vitest'
import depot, { Depot } from './fixtures/depot.ecore'
import rack from './fixtures/rack.ecore'
import schema from './fixtures/schema.ecore'
import { depotXmi, NAMESPACES, problemsOf } from './support.js'

const problemsIn = (text) => problemsOf(() => loadXmi(text, [depot, schema]))

const FAULTY = depotXmi(
  '<shelves colour="red">',
  '  <items xsi:type="depot:Scroll"/>',
  '  <items xsi:type="depot:Book" title="kept" pages="many"/>',
  '  <items xmlns:x="urn:x" xsi:type="x:Thing"/>',
  '  <items xsi:type="depot:Person"/>',
  '  <items/>',
  '</shelves>',
  '<people code="a" favourites="//@shelves.0/@items.1 nobody //@shelves.0/@items.0"/>',
  '<people code="a" mentor="//@shelves.0"/>',
  '<samples xmi:id="s" int="2147483648" date="2023-02-29" state="new"/>',
  '<samples xmi:id="s"/>',
)

test('all problems are reported together, each at its line and column', () => {
  expect(problemsIn(FAULTY)).toEqual([
    '3:12 unknown-feature Shelf has no feature "colour"',
    '4:12 unknown-class The package http://example.org/depot has no class "Scroll"',
    '5:47 wrong-value Book.pages cannot be "many": expected an integer',
    expect.stringMatching(/^6:28 unknown-package No metamodel has the package "urn:x"; those passed have http/),
    '7:5 wrong-class Shelf.items takes objects of class Item, not Person',
    '8:5 wrong-class Item is abstract, so the file must name one of its subclasses',
    '10:20 unresolved-reference Person.favourites refers to "nobody", which is not among what could be loaded',
    '10:20 unresolved-reference Person.favourites refers to "//@shelves.0/@items.0", which is not among what could be loaded',
    '11:11 duplicate-id An earlier object has the ID "a" too',
    '11:20 wrong-class Person.mentor takes objects of class Person, not Shelf',
    '12:23 wrong-value Sample.int cannot be "2147483648": expected an integer from -2147483648 to 2147483647',
    expect.stringMatching(/^12:40 wrong-value Sample.date cannot be "2023-02-29"/),
    '12:58 wrong-value Sample.state cannot be "new": expected one of fresh, worn out',
    '13:12 duplicate-id An earlier object has the ID "s" too',
  ])
  expect(() => loadXmi(FAULTY, depot, { uri: 'a.xmi' })).toThrow(/^a\.xmi:3:12: Shelf has no feature "colour"\n/)
})

test('a lenient load lists the same, and paths still count the objects that it left out', () => {
  const resource = loadXmi(FAULTY, depot, { lenient: true })
  const { shelves, people } = resource.root(Depot)
  expect(resource.problems).toHaveLength(14)
  expect(shelves[0].items.map((item) => item.title)).toEqual(['kept'])
  expect(people[0].favourites[0]).toBe(shelves[0].items[0])
})

test('a lenient load keeps what comes before a break in the XML', () => {
  const resource = loadXmi(depotXmi('<people name="Ann"/>', '<people name="Bo').slice(0, -16), depot, { lenient: true })
  expect(resource.root(Depot).people.map((person) => person.name)).toEqual(['Ann'])
  expect(resource.problems.map(({ code }) => code)).toEqual(['syntax'])
})

test.each([
  '<shelves><inner href="#//@shelves.0"/></shelves>',
  '<shelves/><shelves href="#//@shelves.0/@inner"/><shelves><xmi:Extension></other>',
])("what a lenient load makes of %s is a sound file in EMF's layout", (line) => {
  const saved = saveXmi(loadXmi(depotXmi(line), depot, { lenient: true }), { layout: 'emf' })
  expect(loadXmi(saved, depot).root(Depot).shelves[0].inner).toBeUndefined()
})

test('ends of an opposite that contradict each other', () => {
  const text = depotXmi(
    '<shelves><items xsi:type="depot:Book" xmi:id="b" title="B" borrower="p"/></shelves>',
    '<people code="p"/>',
    '<people code="q" borrowed="b"/>',
  )
  expect(problemsIn(text)).toEqual([
    '5:20 conflicting-reference Person.borrowed refers to [Book B], whose borrower is another object, [Person p]',
  ])
  const [p, q] = loadXmi(text, depot, { lenient: true }).root(Depot).people
  expect([p.borrowed.length, q.borrowed.length]).toEqual([0, 1])
})

test('where keys do not tell objects apart, as EMF lets happen, the last end wins and the fault is listed', () => {
  const book = `//@shelves.0/@items[title='B']`
  const text = depotXmi(
    '<shelves><items xsi:type="depot:Book" title="B" borrower="p"/><items xsi:type="depot:Book" title="B" borrower="q"/></shelves>',
    `<people code="p" borrowed="${book}"/>`,
    `<people code="q" borrowed="${book}"/>`,
  )
  const resource = loadXmi(text, depot)
  expect(resource.problems.map(({ code }) => code)).toEqual(['conflicting-reference'])
  expect(resource.root(Depot).people.map((person) => person.borrowed.length)).toEqual([0, 2])
})

test.each([
  ['<samples int="1"><int>2</int></samples>', 'Sample.int takes only one value'],
  ['<shelves><inner/><inner/></shelves>', 'Shelf.inner takes only one value'],
  ['<people code="a" mentor="a a"/>', 'Person.mentor takes only one value'],
  ['<people><mentor name="x"/></people>', 'Person.mentor is no containment'],
  ['<samples><text>a<b/></text></samples>', 'cannot hold the element "b"'],
  ['<samples><text lang="en">a</text></samples>', '"text" is no object, so it has no "lang"'],
  ['<people>Ann</people>', 'The text "Ann" belongs to no feature'],
  ['<people __proto__="x"/>', 'Person has no feature "__proto__"'],
  ['<shelves><items xsi:type="depot:constructor"/></shelves>', 'has no class "constructor"'],
  ['<shelves><items xsi:type="x:Book"/></shelves>', 'The prefix of "x:Book" is not declared'],
  ['<shelves><inner href="#//@shelves.0"/></shelves>', 'which is already contained in [Depot]'],
  ['<people mentor="nobody"/>', 'which is not in the document'],
  ['<people><favourites xsi:nil="true"/></people>', 'Person.favourites is a list of objects, so it cannot hold nil'],
  ['<people xmlns:x="urn:x" x:name="a"/>', 'Person has no feature "x:name"'],
  ['<people name="a" depot:name="b"/>', 'Person has no feature "depot:name"'],
])('%s', (line, message) => {
  expect(problemsIn(depotXmi(line))).toEqual([expect.stringContaining(message)])
})

test.each(['<fixed xmi:id="a"/><loose href="#a"/>', '<fixed href="#a"/><loose href="#a"/>'])(
  'a child cannot be in two features of its container: %s',
  (content) => {
    const other = content.includes('xmi:id') ? '' : '<r:Rack xmi:id="a"/>'
    const text = `<xmi:XMI ${NAMESPACES} xmlns:r="http://example.org/rack"><r:Rack>${content}</r:Rack>${other}</xmi:XMI>`
    expect(problemsOf(() => loadXmi(text, rack))).toEqual([expect.stringContaining('already contained in [Rack]')])
  },
)

test('a reference into a part that has a fault does not deny that its target is there', () => {
  const text = depotXmi('<staff><people xmi:id="a"/></staff>', '<people mentor="a"/>')
  expect(problemsIn(text)[1]).toMatch('"a", which is not among what could be loaded')
})

test('stray text is reported where it stands', () => {
  expect(problemsIn(depotXmi('<people/>', 'oops', '<people/>'))[0]).toMatch(/^4:3 unsupported The text "oops"/)
})

test('an extension within a reference stays as long as the reference does', () => {
  const resource = loadXmi(depotXmi('<highlight href="b.xmi#/"><xmi:Extension><a/></xmi:Extension></highlight>'), depot)
  expect(resource.problems).toEqual([])
  expect(saveXmi(resource)).toContain('<xmi:Extension')
  resource.root().highlight = resource.root()
  expect(saveXmi(resource)).not.toContain('<xmi:Extension')
})

test('a root cannot be made to contain itself', () => {
  expect(problemsIn(`<depot:Shelf ${NAMESPACES}><inner href="#/"/></depot:Shelf>`)[0]).toMatch('cannot contain itself')
})

test.each([
  [
    '<s:Paragraph xmlns:s="http://example.org/schema"><bold>a</bold></s:Paragraph>',
    /Paragraph.bold is computed, so it cannot take a value/,
  ],
])('a derived feature beside a feature map is refused, unless annotations make it a view: %s', (text, message) => {
  expect(problemsIn(text)).toEqual([expect.stringMatching(message)])
})

test.each([
  ['an empty file', ' \n', '1:1 syntax The file is empty'],
  ['a cut-off file', depotXmi('<people/>').slice(0, -15), '4:1 syntax The file is cut off (unclosed tag: depot:Depot)'],
  [
    'a merge conflict',
    depotXmi('<people/>').replace('  <people/>', '<<<<<<< HEAD'),
    '3:1 syntax The file has the markers of a merge conflict',
  ],
  ['a wrong end tag', depotXmi('<people></shelves>'), '3:20 syntax Malformed XML: unexpected close tag'],
  [
    'a plain ampersand',
    depotXmi('<people name="A & B"/>'),
    '3:19 syntax Malformed XML: a plain & must be written as &amp;',
  ],
  [
    'XMI 1',
    '<XMI xmi.version="1.2"><XMI.content/></XMI>',
    '1:1 unsupported This is XMI 1, from before EMF; export the model as XMI 2',
  ],
  ['an archive', Uint8Array.of(0x50, 0x4b, 3, 4, 0xff), '1:1 encoding The file is compressed; unpack it first'],
  [
    'values in a DOCTYPE',
    `<!DOCTYPE d [<!ATTLIST depot:Depot name CDATA "x">]><depot:Depot ${NAMESPACES}/>`,
    '1:14 syntax The DOCTYPE gives attributes default values, which are not applied; write them in the tags',
  ],
  ['JSON', '{ "eClass": "x" }', '1:1 syntax This is not XMI; read it with loadJson'],
  ['a path', 'models/depot.xmi', '1:1 syntax This is not XML. Pass the content of a file, not its path'],
])('%s', (_, text, problem) => {
  expect(problemsIn(text)).toEqual([problem])
})

test.each(['"inner"', 'SYSTEM "depot.ecore"'])('an entity defined as %s is not expanded', (definition) => {
  const text = `<!DOCTYPE d [<!ENTITY e ${definition}>]>\n<depot:Depot ${NAMESPACES} name="&e;"/>`
  expect(problemsIn(text)).toEqual([expect.stringMatching(/^2:148 syntax The entity &e; is not expanded/)])
})

test('arguments of the wrong kind', () => {
  expect(() => loadXmi(undefined, depot)).toThrow('Pass the content of a document')
  expect(() => loadXmi(depotXmi(), Depot)).toThrow('A metamodel is the default export')
})
