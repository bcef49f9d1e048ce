import fc from 'fast-check'
import { containerOf } from 'unplugin-ecore/runtime'
import { Node } from './fixtures/graph.ecore'
import { FEATURES, KEYS } from './reference-model.ts'

const byNumber = (a, b) => a - b
const replaceAll = (splice, values) => void splice(0, Infinity, ...values)

/** Each list method, as it is called on a generated object and as splices of the reference model. */
const LIST_EDITS = {
  push: [(list, { values }) => list.push(...values), (splice, { values }) => void splice(Infinity, 0, ...values)],
  pushOne: [(list, { value }) => list.push(value), (splice, { value }) => void splice(Infinity, 0, value)],
  unshift: [(list, { values }) => list.unshift(...values), (splice, { values }) => void splice(0, 0, ...values)],
  pop: [(list) => list.pop(), (splice) => splice(-1)[0] ?? null],
  shift: [(list) => list.shift(), (splice) => splice(0, 1)[0] ?? null],
  cut: [(list, { start }) => list.splice(start), (splice, { start }) => splice(start)],
  splice: [
    (list, { start, count, values }) => list.splice(start, count, ...values),
    (splice, { start, count, values }) => splice(start, count, ...values),
  ],
  sort: [
    (list) => list.sort((a, b) => a.name - b.name),
    (splice, _, items) => replaceAll(splice, items.toSorted(byNumber)),
  ],
  reverse: [(list) => list.reverse(), (splice, _, items) => replaceAll(splice, items.toReversed())],
  clear: [(list) => list.clear(), (splice) => replaceAll(splice, [])],
  assign: [
    (_, { values }, node, key) => (node[key] = values.values()),
    (splice, { values }) => replaceAll(splice, values),
  ],
  remove: [
    (list, { value }) => list.remove(value),
    (splice, { value }, items) => items.includes(value) && !!splice(items.indexOf(value), 1),
  ],
  move: [
    (list, { value, start }) => list.move(value, start),
    (splice, { value, start }, items) => {
      if (!items.includes(value) || !(start in items)) throw new RangeError()
      replaceAll(splice, items.toSpliced(items.indexOf(value), 1).toSpliced(start, 0, value))
    },
  ],
}

/** `owners` of the `size` nodes are edited; with few owners and many nodes, lists grow long. */
export function edits({ size, owners = size, keys = KEYS, maxValues = 4 }) {
  const id = fc.nat(size - 1)
  const position = fc.oneof(fc.nat(3), fc.integer({ min: -size, max: size }), fc.constantFrom(1.5, -0.5, -1.5, NaN))
  const edit = fc.record({
    id: fc.nat(owners - 1),
    key: fc.constantFrom(...keys),
    method: fc.constantFrom(...Object.keys(LIST_EDITS)),
    value: id,
    values: fc.array(id, { maxLength: maxValues, size: 'max' }),
    start: position,
    count: fc.option(position, { nil: undefined }),
    clears: fc.nat(3).map((n) => !n),
  })
  return fc.array(edit, { maxLength: 60, size: 'max' })
}

export function createNodes(size) {
  return Array.from({ length: size }, (_, id) => new Node({ name: String(id) }))
}

/** Returns what the method returned, or 'refused'. */
export function applyToNodes(nodes, edit) {
  const { id, key, method, clears } = edit
  const [value, values] = [nodes[edit.value], edit.values.map((other) => nodes[other])]
  try {
    if (!FEATURES[key].many) return void (nodes[id][key] = clears ? undefined : value)
    return LIST_EDITS[method][0](nodes[id][key], { ...edit, value, values }, nodes[id], key)
  } catch (error) {
    if (!(error instanceof RangeError) && !/cannot contain itself/.test(error.message)) throw error
    return 'refused'
  }
}

/** Returns what the method should return where that depends on the list's values, or 'refused'. */
export function applyToModel(model, edit) {
  const { id, key, method, clears, value } = edit
  const splice = (...parameters) => model.splice(id, key, ...parameters)
  try {
    if (!FEATURES[key].many) return replaceAll(splice, clears ? [] : [value])
    return LIST_EDITS[method][1](splice, edit, model.nodes[id][key])
  } catch {
    return 'refused'
  }
}

export function idsOf(value) {
  return Array.isArray(value) ? Array.from(value, idsOf) : value instanceof Node ? Number(value.name) : (value ?? null)
}

/** The references of the nodes, in the form of the reference model. */
export function stateOf(nodes) {
  return nodes.map((node) => Object.fromEntries(KEYS.map((key) => [key, [idsOf(node[key]) ?? []].flat()])))
}

export function containersOf(nodes) {
  return nodes.map((node) => idsOf(containerOf(node)))
}
