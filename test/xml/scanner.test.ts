import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Source } from '../../dist/runtime/src/common/text/source.js'
import { parseWithSaxes, parseXml } from '../../dist/runtime/src/common/xml/parse.js'
import { scanXml } from '../../dist/runtime/src/common/xml/scan.js'

/** All that a parser reports, but for the blanks around the root, and the fault that it ends with. */
function eventsOf(parse) {
  const events = []
  let depth = 0
  const note = (kind) => (text, offset) => void events.push([kind, text, offset])
  const fault = parse({
    open: (name, attributes, offset) =>
      void events.push([depth++, name, attributes.map((each) => [each.name, each.value]), offset]),
    close: (offset) => void events.push([--depth, offset]),
    text: (text, offset) => (depth || /[^ \t\r\n]/.test(text)) && note('text')(text, offset),
    cdata: note('cdata'),
    comment: note('comment'),
    instruction: note('instruction'),
  })
  return { events, fault }
}

function expectSame(text, pieces = [text]) {
  const start = Math.max(text.search(/[^ \t\r\n]/), 0)
  const theirs = eventsOf((handler) => parseWithSaxes(new Source([text], undefined), start, handler))
  expect(eventsOf((handler) => parseXml(new Source(pieces, undefined), handler))).toEqual(theirs)
}

const pick = fc.constantFrom
const joined = (part, maxLength) => fc.array(part, { maxLength }).map((parts) => parts.join(''))
const blank = pick(' ', '\n', '\r\n', '\t ', '\r')
const maybeBlank = fc.oneof(fc.constant(''), blank)
const name = pick('a', 'b:c', '_x-1.y', 'A', 'xmlns', 'ab')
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
const declaration = pick('', '<?xml version="1.0"?>', "\n<?xml version='1.0' encoding='UTF-8' standalone='no' ?>")
const around = joined(fc.oneof(blank, aside), 2)
const document = fc.tuple(declaration, around, element, around).map((parts) => parts.join(''))

const INTRUDERS = [
  ...'<>/&;"\'=!?-][: x1é\0\x0b\ud800\ufffe\xa0',
  '',
  '--',
  ']]>',
  '&#0;',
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
const numRuns = Number(process.env.FUZZ_RUNS ?? 3000)

test('the scanner reports what saxes does, and reads most documents to their end by itself', () => {
  let finished = 0
  const check = (text) => {
    expectSame(text)
    if (eventsOf((handler) => scanXml(new Source([text], undefined), text.search(/\S/), handler)).fault === undefined)
      finished++
  }
  fc.assert(fc.property(document, check), { numRuns })
  expect(finished).toBeGreaterThan(numRuns / 2)
})

test('a damaged document has the reports and the fault that saxes alone gives it', () => {
  fc.assert(fc.property(damaged, expectSame), { numRuns: numRuns * 3 })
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
  fc.assert(fc.property(fc.oneof(document, damaged), cuts, check), { numRuns: numRuns * 2 })
})

test('pieces that start with tags are read without being joined', () => {
  const source = new Source(['<a> x', '<b/>\n', '</a>'], undefined)
  expect(eventsOf((handler) => scanXml(source, 0, handler)).fault).toBeUndefined()
  expect(source.pieces).toHaveLength(3)
})

test('a repeat among many attributes is a fault', () => {
  const many = Array.from({ length: 40 }, (_, n) => ` a${n}="${n}"`).join('')
  expectSame(`<a${many} a7="again"/>`)
  expect(eventsOf((handler) => parseXml(new Source([`<a${many} a7=""/>`], undefined), handler)).fault.message).toMatch(
    /duplicate/,
  )
})

test('a document may have thousands of names, also those of members of every object', () => {
  const names = ['__proto__', 'constructor', ...Array.from({ length: 5000 }, (_, n) => `n${n.toString(36)}`)]
  const text = `<all>${[...names, ...names].map((each) => `<${each} ${each}="1"></${each}>`).join('')}</all>`
  expectSame(text)
  expect(eventsOf((handler) => scanXml(new Source([text], undefined), 0, handler)).fault).toBeUndefined()
})
