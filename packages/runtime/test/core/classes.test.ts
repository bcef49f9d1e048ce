import { inspect } from 'node:util'
import { EObject } from 'unplugin-ecore/runtime'
import { describe, expect, test } from 'vitest'
import { Book, factory, Item, Lendable, Library, Named, Reader } from '../objects/fixtures/library.ecore'
import { Node } from './fixtures/graph.ecore'

describe('a generated class', () => {
  test('can be first used after a supertype that it does not extend', () => {
    expect(new Lendable() instanceof Book).toBe(false)
    expect(new Book() instanceof Lendable).toBe(true)
  })

  test('is an instance of every supertype, and of nothing else', () => {
    const kinds = [EObject, Named, Item, Lendable, Book, Reader]
    expect(kinds.map((kind) => new Book() instanceof kind)).toEqual([true, true, true, true, true, false])
    for (const value of [undefined, null, 1, 'book', {}, Book]) expect(value instanceof Lendable).toBe(false)
  })

  test('takes initial values for the features of every supertype', () => {
    const [library, borrower] = [factory.createLibrary(), factory.createReader()]
    const book = new Book({ name: 'Emma', library, borrower, edition: 2 })
    expect([book.name, book.edition, book.pages, book.genre]).toEqual(['Emma', 2, 100, 'novel'])
    expect(library.items[0]).toBe(book)
    expect(borrower.loans[0]).toBe(book)
  })

  test('is compared by toEqual on its values, whichever lists were read', () => {
    const [read, unread] = [new Node({ name: 'a' }), new Node({ name: 'a' })]
    read.tags.push('x')
    expect(read).not.toEqual(unread)
    read.tags.clear()
    expect(read.children).toHaveLength(0)
    expect(read).toStrictEqual(unread)
    expect(new Node({ name: 'b' })).not.toEqual(unread)
  })
})

describe('showing an object', () => {
  function createLibrary() {
    const ann = new Reader({ name: 'Ann' })
    const emma = new Book({ name: 'Emma', words: 160_000n, borrower: ann, printed: new Date(0) })
    emma.related.push(emma)
    return new Library({ name: 'City', items: [emma], readers: [ann] })
  }

  test('as JSON gives attributes and contents by name, and labels for other references', () => {
    const json = JSON.parse(JSON.stringify(createLibrary()))
    expect(Object.keys(json)).toEqual(['name', 'items', 'readers', 'clubs', 'settings', 'reserved'])
    expect(json.readers).toEqual([{ name: 'Ann', card: 0, loans: ['[Book Emma]'], wishes: [], clubs: [] }])
    expect(json.items[0]).toMatchObject({
      words: '160000',
      printed: '1970-01-01T00:00:00.000Z',
      library: '[Library City]',
      related: ['[Book Emma]'],
    })
  })

  test('in the console gives the same under the name of its class', () => {
    const text = inspect(createLibrary(), { depth: null, breakLength: Infinity, compact: true })
    expect(text).toMatch(/^Library \{ name: 'City', items: \[ Book \{ name: 'Emma', library: '\[Library City\]'/)
    expect(text).toContain('words: 160000n')
    expect(text).not.toContain('$')
  })

  test("stops at the console's depth", () => {
    const top = new Node({ core: new Node({ name: 'near', core: new Node({ name: 'far' }) }) })
    expect(inspect(top, { depth: 1 })).toContain("name: 'near'")
    expect(inspect(top, { depth: 1 })).not.toContain("name: 'far'")
  })

  test('keeps labels short', () => {
    const node = new Node({ favourite: new Node({ name: 'x'.repeat(500) }), next: new Node() })
    expect(node.toJSON()).toMatchObject({ favourite: `[Node ${'x'.repeat(40)}]`, next: '[Node]' })
  })
})
