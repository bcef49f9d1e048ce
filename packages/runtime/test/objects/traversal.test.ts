import { allContentsOf, allOfKind, containerOf, contentsOf, Resource } from 'unplugin-ecore/runtime'
import { expect, test } from 'vitest'
import { Book, Lendable, Library } from './fixtures/library.ecore'
import { createLibrary, namesOf } from './library.ts'

function createBranches() {
  const { library } = createLibrary()
  library.branch = new Library({ name: 'East', items: [new Book({ name: 'Kim' })] })
  library.settings.set('open', 'yes')
  return library
}

test('contentsOf gives the children in the order of their features', () => {
  const library = createBranches()
  expect(namesOf(contentsOf(library))).toEqual(['Emma', 'Odes', 'Ann', 'Bob', 'Club', 'East', 'Setting'])
  expect(contentsOf(library).every((child) => containerOf(child) === library)).toBe(true)
  expect(containerOf(library)).toBeUndefined()
})

test('allContentsOf gives each object before its contents, and a loop over it may edit', () => {
  const library = createBranches()
  const all = allContentsOf(library)
  library.items.clear()
  expect(namesOf(all)).toEqual(['Emma', 'Odes', 'Ann', 'Bob', 'Club', 'East', 'Kim', 'Setting'])
})

test('allOfKind includes the root and follows every supertype', () => {
  const library = createBranches()
  expect(namesOf(allOfKind(library, Library))).toEqual(['City', 'East'])
  expect(namesOf(allOfKind(library, Lendable))).toEqual(['Emma', 'Odes', 'Kim'])
})

test('a resource contains its roots', () => {
  const resource = new Resource([createBranches(), new Book({ name: 'Loose' })])
  expect(namesOf(contentsOf(resource))).toEqual(['City', 'Loose'])
  expect(allContentsOf(resource)).toHaveLength(10)
  expect(namesOf(allOfKind([resource], Book))).toEqual(['Emma', 'Odes', 'Kim', 'Loose'])
})

test('an object that is reached twice is given once', () => {
  const library = createBranches()
  expect(namesOf(allOfKind([library.branch, library, library], Book))).toEqual(['Kim', 'Emma', 'Odes'])
})

test.each([[undefined], [{}], ['text'], [[null]], [{ contents: [1] }]])('%o is no tree', (value) => {
  expect(() => allContentsOf(value)).toThrow('Expected a model object, a resource, or an iterable of them')
})
