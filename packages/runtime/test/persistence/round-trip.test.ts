import fc from 'fast-check'
import { loadJson, saveJson } from 'unplugin-ecore/json'
import { allContentsOf, equal } from 'unplugin-ecore/runtime'
import { idOf, loadXmi, LoadError, SaveError, saveXmi, setId } from 'unplugin-ecore/xmi'
import { describe, expect, test } from 'vitest'
import depot, { Book, Depot, Disc, Link, Note, Person, Sample, Shelf, Tag } from './fixtures/depot.ecore'
import { fixture, fullDepot } from './support.js'

const isXmlChar = (char) => !/[^\t\n\r -\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/u.test(char)
const unit = fc.oneof(
  fc.constantFrom(...'<>&"\' \t\r\n#/%:[].,=\\', ']]>', 'a'),
  fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }).filter(isXmlChar),
)
const text = fc.string({ unit, maxLength: 6 })
const optional = (fields) => fc.record(fields, { requiredKeys: [] })

const sample = optional({
  text,
  flag: fc.boolean(),
  byte: fc.integer({ min: -128, max: 127 }),
  int: fc.integer(),
  long: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n),
  float: fc.integer({ min: -9999, max: 9999 }).map((n) => n / 10),
  double: fc.double(),
  bigint: fc.bigInt(),
  decimal: fc.stringMatching(/^-?\d{1,25}(\.\d{1,25})?$/),
  char: fc.nat(0xffff).map((code) => String.fromCharCode(code)),
  date: fc.date({ min: new Date('0001-01-02'), max: new Date('+020000-01-01'), noInvalidDate: true }),
  bytes: fc.uint8Array(),
  base64: fc.uint8Array(),
  state: fc.constantFrom('fresh', 'wornOut'),
  texts: fc.array(text),
  ints: fc.array(fc.integer()),
  greeting: fc.option(text, { nil: undefined }),
  limit: fc.integer({ min: 4, max: 6 }),
  marks: fc.array(text, { maxLength: 2 }),
})

/** Each step picks from the objects that there are so far. */
const STEPS = [
  ({ root }) => root.shelves.push(new Shelf()),
  ({ pick }) => pick(Shelf) && (pick(Shelf).inner ??= new Shelf()),
  ({ pick, word }) => pick(Shelf)?.items.unshift(new Book({ title: word }), new Disc(), new Link({ href: word })),
  ({ pick, word }) => pick(Shelf)?.tags.push(new Tag({ word })),
  ({ root, word }) => root.people.push(new Person({ code: `${root.people.length}-${word}` }), new Person()),
  ({ root, word }) => root.notes.push(new Note({ key: word.slice(0, 0) + (word.length % 3), value: word })),
  ({ pick, word }) => pick(Sample)?.boxes.has(word) || pick(Sample)?.boxes.set(word, new Book()),
  ({ pick }) => pick(Book) && pick(Person)?.borrowed.push(pick(Book)),
  ({ pick }) => pick(Disc) && pick(Person)?.favourites.unshift(pick(Disc)),
  ({ pick }) => pick(Link) && pick(Book)?.related.push(pick(Link)),
  ({ pick }) => pick(Book) && (pick(Book).tag = pick(Tag)),
  ({ pick, other }) => pick(Person) && (pick(Person).mentor = other(Person)),
  ({ pick }) => pick(Sample) && (pick(Sample).owner = pick(Person)),
  ({ root, pick }) => (root.highlight = pick(Object)),
  ({ pick, word, n }) => pick(Shelf) && setId(pick(Shelf), `id${n}-${word}`),
]

const model = fc
  .tuple(
    fc.array(sample, { maxLength: 3 }),
    fc.array(fc.tuple(fc.constantFrom(...STEPS), fc.nat(), fc.nat(), text), { size: 'medium' }),
  )
  .map(([samples, steps]) => {
    const root = new Depot({ samples: samples.map((init) => Object.assign(new Sample(), init)) })
    for (const [n, [step, first, second, word]] of steps.entries()) {
      const objects = allContentsOf(root)
      const picker = (seed) => (type) => {
        const found = objects.filter((object) => object instanceof type)
        return found[seed % found.length]
      }
      step({ root, pick: picker(first), other: picker(second), word, n })
    }
    return root
  })

const MUTATION = fc.tuple(
  fc.nat(),
  fc.nat(12),
  fc.oneof(fc.nat(), fc.constantFrom('', ...'<>/"&#:{}[],\\ 0.@\0', 'null', ' href="', '"$ref":')),
)

/** Replaces a few characters with a mark of the syntax, or with another piece of the text. */
function mutate(source, [at, length, insertion]) {
  const start = at % source.length
  const piece =
    typeof insertion === 'string' ? insertion : source.slice(insertion % source.length).slice(0, 1 + (insertion % 60))
  return source.slice(0, start) + piece + source.slice(start + length)
}

/** Swaps two quoted texts, which keeps the syntax sound and so reaches the later checks. */
function swap(source, [first, second]) {
  const quoted = source.match(/"[^"]*"/g)
  const [a, b] = [first % quoted.length, second % quoted.length]
  let i = -1
  return source.replace(/"[^"]*"/g, (match) => (++i === a ? quoted[b] : i === b ? quoted[a] : match))
}

describe.each([
  ['XMI', loadXmi, saveXmi, 'depot-0.1.xmi'],
  ['JSON', loadJson, saveJson, 'depot-0.1.json'],
])('%s', (_, load, save, file) => {
  test('any model comes back equal, and is then saved the same', () => {
    const property = fc.property(model, fc.boolean(), (root, defaults) => {
      const saved = save(root, { defaults })
      const loaded = load(new TextEncoder().encode(saved), depot)
      expect(equal(loaded.root(), root)).toBe(true)
      expect(allContentsOf(loaded.root()).map(idOf)).toEqual(allContentsOf(root).map(idOf))
      expect(save(loaded, { defaults })).toBe(saved)
    })
    fc.assert(property, { seed: 5, numRuns: 300 })
  })

  // These files stand for what users have saved. Add new ones beside them; never change them.
  test('a file saved by release 0.1 opens', () => {
    expect(equal(load(fixture(file), depot).root(), fullDepot())).toBe(true)
  })

  test('a damaged file gives problems with positions, or a model that saves and loads again', () => {
    const outcomes = { sound: 0, faulty: 0 }
    const damaged = fc
      .tuple(fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 2 }), fc.array(MUTATION, { maxLength: 1 }))
      .map(([swaps, mutations]) => mutations.reduce(mutate, swaps.reduce(swap, fixture(file))))
    const property = fc.property(damaged, (source) => {
      const resource = load(source, depot, { lenient: true })
      for (const { line, column } of resource.problems) expect(Math.min(line, column)).toBeGreaterThan(0)
      outcomes[resource.problems.length ? 'faulty' : 'sound']++
      if (resource.problems.length) expect(() => load(source, depot)).toThrow(LoadError)
      expect(save(resource)).toBe(source)
      let saved
      try {
        saved = save(resource, { layout: 'emf' })
      } catch (error) {
        if (error instanceof SaveError && resource.problems.length) return
        throw error
      }
      expect(save(load(saved, depot))).toBe(saved)
    })
    fc.assert(property, { seed: 5, numRuns: 1500 })
    expect(Math.min(outcomes.sound, outcomes.faulty)).toBeGreaterThan(100)
  })
})
