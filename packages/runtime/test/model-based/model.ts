// What the objects of mixed.ecore should do, on plain data and with no thought for speed. An object is its index,
// and every feature is an array. Opposites and containment come from the model of graph.ecore, which has the same references.
import { FEATURES as REFERENCES, ReferenceModel } from '../core/reference-model.ts'

/** `values` are those that the test gives to an attribute. */
export const FEATURES = {
  ...REFERENCES,
  spouse: { ...REFERENCES.spouse, unsettable: true },
  title: { values: ['a', 'b', `"it's" <&>`] },
  label: { values: ['x', 'y'], unsettable: true },
  size: { values: [0, 1, 2], initial: [0] },
  rank: { values: [0, 1, 3], initial: [0], unsettable: true },
  tags: { values: ['p', 'q', 'r s'], many: true },
  marks: { values: [1, 2], many: true, repeats: true, unsettable: true },
  group: { many: true },
}
export const KEYS = Object.keys(FEATURES)
/** Each redefined feature, with the one that redefines it. */
export const REDEFINED = { caption: 'title', pick: 'favourite', ends: 'links' }
/** The views of the feature map `group`: text, a containment and a reference. */
export const VIEWS = ['note', 'piece', 'mention']
const SUBSETS = { favourite: 'children', parts: 'links', next: 'owned', owned: 'targets' }

/** Stands for an object of a class that no reference takes. */
export const STRANGER = -1

export class Refusal extends Error {}

const isPiece = (entry, id) => entry.feature === 'piece' && entry.value === id

export class Model extends ReferenceModel {
  /** The contents of the two resources. */
  roots = [[], []]
  #entriesMade = 0

  constructor() {
    super(0)
  }

  /** `set` tells which of the unsettable features are set. */
  addNode() {
    const values = Object.fromEntries(KEYS.map((key) => [key, FEATURES[key].initial ?? []]))
    const set = Object.fromEntries(KEYS.filter((key) => FEATURES[key].unsettable).map((key) => [key, false]))
    return this.nodes.push({ ...values, set }) - 1
  }

  /** A copy of all that can change. The arrays are shared, since an edit replaces them. */
  get state() {
    return { nodes: this.nodes.map((node) => ({ ...node, set: { ...node.set } })), roots: [...this.roots] }
  }

  set state(state) {
    Object.assign(this, state)
    Object.assign(this, this.state)
  }

  /** An entry has a serial number, because a history counts it as a step when an equal one replaces it. */
  entry(feature, value) {
    return { feature, value, serial: this.#entriesMade++ }
  }

  placeOf(id) {
    const owner = this.nodes.findIndex(({ group }) => group.some((entry) => isPiece(entry, id)))
    return owner < 0 ? super.placeOf(id) : [owner, 'group']
  }

  /** The node and its containers, innermost first. */
  ancestryOf(id) {
    return id === undefined ? [] : [id, ...this.ancestryOf(this.placeOf(id)[0])]
  }

  resourceOf(id) {
    const indices = this.ancestryOf(id).map((at) => this.roots.findIndex((roots) => roots.includes(at)))
    return indices.find((index) => index >= 0)
  }

  unlink(id, key, value) {
    if (key !== 'group') return super.unlink(id, key, value)
    this.nodes[id].group = this.nodes[id].group.filter((entry) => !isPiece(entry, value))
  }

  /** Runs the changes of one edit and all that follows from them. If it throws, nothing has changed. */
  edit(changes) {
    const before = this.state
    try {
      changes()
      while (this.#followOneSubset(before));
    } catch (error) {
      this.state = before
      throw error.message === 'cycle' ? new Refusal() : error
    }
    for (const [id, { spouse }] of before.nodes.entries())
      if (spouse[0] !== this.nodes[id].spouse[0] && this.nodes[id].set.spouse === before.nodes[id].set.spouse)
        this.nodes[id].set.spouse = true
  }

  /** A value that is in a subset only has either just entered that, or just left the superset. */
  #followOneSubset(before) {
    for (const [subset, superset] of Object.entries(SUBSETS))
      for (const [id, node] of this.nodes.entries())
        for (const value of node[subset]) {
          if (node[superset].includes(value)) continue
          if (before.nodes[id]?.[subset].includes(value)) this.unlink(id, subset, value)
          else this.splice(id, superset, Infinity, 0, value)
          return true
        }
    return false
  }

  splice(id, key, start, count, ...values) {
    const [node, { repeats, unsettable }] = [this.nodes[id], FEATURES[key]]
    if (values.some((value) => (value.value ?? value) === STRANGER)) throw new Refusal()
    if (unsettable) node.set[key] = true
    if (key in REFERENCES) return super.splice(id, key, start, count, ...values)
    if (key === 'group') return this.#spliceEntries(id, start, count, values)
    const kept = node[key].toSpliced(start, count)
    const added = values.filter((value, i) => repeats || (values.indexOf(value) === i && !kept.includes(value)))
    node[key] = node[key].toSpliced(start, count, ...added)
  }

  /** A child has one entry, so one that the map holds already moves. It is always in the document of its container. */
  #spliceEntries(id, start, count, entries) {
    const children = entries.filter(({ feature }) => feature === 'piece').map(({ value }) => value)
    if (children.some((child) => this.isWithin(id, child))) throw new Refusal()
    const firstFor = (child) => entries.find((entry) => isPiece(entry, child))
    const added = entries.filter((entry) => entry.feature !== 'piece' || entry === firstFor(entry.value))
    const group = this.nodes[id].group.toSpliced(start, count, ...added)
    for (const child of children) {
      this.#leaveContainer(child)
      this.removeRoot(child)
    }
    this.nodes[id].group = group.filter(
      (entry) => added.includes(entry) || !children.some((child) => isPiece(entry, child)),
    )
  }

  #leaveContainer(id) {
    const [owner, key] = this.placeOf(id)
    if (key) this.unlink(owner, key, id)
  }

  unset(id, key) {
    const { initial = [], unsettable } = FEATURES[key]
    if (unsettable && !this.nodes[id].set[key]) return
    this.splice(id, key, 0, Infinity, ...initial)
    if (unsettable) this.nodes[id].set[key] = false
  }

  addRoot(resource, id, position) {
    if (this.roots[resource].includes(id)) return
    if (this.placeOf(id)[1] === 'group') this.#leaveContainer(id)
    this.removeRoot(id)
    this.roots[resource] = this.roots[resource].toSpliced(position, 0, id)
  }

  removeRoot(id) {
    this.roots = this.roots.map((roots) => roots.filter((root) => root !== id))
  }

  destroy(top) {
    const doomed = [...this.nodes.keys()].filter((id) => this.isWithin(id, top))
    for (const [id, node] of this.nodes.entries()) {
      if (doomed.includes(id)) continue
      for (const key in REFERENCES)
        for (const value of node[key]) if (doomed.includes(value)) this.unlink(id, key, value)
      node.group = node.group.filter(({ value }) => !doomed.includes(value))
    }
    for (const id of doomed) this.removeRoot(id)
  }
}
