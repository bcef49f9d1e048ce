// Random depots, and random edits of them.

import fc from 'fast-check'
import { allContentsOf, containerOf, copy, destroy } from 'unplugin-ecore/runtime'
import { setId } from 'unplugin-ecore/xmi'
import { Book, Box, Depot, Disc, Item, Link, Note, Person, Sample, Shelf, Tag } from './fixtures/depot.ecore'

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

let count = 0
const unique = () => `id${count++}`

/** Each step picks from the objects that there are so far. */
const STEPS = [
  ({ root }) => root.shelves.push(new Shelf()),
  ({ pick }) => pick(Shelf) && (pick(Shelf).inner ??= new Shelf()),
  ({ pick, word }) => pick(Shelf)?.items.unshift(new Book({ title: word }), new Disc(), new Link({ href: word })),
  ({ pick, word }) => pick(Shelf)?.tags.push(new Tag({ word })),
  ({ root, word }) => root.people.push(new Person({ code: `${unique()}-${word}` }), new Person()),
  ({ root, word }) => root.notes.push(new Note({ key: word.slice(0, 0) + (word.length % 3), value: word })),
  ({ pick, word }) => pick(Sample)?.boxes.has(word) || pick(Sample)?.boxes.set(word, new Book()),
  ({ pick }) => pick(Book) && pick(Person)?.borrowed.push(pick(Book)),
  ({ pick }) => pick(Disc) && pick(Person)?.favourites.unshift(pick(Disc)),
  ({ pick }) => pick(Link) && pick(Book)?.related.push(pick(Link)),
  ({ pick }) => pick(Book) && (pick(Book).tag = pick(Tag)),
  ({ pick, other }) => pick(Person) && (pick(Person).mentor = other(Person)),
  ({ pick }) => pick(Sample) && (pick(Sample).owner = pick(Person)),
  ({ root, pick }) => (root.highlight = pick(Object)),
  ({ pick, word }) => pick(Shelf) && setId(pick(Shelf), `${unique()}-${word}`),
]

/** These also take away, and move things between `root` and `partner`. */
const EDITS = [
  ({ root, word }) => (root.name = word || undefined),
  ({ pick, word }) => pick(Book) && Object.assign(pick(Book), { title: word, pages: word.length }),
  ({ pick, values }) => pick(Sample) && Object.assign(pick(Sample), values),
  ({ pick, word, n }) => pick(Sample)?.texts.splice(n % 3, n % 2, word),
  ({ pick, word }) => pick(Tag) && (pick(Tag).word = word),
  ({ pick, word }) => pick(Note) && (pick(Note).value = word),
  ({ pick, n }) => pick(Note) && (pick(Note).key = `${n % 2}`),
  ({ pick, n }) => pick(Person) && (pick(Person).code = n % 3 ? unique() : undefined),
  ({ pick, n }) => pick(Item) && setId(pick(Item), n % 3 ? unique() : undefined),
  ({ root }) => root.shelves.reverse(),
  ({ root }) => root.people.reverse(),
  ({ root }) => root.notes.reverse(),
  ({ pick }) => pick(Shelf)?.items.reverse(),
  ({ pick }) => pick(Person)?.favourites.reverse(),
  ({ pick, remove }) => pick(Object) && remove(pick(Object)),
  ({ pick, remove }) => pick(Item) && remove(pick(Item)),
  ({ pick, other, remove }) => pick(Shelf) && other(Item) && moveItem(other(Item), pick(Shelf), remove),
  ({ root, pick }) => pick(Shelf) && !root.shelves.includes(pick(Shelf)) && root.shelves.unshift(pick(Shelf)),
  ({ root }) => root.shelves.length > 1 && (root.shelves[0].inner ??= root.shelves[1]),
  ({ root, pick }) => pick(Sample) && !pick(Sample).boxes.length && root.samples.push(copy(pick(Sample))),
  ({ partner, pick }) => pick(Shelf) && !partner.shelves.includes(pick(Shelf)) && partner.shelves.push(pick(Shelf)),
  ({ partner, pick }) => partner.shelves[0] && pick(Book)?.related.push(...partner.shelves[0].items.slice(0, 1)),
  ({ partner, pick }) => (partner.highlight = pick(Item)),
]

function moveItem(item, shelf, remove) {
  const box = containerOf(item) instanceof Box && containerOf(item)
  if (!shelf.items.includes(item)) shelf.items.splice(shelf.items.length >> 1, 0, item)
  if (box) remove(box)
}

const stepsOf = (steps, options) =>
  fc.array(fc.tuple(fc.constantFrom(...steps), fc.nat(), fc.nat(), text, sample), options)

/** `partner` is the root of another document. */
export function applySteps(steps, root, partner = root) {
  const remove = (object) => {
    const lost = new Set([object, ...allContentsOf(object)])
    for (const each of [root, partner].flatMap((top) => [top, ...allContentsOf(top)]))
      for (const key of ['highlight', 'tag', 'owner', 'related']) {
        if (key === 'related') each.related?.splice(0, Infinity, ...each.related.filter((item) => !lost.has(item)))
        else if (lost.has(each[key])) each[key] = undefined
      }
    destroy(object)
  }
  for (const [step, first, second, word, values] of steps) {
    const objects = allContentsOf(root)
    const picker = (seed) => (type) => {
      const found = objects.filter((object) => object instanceof type)
      return found[seed % found.length]
    }
    step({ root, partner, pick: picker(first), other: picker(second), word, values, remove, n: second })
  }
}

export const model = fc
  .tuple(fc.array(sample, { maxLength: 3 }), stepsOf(STEPS, { size: 'medium' }))
  .map(([samples, steps]) => {
    const root = new Depot({ samples: samples.map((init) => Object.assign(new Sample(), init)) })
    applySteps(steps, root)
    return root
  })

export const edits = stepsOf([...STEPS, ...EDITS, ...EDITS], { minLength: 1, maxLength: 8 })
