import { loadJson, saveJson } from 'unplugin-ecore/json'
import { loadXmi, saveXmi } from 'unplugin-ecore/xmi'
import { describe, expect, test } from 'vitest'
import depot, { Book, Depot, Person, Shelf } from './fixtures/depot.ecore'
import { NAMESPACES, problemsOf } from './support.js'

function nest(depth, innermost = new Shelf()) {
  let shelf = innermost
  for (let level = 1; level < depth; level++) shelf = new Shelf({ inner: shelf })
  return shelf
}

describe.each([
  ['XMI', loadXmi, saveXmi, `<depot:Shelf ${NAMESPACES}>${'<inner>'.repeat(200_010)}`],
  ['JSON', loadJson, saveJson, '['.repeat(400_010)],
])('%s', (_, load, save, tooDeep) => {
  test('a tree 100,000 deep, with a path to its end', () => {
    const book = new Book({ title: 'deep' })
    const root = new Depot({ shelves: [nest(100_000, new Shelf({ items: [book] }))], highlight: book })
    expect(load(save(root), depot).root(Depot).highlight.title).toBe('deep')
  })

  test('both ends of references into a list of 50,000', () => {
    const items = Array.from({ length: 50_000 }, (_, pages) => new Book({ pages }))
    const root = new Depot({
      shelves: [new Shelf({ items })],
      people: [new Person({ favourites: items.toReversed() })],
    })
    const { favourites } = load(save(root), depot).root(Depot).people[0]
    expect(favourites.every((book, i) => book.pages === 49_999 - i && book.fans.length === 1)).toBe(true)
    expect(favourites).toHaveLength(50_000)
  })

  test('past the limits, even a lenient load is refused, and so is saving', () => {
    const refusal = (source) => problemsOf(() => load(source, depot, { lenient: true }))
    expect(refusal(tooDeep)).toEqual([expect.stringMatching(/limit .*200,000 levels/)])
    expect(refusal(new Uint8Array(2 ** 28 + 1))).toEqual([expect.stringMatching(/limit .*256 MiB/)])
    expect(() => save(nest(200_001))).toThrow('200,000 levels')
  })
})
