// The commands that edit, and so may stand in a transaction or in a listener.
import fc from 'fast-check'
import assert from 'node:assert/strict'
import { destroy, transaction, unset } from 'unplugin-ecore/runtime'
import { FEATURES, KEYS, REDEFINED, Refusal, STRANGER, VIEWS } from './model.ts'
import { PlannedError } from './world.ts'

export const anyNode = fc.nat(11)
const anyValue = fc.oneof({ weight: 30, arbitrary: anyNode }, { weight: 1, arbitrary: fc.constant(STRANGER) })
const anyValues = fc.array(anyValue, { maxLength: 3 })
const anyIndex = fc.nat(3)

const featureOf = (key) => FEATURES[REDEFINED[key] ?? key]
const keysWhere = (test) =>
  fc.constantFrom(...[...KEYS, ...Object.keys(REDEFINED)].filter((key) => test(featureOf(key), key)))

/** The value that a drawn number stands for in a feature: in the model, for real, and as code. */
export function valueFor(world, key, number, view = VIEWS[Math.abs(number) % 3]) {
  if (key === 'group') {
    const { model, real, code } = valueFor(
      world,
      view === 'note' ? 'title' : 'links',
      number === STRANGER ? number : number >> 1,
    )
    return {
      model: world.model.entry(view, model),
      real: { feature: view, value: real },
      code: `{ feature: '${view}', value: ${code} }`,
    }
  }
  const { values } = featureOf(key)
  const model = values ? values.at(number % values.length) : world.idFor(number)
  if (values) return { model, real: model, code: JSON.stringify(model) }
  return { model, real: world.node(model), code: model === STRANGER ? 'new Base()' : `n${model}` }
}

function moved(items, from, to) {
  if (!(to in items)) throw new Refusal()
  return items.toSpliced(from, 1).toSpliced(to, 0, items[from])
}

/** Each list method, with its real arguments and its splice of the model's `items`. `at` is the index of an item. */
const LIST_METHODS = {
  push: [({ values }) => values, ({ values }) => [Infinity, 0, ...values]],
  unshift: [({ values }) => values, ({ values }) => [0, 0, ...values]],
  splice: [({ at, index, values }) => [at, index, ...values], ({ at, index, values }) => [at, index, ...values]],
  remove: [({ item }) => [item], ({ at }) => [at, 1]],
  move: [({ item, index }) => [item, index], ({ at, index }, items) => [0, Infinity, ...moved(items, at, index)]],
  reverse: [() => [], (_, items) => [0, Infinity, ...items.toReversed()]],
  clear: [() => [], () => [0, Infinity]],
}

function callListMethod(world, { node, key, method, numbers, position, index }) {
  const id = world.idFor(node)
  const [items, list] = [world.model.nodes[id][REDEFINED[key] ?? key], world.node(id)[key]]
  if (!items.length && ['remove', 'move'].includes(method)) return
  const at = items.length && items.indexOf(items[position % items.length])
  const values = numbers.map((number) => valueFor(world, key, number))
  const [argumentsFor, spliceFor] = LIST_METHODS[method]
  const given = (form, item) => ({ at, index, item, values: values.map((value) => value[form]) })
  world.edit(
    `n${id}.${key}.${method}(${argumentsFor(given('code', `n${id}.${key}[${at}]`)).join(', ')})`,
    () => world.model.splice(id, REDEFINED[key] ?? key, ...spliceFor(given('model'), items)),
    () => list[method](...argumentsFor(given('real', list[at]))),
  )
}

function assign(world, { node, key, numbers }) {
  const [id, { many, values: choices }] = [world.idFor(node), featureOf(key)]
  const needsValue = !many && choices && featureOf(key) !== FEATURES.title
  const values = (many ? numbers : [...numbers, ...(needsValue ? [0] : [])].slice(0, 1)).map((number) =>
    valueFor(world, key, number),
  )
  world.edit(
    `n${id}.${key} = ${many ? `[${values.map(({ code }) => code).join(', ')}]` : values[0]?.code}`,
    () => world.model.splice(id, REDEFINED[key] ?? key, 0, Infinity, ...values.map(({ model }) => model)),
    () => (world.node(id)[key] = many ? values.map(({ real }) => real) : values[0]?.real),
  )
}

function editView(world, { node, view, number, adds }) {
  const id = world.idFor(node)
  const { model: entry, real, code } = valueFor(world, 'group', number, view)
  const { group } = world.model.nodes[id]
  const at = group.findIndex(({ feature, value }) => feature === view && value === entry.value)
  const method = adds ? 'push' : 'remove'
  world.edit(
    `n${id}.${view}.${method}(${code}.value)`,
    () => {
      if (!adds && at >= 0) world.model.splice(id, 'group', at, 1)
      if (adds && (at < 0 || view !== 'piece')) world.model.splice(id, 'group', Infinity, 0, entry)
    },
    () => world.node(id)[view][method](real.value),
  )
}

export function editRoots(world, { node, resource, method }) {
  const id = world.idFor(node)
  const { model } = world
  world.edit(
    `r${resource}.contents.${method}(n${id})`,
    () => {
      if (method !== 'remove') model.addRoot(resource, id, method === 'push' ? Infinity : 0)
      else if (model.roots[resource].includes(id)) model.removeRoot(id)
    },
    () => world.handle(world.resources[resource]).contents[method](world.node(id)),
  )
}

function transact(world, { edits, fails }) {
  const [before, failure] = [world.model.state, new PlannedError()]
  const body = () => {
    world.depth++
    for (const edit of edits) runEdit(world, edit)
    if (fails) world.say('throw new Error()')
    world.depth--
    world.say('})')
    if (!fails) return
    world.states.push((world.model.state = before))
    throw failure
  }
  world.say('transaction(() => {')
  if (!fails) return world.despiteListeners(() => transaction(body))
  try {
    transaction(body)
  } catch (error) {
    if (error === failure) return
    throw error
  }
  assert.fail('The transaction has swallowed its error')
}

/** A command has a `weight`, the arbitraries of its `parameters`, and `run(world, parameters)`. */
const SINGLE_EDITS = {
  assign: { weight: 8, parameters: { node: anyNode, key: keysWhere(() => true), numbers: anyValues }, run: assign },
  assignAttribute: {
    weight: 3,
    parameters: { node: anyNode, key: keysWhere(({ values, many }) => values && !many), numbers: anyValues },
    run: assign,
  },
  callListMethod: {
    weight: 8,
    parameters: {
      node: anyNode,
      key: keysWhere(({ many }) => many),
      method: fc.constantFrom(...Object.keys(LIST_METHODS)),
      numbers: anyValues,
      position: anyIndex,
      index: anyIndex,
    },
    run: callListMethod,
  },
  editView: {
    weight: 3,
    parameters: { node: anyNode, view: fc.constantFrom(...VIEWS), number: anyValue, adds: fc.nat(3).map(Boolean) },
    run: editView,
  },
  editRoots: {
    weight: 2,
    parameters: { node: anyNode, resource: fc.nat(1), method: fc.constantFrom('push', 'unshift', 'remove') },
    run: editRoots,
  },
  unset: {
    weight: 2,
    parameters: {
      node: anyNode,
      key: fc.oneof(
        fc.constantFrom(...KEYS),
        keysWhere(({ unsettable }) => unsettable),
      ),
    },
    run(world, { node, key }) {
      const id = world.idFor(node)
      world.edit(
        `unset(n${id}, '${key}')`,
        () => world.model.unset(id, key),
        () => unset(world.node(id), key),
      )
    },
  },
  destroy: {
    weight: 1,
    parameters: { node: anyNode },
    run(world, { node }) {
      const [id, all] = [world.idFor(node), world.nodes.map((each) => world.handle(each))]
      world.edit(
        `destroy(n${id}, nodes)`,
        () => world.model.destroy(id),
        () => destroy(world.node(id), all),
      )
    },
  },
}

/** The single edits, and transactions of them that nest `depth` deep. */
function editsTo(depth) {
  if (!depth) return SINGLE_EDITS
  const parameters = { edits: fc.array(anyCommand(editsTo(depth - 1)), { maxLength: 5 }), fails: fc.boolean() }
  return { ...SINGLE_EDITS, transaction: { weight: 5, parameters, run: transact } }
}

export const EDITS = editsTo(3)

/** The arbitrary of one command of a table, as its `name` and its parameters. */
export function anyCommand(table) {
  const choices = Object.entries(table).map(([name, { weight, parameters }]) => ({
    weight,
    arbitrary: fc.record({ name: fc.constant(name), ...parameters }, { noNullPrototype: true }),
  }))
  return fc.oneof(...choices)
}

export function runEdit(world, command) {
  EDITS[command.name].run(world, command)
}
