import { isSet, unset } from 'unplugin-ecore/runtime'
import { expect, test } from 'vitest'
import { Book, Reader } from './fixtures/library.ecore'
import { createLibrary } from './library.ts'

test('nothing is set on a new object, even once its lists are read', () => {
  const book = new Book()
  const keys = Object.keys(book.toJSON()).concat('library', 'borrower', 'sequel', 'printed')
  expect(keys.filter((key) => isSet(book, key))).toEqual([])
})

test('an ordinary feature is set while it differs from its default', () => {
  const book = new Book({ pages: 100, words: 1n, genre: 'poetry' })
  expect(['pages', 'words', 'genre'].map((key) => isSet(book, key))).toEqual([false, true, true])
  book.pages = 0
  expect(isSet(book, 'pages')).toBe(true)
  for (const key of ['pages', 'words', 'genre']) unset(book, key)
  expect([book.pages, book.words, book.genre]).toEqual([100, 0n, 'novel'])
})

test.each([
  ['rating', 3],
  ['sequel', undefined],
  ['notes', []],
])('the unsettable %s is set by assigning its default', (key, value) => {
  const book = new Book()
  book[key] = value
  expect(isSet(book, key)).toBe(true)
  unset(book, key)
  expect([isSet(book, key), book[key]]).toEqual([false, value])
  expect(book).toEqual(new Book())
})

test('an unsettable feature is set by the constructor and by its other end, and stays so when emptied', () => {
  const borrower = new Reader()
  const book = new Book({ rating: 3, borrower })
  book.borrower = undefined
  expect([isSet(book, 'rating'), isSet(borrower, 'loans')]).toEqual([true, true])
})

test('unset lets the other end follow', () => {
  const { library, ann, emma, odes } = createLibrary()
  unset(ann, 'loans')
  unset(emma, 'library')
  expect([odes.borrower, isSet(ann, 'loans'), library.items.length]).toEqual([undefined, false, 1])
})

test('a wrong name and a computed feature are refused', () => {
  expect(() => isSet(new Book(), 'page')).toThrow("Book has no feature 'page'")
  expect(() => unset(new Book(), 'title')).toThrow('Book.title is computed, so it cannot be unset')
})
