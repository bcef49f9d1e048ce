import { copy, createHistory, destroy, observe, Resource, transaction } from 'unplugin-ecore/runtime'
import * as support from 'unplugin-ecore/support'
import { loadXmi, saveXmi } from 'unplugin-ecore/xmi'
import { describe, expect, onTestFinished, test } from 'vitest'
import { Team } from '../history/fixtures/teams.ecore'
import { changesOf, historyOf } from '../history/support.ts'
import metamodel, { Book, Club, factory, Library, Reader } from '../objects/fixtures/library.ecore'
import { createLibrary, namesOf } from '../objects/library.ts'

const isIdle = (object) => object.$$mark === support.idleMark

const fail = (edits) =>
  expect(() =>
    transaction(() => {
      edits()
      throw new Error('stop')
    }),
  ).toThrow('stop')

describe('the setters of an object take the direct way', () => {
  test('beside a watched tree, and not within it', () => {
    const [watched, other] = [createLibrary(), createLibrary()]
    historyOf(watched.library)
    changesOf(watched.library)
    expect([watched.emma, other.emma, new Book()].map(isIdle)).toEqual([false, true, true])
  })

  test('again from its first write after the last watcher has gone', () => {
    const { library, emma } = createLibrary()
    observe(library, () => {}, { deep: true })()
    emma.pages++
    expect(isIdle(emma)).toBe(true)
  })

  test('again from its first write after the transaction that made it', () => {
    const book = transaction(() => new Book())
    book.pages++
    expect(isIdle(book)).toBe(true)
  })
})

describe('a tree is watched whole', () => {
  test('again, after some of its objects have found that nobody watches', () => {
    const { library, emma, ann } = createLibrary()
    observe(library, () => {}, { deep: true })()
    emma.pages++
    const changes = changesOf(library)
    emma.pages++
    ann.card++
    expect(changes.map(({ feature }) => feature)).toEqual(['pages', 'card'])
  })

  test('with what a failed transaction puts back after the listener has come', () => {
    const { library, emma } = createLibrary()
    let changes
    fail(() => {
      library.items.clear()
      changes = changesOf(library)
    })
    emma.pages = 1
    expect(changes.map(({ newValue }) => newValue)).toEqual([1])
  })

  test('with the contents of a new root', () => {
    const resource = new Resource()
    const changes = changesOf(resource)
    const { library, emma } = createLibrary()
    resource.contents.push(library)
    emma.pages = 1
    expect(changes.map(({ feature }) => feature)).toEqual(['contents', 'pages'])
  })

  test('although one of its objects is frozen', () => {
    const { library, emma, ann } = createLibrary()
    Object.freeze(emma)
    const changes = changesOf(library)
    ann.card++
    expect(changes).toHaveLength(1)
  })
})

test.each(
  Object.entries({
    'its child is taken': ({ emma }) => [emma.library, () => new Library({ items: [emma] })],
    'its partner is taken': ({ emma, ann }) => [ann, () => new Reader().loans.push(emma)],
    'it is added elsewhere': ({ bob }) => [bob, () => new Club().members.push(bob)],
  }),
)('an object hears of an edit among unwatched objects by which %s', (_, arrange) => {
  const [subject, edit] = arrange(createLibrary())
  const heard = []
  onTestFinished(observe(subject, (change) => heard.push(change.object)))
  edit()
  expect(heard.length === 1 && heard[0] === subject).toBe(true)
})

test('an undo fetches a root back from a resource that nobody watches', () => {
  const library = new Library()
  const [ours, theirs] = [new Resource([library]), new Resource()]
  const history = historyOf(ours)
  destroy(library)
  theirs.contents.push(library)
  history.undo()
  expect([ours.contents.length, theirs.contents.length, history.isDirty]).toEqual([1, 0, true])
})

test('watching makes no difference to toEqual', () => {
  const [watched, other] = [createLibrary().library, createLibrary().library]
  onTestFinished(createHistory(watched).dispose)
  expect(watched).toStrictEqual(other)
})

describe('subsets', () => {
  test('an edit that a superset refuses changes nothing, and nobody hears', () => {
    const leaf = new Team()
    const middle = new Team({ reserves: [leaf] })
    const top = new Team({ units: [middle] })
    const [changes, history] = [changesOf(top), historyOf(top)]
    expect(() => (middle.reserves = [new Team(), top])).toThrow('cannot contain itself')
    expect([middle.reserves, middle.units].map((list) => list.length === 1 && list[0] === leaf)).toEqual([true, true])
    expect([changes, history.canUndo]).toEqual([[], false])
  })

  test('what a failed transaction has built from its own objects stays whole', () => {
    let team
    fail(() => (team = new Team({ captain: new Team() })))
    expect([team.players.length, team.members.length]).toEqual([1, 1])
  })
})

test('a failed transaction takes back later edits of a new object that it has linked to an old one', () => {
  const { library } = createLibrary()
  const shelf = []
  fail(() => {
    shelf.push(new Library({ name: 'East', items: [new Book({ name: 'Kim' })] }))
    library.items.push(shelf[0].items[0])
    shelf[0].items.push(new Book({ name: 'Later' }))
  })
  expect([namesOf(library.items), namesOf(shelf[0].items)]).toEqual([['Emma', 'Odes'], ['Kim']])
})

describe('a new object that an inner transaction has edited', () => {
  const edit = (library) => {
    library.name = 'Town'
    const book = new Book()
    transaction(() => book.notes.push('worn'))
    book.notes.clear()
  }

  test('does not keep the outer one from being rolled back', () => {
    const { library } = createLibrary()
    fail(() => edit(library))
    expect(library.name).toBe('City')
  })

  test('or from being undone', () => {
    const { library } = createLibrary()
    const history = historyOf(library)
    transaction(() => edit(library))
    expect([history.undo(), library.name]).toEqual([true, 'City'])
  })
})

test('a transaction that a frozen object ends is rolled back', () => {
  const { library, emma } = createLibrary()
  Object.freeze(emma)
  expect(() => transaction(() => (emma.name = library.name = 'Town'))).toThrow(TypeError)
  expect(library.name).toBe('City')
})

test.each([
  ['loaded', (library) => loadXmi(saveXmi(library), metamodel).root()],
  ['copied', copy],
])('a subclass that observes itself from its constructor hears of children that are %s into it', (_, duplicate) => {
  const { library } = createLibrary()
  const heard = []
  class Watchful extends Library {
    constructor(init) {
      super(init)
      onTestFinished(observe(this, ({ feature }) => heard.push(feature), { deep: true }))
    }
  }
  factory.override(Library, Watchful)
  onTestFinished(() => factory.override(Library, Library))
  const { items } = duplicate(library)
  heard.length = 0
  items[0].pages++
  expect(heard).toEqual(['pages'])
})
