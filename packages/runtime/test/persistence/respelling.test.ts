import fc from 'fast-check'
import { loadXmi, saveXmi } from 'unplugin-ecore/xmi'
import { expect, test } from 'vitest'
import depot, { Depot } from './fixtures/depot.ecore'
import { depotXmi } from './support.js'

const inElement = (spelling) => depotXmi(`<samples><text>${spelling}</text></samples>`)
const inAttribute = (spelling) => depotXmi(`<samples text='${spelling}'/>`)

function edited(text, edit) {
  const resource = loadXmi(text, depot)
  const [sample] = resource.root(Depot).samples
  sample.text = edit(sample.text)
  return { saved: saveXmi(resource), value: sample.text }
}

test.each([
  ['quotes in the lines', inElement, 'first,\n"a",\n&quot;b&quot; > &#233;\nlast'],
  ['quotes in one line', inElement, 'first,"a",&quot;b&quot;,&apos;c&apos;,last'],
  ['mixed line ends', inElement, 'first\r\n"a"&#10;"b"\nlast'],
  ['the text after a comment', inElement, '<!-- c -->first "a" last'],
  ['an attribute', inAttribute, 'first "a" &#x41;\n      &gt; > last'],
])('between two edits of a text, the spelling of %s stays', (_, documentWith, spelling) => {
  const edit = (text) => text.replace('first', 'start').replace('last', 'end')
  expect(edited(documentWith(spelling), edit).saved).toBe(documentWith(edit(spelling)))
})

test('a line keeps its own spelling when lines before it are removed', () => {
  const { saved } = edited(inElement('x\n&quot;a&quot;\n"b"\ny'), () => 'v\n"b"\nw')
  expect(saved).toBe(inElement('v\n"b"\nw'))
})

test('any edit of a text loads again as the edited value', () => {
  const units = ['"', '&quot;', ']', '&gt;', '&amp;', '&lt;', '\n', '\r\n', '&#13;', '&#10;', ' ', 'a', '😀']
  const spelling = fc.array(fc.constantFrom(...units), { minLength: 1, maxLength: 12 }).map((all) => all.join(''))
  const value = fc.string({ unit: fc.constantFrom(...'"\']>&<\n\r a😀'), minLength: 1, maxLength: 12 })
  const property = fc.property(fc.constantFrom(inElement, inAttribute), spelling, value, (documentWith, old, text) => {
    const { saved } = edited(documentWith(old), () => text)
    expect(loadXmi(saved, depot).root(Depot).samples[0].text).toBe(text)
  })
  fc.assert(property, { seed: 22, numRuns: 500 })
})
