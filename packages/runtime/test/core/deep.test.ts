import { inspect } from 'node:util'
import { allContentsOf, allOfKind, copy, destroy, equal, observe, validate } from 'unplugin-ecore/runtime'
import { beforeAll, describe, expect, test } from 'vitest'
import { Node } from './fixtures/graph.ecore'

const DEPTH = 100_000

/** A chain, from its top to its bottom. */
function createChain(link) {
  const chain = Array.from({ length: DEPTH }, () => new Node())
  link(chain)
  return chain
}

const downwards = (chain) => chain.reduce((parent, child) => Object.assign(child, { parent }))
const upwards = (chain) => chain.reduceRight((annex, parent) => Object.assign(parent, { annex }))

test.each([
  ['downwards', downwards],
  ['upwards', upwards],
])('a tree 100,000 deep is built %s, and refuses a cycle', (_, link) => {
  const chain = createChain(link)
  expect(() => chain.at(-1).parts.push(chain[0])).toThrow('cannot contain itself')
  expect(() => (chain[500].parent = chain[600])).toThrow('cannot contain itself')
  chain[400].parts.push(chain[600])
  expect(allContentsOf(chain[0]).length).toBe(DEPTH - 1)
  expect(allContentsOf(chain[401]).length).toBe(198)
})

describe('a tree 100,000 deep', () => {
  let top, bottom
  beforeAll(() => {
    const chain = createChain(downwards)
    ;[top, bottom] = [chain[0], chain.at(-1)]
    top.favourite = bottom
  })

  test('is walked and shown', () => {
    expect(allOfKind(top, Node).at(-1) === bottom).toBe(true)
    expect(inspect(top).length).toBeLessThan(2000)
  })

  test('is copied, compared and destroyed', () => {
    const twin = copy(top)
    expect(equal(top, twin)).toBe(true)
    twin.favourite.name = 'changed'
    expect(equal(top, twin)).toBe(false)
    destroy(twin.children[0])
    expect([twin.children.length, twin.favourite === undefined]).toEqual([0, true])
  })

  test('is validated', () => {
    bottom.favourite = new Node()
    const problems = validate(top)
    bottom.favourite = undefined
    expect(problems.map(({ path }) => path === `/${'/@children.0'.repeat(DEPTH - 1)}`)).toEqual([true])
  })

  test('is observed', () => {
    const features = []
    const stop = observe(top, ({ feature }) => features.push(feature), { deep: true })
    bottom.name = 'bottom'
    stop()
    expect(features).toEqual(['name'])
  })
})
