import { expect, test } from 'vitest'
import {
  annotation,
  attribute,
  computed,
  containment,
  dataType,
  documentation,
  eClass,
  ecore,
  eEnum,
  element,
  extending,
  many,
  operation,
  parameter,
  reference,
  subpackage,
} from '../../../../test/support/ecore-text.js'
import { emitDeclarations, emitTypeScript } from '../../src/compiler/index.js'
import { analyzeText, load, typeCheck } from './support.js'

const GLOBALS =
  'String Object Date Array Map Error Symbol Promise Uint8Array Iterable Partial Record NaN Infinity EObject Function Number'.split(
    ' ',
  )
const OURS =
  'factory metamodel init self value values $ $self model model$package A$Init A$brand A$x A$name default class string undefined globalThis type of async __proto__'.split(
    ' ',
  )

test('classes may have the names of globals, keywords and our own declarations', async () => {
  const defaults = { EDate: '2024-01-02T03:04:05Z', EByteArray: '01', EDouble: 'NaN', EFloat: 'Infinity' }
  const model = ecore(
    ...[...GLOBALS, ...OURS].map((name) => eClass(name, attribute('name'), attribute('list', 'EInt', many))),
    eClass(
      'A',
      extending('init'),
      attribute('x'),
      attribute('Init'),
      attribute('brand'),
      element('eTypeParameters', { name: 'Date' }),
      ...Object.entries(defaults).map(([type, defaultValueLiteral]) => attribute(type, type, { defaultValueLiteral })),
    ),
    subpackage('Map', eEnum('Error', 'a'), dataType('Date', 'java.util.Date')),
    subpackage('global', eClass('a'), eClass('module')),
  )
  const exported = await load(model)
  const { classes } = exported.default.packages[0]
  for (const name of GLOBALS) expect(exported[name]).toBe(classes[name])
  for (const name of [...GLOBALS, ...OURS])
    expect(new classes[name]({ name, list: [1] }).toJSON()).toEqual({ name, list: [1] })
  expect(exported.factory.createInit()).toBeInstanceOf(classes.init)
  expect(exported.class_).toBe(classes.class)
  expect(new exported.A().toJSON()).toMatchObject({
    EDate: new Date(defaults.EDate),
    EByteArray: Uint8Array.of(1),
    EDouble: NaN,
    EFloat: Infinity,
  })
  expect(await typeCheck({ 'model.ecore': model })).toEqual([])
})

test('features keep their names, but for those that objects or the runtime need', async () => {
  const keys = {
    constructor: 'constructor_',
    toString: 'toString__',
    toString_: 'toString_',
    ['__proto__']: '__proto___',
    toJSON: 'toJSON_',
    $a: '$a_',
    a: 'a',
    a_: 'a_',
    $$container: '$$container_',
    'a b': 'a b',
    class: 'class',
    1: '1',
    größe: 'größe',
    名前: '名前',
    get: 'get',
    static: 'static',
  }
  const model = ecore(
    eClass(
      'A',
      ...Object.keys(keys).map((name) => attribute(name, 'EString', { unsettable: true })),
      operation('valueOf', null, parameter('this'), parameter('$'), parameter('a-b')),
      operation('new'),
    ),
  )
  const values = Object.fromEntries(Object.entries(keys).map(([name, key]) => [key, name]))
  const { A } = await load(model)
  expect(new A(values).toJSON()).toEqual(values)
  expect(() => new A().valueOf_()).toThrow(/A\.valueOf_ has no body/)
  expect(await typeCheck({ 'model.ecore': model })).toEqual([])
})

test('names that are no identifiers are escaped by one rule', async () => {
  const exported = await load(
    ecore(...['Order Line', 'Order_Line', '3D', '$ref', 'µ', '😀'].map((name) => eClass(name))),
  )
  const { classes } = exported.default.packages[0]
  const exportOf = (name) => Object.keys(exported).find((key) => exported[key] === classes[name])
  expect(Object.keys(classes).map(exportOf)).toEqual(['Order_Line_', 'Order_Line', '_3D', '$ref_', 'µ', '_'])
})

const HOSTILE = [
  '*/ globalThis.pwned = 1; /*',
  '*\n/ x',
  '**//',
  '${globalThis.pwned = 1}',
  '`',
  `'"`,
  '\\',
  "\\'",
  'a\u2028b\u2029c',
  'a\r\nb',
  '__proto__',
  '</script>',
  '// @ts-nocheck',
  '@ts-ignore',
  '\n//# sourceMappingURL=x',
  '\u202e',
  '$&',
  '*',
  '/',
  '*\u200b/ x',
]

function modelSaying(text) {
  const docs = [documentation(text), annotation('http://www.eclipse.org/emf/2002/Ecore/OCL', { [text]: text })]
  return ecore(
    { name: text, nsURI: text, nsPrefix: text },
    ...docs,
    eClass(
      text,
      ...docs,
      attribute(text, 'EString', { defaultValueLiteral: text }, ...docs),
      attribute(`${text}!`, 'EString', computed),
      reference(`${text}?`, '#//@eClassifiers.0', many, containment),
      operation(`${text}()`, null, parameter(text), ...docs),
    ),
    element(
      'eClassifiers',
      { 'xsi:type': 'ecore:EEnum', name: 'Kind' },
      element('eLiterals', { name: text }, ...docs),
      ...docs,
    ),
    dataType('Data', text, ...docs),
  )
}

test.each(HOSTILE)('the text %j stays text wherever it stands', async (text) => {
  const model = modelSaying(text)
  const { default: table, Kind } = await load(model)
  const [{ name, nsURI, classes }] = table.packages
  expect([name, nsURI, ...Object.keys(classes), ...Object.entries(Kind).flat()]).toEqual(Array(5).fill(text))
  expect(new classes[text]()[text === '__proto__' || text.startsWith('$') ? `${text}_` : text]).toBe(text)
  expect(globalThis.pwned).toBeUndefined()
  expect(await emitTypeScript(analyzeText(model).entry, { specifierOf: () => './model.js' })).not.toMatch(
    /@ts-|\/# sourceMappingURL=/,
  )
})

test('none of those texts disturbs the type checker', async () => {
  const models = HOSTILE.map((text, index) => [`model-${index}.ecore`, modelSaying(text)])
  expect(await typeCheck(Object.fromEntries(models))).toEqual([])
})

test('documentation, Java bodies and OCL become JSDoc', async () => {
  const java = annotation('http://www.eclipse.org/emf/2002/GenModel', { body: 'return 1;' })
  const ocl = annotation('http://www.eclipse.org/emf/2002/Ecore/OCL/Pivot', { derivation: 'self.items->size()' })
  const model = ecore(
    eClass(
      'Cart',
      documentation('What a customer\nwants to buy.'),
      attribute('size', 'EInt', computed, ocl),
      operation('one', 'EInt', java),
    ),
  )
  const declarations = await emitDeclarations(analyzeText(model).entry, { specifierOf: () => './model.ecore' })
  expect(declarations).toContain('/**\n * What a customer\n * wants to buy.\n */\nexport declare class Cart')
  expect(declarations).toMatch(/\* self\.items->size\(\)\n[^/]*\*\/\n {2}get size/)
  expect(declarations).toMatch(/\* return 1;\n[^/]*\*\/\n {2}one\(\): number/)
  expect(declarations).not.toMatch(/\bany\b/)
})
