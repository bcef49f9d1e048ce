import { eClassOf } from 'unplugin-ecore/ecore'
import { allContentsOf, destroy, equal, observe, Resource, transaction, unset } from 'unplugin-ecore/runtime'
import { loadXmi, saveXmi } from 'unplugin-ecore/xmi'
import { expect, onTestFinished, test } from 'vitest'
import metamodel, { Book, Reader } from '../objects/fixtures/library.ecore'
import { createLibrary, namesOf } from '../objects/library.ts'
import { changesOf, historyOf, stateOf } from './support.ts'

const stop = new Error('stop')

function failing(edits) {
  expect(() =>
    transaction(() => {
      edits()
      throw stop
    }),
  ).toThrow(stop)
}

test('gives its result, and listeners hear of its changes when it ends', () => {
  const { library, ann, bob } = createLibrary()
  const changes = changesOf(library)
  const heardWithin = transaction(() => {
    ann.name = 'Anna'
    transaction(() => (bob.name = 'Rob'))
    return changes.length
  })
  expect(heardWithin).toBe(0)
  expect(changes.map(({ newValue }) => newValue)).toEqual(['Anna', 'Rob'])
})

test.each([
  ['with no listener', () => []],
  ['with a listener', changesOf],
])('one that throws leaves all as it was, %s', (_, listen) => {
  const { library, ann, bob, emma, odes } = createLibrary()
  const resources = [new Resource([library]), new Resource()]
  const objects = allContentsOf(resources[0])
  const before = stateOf(objects, resources)
  const changes = listen(resources[0])
  failing(() => {
    emma.rating = 3
    emma.notes.push('worn')
    unset(odes, 'sequel')
    bob.loans.push(odes)
    library.readers.reverse()
    library.settings.set('opens', '9')
    new Book({ library, borrower: bob })
    destroy(ann)
    resources[1].contents.push(library)
  })
  expect(stateOf(objects, resources)).toBe(before)
  expect(changes).toEqual([])
})

test('an inner one that throws takes back only its own changes, and an outer one takes back both', () => {
  const { library, ann, bob } = createLibrary()
  const changes = changesOf(library)
  transaction(() => {
    ann.name = 'Anna'
    const cy = new Reader({ name: 'Cy' })
    failing(() => (ann.name = bob.name = cy.name = 'Nobody'))
    library.readers.push(cy)
  })
  failing(() => transaction(() => library.readers.clear()))
  expect(namesOf(library.readers)).toEqual(['Anna', 'Bob', 'Cy'])
  expect(changes.map(({ feature }) => feature)).toEqual(['name', 'readers'])
})

test('what was loaded or built on first use within one that fails stays whole', () => {
  const { library } = createLibrary()
  const text = saveXmi(library)
  let loaded
  failing(() => {
    loaded = loadXmi(text, metamodel)
    eClassOf(Reader, metamodel)
  })
  expect(equal(loaded.root(), library)).toBe(true)
  expect(namesOf(eClassOf(Reader, metamodel).eStructuralFeatures)).toEqual(['card', 'loans', 'wishes', 'clubs'])
})

test('a listener may run one that fails, and the changes that wait are still told', () => {
  const { library, ann, bob } = createLibrary()
  onTestFinished(observe(ann, () => failing(() => (bob.card = 9))))
  const changes = changesOf(library)
  transaction(() => (ann.name = bob.name = 'Same'))
  expect([bob.card, ...changes.map(({ feature }) => feature)]).toEqual([2, 'name', 'name'])
})

test("a listener's error comes out of it, and the changes stay", () => {
  const { library, ann } = createLibrary()
  const history = historyOf(library)
  onTestFinished(
    observe(ann, () => {
      throw stop
    }),
  )
  expect(() => transaction(() => (ann.name = 'Anna'))).toThrow(stop)
  expect([ann.name, history.canUndo]).toEqual(['Anna', true])
})

test('it refuses what is no function, and an async one before that runs', () => {
  const { ann } = createLibrary()
  expect(() => transaction('edit')).toThrow(new TypeError('Expected a function for transaction(), but got "edit"'))
  expect(() => transaction(async () => (ann.name = 'Anna'))).toThrow(/cannot be async/)
  expect(ann.name).toBe('Ann')
})
