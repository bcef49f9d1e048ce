import { describe, expect, test } from 'vitest'
import {
  attribute,
  documentation,
  eClass,
  ECORE,
  ecore,
  element,
  extending,
} from '../../../../test/support/ecore-text.js'
import { emitTypeScript } from '../../src/compiler/index.js'
import { analyzeText, codesOf, load } from './support.js'

const CLEAN = ecore(
  eClass('Größe', documentation('Ein Maß\nin <cm>'), attribute('wert', 'EString', { defaultValueLiteral: ' 007 ' })),
)
const declaring = (encoding, text = CLEAN) => text.replace('UTF-8', encoding)
const utf16 = Buffer.from(`\ufeff${declaring('UTF-16')}`, 'utf16le')

async function codeOf(content) {
  const { entry, diagnostics } = analyzeText(content)
  expect(diagnostics).toEqual([])
  return emitTypeScript(entry, { specifierOf: () => './model.js' })
}

describe('gives the same code as a clean file', () => {
  test.each(
    Object.entries({
      'a byte-order mark': `\ufeff${CLEAN}`,
      'UTF-16, little end first': utf16,
      'UTF-16, big end first': Buffer.from(utf16).swap16(),
      'UTF-16 without a mark': utf16.subarray(2),
      'ISO-8859-1': Buffer.from(declaring('ISO-8859-1'), 'latin1'),
      'windows-1252': Buffer.from(declaring('windows-1252'), 'latin1'),
      CRLF: CLEAN.replaceAll('\n', '\r\n'),
      'blank lines before the declaration': `\n \n${CLEAN}`,
      'no declaration': CLEAN.replace(/<\?.*\?>/, ''),
      'comments and instructions': CLEAN.replaceAll('\n', '\n<!-- <eClassifiers name="No"/> & --><?tool a="<b>"?>'),
      'a DOCTYPE': CLEAN.replace('\n', '\n<!DOCTYPE x SYSTEM "gone.dtd" [<!ENTITY unused SYSTEM "gone.txt">]>'),
      'character references': CLEAN.replace('Größe', 'Gr&#xF6;&#223;e').replace('&#60;', '&lt;').replace('&#62;', '>'),
      'single quotes and spaces': CLEAN.replaceAll('"', "'").replaceAll('name=', '\n\tname = '),
      'other prefixes': CLEAN.replaceAll('ecore:', 'e:').replace(':ecore=', ':e=').replaceAll('xsi', 'schema'),
      'https in the URI of xsi': CLEAN.replace('http://www.w3', 'https://www.w3'),
      'a default namespace': CLEAN.replaceAll('ecore:', '').replace(':ecore=', '='),
      'xmi:type': CLEAN.replaceAll('xsi:type', 'xmi:type').replace(
        'http://www.omg.org/XMI',
        'http://www.omg.org/spec/XMI/20131001',
      ),
      'values as elements, with CDATA': ecore(
        eClass(
          undefined,
          '<name>Größe</name>',
          element(
            'eAnnotations',
            '<source>http://www.eclipse.org/emf/2002/GenModel</source>',
            '<details><key>documentation</key><value>Ein Maß\nin <![CDATA[<cm>]]></value></details>',
          ),
          attribute(
            'wert',
            null,
            '<defaultValueLiteral> 007 </defaultValueLiteral>',
            `<eType xsi:type="ecore:EDataType" href="${ECORE}#//EString"/>`,
          ),
        ),
      ),
      'foreign content in an annotation and an extension': CLEAN.replace(
        '</ecore:EPackage>',
        '<eAnnotations source="x"><contents><constructor/><__proto__ toString="1"></__proto__></contents></eAnnotations><xmi:Extension><a/></xmi:Extension>$&',
      ),
    }),
  )('%s', async (_, content) => expect(await codeOf(content)).toBe(await codeOf(CLEAN)))
})

const withDefault = (literal) =>
  ecore(eClass('A', attribute('x', 'EString', { defaultValueLiteral: 'HERE' }))).replace('HERE', () => literal)
const defaultOf = async (content) => new (await load(content)).A().x

test('the plugin reads the bytes itself', async () => {
  expect(await defaultOf(Buffer.from(declaring('windows-1252', withDefault('\x80 ä')), 'latin1'))).toBe('€ ä')
})

test('escapes are undone once, however many, and only line ends that are not escaped become spaces', async () => {
  expect(await defaultOf(withDefault(`a\nb&#xA;&amp;lt;&#x1F600;${'&amp;'.repeat(50_000)}`))).toBe(
    `a b\n&lt;😀${'&'.repeat(50_000)}`,
  )
})

test.each(['UTF-8', 'EBCDIC-9'])('Latin-1 that claims %s is refused', (encoding) => {
  expect(codesOf(analyzeText(Buffer.from(declaring(encoding), 'latin1')))).toEqual(['wrong-encoding'])
})

test('UTF-8 that claims Latin-1 is read rightly, with a warning', () => {
  const analysis = analyzeText(declaring('ISO-8859-1'))
  expect(codesOf(analysis)).toEqual(['misdeclared-encoding'])
  expect(analysis.entry.packages[0].classifiers[0].name).toBe('Größe')
})

test('a file that is cut off anywhere says so', () => {
  const start = CLEAN.indexOf('<ecore:EPackage')
  const codes = Array.from(CLEAN.trimEnd().slice(start + 1), (_, n) =>
    codesOf(analyzeText(CLEAN.slice(0, start + n + 1))).join(),
  )
  expect(new Set(codes)).toEqual(new Set(['truncated-file']))
})

test.each([
  ['an external entity', '<!ENTITY secret SYSTEM "secret.txt">'],
  [
    'an entity that multiplies',
    `<!ENTITY a "aaaa"><!ENTITY b "${'&a;'.repeat(1000)}"><!ENTITY secret "${'&b;'.repeat(1000)}">`,
  ],
])('%s is never expanded', (_, entities) => {
  const { diagnostics, inputs } = analyzeText(withDefault('&secret;').replace('\n', `\n<!DOCTYPE x [${entities}]>`))
  expect(diagnostics).toMatchObject([{ code: 'unknown-entity' }])
  expect(inputs).toEqual(['/models/model.ecore'])
})

test('limits are refused by name, and a model at the limit works', async () => {
  const said = (content) => analyzeText(content).diagnostics.map(({ message }) => message)
  const classes = (count, more = () => ({})) =>
    ecore(Array.from({ length: count }, (_, n) => eClass(`C${n}`, more(n))).join('\n'))
  const chain = (count) => classes(count, (n) => (n ? extending(`C${n - 1}`) : {}))
  expect(said(Buffer.alloc(128 * 1024 * 1024 + 1))).toEqual([expect.stringContaining('bytes in a file')])
  expect(said(classes(30_001))).toEqual([expect.stringContaining('30,000 classes')])
  expect(said(chain(5001))).toEqual([expect.stringContaining('5,000 levels of inheritance')])
  const { C0, C4999 } = await load(chain(5000), {}, { dts: false })
  expect(new C4999()).toBeInstanceOf(C0)
})
