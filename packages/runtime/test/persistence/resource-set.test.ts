import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { loadJson, saveJson } from 'unplugin-ecore/json'
import { containerOf, destroy, observe } from 'unplugin-ecore/runtime'
import { createResourceSet, hrefOf, isPlaceholder, loadXmi, Resource, resourceOf, saveXmi } from 'unplugin-ecore/xmi'
import { describe, expect, onTestFinished, test } from 'vitest'
import depot, { Book, Depot, Person, Shelf } from './fixtures/depot.ecore'
import { depotXmi, setOn } from './support.js'

/** Three documents in a circle: the depot contains the shelf, whose books the people have borrowed. */
async function savedFiles() {
  const files = {}
  const set = setOn(files)
  const books = ['a', 'b'].map((title) => new Book({ title }))
  const shelves = [new Shelf({ label: 'first' }), new Shelf({ label: 'apart', items: books }), new Shelf()]
  const people = [new Person({ code: 'ann', borrowed: books.toReversed() }), new Person({ favourites: books })]
  set.create('depot.xmi', [new Depot({ shelves, highlight: people[1] })])
  set.create('my parts/shelf.xmi', [shelves[1]])
  set.create('people.json', people)
  await set.saveAll()
  return files
}

test('references and containment across documents are written as EMF writes them', async () => {
  const files = await savedFiles()
  expect(files['depot.xmi']).toBe(
    depotXmi(
      '<shelves label="first"/>',
      '<shelves href="my%20parts/shelf.xmi#/"/>',
      '<shelves/>',
      '<highlight href="people.json#/1"/>',
    ),
  )
  expect(files['my parts/shelf.xmi']).toContain('label="apart">\n  <depot href="../depot.xmi#/"/>')
  expect(files['my parts/shelf.xmi']).toContain('<borrower href="../people.json#ann"/>')
})

const openSaved = (files, options) =>
  setOn(files, {
    read: (uri) => files[decodeURI(uri)],
    write: (uri, text) => (files[decodeURI(uri)] = text),
    ...options,
  })

test.each(['depot.xmi', 'my parts/shelf.xmi', 'people.json'])('loading %s loads the circle', async (start) => {
  const files = await savedFiles()
  const before = { ...files }
  const set = openSaved(files)
  await set.load(start)
  const root = set.get('depot.xmi').root(Depot)
  const [ann] = set.get('people.json').contents
  expect(set.resources).toHaveLength(3)
  expect(root.shelves.map((shelf) => shelf.label)).toEqual(['first', 'apart', undefined])
  expect(root.shelves[1].depot).toBe(root)
  expect(resourceOf(root.shelves[1].items[0])).toBe(set.get('my parts/shelf.xmi'))
  expect(ann.borrowed.map((book) => book.title)).toEqual(['b', 'a'])
  expect(ann.borrowed[0].borrower).toBe(ann)
  await set.saveAll()
  expect(files).toEqual(before)
})

describe('a placeholder', () => {
  test('stands for what is not loaded, and is saved back unchanged', async () => {
    const files = await savedFiles()
    const shelf = loadXmi(files['my parts/shelf.xmi'], depot).root(Shelf)
    const { borrower } = shelf.items[0]
    expect([isPlaceholder(borrower), isPlaceholder(shelf.depot), isPlaceholder(shelf)]).toEqual([true, true, false])
    expect(borrower).toBeInstanceOf(Person)
    expect(hrefOf(borrower)).toBe('../people.json#ann')
    for (const name of ['depot.xmi', 'my parts/shelf.xmi'])
      expect(saveXmi(loadXmi(files[name], depot))).toBe(files[name])
  })

  test('still points to the same place when its file moves', () => {
    const text = depotXmi('<highlight href="x/other.xmi#a"/>')
    expect(saveXmi(loadXmi(text, depot, { uri: 'a/b.xmi' }), { uri: 'c/d.xmi' })).toContain('href="../a/x/other.xmi#a"')
  })

  test('is replaced in its place when its document is loaded, and listeners hear of it', async () => {
    const set = openSaved(await savedFiles())
    const root = (await set.load('depot.xmi', { follow: false })).root(Depot)
    expect(root.shelves.map(isPlaceholder)).toEqual([false, true, false])
    let events = 0
    onTestFinished(observe(root, () => events++))
    const shelf = (await set.load('my parts/shelf.xmi', { follow: false })).root(Shelf)
    expect(root.shelves.indexOf(shelf)).toBe(1)
    expect(root.shelves).toHaveLength(3)
    expect(containerOf(shelf)).toBe(root)
    expect(events).toBeGreaterThan(0)
  })

  test('that has been taken out is no fault when its document turns out to lack the target', async () => {
    const set = setOn({ 'a.xmi': depotXmi('<highlight href="b.xmi#gone"/>'), 'b.xmi': depotXmi() })
    const root = (await set.load('a.xmi', { follow: false })).root(Depot)
    root.highlight = root
    await set.load('b.xmi')
    expect(root.highlight).toBe(root)
  })

  test('for the container of a root is kept in JSON too', async () => {
    const text = (await savedFiles())['my parts/shelf.xmi']
    expect(saveXmi(loadJson(saveJson(loadXmi(text, depot)), depot))).toBe(text)
  })

  test('is replaced when its document is added', async () => {
    const set = setOn({ 'a.xmi': depotXmi('<highlight href="b.xmi#/"/>') })
    const root = (await set.load('a.xmi')).root(Depot)
    expect(isPlaceholder(root.highlight)).toBe(true)
    const book = set.add(new Resource([new Book()], 'b.xmi')).root()
    expect(root.highlight).toBe(book)
  })
})

test('faults in several documents are reported together, and leave the set as it was', async () => {
  const files = {
    'a.xmi': depotXmi(
      '<highlight href="b.xmi#nobody"/>',
      '<people><mentor href="b.xmi#/"/></people>',
      '<shelves href="b.xmi#//@shelves.0"/>',
    ),
    'b.xmi': depotXmi('<shelves colour="red"/>'),
  }
  const set = setOn(files)
  const { problems } = await set.load('a.xmi').catch((error) => error)
  expect(problems.map(({ uri, line, code }) => `${uri}:${line} ${code}`)).toEqual([
    'a.xmi:3 unresolved-reference',
    'a.xmi:4 wrong-class',
    'a.xmi:5 conflicting-reference',
    'b.xmi:3 unknown-feature',
  ])
  expect(set.resources).toEqual([])
  const resource = await setOn(files, { lenient: true }).load('a.xmi')
  expect(resource.problems).toHaveLength(3)
  expect(saveXmi(resource)).toContain('<highlight href="b.xmi#nobody"/>')
})

test('loads that overlap share their documents', async () => {
  const files = await savedFiles()
  const set = openSaved(files, { read: async (uri) => files[decodeURI(uri)] })
  const [first, second] = await Promise.all([set.load('depot.xmi'), set.load('people.json')])
  expect(first.root(Depot).highlight).toBe(second.contents[1])
  expect(await set.load('./depot.xmi')).toBe(first)
})

test('uriMap finds a document, whose references keep their spelling', async () => {
  const text = depotXmi('<highlight href="pathmap://LIB/b.xmi#/"/>')
  const set = setOn(
    { 'a.xmi': text, 'lib/b.xmi': saveXmi(new Book({ title: 'B' })) },
    { uriMap: { 'pathmap://LIB/': 'lib/' } },
  )
  const resource = await set.load('a.xmi')
  expect(resource.root(Depot).highlight.title).toBe('B')
  expect(saveXmi(resource)).toBe(text)
})

test('an object is a root of one resource at a time', () => {
  const book = new Book()
  const first = new Resource([book])
  const second = new Resource([book])
  expect([first.contents.length, resourceOf(book)]).toEqual([0, second])
  second.contents.pop()
  expect(resourceOf(book)).toBeUndefined()
  expect(() => second.contents.push({})).toThrow('model objects only')
})

test('a listener on a resource finds each root at its new home', () => {
  const [book, resource, homes] = [new Book(), new Resource(), []]
  onTestFinished(observe(resource, () => homes.push(resourceOf(book) === resource)))
  resource.contents.push(book)
  resource.contents.remove(book)
  expect(homes).toEqual([true, false])
})

test('a listener that throws leaves every root at its new home', () => {
  const books = [new Book(), new Book(), new Book(), new Book()]
  const [from, to] = [new Resource(books), new Resource()]
  for (const resource of [from, to])
    onTestFinished(
      observe(resource, () => {
        throw new Error('no')
      }),
    )
  expect(() => to.contents.push(books[0], books[2])).toThrow('Several listeners threw')
  expect(() => from.contents.remove(books[1])).toThrow('no')
  expect(books.map((book) => [from, to].indexOf(resourceOf(book)))).toEqual([1, -1, 1, 0])
  expect([from.contents.length, to.contents.length]).toEqual([1, 2])
})

test('many roots leave a resource in one change', () => {
  const books = Array.from({ length: 6 }, () => new Book())
  const [resource, removed] = [new Resource(books), []]
  onTestFinished(observe(resource, (change) => removed.push(change.removed.length)))
  destroy(books.slice(0, 2))
  const other = new Resource(books.slice(2, 5))
  expect(removed).toEqual([2, 3])
  expect(books.map((book) => [resource, other].indexOf(resourceOf(book)))).toEqual([-1, -1, 1, 1, 1, 0])
})

test('documents that get their IDs together refer to each other by them', async () => {
  const [files, book] = [{}, new Book()]
  const set = setOn(files)
  set.create('a.xmi', [new Depot({ highlight: book })])
  set.create('b.xmi', [book])
  await set.saveAll({ ids: (object) => object.constructor.name })
  expect(files['a.xmi']).toContain('href="b.xmi#Book"')
})

describe('files', () => {
  function folderWith(files) {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ecore set #'))
    onTestFinished(() => fs.rmSync(folder, { recursive: true }))
    for (const [name, text] of Object.entries(files)) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true })
      fs.writeFileSync(path.join(folder, name), text)
    }
    return (name = '') => path.join(folder, name)
  }

  test('are read and written by default', async () => {
    const files = await savedFiles()
    const at = folderWith(files)
    const set = createResourceSet(depot)
    const resource = await set.load(at('depot.xmi'))
    expect(resource.uri).toBe(pathToFileURL(at('depot.xmi')).href)
    resource.root(Depot).shelves[1].items[0].title = 'new'
    await set.saveAll()
    for (const [name, text] of Object.entries(files))
      expect(fs.readFileSync(at(name), 'utf8')).toBe(text.replace('title="a"', 'title="new"'))
    await set.save(resource, { uri: at('moved/depot.json') })
    expect(set.get(at('moved/depot.json'))).toBe(resource)
    expect(JSON.parse(fs.readFileSync(at('moved/depot.json'), 'utf8')).highlight.$ref).toBe('../people.json#/1')
  })

  test('a save that fails leaves every file as it was', async () => {
    const files = await savedFiles()
    const at = folderWith(files)
    const set = createResourceSet(depot)
    const root = (await set.load(at('depot.xmi'))).root(Depot)
    root.name = 'changed'
    root.shelves[1].label = '\0'
    await expect(set.saveAll()).rejects.toThrow('U+0000')
    expect(fs.readFileSync(at('depot.xmi'), 'utf8')).toBe(files['depot.xmi'])
    expect(fs.readdirSync(at()).sort()).toEqual(['depot.xmi', 'my parts', 'people.json'])
  })

  test('platform: URIs are found in the workspace, and what is no file stays a placeholder', async () => {
    const hrefs = ['platform:/resource/lib/b.xmi', 'urn:example:b', '../../lib', 'missing.xmi']
    const related = hrefs.map((href) => `    <favourites xsi:type="depot:Book" href="${href}#/"/>`).join('\n')
    const text = depotXmi(`<people>\n${related}`, '</people>')
    const at = folderWith({ 'app/model/a.xmi': text, 'lib/b.xmi': saveXmi(new Book()) })
    const resource = await createResourceSet(depot).load(at('app/model/a.xmi'))
    expect(resource.root(Depot).people[0].favourites.map(isPlaceholder)).toEqual([false, true, true, true])
    expect(saveXmi(resource)).toBe(text)
  })

  test('one that is missing is named', async () => {
    await expect(createResourceSet(depot).load(folderWith({})('none.xmi'))).rejects.toThrow(
      /no document at .*none\.xmi/,
    )
  })
})
