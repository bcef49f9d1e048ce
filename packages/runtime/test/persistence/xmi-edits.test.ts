import { copy, destroy } from 'unplugin-ecore/runtime'
import { idOf, loadXmi, Resource, SaveError, saveXmi, setId } from 'unplugin-ecore/xmi'
import { describe, expect, test } from 'vitest'
import depot, { Book, Depot, Disc, Person, Shelf } from './fixtures/depot.ecore'
import { depotXmi, NAMESPACES, setOn } from './support.js'

function edited(text, edit, options) {
  const resource = loadXmi(text, depot, { lenient: true, uri: 'mem:/one/a.xmi' })
  edit(resource.contents[0], resource)
  return saveXmi(resource, options)
}

/** Tests that an edit turns the lines `before` into the lines `after`. */
function edits(name, before, edit, after) {
  test(name, () => expect(edited(depotXmi(...before), edit)).toBe(depotXmi(...after)))
}

describe('a value', () => {
  edits(
    'keeps its quotes and the spelling of its other characters',
    [`<people  name = 'A&#110;n &gt; B'/>`],
    (root) => (root.people[0].name = "Ann > O'B"),
    [`<people  name = 'A&#110;n &gt; O&apos;B'/>`],
  )
  edits('stays an element', ['<people><name>Ann<!-- c --></name></people>'], (root) => (root.people[0].name = 'B<'), [
    '<people><name><!-- c -->B&lt;</name></people>',
  ])
  edits('stays a section', ['<people><name><![CDATA[<a>]]></name></people>'], (root) => (root.people[0].name = '<b>'), [
    '<people><name><![CDATA[<b>]]></name></people>',
  ])
  edits('that is new goes where EMF has it', ['<people name="Ann"/>'], (root) => (root.people[0].code = 'a'), [
    '<people code="a" name="Ann"/>',
  ])
  edits('gets a line where each has one', ['<people', '    code="a"/>'], (root) => (root.people[0].name = 'Ann'), [
    '<people',
    '    code="a"',
    '    name="Ann"/>',
  ])
  edits(
    'that goes leaves its line to the next',
    ['<samples text="a"', '    int="1" long="2"/>'],
    (root) => (root.samples[0].int = 0),
    ['<samples text="a"', '    long="2"/>'],
  )
  edits('that is the default stays stated', ['<samples int="0" flag="1"/>'], (root) => (root.samples[0].text = 'a'), [
    '<samples text="a" int="0" flag="1"/>',
  ])
  edits(
    'is spelled as the file spells it',
    ['<samples flag="1"/>', '<samples/>'],
    (root) => (root.samples[1].flag = true),
    ['<samples flag="1"/>', '<samples flag="1"/>'],
  )
  edits(
    'takes the place of one that could not be read',
    ['<samples int="x" byte="y"/>'],
    (root) => (root.samples[0].int = 1),
    ['<samples int="1" byte="y"/>'],
  )
  edits(
    'in a list keeps the others as they are',
    ['<samples ints="01  +2"/>'],
    (root) => root.samples[0].ints.push(3),
    ['<samples ints="01  +2  3"/>'],
  )
  edits(
    'with a blank turns its list into elements',
    ['<samples texts="a"/>'],
    (root) => root.samples[0].texts.push('b c'),
    ['<samples>', '  <texts>a</texts>', '  <texts>b c</texts>', '</samples>'],
  )

  test('that XML cannot hold is refused with its place', () => {
    expect(() => edited(depotXmi('<people/>'), (root) => (root.people[0].name = '\0'))).toThrow(
      /people\.0.*U\+0000.*Person\.name/,
    )
  })
})

describe('a child', () => {
  const [a, b, c] = ['a', 'b', 'c'].map((name) => `<people name="${name}"/>`)
  edits(
    'moves with its comments',
    ['<!-- all -->', '', '<!-- on a -->', `${a} <!-- also -->`, b, c],
    (root) => root.people.push(root.people.shift()),
    ['<!-- all -->', '', b, c, '<!-- on a -->', `${a} <!-- also -->`],
  )
  edits(
    'that is new goes between the features around its own',
    ['<shelves/>', '<samples/>'],
    (root) => root.people.push(new Person({ name: 'a' })),
    ['<shelves/>', a, '<samples/>'],
  )
  edits(
    'that goes closes its parent',
    ['<shelves>', '  <inner/>', '</shelves>'],
    (root) => (root.shelves[0].inner = undefined),
    ['<shelves/>'],
  )
  edits(
    'is renamed and indented for its new feature',
    ['<shelves/>', '<shelves x="1"', '    label="b">', '  <what><ever/></what>', '</shelves>'],
    (root) => (root.shelves[0].inner = root.shelves[1]),
    ['<shelves>', '  <inner x="1"', '      label="b">', '    <what><ever/></what>', '  </inner>', '</shelves>'],
  )
  edits(
    'moves the paths to it',
    ['<people mentor="//@people.1"/>', '<people name="b"/>'],
    (root) => root.people.reverse(),
    ['<people name="b"/>', '<people mentor="//@people.0"/>'],
  )
  edits(
    'with a new ID is named by that',
    ['<people mentor="#b"/>', '<people xmi:id="b"/>'],
    (root) => setId(root.people[1], 'c'),
    ['<people mentor="#c"/>', '<people xmi:id="c"/>'],
  )

  edits(
    'that is new has its attributes in the order of its neighbour',
    ['<people name="a" code="1"/>'],
    (root) => root.people.push(new Person({ code: '2', name: 'b' })),
    ['<people name="a" code="1"/>', '<people name="b" code="2"/>'],
  )

  test('gets an ID if all others have one, and keeps it', () => {
    const resource = loadXmi(depotXmi('<people xmi:id="a"/>').replace('depot">', 'depot" xmi:id="r">'), depot)
    const made = copy(resource.root().people[0])
    resource.root().people.push(made)
    const saved = saveXmi(resource)
    expect(saved).toContain(`<people xmi:id="a"/>\n  <people xmi:id="${idOf(made)}"/>`)
    expect(saveXmi(resource)).toBe(saved)
  })

  test('has its prefixes declared, under names that are free', () => {
    const text = '<Depot xmlns="http://example.org/depot" xmlns:media="urn:other"><shelves/></Depot>'
    const saved = edited(text, (root) => root.shelves[0].items.push(new Book(), new Disc()))
    expect(saved).toBe(
      '<Depot xmlns="http://example.org/depot" xmlns:media="urn:other" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:media_1="http://example.org/depot/media">' +
        '<shelves><items xsi:type="Book"/><items xsi:type="media_1:Disc"/></shelves></Depot>',
    )
  })

  test('follows the tabs, line ends, quotes and xmi:type of its file', () => {
    const file = (...more) =>
      [
        `<depot:Depot ${NAMESPACES.replaceAll('"', "'")}>`,
        "\t<shelves xmi:type='depot:Shelf' />",
        ...more,
        '</depot:Depot>',
      ].join('\r\n')
    const saved = edited(file(), (root) => root.shelves.push(new Shelf({ label: 'b', inner: new Shelf() })))
    expect(saved).toBe(
      file("\t<shelves xmi:type='depot:Shelf' label='b'>", "\t\t<inner xmi:type='depot:Shelf' />", '\t</shelves>'),
    )
  })

  test('takes its text into another document, and into a new one', async () => {
    const shelf = ['<!-- note -->', '<shelves t:mark="1">', '  <t:part/>', '</shelves>']
    const files = {
      'mem:/a.xmi': depotXmi(...shelf).replace('depot">', 'depot" xmlns:t="urn:t">'),
      'mem:/b.xmi': depotXmi('<people/>'),
    }
    const set = setOn(files, { lenient: true })
    const [from, to] = [(await set.load('mem:/a.xmi')).root(), (await set.load('mem:/b.xmi')).root()]
    to.shelves.push(from.shelves[0])
    await set.saveAll()
    const expected = (...more) => depotXmi(...shelf, ...more).replace('depot">', 'depot" xmlns:t="urn:t">')
    expect(files['mem:/a.xmi']).not.toMatch(/note|shelves/)
    expect(files['mem:/b.xmi']).toBe(expected('<people/>'))
    expect(saveXmi(new Depot({ shelves: [to.shelves[0]] }))).toBe(expected())
  })
})

describe('the roots', () => {
  const one = `<!-- licence -->\n<depot:Depot xmi:version="2.0" ${NAMESPACES} name="a">\n  <people/>\n</depot:Depot>\n`

  test('get xmi:XMI around them when there are two', () => {
    expect(edited(one, (_, { contents }) => contents.push(new Person()))).toBe(
      `<!-- licence -->\n<xmi:XMI xmi:version="2.0" ${NAMESPACES}>\n  <depot:Depot name="a">\n    <people/>\n  </depot:Depot>\n  <depot:Person/>\n</xmi:XMI>\n`,
    )
  })

  test('hand what the top says of the document to a new top', () => {
    const saved = edited(one, (root, { contents }) => contents.splice(0, 1, root.people.pop()))
    expect(saved).toBe(`<!-- licence -->\n<depot:Person xmi:version="2.0" ${NAMESPACES}/>\n`)
  })

  test('keep one of an unknown package between them', () => {
    const file = (...roots) =>
      `<xmi:XMI ${NAMESPACES} xmlns:u="urn:u">\n${roots.map((root) => `  ${root}\n`).join('')}</xmi:XMI>`
    const saved = edited(file('<depot:Depot/>', '<u:Applied/>'), (_, { contents }) => contents.push(new Person()))
    expect(saved).toBe(file('<depot:Depot/>', '<u:Applied/>', '<depot:Person/>'))
  })
})

describe('what was not read', () => {
  const text = depotXmi(
    '<people name="a"/>',
    '<people name="b" xmi:id="b"/>',
    '<people/>',
    '<mark of="//@people.2" by="b"/>',
  )

  test('has its paths moved, and the resource says so', () => {
    const resource = loadXmi(text, depot, { lenient: true })
    resource.root().people.shift()
    expect(saveXmi(resource)).toContain('<mark of="//@people.1" by="b"/>')
    expect(resource.problems.at(-1)).toMatchObject({
      line: 6,
      message: expect.stringContaining('is now "//@people.1"'),
    })
  })

  test('stops the save if its path has lost its object', () => {
    expect(() => edited(text, (root) => root.people.pop())).toThrow(
      /a\.xmi:6:3: .*"\/\/@people\.2".*no longer in this file/,
    )
  })

  test('is listed if it names an ID that has gone', () => {
    const resource = loadXmi(text.replace('//@people.2', ''), depot, { lenient: true })
    destroy(resource.root().people[1])
    saveXmi(resource)
    expect(resource.problems.at(-1).message).toContain('names the ID "b"')
  })

  test("is dropped in EMF's layout", () => {
    expect(edited(text, () => {}, { layout: 'emf' })).not.toContain('mark')
  })

  test('after a fault of syntax allows new values, and no new objects', () => {
    const broken = depotXmi('<people name="a"/>', '<people name="b" <')
    expect(edited(broken, (root) => (root.people[0].name = 'c'))).toBe(broken.replace('"a"', '"c"'))
    expect(() => edited(broken, (root) => root.people.push(new Person()))).toThrow(SaveError)
  })
})

test('a new URI moves the relative references and the location of the schema', () => {
  const file = (way) =>
    depotXmi(`<highlight href="${way}b.xmi#/"/>`, `<mark href="${way}c.xmi#x" xsi:nil="0"/>`).replace(
      'depot">',
      `depot" xsi:schemaLocation="urn:m ${way}m.ecore">`,
    )
  expect(edited(file(''), () => {}, { uri: 'mem:/two/a.xmi' })).toBe(file('../one/'))
})

describe('the encoding', () => {
  const file = (encoding, name) => depotXmi(`<people name="${name}"/>`).replace('UTF-8', encoding)
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le')
  const latin1 = (text) => Buffer.from(text, 'latin1')

  test.each([
    ['UTF-8', (text) => Buffer.from(`\ufeff${text}`), 'é', 'é€日'],
    ['UTF-16', utf16, 'é', 'é€日'],
    ['UTF-16', (text) => utf16(text).swap16(), 'é', 'é€日'],
    ['ASCII', latin1, '&#233;', '&#233;&#x20ac;&#x65e5;'],
    ['ISO-8859-1', latin1, 'é', 'é&#x20ac;&#x65e5;'],
    ['windows-1252', latin1, 'é', 'é\x80&#x65e5;'],
    ['ISO-8859-15', latin1, 'é', 'é\xa4&#x65e5;'],
    ['Shift_JIS', latin1, '&#233;', '&#233;&#x20ac;\x93\xfa'],
  ])('%s stays, and what it lacks is escaped', async (encoding, encode, before, after) => {
    let stored = encode(file(encoding, before))
    const set = setOn({}, { read: () => stored, write: (_, text, bytes) => (stored = Buffer.from(bytes ?? text)) })
    const resource = await set.load('mem:/a.xmi')
    await set.save(resource)
    expect(stored).toEqual(encode(file(encoding, before)))
    resource.root().people[0].name += '€日'
    await set.save(resource)
    expect(stored).toEqual(encode(file(encoding, after)))
  })
})

test('saveAll writes the documents whose text has changed, and save always writes', async () => {
  const files = {
    'mem:/a.xmi': depotXmi('<highlight href="b.xmi#//@people.1"/>'),
    'mem:/b.xmi': depotXmi('<people name="a"/>', '<people/>'),
  }
  const written = []
  const set = setOn(files, { write: (uri) => written.push(uri) })
  const [a, b] = [await set.load('mem:/a.xmi'), set.get('mem:/b.xmi')]
  const saveAll = async () => (await set.saveAll(), written.splice(0))
  expect(await saveAll()).toEqual([])
  b.root().name = 'b'
  expect(await saveAll()).toEqual(['mem:/b.xmi'])
  expect(await saveAll()).toEqual([])
  b.root().name = undefined
  expect(await saveAll()).toEqual(['mem:/b.xmi'])
  b.root().people.reverse()
  set.add(new Resource([new Depot()], 'mem:/c.xmi'))
  expect(await saveAll()).toEqual(['mem:/a.xmi', 'mem:/b.xmi', 'mem:/c.xmi'])
  await set.save(a)
  expect(written).toEqual(['mem:/a.xmi'])
})

test('an edit at the bottom of 50,000 levels needs no deep call stack', () => {
  const file = (label) =>
    depotXmi(`<shelves>${'<inner>'.repeat(50_000)}<inner label="${label}"/>${'</inner>'.repeat(50_000)}</shelves>`)
  const saved = edited(file('a'), (root) => {
    let [shelf] = root.shelves
    while (shelf.inner) shelf = shelf.inner
    shelf.label = 'b'
  })
  expect(saved === file('b')).toBe(true)
})
