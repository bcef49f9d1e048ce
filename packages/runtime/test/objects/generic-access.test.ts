import {
  allContentsOf,
  classOf,
  featuresOf,
  getValue,
  pathOf,
  Resource,
  setValue,
  usagesOf,
  validate,
} from 'unplugin-ecore/runtime'
import { expect, test } from 'vitest'
import { attribute, eClass, ecore } from '../../../../test/support/ecore-text.ts'
import { createProject, run } from '../../../../test/support/project.ts'
import { Book, Club, Item, Library, Reader } from './fixtures/library.ecore'
import { createLibrary, namesOf } from './library.ts'

const featureOf = (type, name) => featuresOf(type).find((feature) => feature.name === name)

class Loud extends Reader {
  get name() {
    return super.name?.toUpperCase()
  }
  set name(value) {
    super.name = `${value}!`
  }
}

test('classOf gives the generated class, also for a subclass', () => {
  expect([classOf(new Book()), classOf(new Loud())]).toEqual([Book, Reader])
})

test('featuresOf lists inherited features first, the same for an object, its class and a subclass', () => {
  expect(featuresOf(Item).map(({ name, kind }) => `${name} ${kind}`)).toEqual([
    'name attribute',
    'title attribute',
    'code attribute',
    'library container',
  ])
  expect(namesOf(featuresOf(Book)).slice(0, 6)).toEqual(['name', 'title', 'code', 'library', 'borrower', 'genre'])
  expect(featuresOf(new Loud())).toBe(featuresOf(Reader))
  expect(featuresOf(Loud)).toBe(featuresOf(Reader))
})

test.each([
  [Book, 'name', { type: 'string', lower: 1, upper: 1, many: false, readonly: false, defaultValue: undefined }],
  [Book, 'genre', { type: 'enum', literals: ['novel', 'poetry'], defaultValue: 'novel' }],
  [Book, 'rating', { type: 'int', unsettable: true, defaultValue: 3, id: false }],
  [Book, 'code', { id: true }],
  [Book, 'edition', { readonly: true, computed: false }],
  [Book, 'lastOpenedBy', { kind: 'reference', type: 'Reader', transient: true, opposite: undefined }],
  [Reader, 'loans', { many: true, upper: 2, opposite: 'borrower' }],
  [Reader, 'wishes', { upper: Infinity, unique: false }],
  [Library, 'items', { kind: 'containment', type: 'Item' }],
  [Library, 'books', { computed: true, readonly: true }],
])('the facts of feature %#', (type, name, facts) => {
  expect(featureOf(type, name)).toMatchObject(facts)
})

test('a feature tells what it accepts', () => {
  const [loans, pages] = [featureOf(Reader, 'loans'), featureOf(Book, 'pages')]
  expect([Book, new Book(), Item, new Club(), 'Book'].map(loans.accepts)).toEqual([true, true, false, false, false])
  expect([1, 1.5, '1', 2 ** 31, undefined].map(pages.accepts)).toEqual([true, false, false, false, false])
})

test.each([
  ['pages', '12', 12, 'lots', 'an integer'],
  ['words', '9007199254740993', 9007199254740993n, '1.5', 'an integer'],
  ['genre', 'poetry', 'poetry', 'drama', 'one of novel, poetry'],
  ['cover', '01FF', Uint8Array.of(1, 255), 'xy', 'hexadecimal digits'],
  ['printed', '1970-01-01T00:00:00.005+0000', new Date(5), 'soon', 'a date'],
])('the values of %s are read from text, and printed', (name, text, value, wrong, expected) => {
  const { parse, print } = featureOf(Book, name)
  expect([parse(text), print(value), print(undefined)]).toEqual([value, text, ''])
  expect(() => parse(wrong)).toThrow(`Book.${name} cannot be "${wrong}": expected ${expected}`)
})

test('getValue and setValue do what the accessors do', () => {
  const { ann, bob, emma } = createLibrary()
  setValue(bob, 'loans', new Set([emma]))
  expect(
    [getValue(emma, 'borrower'), getValue(ann, 'loans')].map((value) => value === bob || value === ann.loans),
  ).toEqual([true, true])
  const loud = new Loud()
  setValue(loud, 'name', 'hi')
  expect(getValue(loud, 'name')).toBe('HI!')
  expect(() => setValue(emma, 'edition', 3)).toThrow(new TypeError('Book.edition is read-only'))
  expect(() => setValue(emma, 'borrower', emma)).toThrow(/takes objects of class Reader/)
  for (const name of ['nam', '$name', '__proto__', 'describe']) {
    expect(() => getValue(emma, name)).toThrow(new TypeError(`Book has no feature '${name}'`))
    expect(() => setValue(emma, name, 1)).toThrow(TypeError)
  }
})

test('a feature whose property has another name is found by both', async () => {
  const project = createProject({ 'odd.ecore': ecore(eClass('Odd', attribute('constructor'))) })
  const { found } = await run(
    project,
    `import { featuresOf, getValue, setValue } from 'unplugin-ecore/runtime'
    import { Odd } from './odd.ecore'
    const [odd, [{ name, key }]] = [new Odd(), featuresOf(Odd)]
    setValue(odd, name, 'x')
    export const found = [name, key, getValue(odd, key)]`,
  )
  expect(found).toEqual(['constructor', 'constructor_', 'x'])
})

test('pathOf gives the paths that validate gives, in a tree and among several roots', () => {
  const { library, bob } = createLibrary()
  library.branch = new Library({ items: [new Book()] })
  expect([library, bob, library.branch.items[0]].map(pathOf)).toEqual(['/', '//@readers.1', '//@branch/@items.0'])
  const resource = new Resource([new Book(), library])
  const paths = []
  for (const { object, path } of validate(resource, { constraints: [(_, report) => report('here')] }))
    paths.push([pathOf(object), path])
  expect(paths.length).toBeGreaterThanOrEqual(allContentsOf(resource).length)
  expect(paths.filter(([ours, theirs]) => ours !== theirs)).toEqual([])
  expect(pathOf(bob)).toBe('/1/@readers.1')
})

test('usagesOf finds each reference once, and no containment', () => {
  const { library, emma, bob } = createLibrary()
  const usages = (target, tree) => usagesOf(target, tree).map(({ object, feature }) => `${object.name}.${feature}`)
  expect(usages(emma, library)).toEqual(['Odes.sequel', 'Odes.related', 'Ann.loans', 'Bob.wishes'])
  expect(usages(emma, [bob])).toEqual(['Bob.wishes'])
  expect(usages(library, new Resource([library]))).toEqual([])
})

test.each([
  ['classOf', () => classOf(Book)],
  ['featuresOf', () => featuresOf({})],
  ['getValue', () => getValue(undefined, 'name')],
  ['getValue', () => getValue(new Book(), featuresOf(Book)[0])],
  ['setValue', () => setValue('book', 'name', '')],
  ['pathOf', () => pathOf(new Resource())],
  ['usagesOf', () => usagesOf(null, [])],
  ['usagesOf', () => usagesOf(new Book())],
  ['parse', () => featureOf(Book, 'pages').parse(5)],
])('%s says what it takes', (name, call) => {
  expect(call).toThrow(TypeError)
  expect(call).toThrow(new RegExp(`^Expected .* for ${name}\\(\\), but got`))
})
