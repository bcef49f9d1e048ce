import fc from 'fast-check'
import assert from 'node:assert/strict'
import { test } from 'vitest'
import { reactive } from 'vue'
import { applyToModel, applyToNodes, containersOf, createNodes, edits, idsOf, stateOf } from './random-edits.ts'
import { KEYS, ReferenceModel } from './reference-model.ts'

function agreesWithReferenceModel(options, numRuns, viewOf = (nodes) => nodes) {
  const property = fc.property(edits(options), (steps) => {
    const nodes = createNodes(options.size)
    const model = new ReferenceModel(options.size)
    for (const [step, edit] of steps.entries()) {
      const expected = applyToModel(model, edit)
      const actual = applyToNodes(viewOf(nodes, step), edit)
      if (expected === undefined) assert.notEqual(actual, 'refused')
      else assert.deepEqual(idsOf(actual), expected)
      assert.equal(JSON.stringify(stateOf(nodes)), JSON.stringify(model.nodes))
      assert.deepEqual(
        containersOf(nodes),
        nodes.map((_, id) => model.placeOf(id)[0] ?? null),
      )
    }
  })
  fc.assert(property, { seed: 20, numRuns })
}

test('random edits of all features keep both ends, one container and no cycle', () => {
  agreesWithReferenceModel({ size: 5 }, 200)
})

test.each([
  ['1:1', ['next', 'previous']],
  ['1:n', ['owner', 'owned']],
  ['n:m', ['targets', 'sources']],
  ['its own opposite', ['spouse', 'friends']],
  ['containment', ['children', 'parent', 'annex', 'annexOf', 'parts', 'core']],
  ['one-way', ['favourite', 'links', 'visits']],
])('random edits of a reference that is %s', (_, keys) => {
  agreesWithReferenceModel({ size: 4, keys }, 80)
})

test('random edits of lists that are long enough to be indexed', () => {
  const keys = ['children', 'owned', 'targets', 'sources', 'friends', 'links', 'visits']
  agreesWithReferenceModel({ size: 30, owners: 2, keys, maxValues: 45 }, 15)
})

test.each([
  ['short', { size: 4, keys: KEYS }, 200],
  ['long', { size: 24, owners: 2, keys: ['targets', 'sources', 'links'], maxValues: 45 }, 8],
])("random edits of %s lists through any mix of Vue's proxies and raw objects", (_, options, numRuns) => {
  const mixed = (nodes, step) => nodes.map((node, id) => ((id + step) % 3 ? reactive(node) : node))
  agreesWithReferenceModel(options, numRuns, mixed)
})
