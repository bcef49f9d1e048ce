import fc from 'fast-check'
import { allContentsOf, copy, destroy, equal, unset } from 'unplugin-ecore/runtime'
import { AnyType, createResourceSet, loadXml, saveXml } from 'unplugin-ecore/xml'
import { expect, test } from 'vitest'
import tags, { Tag } from './fixtures/tags.ecore'
import zine, { Article, DocumentRoot, Link, Measure, Photo, Text, Zine } from './fixtures/zine.ecore'
import { FULL, XSI, zineXml } from './support.js'

const metamodels = [zine, tags]

function edited(text, edit, options) {
  const resource = loadXml(text, metamodels, options)
  edit(resource.root(Zine), resource.contents[0])
  const saved = saveXml(resource)
  expect(equal(loadXml(saved, metamodels, options).root(Zine), resource.root(Zine))).toBe(true)
  return saved
}

const body = (root) => root.item[0].body

test.each([
  ['nothing', () => {}],
  ['an attribute', (root) => (root.issue = 8), 'issue="7"', 'issue="8"'],
  ['a value in an element', (root) => (root.title += '!'), 'glue<', 'glue!<'],
  ['a list in an attribute', (root) => (root.sizes = [3]), 'sizes="1 2"', 'sizes="3"'],
  ['nil to a value', (root) => (root.price = '1.50'), '<price xsi:nil="true"/>', '<price>1.50</price>'],
  ['an unset element', (root) => unset(root, 'price'), '\n  <price xsi:nil="true"/>', ''],
  ['a new element, in its place', (root) => (root.copies = 5), '<keyword>cut', '<copies>5</copies>\n  <keyword>cut'],
  ['simple content', (root) => (root.weight.value = 3), '>2</weight>', '>3</weight>'],
  ['a new substitute', (root) => root.item.push(new Photo()), '"Bob"/>', '"Bob"/>\n  <photo/>'],
  ['an ID, with all references to it', (root) => (root.cover.id = 'q'), /(?<=["#>])p(?=["<])/g, 'q'],
  [
    'the name of an element',
    (root) => root.itemGroup.splice(2, 1, { feature: 'article', value: root.item[2] }),
    '<review',
    '<article',
  ],
  [
    'text in mixed content',
    (root) => body(root).mixed.splice(0, 1, { feature: '#text', value: 'Fold & ' }),
    'Fold ',
    'Fold &amp; ',
  ],
  ['an element in mixed content', (root) => body(root).bold.push('more'), '<link href', '<b>more</b><link href'],
  ['an object in mixed content', (root) => (body(root).link[0].value = 'there'), '>here<', '>there<'],
  [
    "a wildcard's attribute",
    (root) => root.anyAttribute.splice(1, 1, { feature: '{urn:other}by', value: 'Eve' }),
    'Ann',
    'Eve',
  ],
  [
    'undeclared content',
    (root) => root.any[1].value.any.push({ feature: '{urn:other}end', value: new AnyType() }),
    '</o:note>',
    '</o:note>\n    <o:end/>',
  ],
  ['a new prefix', (_, document) => document.xMLNSPrefixMap.set('n', 'urn:new'), ' issue', ' xmlns:n="urn:new" issue'],
  [
    'a schema location',
    (_, document) => document.xSISchemaLocation.set('urn:zine', 'z.xsd'),
    '"Ann">',
    '"Ann" xsi:schemaLocation="urn:zine z.xsd">',
  ],
])('an edit changes only its own characters: %s', (_, edit, from = '', to = '') => {
  expect(edited(FULL, edit)).toBe(FULL.replace(from, to))
})

test('new parts have the prefix, the indent and the line breaks of their neighbours', () => {
  const text = `<m:zine xmlns:m='urn:zine'>\r\n\t<m:title>T</m:title>\r\n</m:zine>`
  const added = (root) =>
    root.any.push({ feature: '{urn:tags}tag', value: new Tag({ word: 'w' }) }) && root.item.push(new Photo({ id: 'p' }))
  expect(edited(text, added)).toBe(
    `<m:zine xmlns:m='urn:zine' xmlns:tags='urn:tags'>\r\n\t<m:title>T</m:title>\r\n\t<m:photo id='p'/>\r\n\t<tags:tag>\r\n\t\t<word>w</word>\r\n\t</tags:tag>\r\n</m:zine>`,
  )
})

test('a moved element takes its comment along', () => {
  const text = zineXml('', '<!-- A -->', '<photo  id="a"/>', '<photo id="b"/>')
  expect(edited(text, (root) => root.item.reverse())).toBe(
    zineXml('', '<photo id="b"/>', '<!-- A -->', '<photo  id="a"/>'),
  )
})

test('an object brings its text and its prefixes into another document', () => {
  const [{ value: notes }] = loadXml(
    zineXml('xmlns:o="urn:other" xmlns:k="urn:kinds"', '<o:notes  kind="k:short"/>'),
    zine,
  ).root(Zine).any
  const saved = edited(zineXml('', '<title>T</title>'), (root) =>
    root.any.push({ feature: '{urn:other}notes', value: notes }),
  )
  expect(saved).toBe(
    zineXml('xmlns:o="urn:other" xmlns:k="urn:kinds"', '<title>T</title>', '<o:notes  kind="k:short"/>'),
  )
})

test('what a lenient load leaves out stays in its place', () => {
  const text = zineXml(
    `${XSI} issue="soon" colour="red"`,
    '<comic>/1</comic>',
    '<photo id="a"/>',
    '<article xsi:type="saga"/>',
    'stray',
  )
  const lenient = { lenient: true }
  expect(edited(text, () => {}, lenient)).toBe(text)
  expect(edited(text, (root) => (root.issue = 1), lenient)).toBe(text.replace('soon', '1'))
  expect(edited(text, (root) => root.item.clear(), lenient)).toBe(text.replace('\n  <photo id="a"/>', ''))
})

test.each(['urn:zine:0', ''])('a document that uriMap leads from the namespace "%s" stays in it', (namespace) => {
  const text = `<zine${namespace && ` xmlns="${namespace}"`}><title>T</title></zine>`
  const saved = edited(text, (root) => root.item.push(new Photo()), { uriMap: { [namespace]: 'urn:zine' } })
  expect(saved).toBe(text.replace('</title>', '</title><photo/>'))
})

test('a file keeps its encoding', async () => {
  const bytesOf = (title) =>
    Buffer.from(
      `<?xml version="1.0" encoding="ISO-8859-1"?><zine xmlns="urn:zine"><title>${title}</title></zine>`,
      'latin1',
    )
  let written
  const set = createResourceSet(zine, {
    read: () => bytesOf('é'),
    write: (_, text, bytes) => void (written = bytes ?? text),
  })
  const resource = await set.load('a.xml')
  resource.root(Zine).title += '€'
  await set.save(resource)
  expect(Buffer.from(written)).toEqual(bytesOf('é&#x20ac;'))
})

test('a file that declares UTF-8 and is not loads leniently, and keeps its bytes', async () => {
  const bytesOf = (issue) => Buffer.from(zineXml(`issue="${issue}"`, '<title>Prüfen</title>'), 'latin1')
  expect(() => loadXml(bytesOf(1), zine)).toThrow(/^3:12: The bytes here are not UTF-8/)
  let written
  const set = createResourceSet(zine, {
    lenient: true,
    read: () => bytesOf(1),
    write: (...all) => void (written = all[2]),
  })
  const resource = await set.load('a.xml')
  expect([resource.root(Zine).title, resource.problems[0].code]).toEqual(['Prüfen', 'encoding'])
  resource.root(Zine).issue = 2
  await set.save(resource)
  expect(Buffer.from(written)).toEqual(bytesOf(2))
})

test('a repeated ID means the last object that has it, and is saved again, also from a copy', () => {
  const text = zineXml('issue="1" cover="a"', '<photo id="a"/>', '<article id="a"/>')
  const resource = loadXml(text, zine)
  expect(resource.problems.map(({ code }) => code)).toEqual(['duplicate-id', 'duplicate-id'])
  expect(resource.root(Zine).cover).toBeInstanceOf(Article)
  expect(edited(text, (root) => root.issue++)).toBe(text.replace('"1"', '"2"'))
  expect(saveXml(copy(resource))).toBe(text)
})

test("the option layout writes a loaded document as a new one, which alone can have another prefix's namespace", () => {
  const resource = loadXml(FULL, metamodels)
  expect(saveXml(resource, { layout: 'emf' })).toBe(saveXml(copy(resource)))
  resource.root(DocumentRoot).xMLNSPrefixMap.set('o', 'urn:changed')
  expect(() => saveXml(resource)).toThrow(/another namespace for the prefix o/)
  expect(saveXml(resource, { layout: 'emf' })).toContain('xmlns:o="urn:changed"')
})

test('after any edits, the saved text loads to the edited model', () => {
  const at = (list, n) => list[n % list.length]
  const ofClass = (root, type, n) =>
    at(
      allContentsOf(root).filter((object) => object instanceof type),
      n,
    )
  const comment = { feature: '#comment', value: 'c' }
  const edits = [
    (root, n) =>
      root.item.splice(n % 3, 0, n % 2 ? new Photo({ ratio: n }) : new Article({ body: new Text({ bold: ['b'] }) })),
    (root, n) => allContentsOf(root).length && destroy(at(allContentsOf(root), n)),
    (root) => root.item.reverse(),
    (root) => root.any.reverse(),
    (root, n) => root.keywords.splice(n % 3, n % 2, `k${n}`),
    (root, n) => (root.cover = at(root.item, n)),
    (root, n) => (root.weight = n % 2 ? new Measure({ value: n }) : undefined),
    (root, n) => root.item.length && (at(root.item, n).see = at(root.item, n >> 2)),
    (root, n) =>
      ofClass(root, Text, n)?.mixed.splice(
        n % 5,
        0,
        n % 2 ? comment : { feature: 'link', value: ofClass(root, Link, n) ?? new Link({ value: 'l' }) },
      ),
    (root, n) => ofClass(root, Text, n)?.mixed.reverse(),
    (root, n) => root.item.length && ofClass(root, Text, n)?.mention.push(at(root.item, n)),
    (root, n) =>
      ofClass(root, AnyType, n)?.mixed.push(
        n % 2 ? comment : { feature: `{${n % 4 ? 'urn:third' : ''}}x`, value: new AnyType() },
      ),
    (root, n) =>
      ofClass(root, AnyType, n) && root.any.push({ feature: '{urn:other}moved', value: ofClass(root, AnyType, n) }),
    (root, n) => (root.extra = n % 2 ? ofClass(root, Tag, n) : ofClass(root, Text, n)),
  ]
  // Pieces of text that have come to stand together are read as one, which a copy in a new document shows too.
  const reloaded = (subject) => loadXml(saveXml(subject), metamodels).root(Zine)
  const check = (steps) => {
    const resource = loadXml(FULL, metamodels)
    for (const [edit, n] of steps) edits[edit](resource.root(Zine), n)
    expect(equal(reloaded(resource), reloaded(copy(resource))), saveXml(resource)).toBe(true)
  }
  const step = fc.tuple(fc.nat(edits.length - 1), fc.nat(99))
  fc.assert(fc.property(fc.array(step, { maxLength: 8 }), check), { numRuns: Number(process.env.FUZZ_RUNS ?? 300) })
})
