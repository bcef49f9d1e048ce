import { expect, test } from 'vitest'
import { attribute, dataType, eClass, ecore, eEnum, many } from '../../../../test/support/ecore-text.js'
import { load, typeCheck } from './support.js'

const xml = (name) => `http://www.eclipse.org/emf/2003/XMLType#//${name}`

/** Data type, TypeScript type, value without a default, a default, its value. */
const TYPES = [
  ['EString', 'string', undefined, ' 007 ', ' 007 '],
  ['EString', 'string', undefined, '', ''],
  ['EBoolean', 'boolean', false, 'TRUE', true],
  ['EBooleanObject', 'boolean', undefined, 'false', false],
  ['EByte', 'number', 0, '-128', -128],
  ['EShort', 'number', 0, '+7', 7],
  ['EInt', 'number', 0, '010', 10],
  ['EIntegerObject', 'number', undefined, '0', 0],
  ['EFloat', 'number', 0, '0.1f', 0.1],
  ['EDouble', 'number', 0, '-Infinity', -Infinity],
  ['EDoubleObject', 'number', undefined, 'NaN', NaN],
  ['EDouble', 'number', 0, '-0.0', -0],
  ['ELong', 'bigint', 0n, '9223372036854775807', 9223372036854775807n],
  ['EBigInteger', 'bigint', undefined, '-100000000000000000000', -100000000000000000000n],
  ['EBigDecimal', 'string', undefined, '1.10', '1.10'],
  ['EChar', 'string', '\0', '65', 'A'],
  ['EDate', 'Date', undefined, '2024-05-31T12:00:00.000+0100', new Date('2024-05-31T11:00:00Z')],
  ['EByteArray', 'Uint8Array', undefined, '00ff', Uint8Array.of(0, 255)],
  ['EJavaObject', 'unknown', undefined, 'text', 'text'],
  [xml('Boolean'), 'boolean', false, '1', true],
  [xml('Base64Binary'), 'Uint8Array', undefined, 'AP8=', Uint8Array.of(0, 255)],
  [xml('UnsignedInt'), 'bigint', 0n, '4294967295', 4294967295n],
  [xml('Double'), 'number', 0, 'INF', Infinity],
  [xml('DateTime'), 'string', undefined, '2024-05-31T12:00:00Z', '2024-05-31T12:00:00Z'],
  ['Real', 'number', undefined, '1e3', 1000],
  ['Boolean', 'boolean', undefined, 'true', true],
  ['Text', 'string', undefined, '1', '1'],
  ['Uuid', 'string', undefined, 'abc', 'abc'],
  ['Names', 'unknown', undefined, 'a b', 'a b'],
  ['Color', `'red' | 'dark green'`, 'red', 'GREEN', 'dark green'],
]

const MODEL = ecore(
  ...['Real', 'Boolean', 'Text'].map((name) => dataType(name)),
  dataType('Uuid', 'java.util.UUID'),
  dataType('Names', 'java.util.ArrayList'),
  eEnum('Color', 'red', { name: 'dark green', literal: 'GREEN', value: 7 }),
  eClass(
    'Values',
    ...TYPES.flatMap(([type, , , defaultValueLiteral], n) => [
      attribute(`plain${n}`, type),
      attribute(`given${n}`, type, { defaultValueLiteral }),
    ]),
  ),
)

test('each type starts with its default', async () => {
  const values = new (await load(MODEL)).Values()
  expect(TYPES.map((_, n) => [values[`plain${n}`], values[`given${n}`]])).toEqual(
    TYPES.map(([, , plain, , given]) => [plain, given]),
  )
})

test('each type has its TypeScript type, with undefined only where there is no default', async () => {
  const lines = TYPES.flatMap(([, type, plain], n) => [
    `Same<Values['plain${n}'], ${type}${plain === undefined ? ' | undefined' : ''}>`,
    `Same<Values['given${n}'], ${type}>`,
  ])
  const use = `import type { Values } from './model.ecore'
    type Same<A, B> = [A, B] extends [B, A] ? true : false
    ${lines.map((line, n) => `export const same${n}: ${line} = true`).join('\n')}`
  expect(await typeCheck({ 'model.ecore': MODEL, 'use.ts': use })).toEqual([])
})

test('objects do not share a default that can be changed in place', async () => {
  const { Values } = await load(MODEL)
  const key = `given${TYPES.findIndex(([type]) => type === 'EDate')}`
  expect(new Values()[key]).not.toBe(new Values()[key])
})

test('an invalid default gives what it gives in EMF', async () => {
  const cases = [
    ['EBoolean', 'yes', undefined],
    ['Boolean', 'yes', false],
    ['EInt', '1.0', undefined],
    ['EInt', ' 1', undefined],
    ['EChar', '1st', '1'],
    ['EDate', '2024-05-31 12:00', new Date(2024, 4, 31)],
  ]
  const attributes = cases.map(([type, defaultValueLiteral], n) => attribute(`a${n}`, type, { defaultValueLiteral }))
  const object = new (await load(ecore(dataType('Boolean'), eClass('A', ...attributes)))).A()
  expect(cases.map((_, n) => object[`a${n}`])).toEqual(cases.map(([, , value]) => value))
})

test('an enum is an object of names, and the table has its literals and values', async () => {
  const { Color, default: table } = await load(MODEL)
  expect(Color).toEqual({ red: 'red', 'dark green': 'dark green' })
  expect(table.packages[0].enums.Color[1]).toEqual({ name: 'dark green', literal: 'GREEN', value: 7 })
})

test('bounds decide between a value and a list', async () => {
  const bounds = { pair: { lowerBound: 2, upperBound: 2 }, any: many, unspecified: { upperBound: -2 } }
  const { A } = await load(
    ecore(eClass('A', ...Object.entries(bounds).map(([name, values]) => attribute(name, 'EString', values)))),
  )
  expect(Object.keys(bounds).map((name) => new A()[name])).toEqual([[], [], undefined])
})

test("dataTypes gives a data type the user's own type, whose parse reads the default", async () => {
  const files = {
    'money.ts': `export class Money { cents = 0 }
      export const parse = (text: string): Money => Object.assign(new Money(), { cents: Number(text) * 100 })
      export const print = (money: Money) => String(money.cents / 100)`,
  }
  const model = ecore(
    dataType('Money', 'org.example.Money'),
    eClass('Order', attribute('price', 'Money', { defaultValueLiteral: '2.5' })),
  )
  const dataTypes = { Money: { from: './money.js', type: 'Money', parse: 'parse', print: 'print' } }
  const { Order } = await load(model, files, { dataTypes: { Money: { ...dataTypes.Money, from: './money.js' } } })
  expect(new Order().price.cents).toBe(250)
  const use = `import { Order } from './model.ecore'
    export const cents: number = new Order().price.cents
    // @ts-expect-error
    new Order({ price: '1' })`
  expect(await typeCheck({ ...files, 'model.ecore': model, 'use.ts': use }, { dataTypes })).toEqual([])
})
