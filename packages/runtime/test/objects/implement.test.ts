import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createProject, run } from '../../../../test/support/project.ts'

/** Bodies last for good, so each test gets classes and a runtime of its own. */
function loadLibrary() {
  const project = createProject({ 'library.ecore': readFileSync(new URL('fixtures/library.ecore', import.meta.url)) })
  return run(project, `export * from './library.ecore'; export * from 'unplugin-ecore/runtime'`)
}

const saying = (text) => ({ describe: () => text })

test('a member without a body throws an error that names it', async () => {
  const { Book } = await loadLibrary()
  expect(() => new Book().describe('')).toThrow('Named.describe has no body. Give it one with implement(Named, { … })')
  expect(() => new Book().title).toThrow('Named.title has no body')
})

test('bodies reach subtypes through every supertype, and objects that exist already', async () => {
  const { Book, Lendable, Reader, implement } = await loadLibrary()
  const book = new Book({ name: 'Kim' })
  implement(Lendable, {
    describe(prefix) {
      return `${prefix} ${this.name}`
    },
  })
  expect(book.describe('Read')).toBe('Read Kim')
  expect(() => new Reader().describe('')).toThrow('has no body')
})

test.each([
  ['Named', 'Lendable'],
  ['Lendable', 'Named'],
  ['Lendable', 'Item', 'Named'],
  ['Book', 'Item', 'Lendable'],
])('the most specific body wins, then that of the first supertype: %s, %s', async (...order) => {
  const library = await loadLibrary()
  const book = new library.Book()
  for (const name of order) {
    library.implement(library[name], saying(name))
    book.describe('')
  }
  expect(book.describe('')).toBe(['Book', 'Item', 'Lendable'].find((name) => order.includes(name)))
})

test('a computed feature takes accessors or a method', async () => {
  const { Book, Library, Named, implement, isSet } = await loadLibrary()
  implement(Named, {
    get title() {
      return this.name?.toUpperCase()
    },
    set title(title) {
      this.name = title.toLowerCase()
    },
  })
  implement(Library, {
    books() {
      return this.items.filter((item) => item instanceof Book)
    },
  })
  const library = new Library({ items: [new Book()] })
  library.title = 'City'
  expect([library.name, library.title, library.books.length]).toEqual(['city', 'CITY', 1])
  expect([isSet(library, 'books'), isSet(library.books[0], 'title')]).toEqual([true, false])
})

test("a subclass overrides a body, and reaches it with super; a body can be a subclass's alone", async () => {
  const { Book, Named, implement } = await loadLibrary()
  class Quoted extends Book {
    describe(prefix) {
      return `"${super.describe(prefix)}"`
    }
  }
  implement(Named, saying('named'))
  expect(new Quoted().describe('')).toBe('"named"')
  implement(Quoted, saying('own'))
  expect([new Quoted().describe(''), new Book().describe('')]).toEqual(['"own"', 'named'])
})

test('what is no operation or computed feature is refused, with the rest of the call', async () => {
  const { Book, implement } = await loadLibrary()
  for (const key of ['pages', 'descibe', 'toString', 'toJSON', '$$class'])
    expect(() => implement(Book, { ...saying(''), [key]() {} })).toThrow(`no operation or computed feature '${key}'`)
  expect(() => implement(Book, { describe: 'text' })).toThrow('The body of Book.describe must be a method')
  expect(() => new Book().describe('')).toThrow('has no body')
})

test("a body wins over one of Ecore's own that has been read before", async () => {
  const entry = `export * from 'unplugin-ecore/ecore'; export { implement } from 'unplugin-ecore/runtime'`
  const { EAttribute, EReference, implement } = await run(createProject(), entry)
  const [attribute, reference] = [new EAttribute({ upperBound: -1 }), new EReference({ upperBound: -1 })]
  expect([attribute.many, attribute.many, attribute.required]).toEqual([true, true, false])
  implement(EAttribute, { many: () => false })
  expect([attribute.many, reference.many]).toEqual([false, true])
})
