import { loadJson, saveJson } from 'unplugin-ecore/json'
import { copy, equal } from 'unplugin-ecore/runtime'
import { loadXmi, saveXmi } from 'unplugin-ecore/xmi'
import { afterEach, expect, test } from 'vitest'
import metamodel, { Book, factory, Item, Lendable, Library, Reader } from './fixtures/library.ecore'

class Novel extends Book {
  bookmarks = []

  get title() {
    return `${this.name}: a novel`
  }
}

afterEach(() => factory.override(Book, Book))

test('a subclass has the opposites and supertypes of its model class', () => {
  const borrower = new Reader()
  const novel = new Novel({ name: 'Kim', borrower })
  expect(borrower.loans[0]).toBe(novel)
  expect([novel.title, novel.bookmarks]).toEqual(['Kim: a novel', []])
  expect([Novel, Book, Lendable].every((kind) => novel instanceof kind)).toBe(true)
  expect(new Book() instanceof Novel).toBe(false)
})

test('it saves and compares as its model class', () => {
  const [own, plain] = [Novel, Book].map((Class) => new Library({ items: [new Class({ name: 'Kim' })] }))
  expect(saveXmi(own)).toBe(saveXmi(plain))
  expect(equal(own, plain)).toBe(true)
})

test('factory.override makes the factory, copy and the loaders create it, until it is undone', () => {
  const book = new Book({ name: 'Kim' })
  const createAll = () => [
    factory.createBook({ name: 'Kim' }),
    copy(book),
    loadXmi(saveXmi(book), metamodel).root(),
    loadJson(saveJson(book), metamodel).root(),
  ]
  factory.override(Book, Novel)
  expect(createAll().map(({ title }) => title)).toEqual(Array(4).fill('Kim: a novel'))
  factory.override(Book, Book)
  expect(createAll().map(({ constructor }) => constructor)).toEqual(Array(4).fill(Book))
})

test("a copy has the original's values, not those that a subclass starts with", () => {
  class Annotated extends Book {
    constructor(init) {
      super({ notes: ['new'], pages: 1, ...init })
    }
  }
  factory.override(Book, Annotated)
  expect(equal(copy(new Book()), new Book())).toBe(true)
})

test('only a subclass of that very class can override it', () => {
  for (const other of [Reader, undefined, class {}])
    expect(() => factory.override(Book, other)).toThrow('Only your own subclass of Book can override it')
  expect(() => factory.override(Item, Novel)).toThrow(TypeError)
})
