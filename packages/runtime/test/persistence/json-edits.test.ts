import { loadJson, saveJson } from 'unplugin-ecore/json'
import { expect, test } from 'vitest'
import depot, { Book, Depot, Note, Person, Shelf } from './fixtures/depot.ecore'
import { classUri, problemsOf } from './support.js'

const DEPOT = `"eClass": "${classUri('Depot')}"`
const inline = (members) => `{${DEPOT}, ${members}}`

function edited(text, edit) {
  const resource = loadJson(text, depot, { lenient: true })
  edit(resource.contents[0], resource)
  return saveJson(resource)
}

test.each([
  [
    'a value',
    '"name": "\\u0061", "samples": [{"double": 1.50, "int": 1}]',
    (root) => root.samples[0].int++,
    '"name": "\\u0061", "samples": [{"double": 1.50, "int": 2}]',
  ],
  ['a new member', '"people": []', (root) => (root.name = 'a'), '"name": "a", "people": []'],
  ['a member that goes', '"name": "a", "x": {"y": 1}', (root) => (root.name = undefined), '"x": {"y": 1}'],
  [
    'a reversed list',
    '"people": [{"x": 1}, {"mentor": {"$ref": "//@people.0"}}]',
    (root) => root.people.reverse(),
    '"people": [{"mentor": {"$ref": "//@people.1"}}, {"x": 1}]',
  ],
  [
    'an unread item',
    '"people": [7, {}]',
    (root) => root.people.push(new Person({ name: 'a' })),
    '"people": [7, {}, {"name": "a"}]',
  ],
  [
    'a map',
    '"notes": {"b": "1", "a": "2"}',
    (root) => root.notes.set('a', '3').set('c', '4'),
    '"notes": {"b": "1", "a": "3", "c": "4"}',
  ],
  [
    'a map whose key is repeated',
    '"notes": {"a": "1"}',
    (root) => root.notes.push(new Note({ key: 'a' })),
    '"notes": [{"key": "a", "value": "1"}, {"key": "a"}]',
  ],
])('%s changes only its own characters', (_, before, edit, after) => {
  expect(edited(inline(before), edit)).toBe(inline(after))
})

test("new parts follow Jackson's layout", () => {
  const file = (...lines) =>
    [
      '{',
      `  "eClass" : "${classUri('Depot')}",`,
      '  "shelves" : [ {',
      '    "label" : "a"',
      ...lines,
      '  } ]',
      '}',
    ].join('\r\n')
  const saved = edited(file(), (root) => root.shelves.push(new Shelf({ items: [new Book()] })))
  expect(saved).toBe(file('  }, {', '    "items" : [ {', `      "eClass" : "${classUri('Book')}"`, '    } ]'))
})

test('an object that moves is indented anew, and keeps what was not read', () => {
  const json = (value) => `${JSON.stringify({ eClass: classUri('Depot'), ...value }, null, 2)}\n`
  const shelf = { x: [1, { y: 2 }] }
  expect(edited(json({ shelves: [{ label: 'a' }, shelf] }), (root) => (root.shelves[0].inner = root.shelves[1]))).toBe(
    json({ shelves: [{ label: 'a', inner: shelf }] }),
  )
  const [moved] = loadJson(inline('"people": [{"x": 1}]'), depot, { lenient: true }).root().people
  expect(JSON.parse(saveJson(new Depot({ people: [moved] }))).people).toEqual([{ x: 1 }])
})

test('a second root makes the document an array', () => {
  const saved = edited(inline('"x": 1'), (_, { contents }) => contents.push(new Person()))
  expect(saved).toBe(`[${inline('"x": 1')}, {"eClass": "${classUri('Person')}"}]`)
})

test("Sirius Web's JSON is told apart", () => {
  const text = '{"json": {"version": "1.0"}, "ns": {"depot": "http://example.org/depot"}, "content": []}'
  expect(problemsOf(() => loadJson(text, depot))).toEqual([
    expect.stringMatching(/^1:1 unsupported This is Sirius Web's JSON/),
  ])
})

test('what emfjson-jackson writes for bytes and for literals in a list is read', () => {
  const [sample] = loadJson(
    inline('"samples": [{"bytes": "3q2+7w==", "state": {"$ref": "http://example.org/depot#//State/wornOut"}}]'),
    depot,
  ).root().samples
  expect([[...sample.bytes], sample.state]).toEqual([[0xde, 0xad, 0xbe, 0xef], 'wornOut'])
})
