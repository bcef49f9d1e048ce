import fc from 'fast-check'
import { SaxesParser } from 'saxes'
import { expect, test } from 'vitest'
import { SourceText } from '../../dist/runtime/src/common/text/source.js'
import { parseXml } from '../../dist/runtime/src/common/xml/parse.js'
import { scanXml } from '../../dist/runtime/src/common/xml/scan.js'

/** All that a parser reports, and the error that it ends with. */
function eventsOf(parse) {
  const events = []
  const note = (kind) => (text, offset) => void events.push([kind, text, offset])
  const error = parse({
    open: (name, attributes, offset) =>
      void events.push(['open', name, attributes.map((each) => [each.name, each.value]), offset]),
    close: (offset) => void events.push(['close', offset]),
    text: note('text'),
    cdata: note('cdata'),
    comment: note('comment'),
    instruction: note('instruction'),
  })
  return { events, error }
}

/** Drives a handler with saxes, and gives the offset at which that finds an error. */
function scanWithSaxes(text, handler) {
  const start = Math.max(text.search(/[^ \t\r\n]/), 0)
  const parser = new SaxesParser()
  const here = () => start + parser.position
  const attributes = []
  let depth = 0
  parser.on('attribute', (attribute) => attributes.push(attribute))
  parser.on('opentag', ({ name }) => (depth++, handler.open(name, attributes.splice(0), here())))
  parser.on('closetag', () => (depth--, handler.close(here())))
  parser.on('text', (value) => depth && handler.text(value, here()))
  parser.on('cdata', (value) => handler.cdata(value, here()))
  // saxes reports a comment before it has seen the closing >.
  parser.on('comment', (value) => text[here()] === '>' && handler.comment(value, here()))
  parser.on('processinginstruction', ({ target, body }) => handler.instruction(`${target} ${body}`.trimEnd(), here()))
  let hasEnded = false
  try {
    parser.write(text.slice(start))
    hasEnded = true
    parser.close()
  } catch {
    return { offset: hasEnded ? text.length : here() }
  }
}

const ours = (pieces) => eventsOf((handler) => scanXml(new SourceText(pieces, undefined), handler))

/** Both report the same, and refuse the same documents. saxes may notice an error later than where it starts. */
function expectSame(text, pieces = [text]) {
  const theirs = eventsOf((handler) => scanWithSaxes(text, handler))
  const { events, error } = ours(pieces)
  expect(events).toEqual(theirs.events)
  expect(!!error, error?.message).toBe(!!theirs.error)
  // The parser reads a whole attribute of the XML declaration before it judges it; saxes goes by characters.
  const isInDeclaration = error && /^\s*<\?xml[^?]*$/.test(text.slice(0, theirs.error.offset - 1))
  if (error && !isInDeclaration) expect(error.offset).toBeLessThanOrEqual(theirs.error.offset)
}

/** Malformed text that saxes reads in its own way. */
const MISREAD_BY_SAXES = [
  // It joins a lone high surrogate with whatever follows.
  /[\ud800-\udbff](?![\udc00-\udfff])/,
  // In a DOCTYPE, it skips a character after <, <! and <!-, and ends an instruction at any > after a ?.
  /<!DOCTYPE[^]*(<(!-?)?["'\]<]|<\?[^?]*\?(?!>))/,
]

const pick = fc.constantFrom
const joined = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''))
const blank = pick(' ', '\n', '\r\n', '\t ', '\r')
const maybeBlank = fc.oneof(fc.constant(''), blank)
const name = pick('a', 'b:c', '_x-1.y', 'A', 'xmlns', 'ab', 'größe', '名\u0301', '𐐀·')
const characters = joined(
  pick(
    'x',
    ' ',
    '\n',
    '\r\n',
    '\r',
    '\t',
    '>',
    ']',
    '-',
    '?',
    'é',
    '😀',
    '\x85',
    '\u2028',
    '&amp;',
    '&lt;',
    '&quot;',
    '&#10;',
    '&#13;',
    '&#x1F600;',
  ),
  5,
)
const attribute = fc
  .tuple(blank, name, maybeBlank, maybeBlank, pick('"', "'"), characters)
  .map(([before, key, left, right, quote, value]) => [key, `${before}${key}${left}=${right}${quote}${value}${quote}`])
const attributes = fc
  .uniqueArray(attribute, { maxLength: 3, selector: ([key]) => key })
  .map((all) => all.map(([, text]) => text).join(''))
const aside = fc.oneof(
  characters.map((text) => `<!--${text}-->`),
  characters.map((text) => `<?go ${text}?>`),
  fc.constant('<?go?>'),
)
const { element } = fc.letrec((tie) => ({
  element: fc
    .tuple(name, attributes, maybeBlank, fc.option(joined(tie('part'), 4)))
    .map(
      ([tag, text, space, content]) =>
        `<${tag}${text}${space}${content === null ? '/>' : `>${content}</${tag}${space}>`}`,
    ),
  part: fc.oneof(
    { maxDepth: 3 },
    characters,
    aside,
    characters.map((text) => `<![CDATA[${text}]]>`),
    tie('element'),
  ),
}))
const doctype = pick(
  '',
  '',
  '<!DOCTYPE a>',
  `<!DOCTYPE a PUBLIC "-//a>" 'b['>`,
  `<!DOCTYPE a [<!ENTITY e "]>"><!-- it's ] --><?go "?><!ATTLIST a b CDATA #IMPLIED>%p;] >`,
)
const declaration = pick(
  '',
  '\ufeff',
  '<?xml\nversion = "1.1"?>',
  '<?xml version="1.0"?>',
  "\n<?xml version='1.0' encoding='UTF-8' standalone='no' ?>",
)
const around = joined(fc.oneof(blank, aside), 2)
const document = fc.tuple(declaration, around, doctype, element, around).map((parts) => parts.join(''))

const INTRUDERS = [
  ...'<>/&;"\'=!?-][: x1é\0\x0b\x7f\u2028\ud800\ufffe\xa0',
  '',
  '--',
  ']]>',
  '&#0;',
  '&#1;',
  '&#00000065;',
  '&#xD800;',
  '&#x110000;',
  '&#X41;',
  '&nope;',
  '<a/>',
  '</a>',
  ' a="1"',
  '<!DOCTYPE a>',
  '<?xml version="1.1"?>',
  '<?XML ?>',
  '<![CDATA[',
]
const edit = fc.tuple(fc.nat(), fc.nat(2), pick(...INTRUDERS))
const damaged = fc
  .tuple(document, fc.array(edit, { minLength: 1, maxLength: 2 }))
  .map(([text, edits]) =>
    edits.reduce(
      (so, [at, count, added]) => so.slice(0, at % (so.length + 1)) + added + so.slice((at % (so.length + 1)) + count),
      text,
    ),
  )
  .filter((text) => !MISREAD_BY_SAXES.some((pattern) => pattern.test(text)))
  // The parser refuses default values, which saxes skips.
  .filter((text) => !/<!ATTLIST\s[^<>"']*["']/.test(text))
const numRuns = Number(process.env.FUZZ_RUNS ?? 1200)
const seed = Number(process.env.FUZZ_SEED ?? 22)

test('the parser reports what saxes does', () => {
  let accepted = 0
  const check = (text) => {
    expectSame(text)
    if (!ours([text]).error) accepted++
  }
  fc.assert(fc.property(document, check), { seed, numRuns })
  expect(accepted).toBeGreaterThan(numRuns / 2)
})

test('a damaged document is refused if saxes refuses it, after the same reports', () => {
  fc.assert(fc.property(damaged, expectSame), { seed, numRuns: numRuns * 3 })
})

test('a well-formed document that is cut off anywhere says so', () => {
  const check = (text, at) => {
    const { events, error } = ours([text])
    fc.pre(!error)
    const cut = text.slice(0, at % events.findLast(([kind]) => kind === 'close')[1]).replace(/[\ud800-\udbff]$/, '')
    expect(ours([cut]).error).toMatchObject({ kind: 'truncated', offset: cut.length })
  }
  fc.assert(fc.property(document, fc.nat(), check), { seed, numRuns })
})

test.each([
  ['<a\n b="1"\n b="2"\n/>', '3:2 Malformed XML: duplicate attribute: b'],
  ['<a b/>', '1:5 Malformed XML: expected = and a value after the attribute b'],
  ['<a b=1/>', '1:6 Malformed XML: unquoted attribute value'],
  ['<a b="1"c="2"/>', '1:9 Malformed XML: expected a space, > or /> after the value'],
  ['<a b="1>\n<c/></a>', '2:1 Malformed XML: disallowed character in a value; close its quotes, or write < as &lt;'],
  ['<a>1 < 2</a>', '1:7 Malformed XML: disallowed character in tag name; write a plain < as &lt;'],
  ['<a>]]></a>', '1:4 Malformed XML: the text ]]> must be written as ]]&gt;'],
  ['<a>&#1;</a>', '1:4 Malformed XML: malformed character entity &#1;'],
  ['<a>\ud800x</a>', '1:4 Malformed XML: disallowed character'],
  ['<a/>\nmore\n\n', '2:1 Malformed XML: text outside the root element'],
  ['<a/>\n<b/>', '2:1 Malformed XML: documents may contain only one root'],
  ['<a/></a>', '1:8 Malformed XML: unmatched closing tag: a'],
  ['<a><!ELEMENT b></a>', '1:4 Malformed XML: expected <!--, <![CDATA[ or <!DOCTYPE'],
  ['<a/><!DOCTYPE a>', '1:5 Malformed XML: a DOCTYPE may stand only once, before the root element'],
  ['<?xml version=“1.0”?><a/>', '1:15 Write a plain quote in place of the typographic “'],
  [
    '<?xml version="2"?><a/>',
    '1:7 Malformed XML: the XML declaration must look like <?xml version="1.0" encoding="UTF-8"?>',
  ],
  ['<?xml version="1.1"?><a>\x80</a>', '1:25 The invisible character U+0080 is not allowed here'],
  ['<!-- a -->', '1:11 The file is cut off (document must contain a root element)'],
])('the problem of %j is %s', (text, expected) => {
  const { line, column, message } = eventsOf((handler) => parseXml(new SourceText([text], undefined), handler)).error
  expect(`${line}:${column} ${message}`).toBe(expected)
})

test('names, values and a DOCTYPE of millions of characters overflow no stack', () => {
  const long = 'é𐐀'.repeat(2_000_000)
  const text = `<!DOCTYPE a [${'<!ENTITY e "">'.repeat(200_000)}]><${long} b='${long}'><?c ${long}?></${long}>`
  expect(ours([text]).error).toBeUndefined()
  expect(ours([`<a>&${'é'.repeat(12_000_000)};</a>`]).error.kind).toBe('entity')
})

test('a document has the same reports in pieces, whether those start with tags or anywhere', () => {
  const check = (text, cuts) => {
    const starts = cuts.map(([at, isAtTag]) => (isAtTag ? text.indexOf('<', at % text.length) : at % text.length))
    const bounds = [0, ...new Set(starts.filter((at) => at > 0).sort((a, b) => a - b))]
    expectSame(
      text,
      bounds.map((at, i) => text.slice(at, bounds[i + 1])),
    )
  }
  const cuts = fc.array(fc.tuple(fc.nat(), pick(true, true, true, false)), { minLength: 1, maxLength: 4 })
  fc.assert(fc.property(fc.oneof(document, damaged), cuts, check), { seed, numRuns: numRuns * 2 })
})

test('pieces that start with tags are read without being joined', () => {
  const source = new SourceText(['<a> x', '<b/>\n', '</a>'], undefined)
  expect(eventsOf((handler) => scanXml(source, handler)).error).toBeUndefined()
  expect(source.pieces).toHaveLength(3)
})

test('a repeat among many attributes is a fault', () => {
  const many = Array.from({ length: 40 }, (_, n) => ` a${n}="${n}"`).join('')
  expectSame(`<a${many} a7="again"/>`)
  expect(ours([`<a${many} a7=""/>`]).error.message).toMatch(/duplicate/)
})

test('a document may have thousands of names, also those of members of every object', () => {
  const names = ['__proto__', 'constructor', ...Array.from({ length: 5000 }, (_, n) => `n${n.toString(36)}`)]
  const text = `<all>${[...names, ...names].map((each) => `<${each} ${each}="1"></${each}>`).join('')}</all>`
  expectSame(text)
  expect(ours([text]).error).toBeUndefined()
})
