import fc from 'fast-check'
import { destroy, isSet, observe, Resource, unset } from 'unplugin-ecore/runtime'
import { describe, expect, onTestFinished, test } from 'vitest'
import { applyToNodes, createNodes, edits, idsOf, stateOf } from '../core/random-edits.ts'
import { Book, Library } from './fixtures/library.ecore'
import { createLibrary, namesOf } from './library.ts'

const nameOf = (value) => value?.name ?? value

function listen(subject, listener, options) {
  const stop = observe(subject, listener, options)
  onTestFinished(stop)
  return stop
}

/** The changes so far, each as a line. */
function record(subject, options) {
  const lines = []
  const describeChange = ({ type, oldValue, newValue, index, removed, added }) =>
    type === 'set' ? `${nameOf(oldValue)} → ${nameOf(newValue)}` : `${index} -${namesOf(removed)} +${namesOf(added)}`
  const listener = (change) => lines.push(`${change.object.name}.${change.feature} ${describeChange(change)}`)
  listen(subject, listener, options)
  return lines
}

describe('an observed object', () => {
  test('reports changes, but not writes that change nothing', () => {
    const { emma, ann } = createLibrary()
    const lines = record(emma)
    Object.assign(emma, { pages: 101, name: 'Emma', borrower: ann, related: [] })
    emma.related.pop()
    expect(lines).toEqual(['Emma.pages 100 → 101'])
  })

  test('reports what is changed at the other end', () => {
    const { emma, ann, bob } = createLibrary()
    const lines = [record(emma), record(ann), record(bob)]
    bob.loans.push(emma)
    expect(lines).toEqual([['Emma.borrower Ann → Bob'], ['Ann.loans 1 -Emma +'], ['Bob.loans 0 - +Emma']])
  })

  test('reports that an unsettable feature becomes set or unset', () => {
    const book = new Book()
    const states = []
    listen(book, ({ feature }) => states.push(isSet(book, feature)))
    for (const [key, value] of Object.entries({ rating: 3, notes: [], sequel: undefined })) {
      book[key] = value
      book[key] = value
      unset(book, key)
      unset(book, key)
    }
    expect(states).toEqual([true, false, true, false, true, false])
  })

  test("reports through a subclass's own setter, and for a class that comes into use later", () => {
    const library = new Library({ name: 'City' })
    const lines = record(library, { deep: true })
    class Loud extends Book {
      set code(code) {
        super.code = code.toUpperCase()
      }
    }
    new Loud({ name: 'Kim', library }).code = 'k'
    library.settings.set('open', 'yes')[0].value = 'no'
    expect(lines).toContain('Kim.code undefined → K')
    expect(lines.at(-1)).toBe('undefined.value yes → no')
  })

  test('stops reporting to one subscription, however often that is stopped', () => {
    const book = new Book()
    let calls = 0
    const count = () => calls++
    const stop = listen(book, count)
    listen(book, count)
    stop()
    stop()
    book.pages++
    expect(calls).toBe(1)
  })

  test('reports changes that, replayed, give the state of any graph when the first is heard', () => {
    const property = fc.property(edits({ size: 5 }), (steps) => {
      const nodes = createNodes(5)
      const replica = stateOf(nodes)
      let heard
      const replay = ({ type, object, feature, oldValue, newValue, index, removed, added }) => {
        heard ??= stateOf(nodes)
        const [out, into] = (type === 'set' ? [oldValue, newValue] : [removed, added]).map((values) =>
          [idsOf(values) ?? []].flat(),
        )
        expect(replica[object.name][feature].splice(index ?? 0, out.length, ...into)).toEqual(out)
      }
      const stops = nodes.map((node) => observe(node, replay))
      for (const edit of steps) {
        heard = undefined
        applyToNodes(nodes, edit)
        const state = JSON.stringify(stateOf(nodes))
        expect(JSON.stringify([replica, heard ?? replica])).toBe(`[${state},${state}]`)
      }
      for (const stop of stops) stop()
    })
    fc.assert(property, { seed: 6, numRuns: 100 })
  })
})

describe('an observed tree', () => {
  test('reports objects from when they enter until they have left', () => {
    const library = new Library({ name: 'City' })
    const book = new Book({ name: 'Kim' })
    const [own, deep] = [record(library), record(library, { deep: true })]
    book.library = library
    book.pages = 1
    library.items.clear()
    book.pages = 2
    expect(own).toEqual(['City.items 0 - +Kim', 'City.items 0 -Kim +'])
    expect(deep).toEqual([
      'Kim.library undefined → City',
      'City.items 0 - +Kim',
      'Kim.pages 100 → 1',
      'City.items 0 -Kim +',
      'Kim.library City → undefined',
    ])
  })

  test('reports a move within it once for each end', () => {
    const { library, emma } = createLibrary()
    library.branch = new Library({ name: 'East' })
    const lines = record(library, { deep: true })
    emma.library = library.branch
    expect(lines).toEqual(['City.items 0 -Emma +', 'Emma.library City → East', 'East.items 0 - +Emma'])
  })

  test('can be a resource, with its list of roots', () => {
    const resource = Object.assign(new Resource(), { name: 'file' })
    const lines = record(resource)
    const { library, emma } = createLibrary()
    resource.contents.push(library)
    emma.pages = 1
    resource.contents.clear()
    emma.pages = 2
    expect(lines).toEqual(['file.contents 0 - +City', 'Emma.pages 100 → 1', 'file.contents 0 -City +'])
  })
})

describe('a listener', () => {
  test('sees a new object whole, and destroy complete', () => {
    const { library, ann, bob, emma } = createLibrary()
    const seen = []
    listen(library, ({ added }) => seen.push(added[0]?.pages ?? bob.wishes.length + ann.loans.length))
    new Book({ name: 'Kim', library, pages: 7 })
    destroy(emma)
    expect(seen).toEqual([7, 2])
  })

  test('that throws stops neither the edit nor other listeners', () => {
    const { emma, ann, bob } = createLibrary()
    const fail = () => {
      throw new Error('deaf')
    }
    listen(ann, fail)
    const lines = record(bob)
    expect(() => (emma.borrower = bob)).toThrow('deaf')
    expect([namesOf(ann.loans), namesOf(bob.loans), lines.length]).toEqual([['Odes'], ['Emma'], 1])
    listen(emma, fail)
    expect(() => (emma.borrower = ann)).toThrow(AggregateError)
    expect(lines).toHaveLength(2)
  })

  test('that edits is heard after the change that it answers', () => {
    const { emma, ann, bob } = createLibrary()
    listen(emma, ({ newValue }) => newValue === bob && ann.loans.push(emma))
    const lines = record(emma)
    emma.borrower = bob
    expect(lines).toEqual(['Emma.borrower Ann → Bob', 'Emma.borrower Bob → Ann'])
    expect([namesOf(ann.loans), namesOf(bob.loans)]).toEqual([['Odes', 'Emma'], []])
  })

  test('that is stopped by another hears no more', () => {
    const book = new Book()
    const heard = []
    listen(book, () => stop())
    const stop = listen(book, (change) => heard.push(change))
    book.pages++
    expect(heard).toEqual([])
  })
})

test('a wrong subject or listener is refused', () => {
  expect(() => observe({}, () => {})).toThrow('Only a model object or a resource can be observed')
  expect(() => observe(new Book())).toThrow('Expected a function for observe()')
})
