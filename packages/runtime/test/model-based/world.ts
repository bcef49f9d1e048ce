// The real objects of one run, beside the model of them.
import assert from 'node:assert/strict'
import { containerOf, createHistory, isSet, resourceOf } from 'unplugin-ecore/runtime'
import { createResourceSet } from 'unplugin-ecore/xmi'
import { reactive } from 'vue'
import { FEATURES, KEYS, Model, Refusal, STRANGER } from './model.ts'

export const URIS = ['mem:/a.xmi', 'mem:/b.json']
const REFUSAL = /cannot contain itself|takes objects of class Node|takes an index below|takes a value that it holds/

/** What a failing transaction or listener throws. */
export class PlannedError extends Error {}

export class World {
  model = new Model()
  nodes = []
  files = {}
  listeners = []
  /** With `past` and `future`, its steps. Each of those is the states that the model went through. */
  history = undefined
  /** The states that the model has gone through in the present step. */
  states = []
  /** The steps so far, as code. */
  log = []
  depth = 0
  #handlesGiven = 0

  /** `generated` has the exports of mixed.ecore. `access` is 'raw', 'reactive', or 'mixed' for both in turn. */
  constructor(generated, classes, access) {
    Object.assign(this, { generated, classes, access, set: this.openSet(generated) })
    this.resources = URIS.map((uri) => this.set.create(uri))
  }

  openSet(generated = this.generated) {
    const { files } = this
    return createResourceSet(generated.default, {
      read: (uri) => files[uri],
      write: (uri, text) => void (files[uri] = text),
    })
  }

  createNode(id, init) {
    return new this.classes[id % this.classes.length]({ name: String(id), ...init })
  }

  say(code) {
    this.log.push('  '.repeat(this.depth) + code)
  }

  /** The index of a node, for any number that a command has drawn. */
  idFor(number) {
    return number === STRANGER ? number : number % this.nodes.length
  }

  /** What an edit of an object or resource goes through. */
  handle(subject) {
    const isProxied = this.access === 'reactive' || (this.access === 'mixed' && this.#handlesGiven++ % 3 > 0)
    return isProxied ? reactive(subject) : subject
  }

  node(id) {
    return this.handle(id === STRANGER ? new this.generated.Base() : this.nodes[id])
  }

  /** Makes one edit in the model, and then on the real objects. Both must refuse it, or neither. */
  edit(code, inModel, forReal) {
    this.say(code)
    let isRefused = false
    try {
      this.model.edit(inModel)
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      isRefused = true
      this.log.push(`${this.log.pop()} // refused`)
    }
    this.states.push(this.model.state)
    if (isRefused) assert.throws(forReal, REFUSAL)
    else this.despiteListeners(forReal)
  }

  /** The error of a listener comes out of the edit, which stands all the same. */
  despiteListeners(edit) {
    const pending = this.listeners.filter(({ hasThrown }) => !hasThrown)
    const isOutermost = !this.depth
    let errors = []
    try {
      edit()
    } catch (error) {
      errors = error instanceof AggregateError ? error.errors : [error]
      if (!isOutermost || !errors.every((each) => each instanceof PlannedError)) throw error
    }
    if (isOutermost)
      assert.equal(errors.length, pending.filter(({ hasThrown }) => hasThrown).length, 'errors of listeners')
  }

  startHistory() {
    this.stopHistory()
    this.history = { real: createHistory([...this.nodes, ...this.resources]), past: [], future: [] }
  }

  stopHistory() {
    this.history?.real.dispose()
    this.history = undefined
  }

  dispose() {
    this.stopHistory()
    for (const { stop } of this.listeners.splice(0)) stop()
  }
}

/** A real value or list of values, as the model has it. An object that is not among `nodes` matches no index. */
export function plain(value, nodes, unwrap = (object) => object) {
  if (Array.isArray(value)) return value.map((item) => plain(item, nodes, unwrap)[0])
  if (typeof value !== 'object') return value === undefined ? [] : [value]
  if ('feature' in value) return [{ feature: value.feature, value: plain(value.value, nodes, unwrap)[0] }]
  const id = nodes.indexOf(unwrap(value))
  return [id >= 0 ? id : `a proxy or another object named ${value.name}`]
}

/** What a real node stores for a feature. While `label` is not set, it reads as its formula. */
function stored(node, key, nodes) {
  return key === 'label' && !isSet(node, key) ? [] : plain(node[key], nodes)
}

function isSame(a, b) {
  if (Array.isArray(a)) return a.length === b.length && a.every((item, i) => isSame(item, b[i]))
  return a?.feature ? a.feature === b?.feature && a.value === b.value : a === b
}

export function assertSame(actual, expected, what) {
  if (!isSame(actual, expected)) assert.fail(`${what} is ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`)
}

/** Holds real nodes and resources against the model. */
export function assertMatches({ nodes, resources }, model, what = 'the objects') {
  const same = (actual, expected, where) => assertSame(actual, expected, `In ${what}, ${where}`)
  for (const [id, node] of nodes.entries()) {
    for (const key of KEYS) {
      same(stored(node, key, nodes), model.nodes[id][key], `n${id}.${key}`)
      if (FEATURES[key].unsettable) same(isSet(node, key), model.nodes[id].set[key], `isSet(n${id}, '${key}')`)
    }
    same(plain(containerOf(node), nodes)[0], model.placeOf(id)[0], `containerOf(n${id})`)
    same(resources.indexOf(resourceOf(node)), model.resourceOf(id) ?? -1, `resourceOf(n${id})`)
  }
  for (const [index, { contents }] of resources.entries())
    same(plain(contents, nodes), model.roots[index], `r${index}.contents`)
}
