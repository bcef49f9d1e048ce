import { readFileSync } from 'node:fs'
import { createResourceSet, LoadError } from 'unplugin-ecore/xmi'
import depot, { Book, Depot, Disc, Person, Sample, Shelf, Tag } from './fixtures/depot.ecore'

export const NAMESPACES =
  'xmlns:xmi="http://www.omg.org/XMI" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:depot="http://example.org/depot"'

export function fixture(name) {
  return readFileSync(new URL(`./fixtures/${name}`, import.meta.url), 'utf8')
}

/** A document as EMF writes it. The lines of the content are the third of the file and those after it. */
export function depotXmi(...lines) {
  const namespaces = lines.join().includes('xsi:') ? NAMESPACES : NAMESPACES.replace(/ xmlns:xsi="[^"]*"/, '')
  const content = lines.map((line) => `  ${line}\n`).join('')
  return `<?xml version="1.0" encoding="UTF-8"?>\n<depot:Depot xmi:version="2.0" ${namespaces}>\n${content}</depot:Depot>\n`
}

export function classUri(name) {
  return `http://example.org/depot#//${name}`
}

/** The problems that a load throws, each as `line:column code message`. */
export function problemsOf(load) {
  try {
    load()
  } catch (error) {
    if (!(error instanceof LoadError)) throw error
    return error.problems.map(({ line, column, code, message }) => `${line}:${column} ${code} ${message}`)
  }
  throw new Error('The document loaded')
}

/** A resource set on an object of texts by URI. */
export function setOn(files, options = {}, metamodels = depot) {
  return createResourceSet(metamodels, {
    read: (uri) => files[uri],
    write: (uri, text) => void (files[uri] = text),
    ...options,
  })
}

/** A model with a value of every kind and a reference of every form. The saved fixtures hold this one. */
export function fullDepot() {
  const tag = new Tag({ word: "rare & o'ld" })
  const book = new Book({ title: 'Línea "1"\n<2>', pages: 320, tag })
  const disc = new Disc({ title: '日本😀', minutes: 74.5, related: [book] })
  const ann = new Person({ code: 'ann', name: 'Ann', borrowed: [disc, book], favourites: [book] })
  const bob = new Person({ name: 'Bob', mentor: ann, favourites: [disc, book] })
  const sample = new Sample({
    text: ' padded\t',
    flag: true,
    byte: -128,
    short: 32_767,
    int: -7,
    long: 9_007_199_254_740_993n,
    float: 0.1,
    double: 1.5e-9,
    bigint: -(10n ** 30n),
    decimal: '1.10',
    char: '7',
    date: new Date('2024-02-29T23:59:58.007Z'),
    bytes: Uint8Array.of(0, 171, 255),
    base64: Uint8Array.of(1, 2, 250),
    state: 'wornOut',
    texts: ['a b', '', 'a b', ']]>\r\n'],
    ints: [3, 3],
    limit: 5,
    marks: [],
    constructor_: 'made',
  })
  sample.greeting = undefined
  sample.boxes.set('first', new Book({ title: 'Boxed', related: [disc] }))
  sample.ranks.set(1, 'gold')
  const shelves = [new Shelf({ label: 'A', items: [book], tags: [tag], inner: new Shelf({ items: [disc] }) })]
  const root = new Depot({ name: 'Main', shelves, people: [ann, bob], samples: [sample], highlight: sample })
  root.notes.set('__proto__', 'kept').set('open', '9 to 5')
  return root
}
