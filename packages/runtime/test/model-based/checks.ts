// What must hold after every step. To add a check, add a function of the world to `CHECKS`.
import assert from 'node:assert/strict'
import { toRaw, computed, reactive } from 'vue'
import { validate } from 'unplugin-ecore/runtime'
import { KEYS, Model, REDEFINED, VIEWS } from './model.ts'
import { assertMatches, assertSame, plain } from './world.ts'

const ALL_KEYS = [...KEYS, ...VIEWS, ...Object.keys(REDEFINED), 'weight', 'below']

/** What any feature of a node should read as, be it stored or not. */
function expected(node, key) {
  if (VIEWS.includes(key)) return node.group.filter(({ feature }) => feature === key).map(({ value }) => value)
  if (key === 'label' && !node.set.label) return node.title
  if (key === 'weight') return [node.rank[0] + node.children.length]
  if (key === 'below') return [...node.children, ...node.core]
  return node[REDEFINED[key] ?? key]
}

function covers({ kind, id: subject }, state, id) {
  if (id >= state.nodes.length) return false
  if (kind === 'object') return id === subject
  const ancestry = Object.assign(new Model(), state).ancestryOf(id)
  return kind === 'deep' ? ancestry.includes(subject) : ancestry.some((at) => state.roots[subject].includes(at))
}

/** The values of a feature after these changes, each of which must fit what the one before has left. */
function replay(values, changes, nodes, what) {
  for (const change of changes) {
    const { index = 0, removed = change.oldValue, added = change.newValue } = change
    const count = change.type === 'set' ? 1 : removed.length
    assertSame(plain(removed, nodes), values.slice(index, index + count), `What a change has removed from ${what}`)
    values = values.toSpliced(index, count, ...plain(added, nodes))
  }
  return values
}

/** A node that was in the listener's tree throughout the step is mirrored, and one that never was is not heard of. */
function checkMirror({ states, nodes, resources, model }, listener) {
  const changes = listener.changes.splice(0)
  const mirror = (object, key, before, after, name) => {
    const own = changes.filter((change) => toRaw(change.object) === object && change.feature === key)
    const what = `${name}.${key}, as the listener of ${listener.name} has heard,`
    assertSame(replay(before, own, nodes, what), after, what)
  }
  const [first] = states
  for (const [id, node] of nodes.entries()) {
    const coverage = states.map((state) => covers(listener, state, id))
    if (coverage.every(Boolean))
      for (const key of KEYS) mirror(node, key, first.nodes[id][key], model.nodes[id][key], `n${id}`)
    else if (!coverage.some(Boolean) && changes.some(({ object }) => object === node))
      assert.fail(`The listener of ${listener.name} has heard of n${id}`)
  }
  const { kind, id, name } = listener
  if (kind === 'resource') mirror(resources[id], 'contents', first.roots[id], model.roots[id], name)
  if (changes.length) assert.ok(states.length > 1, `The listener of ${name} has heard of a step that made no edit`)
}

/** By node, a computed value of Vue for each feature. */
const computedValues = new WeakMap()

export const CHECKS = {
  'the objects store what the model does': (world) => assertMatches(world, world.model),

  'views, formulas, unions and redefined features follow'({ nodes, model }) {
    for (const [id, node] of nodes.entries())
      for (const key of ALL_KEYS) assertSame(plain(node[key], nodes), expected(model.nodes[id], key), `n${id}.${key}`)
  },

  'an invariant in OCL sees the present values'({ nodes, model, generated }) {
    const problems = validate(nodes, { constraints: generated.invariants }).filter(({ code }) => code === 'constraint')
    const broken = [...model.nodes.keys()].filter((id) => model.nodes[id].rank[0] >= 3)
    assert.deepEqual(new Set(problems.map(({ object }) => nodes.indexOf(object))), new Set(broken))
  },

  'each listener can keep a mirror'(world) {
    for (const listener of world.listeners) checkMirror(world, listener)
  },

  'the history has the steps of the model'({ history }) {
    if (!history) return
    const { real, past, future } = history
    const wanted = { canUndo: past.length > 0, canRedo: future.length > 0, isDirty: past.length > 0 }
    assert.deepEqual({ canUndo: real.canUndo, canRedo: real.canRedo, isDirty: real.isDirty }, wanted)
  },

  'Vue sees what is edited through its proxies'({ access, nodes, model, isCreating }) {
    if (access !== 'reactive') return
    for (const [id, node] of nodes.entries()) {
      const read = (key) => computed(() => plain(reactive(node)[key], nodes, toRaw))
      // A constructor works on a raw object.
      if (isCreating || !computedValues.has(node)) computedValues.set(node, ALL_KEYS.map(read))
      for (const [index, key] of ALL_KEYS.entries())
        assertSame(computedValues.get(node)[index].value, expected(model.nodes[id], key), `n${id}.${key} in computed()`)
    }
  },
}
