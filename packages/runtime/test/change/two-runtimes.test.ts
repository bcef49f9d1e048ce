import { readFileSync } from 'node:fs'
import { createHistory, observe, transaction } from 'unplugin-ecore/runtime'
import { afterAll, expect, test } from 'vitest'
import { createProject, run } from '../../../../test/support/project.ts'
import { Book, Library } from '../objects/fixtures/library.ecore'

// A bundle has a copy of the runtime of its own.
const library = readFileSync(new URL('../objects/fixtures/library.ecore', import.meta.url))
const other = await run(
  createProject({ 'library.ecore': library }, afterAll),
  `export * from './library.ecore'\nexport { transaction } from 'unplugin-ecore/runtime'`,
)
const TWO_COPIES = /^Two copies of unplugin-ecore/

test('each copy works by itself', () => {
  const book = new other.Book({ library: new other.Library() })
  book.pages = 7
  expect([book.pages, book.library.items.length]).toEqual([7, 1])
})

test('one refuses to watch the objects of the other', () => {
  expect(() => observe(new other.Book(), () => {})).toThrow(TWO_COPIES)
  expect(() => createHistory(new other.Book())).toThrow(TWO_COPIES)
})

test('a transaction refuses an edit that it could not roll back, and changes nothing', () => {
  const [ours, theirs] = [new Book({ pages: 1 }), new other.Book({ pages: 1 })]
  expect(() => transaction(() => (theirs.pages = ours.pages = 2))).toThrow(TWO_COPIES)
  expect(() => transaction(() => other.transaction(() => theirs.pages++))).toThrow(TWO_COPIES)
  expect([ours.pages, theirs.pages]).toEqual([1, 1])
  expect(transaction(() => new other.Library({ items: [new other.Book()] })).items).toHaveLength(1)
  theirs.pages = 3
  expect(theirs.pages).toBe(3)
})

test('a structural clone is no object of another copy', () => {
  const library = new Library({ name: 'City' })
  const clone = Object.assign(Object.create(Library.prototype), { ...library, $$mark: {} })
  clone.name = 'Town'
  expect([library.name, clone.name]).toEqual(['City', 'Town'])
})
