// @vitest-environment happy-dom
import { act, createElement, StrictMode, useCallback, useLayoutEffect, useSyncExternalStore } from 'react'
import { createRoot } from 'react-dom/client'
import { renderToString } from 'react-dom/server'
import { keyOf, useModel } from 'unplugin-ecore/react'
import {
  allContentsOf,
  copy,
  destroy,
  equal,
  isSet,
  observe,
  Resource,
  transaction,
  validate,
} from 'unplugin-ecore/runtime'
import * as svelte from 'unplugin-ecore/svelte'
import * as vue from 'unplugin-ecore/vue'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { computed, createApp, effectScope, h, isReactive, nextTick, reactive, readonly, toRaw, watch } from 'vue'
import { historyOf } from '../history/support.ts'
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

  test('reads lists through a proxy of a proxy, with no warning', () => {
    const warn = vi.spyOn(console, 'warn')
    onTestFinished(() => warn.mockRestore())
    const { library } = createLibrary()
    const view = readonly(reactive(library))
    const names = computed(() => namesOf(view.readers).join())
    expect(names.value).toBe('Ann,Bob')
    reactive(library).readers.reverse()
    expect([names.value, equal(view, library), warn.mock.calls]).toEqual(['Bob,Ann', true, []])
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

  test('sees the undo of an edit that it has seen', () => {
    const library = reactive(createLibrary().library)
    const history = historyOf(library)
    const [emma, bob] = [library.items[0], library.readers[1]]
    const text = computed(() => [emma.name, emma.library?.name, namesOf(bob.loans), library.items.length].join())
    transaction(() => {
      emma.name = 'Emmy'
      bob.loans.push(emma)
      library.items.shift()
    })
    expect(text.value).toBe('Emmy,,Emmy,1')
    history.undo()
    expect(text.value).toBe('Emma,City,,2')
  })

  test("useModel triggers a watcher once for an edit, for a resource's own roots, and ends with its scope", () => {
    const { library, ann } = createLibrary()
    const resource = new Resource([library])
    const [scope, heard] = [effectScope(), []]
    scope.run(() => {
      for (const [name, subject] of Object.entries({ ann, resource }))
        watch(vue.useModel(subject), () => heard.push(name), { flush: 'sync' })
    })
    transaction(() => Object.assign(ann, { name: 'Anna', card: 7 }))
    resource.contents.push(new Book())
    scope.stop()
    ann.card++
    expect(heard).toEqual(['ann', 'resource'])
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

describe("React's useModel", () => {
  /** Draws a component under StrictMode, and fails on any of React's warnings. */
  async function draw(Component) {
    globalThis.IS_REACT_ACT_ENVIRONMENT = true
    const errors = vi.spyOn(console, 'error')
    const host = document.createElement('div')
    const root = createRoot(host)
    await act(() => root.render(createElement(StrictMode, null, createElement(Component))))
    onTestFinished(async () => {
      await act(() => root.unmount())
      expect(errors.mock.calls).toEqual([])
      errors.mockRestore()
    })
    return host
  }

  test('sees an edit that is made before it has subscribed, and a list in a new order', async () => {
    const { ann } = createLibrary()
    const host = await draw(() => {
      useLayoutEffect(() => void (ann.name = 'Anna'), [])
      return `${useModel(ann).name}: ${namesOf(ann.loans)}`
    })
    expect(host.textContent).toBe('Anna: Odes,Emma')
    await act(() => void ann.loans.reverse())
    expect(host.textContent).toBe('Anna: Emma,Odes')
  })

  test('takes an array that is written in place, and a selector whose results are never the same', async () => {
    const { ann, bob } = createLibrary()
    const host = await draw(() => [...useModel([ann, bob], (readers) => new Set(namesOf(readers)))].join())
    await act(() => (bob.name = 'Ann'))
    expect(host.textContent).toBe('Ann')
  })

  test('gives lists as snapshots at any depth, and keeps the parts that have not changed', async () => {
    const { library, ann, emma } = createLibrary()
    const results = new Set()
    const select = () => ({ loans: ann.loans, items: [library.items], printed: new Date(emma.printed) })
    await draw(() => void results.add(useModel(library, select)))
    const before = [...results].at(-1)
    results.clear()
    await act(() => (ann.name = 'Anna'))
    expect(results.size).toBe(0)
    await act(() => ann.loans.clear())
    const [after] = results
    expect([namesOf(before.loans), after.loans]).toEqual([['Odes', 'Emma'], []])
    expect(after.items === before.items && after.printed === before.printed).toBe(true)
  })

  test('selects once for a transaction, however many changes that has', async () => {
    const { library } = createLibrary()
    const select = vi.fn(({ items }) => items.length)
    await draw(() => useModel(library, select))
    select.mockClear()
    await act(() => transaction(() => void Array.from({ length: 50 }, () => new Book({ library }))))
    expect(select).toHaveBeenCalledTimes(1)
  })
})

test('an object keeps its key, which no other has', () => {
  const { ann, bob } = createLibrary()
  const key = keyOf(ann)
  destroy(ann)
  expect([keyOf(ann), vue.keyOf(reactive(ann)), svelte.keyOf(ann)]).toEqual([key, key, key])
  expect([keyOf(bob), keyOf(copy(ann))]).not.toContain(key)
})

test.each([
  ['React', useModel],
  ['Svelte', svelte.useModel],
  ['Vue', vue.useModel],
])('the binding for %s says what it takes', (_, use) => {
  expect(() => use(new Book(), 'name')).toThrow(new TypeError('Expected a function for useModel(), but got "name"'))
  const Component = () => use({ name: 'plain' })
  expect(() => renderToString(createElement(Component))).toThrow(/^Expected a model object, .* for useModel\(\)/)
  expect(() => keyOf('ann')).toThrow(TypeError)
})
