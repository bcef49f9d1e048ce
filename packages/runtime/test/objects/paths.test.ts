import { allContentsOf, pathOf, Resource, validate } from 'unplugin-ecore/runtime'
import { expect, test } from 'vitest'
import { computed, reactive, readonly, shallowReactive } from 'vue'
import { Article, Photo, Zine } from '../schema/fixtures/zine.ecore'
import { Book, Library, Reader } from './fixtures/library.ecore'

const everywhere = { constraints: [(_, report) => report('here')] }
const pathsIn = (tree) => validate(tree, everywhere).flatMap(({ code, path }) => (code === 'constraint' ? path : []))

test("pathOf is reactive through Vue's proxy", () => {
  const library = reactive(new Library({ readers: [new Reader(), new Reader()] }))
  const last = library.readers[1]
  const path = computed(() => pathOf(last))
  expect(path.value).toBe('//@readers.1')
  library.readers.shift()
  expect(path.value).toBe('//@readers.0')
})

test.each([reactive, shallowReactive, readonly])('paths are the same through %o', (wrap) => {
  const zine = new Zine({ title: 'Z', item: [new Article(), new Photo()] })
  const resource = new Resource([new Book(), zine])
  const expected = ['/0', '/1', '/1/@itemGroup.0', '/1/@itemGroup.1']
  expect(allContentsOf(resource).map((object) => pathOf(wrap(object)))).toEqual(expected)
  expect(pathsIn(wrap(zine))).toEqual(expected.slice(1))
})

test('a child that is a root of another resource starts its own paths, and keeps its index among its siblings', () => {
  const library = new Library({ readers: [new Reader(), new Reader(), new Reader()] })
  new Resource([new Book()]).contents.push(library.readers[1])
  const expected = ['/', '//@readers.0', '/1', '//@readers.2']
  expect(pathsIn(library)).toEqual(expected)
  expect([library, ...library.readers].map(pathOf)).toEqual(expected)
})

test('trees that are in no resource are numbered as they are validated', () => {
  const library = new Library({ readers: [new Reader()] })
  expect(pathsIn([new Book(), library])).toEqual(['/0', '/1', '/1/@readers.0'])
  expect(pathsIn(library.readers[0])).toEqual(['//@readers.0'])
})
