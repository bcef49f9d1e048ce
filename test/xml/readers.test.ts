// The compiler and the XMI loader each read `.ecore` files. XML_SEED and XML_RUNS make a longer hunt.

import fc from 'fast-check'
import { compile } from 'unplugin-ecore/api'
import ecoreMetamodel, { EPackage } from 'unplugin-ecore/ecore'
import { loadXmi } from 'unplugin-ecore/xmi'
import { describe, expect, test } from 'vitest'
import { attribute, eClass, ecore, ECORE } from '../support/ecore-text.js'
import { Speller } from './spellings.js'

const seed = Number(process.env.XML_SEED ?? 1)
const numRuns = Number(process.env.XML_RUNS ?? 30)

// Each gives the default of every attribute, by class.
const READERS = {
  async compiler(text) {
    const { diagnostics, load } = await compile(Buffer.from(text))
    if (diagnostics.length) throw new Error(diagnostics[0].message)
    const { classes } = (await load()).default.packages[0]
    return Object.entries(classes).map(([name, Class]) => [name, { ...new Class().toJSON() }])
  },
  async loader(text) {
    const { eClassifiers } = loadXmi(Buffer.from(text), ecoreMetamodel).root(EPackage)
    return Array.from(eClassifiers, ({ name, eStructuralFeatures }) => [
      name,
      Object.fromEntries(eStructuralFeatures.map((feature) => [feature.name, feature.defaultValueLiteral])),
    ])
  },
}

function generate(draw) {
  const speller = new Speller(draw)
  const literal = () => (draw(10) ? speller.anyText() : undefined)
  const expected = ['A', 'B', 'Ü'].map((name) => [name, { a: literal(), b: literal(), c: literal(), ß: literal() }])
  const toAttribute = ([name, defaultValueLiteral]) => ({
    name: 'eStructuralFeatures',
    kind: 'EAttribute',
    values: { name, defaultValueLiteral },
    children: [{ name: 'eType', kind: 'EDataType', href: `${ECORE}#//EString` }],
  })
  const children = expected.map(([name, defaults]) => ({
    name: 'eClassifiers',
    kind: 'EClass',
    values: { name },
    children: Object.entries(defaults).map(toAttribute),
  }))
  const values = { name: 'p', nsURI: 'urn:p', nsPrefix: 'p' }
  return { text: speller.document({ name: 'EPackage', values, children }), expected }
}

const DOCUMENTS = fc
  .sample(fc.infiniteStream(fc.noBias(fc.nat())), { seed, numRuns })
  .map((numbers) => generate((limit) => numbers.next().value % limit))

const SMALL = ecore(eClass('A', attribute('a', 'EString', { defaultValueLiteral: 'VALUE' })))
const withValue = (value) => SMALL.replace('VALUE', value)
const inRoot = (markup) => SMALL.replace('<eClassifiers', `${markup}$&`)
const withSubset = (subset) => SMALL.replace('\n', `\n<!DOCTYPE a [${subset}]>`)

describe.each(Object.entries(READERS))('the %s', (_, read) => {
  test('finds the same model, however the document spells it', { timeout: 0 }, async () => {
    for (const { text, expected } of DOCUMENTS)
      expect(await read(text).catch(String), JSON.stringify(text)).toEqual(expected)
  })

  test('ends an instruction at its first ?>, whatever quotes it has', async () => {
    const text = ecore(`<?note don't rename?>`, eClass('A'), `<?note it's done?>`, eClass('B'))
    expect((await read(text)).map(([name]) => name)).toEqual(['A', 'B'])
  })

  test.each([
    ['a < in an attribute', withValue('<'), /disallowed character/],
    ['a reference to no character', withValue('&#0;'), /malformed character entity/],
    ['half of a surrogate pair', withValue('&#xD800;'), /malformed character entity/],
    ['a control character', withValue('\x01'), /invisible character U\+0001/],
    ['a bare & after an instruction that has one', inRoot('<?a &?>').replace('VALUE', 'a & b'), /\b4:\d+[^]*&/],
    ['an attribute that is given twice', withValue('" name="b'), /duplicate attribute/],
    ['a property that is given again with a prefix', withValue('" ecore:name="b'), /ecore:name/],
    ['-- in a comment', inRoot('<!-- a -- b -->'), /malformed comment/],
    ['a second declaration', inRoot('<?xml version="1.0"?>'), /XML declaration/],
    ['a second root', `${SMALL}<a/>`, /only one root/],
    ['a DOCTYPE that gives defaults', withSubset('<!ATTLIST eClassifiers abstract CDATA "true">'), /\b2:14[^]*DOCTYPE/],
  ])('does not pass over %s', (_, text, message) => expect(read(text)).rejects.toThrow(message))
})
