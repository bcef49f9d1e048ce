import fc from 'fast-check'
import { loadJson, saveJson } from 'unplugin-ecore/json'
import { allContentsOf, containerOf, destroy, equal, observe, transaction } from 'unplugin-ecore/runtime'
import { loadXmi, saveXmi, setId } from 'unplugin-ecore/xmi'
import { describe, expect, onTestFinished, test } from 'vitest'
import { isClean } from '../../../../dist/runtime/src/core/marks.js'
import edges from '../core/fixtures/edges.ecore'
import depot, { Book, Depot, factory, Person, Shelf } from './fixtures/depot.ecore'
import { applySteps, edits, model } from './random-models.js'
import { respellJson, respellXmi } from './respell.js'
import { depotXmi, fullDepot, setOn } from './support.js'

/** An edit that is rolled back leaves the values as they were, and its objects dirty. */
function makeAllDirty(root) {
  const objects = allContentsOf(root)
  const edit = () => {
    root.name = `${root.name}!`
    for (const object of objects.toReversed()) destroy(object)
    throw new Error('Roll back')
  }
  expect(() => transaction(edit)).toThrow('Roll back')
  expect([root, ...objects].some(isClean)).toBe(false)
}

describe.each([
  ['xmi', loadXmi, saveXmi, respellXmi],
  ['json', loadJson, saveJson, respellJson],
])('%s', (extension, load, save, respell) => {
  test('a save that skips clean objects gives the same text as one that compares them all', async () => {
    let skipped = 0
    const property = fc.asyncProperty(model, model, fc.nat(), edits, async (one, other, seed, steps) => {
      const [a, b] = [`mem:/a.${extension}`, `mem:/b.${extension}`]
      const set = setOn({ [a]: respell(save(one), seed).text, [b]: respell(save(other), seed + 1).text })
      const resources = [await set.load(a), await set.load(b)]
      const roots = resources.map((resource) => resource.root())
      applySteps(steps, ...roots)
      skipped += roots.flatMap((root) => allContentsOf(root)).filter(isClean).length
      const incremental = resources.map((resource) => save(resource))
      roots.forEach(makeAllDirty)
      expect(resources.map((resource) => save(resource))).toEqual(incremental)
    })
    await fc.assert(property, { seed: 22, numRuns: 100, endOnFailure: true })
    expect(skipped).toBeGreaterThan(500)
  })

  test.each([
    ['a date', ({ samples }) => samples[0].date.setUTCFullYear(1999)],
    ['bytes', ({ samples }) => samples[0].bytes.reverse()],
    ['the ID of a target', ({ shelves }) => setId(shelves[0].items[0], 'new')],
    ['the ID attribute of a target', ({ people }) => (people[0].code = 'anna')],
    ['the key of a target', ({ shelves }) => (shelves[0].tags[0].word = 'common')],
    ['the position of a target', ({ shelves }) => shelves.unshift(new Shelf())],
  ])('a clean object is saved right after a change of %s', (_, edit) => {
    const text = save(fullDepot())
    const resource = load(text, depot)
    edit(resource.root(Depot))
    const saved = save(resource)
    expect(saved).not.toBe(text)
    expect(saveXmi(load(saved, depot), { layout: 'emf' })).toBe(saveXmi(resource, { layout: 'emf' }))
  })
})

test('an object stays clean when its placeholder is replaced, and follows a target that moves', async () => {
  const files = {
    'mem:/a.xmi': depotXmi(
      '<shelves><items xsi:type="depot:Book" related="depot:Book b.xmi#//@shelves.0/@items.0"/></shelves>',
    ),
    'mem:/b.xmi': depotXmi('<shelves><items xsi:type="depot:Book"/></shelves>'),
  }
  const set = setOn(files)
  const [a, b] = [await set.load('mem:/a.xmi'), await set.load('mem:/b.xmi')]
  expect(isClean(a.root(Depot).shelves[0].items[0])).toBe(true)
  b.root(Depot).shelves[0].items.unshift(new Book())
  expect(saveXmi(a)).toBe(files['mem:/a.xmi'].replace('@items.0', '@items.1'))
})

test('a new object cannot take the ID of a clean one', () => {
  const resource = loadXmi(depotXmi('<people code="ann"/>'), depot)
  resource.root(Depot).people.push(new Person({ code: 'ann' }))
  expect(() => saveXmi(resource)).toThrow('has the ID "ann" too')
})

test('a path to a child that has got a document of its own becomes a reference to that document', async () => {
  const set = setOn({
    'mem:/a.xmi': depotXmi(
      '<shelves><items xsi:type="depot:Book" related="//@shelves.1/@items.0"/></shelves>',
      '<shelves><items xsi:type="depot:Book"/></shelves>',
    ),
  })
  const resource = await set.load('mem:/a.xmi')
  set.create('mem:/part.xmi', [resource.root(Depot).shelves[1]])
  expect(saveXmi(resource)).toContain('part.xmi#//@items.0')
})

test.each([
  ['an index', (tags) => (tags[0] = 'z'), ['z', 'b']],
  ['its length', (tags) => (tags.length = 0), []],
  ["the array's own method", (tags) => Array.prototype.push.call(tags, 'c'), ['a', 'b', 'c']],
])('a list of data values that is written through %s is saved so', (_, write, expected) => {
  const resource = loadXmi('<e:Node xmlns:e="urn:edges"><tags>a</tags><tags>b</tags></e:Node>', edges)
  write(resource.root().tags)
  expect(loadXmi(saveXmi(resource), edges).root().tags).toEqual(expected)
})

test.each([
  ['children that are swapped', ({ children }) => Object.assign(children, [children[1], children[0]])],
  ['references that are cut off', ({ route }) => (route.length = 0)],
  ['a reference that is replaced', ({ route, children }) => (route[0] = children[1])],
])('%s by index are saved so', (_, write) => {
  const text = '<e:Node xmlns:e="urn:edges" route="//@children.0"><children name="a"/><children name="b"/></e:Node>'
  const resource = loadXmi(text, edges)
  write(resource.root())
  expect(equal(loadXmi(saveXmi(resource), edges), resource)).toBe(true)
})

test('what a listener edits while its document is loaded is saved', () => {
  class Labelling extends Book {
    constructor(init) {
      super(init)
      onTestFinished(observe(this, () => (containerOf(this).label = 'touched')))
    }
  }
  factory.override(Book, Labelling)
  onTestFinished(() => factory.override(Book, Book))
  const resource = loadXmi(depotXmi('<shelves label="s"><items xsi:type="depot:Book" title="a"/></shelves>'), depot)
  expect(saveXmi(resource)).toContain('label="touched"')
})
