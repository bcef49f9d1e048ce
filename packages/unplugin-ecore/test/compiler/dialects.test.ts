import { expect, test } from 'vitest'
import { dialectOf } from '../../src/compiler/dialects/index.js'

const notation = (version) => `http://www.eclipse.org/gmf/runtime/${version}/notation`

test('a package has its dialect under each of its URIs', () => {
  const { uris, names } = dialectOf(notation('1.0.1'))
  expect(uris.toSorted()).toEqual(['1.0.0', '1.0.2', '1.0.3'].map(notation))
  expect(names['View.persistedChildren']).toBe('children')
  expect(dialectOf('urn:plain')).toEqual({ uris: [] })
})

test("the user's entries add to the known ones, and win", () => {
  const own = { 'urn:fork': { uris: [notation('1.0.0')], names: { 'View.persistedChildren': 'kids' } } }
  const { uris, names } = dialectOf(notation('1.0.3'), own)
  expect(uris).toContain('urn:fork')
  expect(names).toEqual({ 'View.persistedChildren': 'kids', 'Diagram.persistedEdges': 'edges' })
})
