import fc from 'fast-check'
import { allOfKind, containerOf, copy, equal, isPlaceholder, isSet, Resource, unset } from 'unplugin-ecore/runtime'
import { loadXmi } from 'unplugin-ecore/xmi'
import { describe, expect, test } from 'vitest'
import { Node } from '../core/fixtures/graph.ecore'
import { applyToNodes, createNodes, edits, stateOf } from '../core/random-edits.ts'
import metamodel, { Book, Club, Reader } from './fixtures/library.ecore'
import { createLibrary, namesOf } from './library.ts'

const loadLoan = (href) =>
  loadXmi(
    `<library:Book xmlns:library="https://example.org/library" name="Emma"><borrower href="${href}"/></library:Book>`,
    metamodel,
  ).root(Book)

describe('copy', () => {
  test('redirects inner references and keeps the order of both ends', () => {
    const { library } = createLibrary()
    const twin = copy(library)
    expect(twin).toEqual(library)
    expect(twin.items[1].related[0]).toBe(twin.items[0])
    expect(twin.items[0]).not.toBe(library.items[0])
    expect(namesOf(twin.readers[0].loans)).toEqual(['Odes', 'Emma'])
    expect(twin.items[0].edition).toBe(2)
  })

  test('keeps outer references, except those whose other end would change', () => {
    const { library, odes, emma } = createLibrary()
    const twin = copy(odes)
    expect(twin.related[0]).toBe(emma)
    expect([twin.borrower, containerOf(twin)]).toEqual([undefined, undefined])
    expect(library).toEqual(createLibrary().library)
  })

  test('shares no date or bytes with the original', () => {
    const { emma } = createLibrary()
    const twin = copy(emma)
    twin.printed.setTime(6)
    twin.cover[0] = 9
    expect([emma.printed.getTime(), emma.cover[0]]).toEqual([5, 1])
  })

  test('keeps which unsettable features are set', () => {
    const twin = copy(new Book({ notes: [], rating: 3 }))
    expect(['notes', 'rating', 'sequel'].map((key) => isSet(twin, key))).toEqual([true, true, false])
  })

  test('of several objects or a resource keeps the references among them', () => {
    const { ann, emma } = createLibrary()
    const [reader, book] = copy(new Set([ann, emma]))
    expect(namesOf(reader.loans)).toEqual(['Emma'])
    expect(copy(new Resource([reader, book]))).toEqual([reader, book])
  })

  test('keeps a reference to a document that is not loaded', () => {
    const book = loadLoan('readers.xmi#/')
    const twin = copy(book)
    expect([isPlaceholder(twin.borrower), equal(twin, book), book.borrower.loans.length]).toEqual([true, true, 1])
  })

  test('of any graph equals it, shares nothing with it and leaves it untouched', () => {
    const property = fc.property(edits({ size: 6 }), (steps) => {
      const nodes = createNodes(6)
      for (const edit of steps) applyToNodes(nodes, edit)
      const before = stateOf(nodes)
      const roots = nodes.filter((node) => !containerOf(node))
      const twins = copy(roots)
      const copies = allOfKind(twins, Node).sort((a, b) => a.name - b.name)
      for (const node of nodes) copy(node)
      expect([stateOf(copies), stateOf(nodes), equal(roots, twins)]).toEqual([before, before, true])
      for (const node of nodes) node.name = 'original'
      expect(stateOf(copies)).toEqual(before)
    })
    fc.assert(property, { seed: 4, numRuns: 60 })
  })
})

describe('equal', () => {
  test.each([
    ['an attribute', ({ emma }) => emma.pages++],
    ['a date', ({ emma }) => emma.printed.setTime(6)],
    ['bytes', ({ emma }) => emma.cover.reverse()],
    ['whether a feature is set', ({ emma }) => (emma.rating = 3)],
    ['a missing value', ({ odes }) => unset(odes, 'code')],
    ['the order of a list', ({ club }) => club.members.reverse()],
    ['the target of a reference', ({ club, bob }) => (club.host = bob)],
    ['a further child', ({ library }) => library.clubs.push(new Club())],
  ])('tells trees apart by %s', (_, change) => {
    const [a, b] = [createLibrary(), createLibrary()]
    expect(equal(a.library, b.library)).toBe(true)
    change(b)
    expect([equal(a.library, b.library), equal(b.library, a.library)]).toEqual([false, false])
  })

  test('compares classes, and takes NaN for itself', () => {
    expect(equal(new Reader(), new Club())).toBe(false)
    expect(equal(new Node({ scores: [NaN] }), new Node({ scores: [NaN] }))).toBe(true)
  })

  test('tells one object that is met twice from two that look alike', () => {
    const shared = new Node()
    const [same, apart] = [new Node({ visits: [shared, shared] }), new Node({ visits: [new Node(), new Node()] })]
    expect([equal(same, apart), equal(apart, same)]).toEqual([false, false])
  })

  test('does not look at containers', () => {
    const child = new Node({ name: 'child', parent: new Node() })
    expect(equal(child, copy(child))).toBe(true)
  })

  test('compares placeholders by their address', () => {
    expect(equal(loadLoan('a.xmi#/'), loadLoan('a.xmi#/'))).toBe(true)
    expect(equal(loadLoan('a.xmi#/'), loadLoan('b.xmi#/'))).toBe(false)
  })
})
