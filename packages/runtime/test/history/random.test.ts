import fc from 'fast-check'
import assert from 'node:assert/strict'
import {
  containerOf,
  contentsOf,
  createHistory,
  destroy,
  featuresOf,
  getValue,
  Resource,
  resourceOf,
  transaction,
} from 'unplugin-ecore/runtime'
import { test } from 'vitest'
import { applyToNodes, createNodes, edits } from '../core/random-edits.ts'
import { stateOf } from './support.ts'

const SIZE = 5
const KINDS = ['edit', 'edit', 'edit', 'transaction', 'failure', 'destroy', 'root', 'undo', 'undo', 'redo']
const scripts = fc.tuple(edits({ size: SIZE }), fc.infiniteStream(fc.constantFrom(...KINDS)))

/** Plays random edits of random kinds on a few nodes and two resources, and calls `check` after each. */
function play([steps, kinds], treeOf, check) {
  const nodes = createNodes(SIZE)
  const resources = [new Resource(nodes.slice(0, 2)), new Resource()]
  const history = createHistory(treeOf(nodes, resources))
  const several = (i) => steps.slice(i, i + 4).forEach((step) => applyToNodes(nodes, step))
  const actions = {
    edit: (i) => applyToNodes(nodes, steps[i]),
    transaction: (i) => transaction(() => several(i)),
    failure: (i) =>
      assert.throws(() => transaction(() => (several(i), destroy(nodes[0]), assert.fail('stop'))), /stop/),
    destroy: (i) => destroy(nodes[steps[i].value]),
    root: (i) => resources[steps[i].id % 2].contents.unshift(nodes[steps[i].value]),
    undo: history.undo,
    redo: history.redo,
  }
  try {
    for (const i of steps.keys()) {
      const kind = kinds.next().value
      check(kind, () => actions[kind](i), { nodes, resources, history })
    }
  } finally {
    history.dispose()
  }
}

test('undo and redo pass through each earlier state, and a failed transaction leaves none', () => {
  const property = fc.property(scripts, (script) => {
    const [past, future] = [[], []]
    play(
      script,
      (nodes, resources) => [...nodes, ...resources],
      (kind, act, { nodes, resources, history }) => {
        const before = stateOf(nodes, resources)
        act()
        const after = stateOf(nodes, resources)
        const [from, to] = kind === 'undo' ? [past, future] : [future, past]
        if (kind === 'failure') assert.equal(after, before)
        else if (kind === 'undo' || kind === 'redo') {
          if (from.length) to.push(before)
          assert.equal(after, from.pop() ?? before)
        } else if (after !== before) {
          past.push(before)
          future.length = 0
        }
        const expected = [past.length > 0, future.length > 0, past.length > 0]
        assert.deepEqual([history.canUndo, history.canRedo, history.isDirty], expected)
      },
    )
  })
  fc.assert(property, { seed: 16, numRuns: 60 })
})

const valuesOf = (node, key) => [getValue(node, key) ?? []].flat()

function assertConsistent(nodes, resources) {
  for (const node of nodes) {
    const holders = nodes.flatMap((other) => contentsOf(other).flatMap((child) => (child === node ? other.name : [])))
    assert.deepEqual(holders, containerOf(node) ? [containerOf(node).name] : [])
    const homes = resources.flatMap((home) => home.contents.flatMap((root) => (root === node ? home : [])))
    assert.ok(homes.length < 2 && resourceOf(node) === (homes[0] ?? resourceOf(containerOf(node) ?? createNodes(1)[0])))
    for (const { key, opposite, unique } of featuresOf(node)) {
      const values = valuesOf(node, key)
      if (unique) assert.equal(new Set(values).size, values.length)
      if (opposite) for (const value of values) assert.ok(valuesOf(value, opposite).includes(node))
    }
  }
}

test('both ends agree, whatever is edited behind the back of a history', () => {
  const property = fc.property(scripts, (script) =>
    play(
      script,
      (_, resources) => resources[0],
      (_, act, { nodes, resources }) => {
        const before = stateOf(nodes, resources)
        try {
          act()
        } catch (error) {
          assert.match(error.message, /^Cannot (un|re)do .* cannot contain itself/)
          assert.equal(stateOf(nodes, resources), before)
        }
        assertConsistent(nodes, resources)
      },
    ),
  )
  fc.assert(property, { seed: 16, numRuns: 100 })
})
