import { constraint, Resource, validate } from 'unplugin-ecore/runtime'
import { loadXmi } from 'unplugin-ecore/xmi'
import { expect, test } from 'vitest'
import metamodel, { Book, Item, Lendable, Reader, Setting } from './fixtures/library.ecore'
import { createLibrary } from './library.ts'

const summarize = (problems) => problems.map(({ code, path, feature }) => `${code} ${path} ${feature}`)

test('a sound model has no problems, and its computed features are not read', () => {
  expect(validate(createLibrary().library)).toEqual([])
})

test.each([
  ['required //@readers.1 name', 'Reader.name is required', ({ bob }) => (bob.name = undefined)],
  ['required //@clubs.0 host', 'Club.host is required', ({ club }) => (club.host = undefined)],
  ['too-few //@clubs.0 members', 'must have at least 2 values, but has 1', ({ club }) => club.members.pop()],
  [
    'too-many //@readers.0 loans',
    'Reader.loans must have at most 2 values, but has 3',
    ({ library, ann }) => new Book({ name: 'Kim', library, borrower: ann }),
  ],
  ['out-of-range //@items.0 shelf', 'must be from -128 to 127, but is 128', ({ emma }) => (emma.shelf = 128)],
  ['out-of-range //@items.0 pages', 'from -2147483648 to 2147483647', ({ emma }) => (emma.pages = 2 ** 31)],
  ['out-of-range //@items.0 words', 'to 9223372036854775807', ({ emma }) => (emma.words = 2n ** 63n)],
  ['wrong-type //@items.0 pages', 'must be an integer, but is 1.5', ({ emma }) => (emma.pages = 1.5)],
  ['wrong-type //@items.0 words', 'must be a bigint', ({ emma }) => (emma.words = 1)],
  ['wrong-type //@items.0 genre', 'one of novel, poetry, but is "play"', ({ emma }) => (emma.genre = 'play')],
  ['wrong-type //@items.0 printed', 'must be a valid Date', ({ emma }) => (emma.printed = new Date(NaN))],
  ['wrong-type //@items.0 notes', 'must be a string, but is 1', ({ emma }) => emma.notes.push('a', 1)],
  ['duplicate-id //@items.1 code', 'The ID "e" is also that of //@items.0', ({ odes }) => (odes.code = 'e')],
  ['duplicate-id //@readers.1 card', 'The ID 2 is also that of //@items.1', ({ odes }) => (odes.code = '2')],
  ['duplicate-key / readers', 'has the same name at indexes 0 and 1', ({ bob }) => (bob.name = 'Ann')],
  [
    'duplicate-key / settings',
    'has the same key at indexes 0 and 2',
    ({ library }) => (library.settings = ['a', 'b', 'a'].map((key) => new Setting({ key }))),
  ],
  [
    'dangling //@items.0 related',
    'Book.related refers to [Book Lost], which is neither in this tree nor in a resource',
    ({ emma }) => emma.related.push(new Book({ name: 'Lost' })),
  ],
  ['abstract //@items.2 undefined', 'Item is abstract', ({ library }) => new Item({ name: 'Thing', library })],
])('reports %s: %s', (summary, message, spoil) => {
  const model = createLibrary()
  spoil(model)
  const problems = validate(model.library)
  expect(summarize(problems)).toEqual([summary])
  expect(problems[0].message).toContain(message)
})

test('the ends of a range are within it', () => {
  expect(validate(new Book({ name: '', shelf: -128, pages: 2 ** 31 - 1, words: -(2n ** 63n) }))).toEqual([])
})

test('a part of a tree is checked alone, with paths from the top', () => {
  const { library, emma, odes } = createLibrary()
  emma.name = odes.name = library.name = undefined
  const problems = validate(odes)
  expect(summarize(problems)).toEqual(['required //@items.1 name'])
  expect(problems[0].object).toBe(odes)
})

test('a reference does not dangle if it is transient, or leads to a resource or a placeholder', () => {
  const saved = new Resource([new Book()]).root()
  expect(validate(new Book({ name: 'Kim', related: [saved], lastOpenedBy: new Reader() }))).toEqual([])
  const xmi = `<l:Book xmlns:l="https://example.org/library" name="Kim"><borrower href="readers.xmi#/"/></l:Book>`
  expect(validate(loadXmi(xmi, metamodel))).toEqual([])
})

test('IDs are unique within each resource, and paths number its roots', () => {
  const createBook = () => new Book({ name: 'Kim', code: 'k' })
  const resources = [new Resource([createBook()]), new Resource([createBook(), createBook()])]
  expect(summarize(validate(resources))).toEqual(['duplicate-id /1 code'])
})

test("the user's constraints reach subtypes", () => {
  const isLent = constraint(Lendable, ({ name, borrower }, report) => {
    if (!borrower) report(`${name} is idle`, 'borrower')
  })
  const { library, odes } = createLibrary()
  odes.borrower = undefined
  expect(validate(library, { constraints: [isLent] })).toEqual([
    { code: 'constraint', message: 'Odes is idle', object: odes, feature: 'borrower', path: '//@items.1' },
  ])
})
