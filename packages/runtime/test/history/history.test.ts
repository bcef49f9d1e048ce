import {
  allContentsOf,
  copy,
  createHistory,
  destroy,
  isPlaceholder,
  isSet,
  observe,
  Resource,
  transaction,
  unset,
} from 'unplugin-ecore/runtime'
import { createResourceSet, saveXmi } from 'unplugin-ecore/xmi'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import metamodel, { Book, Club, Library, Reader } from '../objects/fixtures/library.ecore'
import { createLibrary, namesOf } from '../objects/library.ts'
import { changesOf, historyOf, stateOf } from './support.ts'

function undoAll(history) {
  let steps = 0
  while (history.undo()) steps++
  return steps
}

test.each(
  Object.entries({
    'an attribute': ({ ann }) => (ann.name = 'Anna'),
    'an unsettable attribute that gets its default': ({ emma }) => (emma.rating = 3),
    'an unsettable list that is emptied': ({ emma }) => (emma.notes = []),
    'unsetting a reference': ({ odes }) => unset(odes, 'sequel'),
    'unsetting a list with an opposite': ({ ann }) => unset(ann, 'loans'),
    'the single end of an opposite': ({ odes, bob }) => (odes.borrower = bob),
    'clearing a list': ({ club }) => club.members.clear(),
    'a repeated value': ({ bob, emma }) => bob.wishes.remove(emma),
    'a move': ({ library, bob }) => library.readers.move(bob, 0),
    'a map': ({ library }) => library.settings.set('opens', '9'),
    'a constructor': ({ library, bob }) => new Book({ library, borrower: bob }),
    'a pasted copy': ({ library }) => transaction(() => (library.branch = copy(library))),
    destroy: ({ emma, ann }) => destroy([emma, ann]),
    'destroying a root': ({ library }) => destroy(library),
    'a new root': ({ resources }) => resources[0].contents.unshift(new Library()),
    'a root that goes to another resource': ({ resources, library }) => resources[1].contents.push(library),
    'a child that is also a root': ({ resources, ann }) => resources[0].contents.push(ann),
  }),
)('%s is one step, which is undone and redone, and listeners hear both', (_, edit) => {
  const model = createLibrary()
  const resources = [new Resource([model.library]), new Resource()]
  const objects = allContentsOf(resources[0])
  const [history, changes] = [historyOf(resources[0]), changesOf(resources[0])]
  const before = stateOf(objects, resources)
  edit({ ...model, resources })
  const [after, contents] = [stateOf(objects, resources), allContentsOf(resources)]
  expect(after).not.toBe(before)
  for (let round = 0; round < 2; round++) {
    changes.length = 0
    expect([undoAll(history), stateOf(objects, resources), history.isDirty]).toEqual([1, before, false])
    expect(changes.splice(0)).not.toEqual([])
    expect([history.redo(), history.canRedo, stateOf(objects, resources)]).toEqual([true, false, after])
    expect(changes).not.toEqual([])
    expect(allContentsOf(resources).every((object, i) => object === contents[i])).toBe(true)
  }
})

test('what changes nothing, fails or stays outside the tree is no step, and keeps what can be redone', () => {
  const { library, ann, bob } = createLibrary()
  const history = historyOf(library)
  ann.card = 7
  history.undo()
  ann.name = 'Ann'
  library.readers.move(bob, 1)
  library.readers = [ann, bob]
  transaction(() => library.readers.reverse().reverse())
  expect(() => library.readers.push(new Book())).toThrow(TypeError)
  transaction(() => {
    new Reader().name = 'Stranger'
    expect(() => transaction(() => library.readers.push((ann.name = 'no reader')))).toThrow(TypeError)
  })
  saveXmi(copy(library))
  expect([history.canUndo, history.canRedo, history.isDirty]).toEqual([false, true, false])
  bob.card = 8
  expect([history.canRedo, history.redo()]).toEqual([false, false])
})

test('loading the document that a placeholder stands for is no step', async () => {
  const head = '<l:Book xmlns:l="https://example.org/library"'
  const files = { 'a.xmi': `${head} name="A"><sequel href="b.xmi#/"/></l:Book>` }
  const set = createResourceSet(metamodel, { read: (uri) => files[uri], lenient: true })
  const book = (await set.load('a.xmi')).root()
  const history = historyOf(book)
  book.pages = 5
  expect(isPlaceholder(book.sequel)).toBe(true)
  files['b.xmi'] = `${head} name="B"/>`
  await set.load('b.xmi')
  expect([undoAll(history), book.pages, book.sequel.name, history.isDirty]).toEqual([1, 100, 'B', false])
})

describe('outside the tree', () => {
  test('the other end is restored to its place', () => {
    const { library, ann } = createLibrary()
    const club = new Club({ members: [new Reader({ name: 'X' }), ann, new Reader({ name: 'Y' })] })
    const history = historyOf(library)
    destroy(ann)
    history.undo()
    expect(namesOf(club.members)).toEqual(['X', 'Ann', 'Y'])
  })

  test('edits that were made since stay', () => {
    const { library, ann } = createLibrary()
    const club = new Club()
    const history = historyOf(library)
    ann.clubs.push(club)
    club.members.unshift(new Reader({ name: 'X' }))
    expect([undoAll(history), namesOf(club.members), ann.clubs.length]).toEqual([1, ['X'], 1])
    expect(history.isDirty).toBe(false)
  })

  test('an object is fetched back from where it went, and what was changed there leaves the tree dirty', () => {
    const { library, emma } = createLibrary()
    const history = historyOf(library)
    destroy(emma)
    const other = new Library({ items: [emma] })
    emma.pages = 1
    history.undo()
    expect([namesOf(library.items), emma.library === library, other.items]).toEqual([['Emma', 'Odes'], true, []])
    expect([emma.pages, history.isDirty]).toEqual([1, true])
    history.redo()
    expect(emma.library).toBe(other)
  })

  test('an undo that would make an object contain itself throws, and changes nothing', () => {
    const inner = new Library()
    const [outer, root] = [new Library({ branch: inner }), new Library()]
    const history = historyOf(root)
    transaction(() => {
      outer.branch = undefined
      root.name = 'Root'
    })
    inner.branch = outer
    expect(history.undo).toThrow(/^Cannot undo after edits outside the history: .*cannot contain itself/)
    expect([root.name, outer.branch, history.canUndo]).toEqual(['Root', undefined, true])
  })

  test('two histories each have their own steps, and one that touches both', () => {
    const [here, there] = [createLibrary(), createLibrary()]
    const [ours, theirs] = [historyOf(here.library), historyOf(there.library)]
    here.ann.name = 'Anna'
    expect(theirs.canUndo).toBe(false)
    there.library.items.push(here.emma)
    ours.undo()
    expect([here.emma.library === here.library, there.library.items.length]).toEqual([true, 2])
    expect([undoAll(theirs), there.library.items.length, here.library.items.length]).toEqual([2, 2, 2])
  })
})

describe('listeners', () => {
  test('their edits belong to the step that they answer', () => {
    const { library } = createLibrary()
    const history = historyOf(library)
    onTestFinished(observe(library, ({ feature }) => feature === 'items' && (library.name = `${library.items.length}`)))
    library.items.push(new Book())
    library.items.push(new Book())
    history.undo()
    expect([library.name, history.canRedo]).toEqual(['3', true])
    history.redo()
    expect([library.name, undoAll(history), library.items.length]).toEqual(['4', 2, 2])
  })

  test('one may undo the edit that it hears of', () => {
    const { library, emma } = createLibrary()
    const history = historyOf(library)
    onTestFinished(observe(emma, () => emma.pages < 0 && history.undo()))
    emma.pages = -1
    expect([emma.pages, history.canUndo]).toEqual([100, false])
  })

  test('an undo is reported as the changes that it makes', () => {
    const { library, emma } = createLibrary()
    emma.rating = 5
    const history = historyOf(library)
    unset(emma, 'rating')
    const changes = changesOf(library)
    history.undo()
    expect(changes).toEqual([{ type: 'set', object: emma, feature: 'rating', oldValue: 3, newValue: 5 }])
    expect(isSet(emma, 'rating')).toBe(true)
  })

  test('those of the history see each new state, until they stop', () => {
    const { library, ann } = createLibrary()
    const history = historyOf(library)
    const seen = []
    const stop = history.subscribe(() => seen.push([history.canUndo, history.canRedo, history.isDirty].map(Number)))
    transaction(() => (ann.card = ann.name = 5))
    history.markSaved()
    history.undo()
    stop()
    history.redo()
    expect(seen.map((state) => state.join(''))).toEqual(['101', '100', '011'])
  })
})

test('it is dirty away from the saved step, and for good once that step is lost', () => {
  const { library, ann } = createLibrary()
  const history = historyOf(library)
  const dirtAfter = (...actions) => actions.map((action) => (action(), history.isDirty))
  const { undo, redo, markSaved } = history
  const edit = () => ann.card++
  expect(dirtAfter(edit, markSaved, edit, undo, undo, redo)).toEqual([true, false, true, false, true, false])
  expect(dirtAfter(undo, edit, undo, markSaved)).toEqual([true, true, true, false])
})

test('a limit forgets the oldest steps', () => {
  const { library, ann } = createLibrary()
  const history = historyOf(library, { limit: 2 })
  for (const card of [2, 3, 4]) ann.card = card
  expect([undoAll(history), ann.card, history.isDirty]).toEqual([2, 2, true])
})

test('typing is one step, up to a pause, another field, a save or an undo', () => {
  vi.useFakeTimers()
  onTestFinished(() => vi.useRealTimers())
  const { library, ann, bob, emma } = createLibrary()
  const history = historyOf(library, { mergeWithin: 500 })
  const type = (reader, text) => [...text].forEach((letter) => ((reader.name += letter), vi.advanceTimersByTime(400)))
  type(ann, 'abc')
  vi.advanceTimersByTime(100)
  type(ann, 'de')
  type(bob, 'by')
  history.markSaved()
  type(bob, '!!')
  history.undo()
  type(bob, '??')
  emma.genre = 'poetry'
  emma.genre = 'novel'
  const states = []
  while (history.undo()) states.push(`${ann.name} ${bob.name}`)
  expect(states).toEqual([
    'Annabcde Bobby??',
    'Annabcde Bobby??',
    'Annabcde Bobby',
    'Annabcde Bob',
    'Annabc Bob',
    'Ann Bob',
  ])
})

test('dispose ends it', () => {
  const { library, ann } = createLibrary()
  const history = createHistory(library)
  ann.card++
  history.dispose()
  history.dispose()
  ann.card++
  expect([history.undo(), ann.card]).toEqual([false, 3])
})

test('a step of 200,000 values is undone', () => {
  const book = new Book({ notes: Array.from({ length: 200_000 }, (_, i) => `${i}`) })
  const history = historyOf(book)
  book.notes.clear()
  history.undo()
  expect([book.notes.length, book.notes.at(-1)]).toEqual([200_000, '199999'])
})

test('wrong arguments and an undo within a transaction are refused', () => {
  const { library } = createLibrary()
  expect(() => createHistory([library, 5])).toThrow(
    /^Expected a model object, a resource, .* createHistory\(\), but got 5/,
  )
  expect(() => createHistory(library, 5)).toThrow(/an object of options/)
  for (const limit of [-1, 1.5, '3']) expect(() => createHistory(library, { limit })).toThrow(TypeError)
  expect(() => createHistory(library, { mergeWithin: true })).toThrow(/a number of milliseconds/)
  const history = historyOf(library)
  expect(() => history.subscribe()).toThrow(TypeError)
  expect(() => transaction(history.undo)).toThrow('A history cannot undo within a transaction')
})
