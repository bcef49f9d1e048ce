// All that a run may do. To add a command, add a row to `COMMANDS`, or to the table in edits.ts if it is an edit.
import fc from 'fast-check'
import assert from 'node:assert/strict'
import { allContentsOf, observe } from 'unplugin-ecore/runtime'
import { anyCommand, anyNode, editRoots, EDITS, runEdit, valueFor } from './edits.ts'
import { FEATURES, REDEFINED } from './model.ts'
import { assertMatches, PlannedError, URIS } from './world.ts'

/** What a listener does on its first change, beyond noting it. */
const REACTIONS = {
  nothing() {},
  stop(world, listener) {
    world.listeners.splice(world.listeners.indexOf(listener), 1)
    listener.stop()
  },
  throw(_, listener) {
    listener.hasThrown = true
    throw new PlannedError()
  },
  edit(world, { answer }) {
    world.depth++
    world.say('// in a listener')
    runEdit(world, answer)
    world.depth--
  },
}

function listen(world, { kind, node, reaction, answer }) {
  const id = kind === 'resource' ? node % 2 : world.idFor(node)
  const name = `${kind === 'resource' ? 'r' : 'n'}${id}`
  const listener = { name, kind, id, answer, reaction, changes: [] }
  const hear = (change) => {
    assert.ok(world.listeners.includes(listener), `The listener of ${name} was called after it had stopped`)
    listener.changes.push(change)
    // The test does not have a new object until its constructor has returned.
    if (world.isCreating) return
    if (listener.changes.length === 1) assertMatches(world, world.model, `what the listener of ${name} sees`)
    // What an answer to an undo does to the history is beyond the model.
    if (world.isTravelling && listener.reaction === 'edit') return
    const react = REACTIONS[listener.reaction]
    listener.reaction = 'nothing'
    react(world, listener)
  }
  world.say(`observe(${name}, ${reaction}${kind === 'deep' ? ', { deep: true }' : ''})`)
  const subject = kind === 'resource' ? world.handle(world.resources[id]) : world.node(id)
  listener.stop = observe(subject, hear, kind === 'deep' ? { deep: true } : {})
  world.listeners.push(listener)
}

function travel(world, direction) {
  if (!world.history) return
  const { real, past, future } = world.history
  const [from, to] = direction === 'undo' ? [past, future] : [future, past]
  const states = from.pop()?.toReversed()
  world.say(`history.${direction}()`)
  world.isTravelling = true
  if (states) {
    to.push(states)
    world.states.push(...states)
    world.model.state = states.at(-1)
  }
  world.despiteListeners(() => assert.equal(real[direction](), !!states))
}

/** The history is given its objects when it starts, so a new one needs a new history. */
function create(world, { given, isRefused }) {
  const { model } = world
  const id = world.nodes.length
  const values = Object.entries(given).map(([key, number]) => [key, valueFor(world, key, number)])
  // No object can be both the container and a child.
  if (isRefused) for (const key of ['annexOf', 'core']) values.push([key, valueFor(world, key, 0)])
  const init = (form) => values.map(([key, value]) => [key, FEATURES[key]?.many ? [value[form]] : value[form]])
  const code = init('code').map(([key, value]) => `${key}: ${Array.isArray(value) ? `[${value}]` : value}`)
  const construct = () => world.createNode(id, Object.fromEntries(init('real')))
  world.isCreating = true
  world.edit(
    `n${id} = new Node({ ${code.join(', ')} })`,
    () => {
      model.addNode()
      for (const [key, value] of values) model.splice(id, REDEFINED[key] ?? key, 0, Infinity, value.model)
    },
    () => world.nodes.push(construct()),
  )
  if (world.history && world.nodes.length > id) world.startHistory()
}

/** The edit that a node needs before it can be saved: it must be in a resource, and in just one place of that. */
function fixFor({ model }, node) {
  const [container] = model.placeOf(node)
  const resource = model.resourceOf(node)
  if (container === undefined) return resource === undefined && { node, resource: node % 2, method: 'push' }
  const isTwice = model.roots[resource]?.includes(node) && model.resourceOf(container) === resource
  return isTwice && { node, resource, method: 'remove' }
}

async function save(world, { reopens }, step) {
  for (let fix; (fix = world.nodes.map((_, id) => fixFor(world, id)).find(Boolean));)
    await step(() => editRoots(world, fix))
  world.say('await set.saveAll()')
  await world.set.saveAll()
  const set = world.openSet()
  const resources = [await set.load(URIS[0]), await set.load(URIS[1])]
  const nodes = [...new Set(resources.flatMap((resource) => allContentsOf(resource)))].sort((a, b) => a.name - b.name)
  assert.equal(nodes.length, world.nodes.length, 'the number of objects in the saved files')
  assertMatches({ nodes, resources }, world.model, 'the saved files')
  if (!reopens) return
  world.say('// The run goes on with the objects that a new set has loaded, with no listener or history')
  world.dispose()
  Object.assign(world, { set, resources, nodes })
}

const anyInit = fc.record(
  Object.fromEntries(['caption', 'rank', 'group', 'parent', 'parts', 'next', 'friends'].map((key) => [key, anyNode])),
  { requiredKeys: [], noNullPrototype: true },
)

/** `run` may be async. Its third parameter runs a function as a step of its own, with all checks after it. */
export const COMMANDS = {
  ...EDITS,
  create: { weight: 1, parameters: { given: anyInit, isRefused: fc.boolean() }, run: create },
  listen: {
    weight: 3,
    parameters: {
      kind: fc.constantFrom('object', 'deep', 'resource'),
      node: anyNode,
      reaction: fc.constantFrom('nothing', ...Object.keys(REACTIONS)),
      answer: anyCommand(EDITS),
    },
    run: listen,
  },
  stopListening: {
    weight: 2,
    parameters: { index: fc.nat(3) },
    run(world, { index }) {
      const listener = world.listeners[index]
      if (!listener) return
      world.say(`// The listener of ${listener.name} stops`)
      REACTIONS.stop(world, listener)
    },
  },
  switchHistory: {
    weight: 1,
    parameters: {},
    run(world) {
      world.say(world.history ? 'history.dispose()' : 'history = createHistory([...nodes, r0, r1])')
      if (world.history) world.stopHistory()
      else world.startHistory()
    },
  },
  undo: { weight: 6, parameters: {}, run: (world) => travel(world, 'undo') },
  redo: { weight: 3, parameters: {}, run: (world) => travel(world, 'redo') },
  save: { weight: 2, parameters: { reopens: fc.nat(2).map((n) => !n) }, run: save },
}
