import fc from 'fast-check'
import { allOfKind, containerOf, destroy, Resource, resourceOf } from 'unplugin-ecore/runtime'
import { expect, test } from 'vitest'
import { Node } from '../core/fixtures/graph.ecore'
import { applyToNodes, createNodes, edits, idsOf, stateOf } from '../core/random-edits.ts'
import { Book, Reader } from './fixtures/library.ecore'
import { createLibrary, namesOf } from './library.ts'

test('removes the object and every reference to it', () => {
  const { library, ann, bob, emma, odes } = createLibrary()
  destroy(emma)
  expect([library.items, ann.loans, bob.wishes, odes.related].map(namesOf)).toEqual([['Odes'], ['Odes'], ['Odes'], []])
  expect([odes.sequel, emma.borrower, containerOf(emma)]).toEqual([undefined, undefined, undefined])
})

test('searches the other roots of a resource, and takes a root out of it', () => {
  const { library, emma } = createLibrary()
  const visitor = new Reader({ wishes: [emma] })
  const resource = new Resource([library, visitor])
  destroy(library)
  expect([resource.contents.length, resourceOf(library), visitor.wishes]).toEqual([1, undefined, []])
  expect(library).toEqual(createLibrary().library)
})

test('reaches another tree through an opposite, and otherwise when it is named', () => {
  const book = new Book()
  const [borrower, named, unknown] = [{ loans: [book] }, { wishes: [book] }, { wishes: [book] }].map(
    (init) => new Reader(init),
  )
  destroy(book, [new Resource([named])])
  expect([borrower.loans.length, named.wishes.length, unknown.wishes.length]).toEqual([0, 0, 1])
})

test('takes a live list', () => {
  const { library, bob } = createLibrary()
  destroy(library.items)
  expect([library.items, bob.wishes]).toEqual([[], []])
})

test('in any graph, removes the references into the subtree and no others', () => {
  const property = fc.property(edits({ size: 6 }), (steps) => {
    const nodes = createNodes(6)
    for (const edit of steps) applyToNodes(nodes, edit)
    const root = new Node({ parts: nodes.filter((node) => !containerOf(node)) })
    const doomed = idsOf(allOfKind(nodes[0], Node))
    const survivors = nodes.filter((_, id) => !doomed.includes(id))
    const expected = stateOf(survivors)
    for (const state of expected) for (const key in state) state[key] = state[key].filter((id) => !doomed.includes(id))
    destroy(nodes[0])
    expect(stateOf(survivors)).toEqual(expected)
    expect(allOfKind(root, Node)).toHaveLength(survivors.length + 1)
    expect(idsOf(allOfKind(nodes[0], Node))).toEqual(doomed)
  })
  fc.assert(property, { seed: 5, numRuns: 80 })
})
