import { expect, test } from 'vitest'
import { IdIndex } from '../../../../dist/runtime/src/documents/paths/id-index.js'

test('each ID keeps its first object, among so many that some have the same hash', () => {
  const ids = ['', 'é', ...Array.from({ length: 400_000 }, (_, n) => `${n}-${Math.imul(n, 2_654_435_761)}`)]
  const index = new IdIndex()
  expect(index.get('')).toBeUndefined()
  expect(ids.filter((id, n) => !index.add(id, n))).toEqual([])
  expect(ids.filter((id) => index.add(id, 'later'))).toEqual([])
  expect(ids.filter((id, n) => index.get(id) !== n || index.get(`${id}!`) !== undefined)).toEqual([])
})
