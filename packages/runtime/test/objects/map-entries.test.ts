import { containerOf, copy } from 'unplugin-ecore/runtime'
import { expect, test } from 'vitest'
import { Library, Setting } from './fixtures/library.ecore'
import { createLibrary, namesOf } from './library.ts'

test('a list of map entries has get, set, has and delete by key', () => {
  const library = new Library()
  const { settings } = library
  settings.set('open', 'yes').set('__proto__', 'text').set('open', 'no')
  expect(settings.map(({ key, value }) => `${key}=${value}`)).toEqual(['open=no', '__proto__=text'])
  expect(Object.getPrototypeOf(settings.slice())).toBe(Array.prototype)
  expect(containerOf(settings[0])).toBe(library)
  expect([settings.get('open'), settings.get('length'), settings.has('length')]).toEqual(['no', undefined, false])
  expect([settings.delete('open'), settings.delete('open'), settings.has('open')]).toEqual([true, false, false])
})

test('it finds entries that were added as objects, copied or given another key', () => {
  const { settings } = copy(new Library({ settings: [new Setting({ key: 'a', value: '1' })] }))
  expect(settings.get('a')).toBe('1')
  settings[0].key = 'b'
  expect([settings.get('a'), settings.get('b')]).toEqual([undefined, '1'])
})

test('keys can be objects, and values lists', () => {
  const { library, ann, bob, emma, odes } = createLibrary()
  library.reserved.set(ann, [emma]).set(ann, new Set([odes, emma]))
  expect([namesOf(library.reserved.get(ann)), library.reserved.has(bob)]).toEqual([['Odes', 'Emma'], false])
})
