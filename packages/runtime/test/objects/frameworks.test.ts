// @vitest-environment happy-dom
import { act, createElement, useCallback, useSyncExternalStore } from 'react'
import { createRoot } from 'react-dom/client'
import { allContentsOf, copy, destroy, equal, isSet, observe, validate } from 'unplugin-ecore/runtime'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { computed, createApp, h, isReactive, nextTick, reactive, readonly, toRaw } from 'vue'
import { Book, Lendable, Library } from './fixtures/library.ecore'
import { createLibrary, namesOf } from './library.ts'

describe('Vue', () => {
  test('renders both ends of an edit', async () => {
    const library = reactive(createLibrary().library)
    const [emma, bob] = [library.items[0], library.readers[1]]
    const host = document.createElement('div')
    const loansOf = (reader) => `${reader.name}: ${namesOf(reader.loans)}`
    const app = createApp(() => h('p', [emma.borrower.name, ...library.readers.map(loansOf)].join('; ')))
    app.mount(host)
    expect(host.textContent).toBe('Ann; Ann: Odes,Emma; Bob: ')
    bob.loans.push(emma)
    await nextTick()
    expect(host.textContent).toBe('Bob; Ann: Odes; Bob: Emma')
    app.unmount()
  })

  test('tracks a list from its first read, a container, and the utilities', () => {
    const [library, book] = [reactive(new Library({ name: 'City' })), reactive(new Book())]
    const state = [
      () => allContentsOf(library).length,
      () => validate(library).length,
      () => library.items.length,
      () => book.library?.name,
      () => isSet(book, 'rating'),
    ].map((getter) => computed(getter))
    expect(state.map(({ value }) => value)).toEqual([0, 0, 0, undefined, false])
    Object.assign(book, { library, rating: 3 })
    expect(state.map(({ value }) => value)).toEqual([1, 1, 1, 'City', true])
    destroy(book)
    expect(state.map(({ value }) => value)).toEqual([0, 0, 0, undefined, true])
  })

  test('leaves no proxy in the model, in copies or in changes', () => {
    const { library, ann, emma } = createLibrary()
    const changes = []
    onTestFinished(observe(reactive(library), (change) => changes.push(change), { deep: true }))
    const book = new Book({ library: reactive(library), related: [reactive(emma)] })
    reactive(book).sequel = reactive(emma)
    library.reserved.set(reactive(ann), [])
    const twin = copy(reactive(book))
    const held = [book.library, book.related[0], book.sequel, library.reserved[0].key, twin, twin.sequel]
    expect([...held, ...changes.flatMap(Object.values).flat()].some(isReactive)).toBe(false)
    expect(reactive(book) instanceof Lendable && equal(reactive(book), twin)).toBe(true)
    expect(toRaw(reactive(library).reserved.get(ann))).toBe(library.reserved[0].value)
  })

  test('reads the lists of a readonly() object', () => {
    const warn = vi.spyOn(console, 'warn').mockReturnValue()
    onTestFinished(() => warn.mockRestore())
    expect(readonly(new Book()).related.map(String)).toEqual([])
  })
})

test("React's useSyncExternalStore renders each change, and no more", async () => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true
  const { ann, bob, emma } = createLibrary()
  const renders = []
  function Loans({ reader }) {
    const subscribe = useCallback((notify) => observe(reader, notify), [reader])
    const text = useSyncExternalStore(subscribe, () => `${reader.name}: ${namesOf(reader.loans)}`)
    renders.push(text)
    return text
  }
  const host = document.createElement('div')
  const root = createRoot(host)
  await act(() => root.render(createElement(Loans, { reader: ann })))
  await act(() => (emma.borrower = bob))
  await act(() => (bob.name = 'Rob'))
  await act(() => (ann.name = 'Anna'))
  expect(renders).toEqual(['Ann: Odes,Emma', 'Ann: Odes', 'Anna: Odes'])
  expect(host.textContent).toBe('Anna: Odes')
  await act(() => root.unmount())
})
