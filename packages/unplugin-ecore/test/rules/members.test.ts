import { originalPositionFor, TraceMap } from '@jridgewell/trace-mapping'
import { beforeAll, expect, test } from 'vitest'
import {
  attribute,
  computed,
  eClass,
  ecore,
  extending,
  many,
  parameter,
  reference,
  required,
} from '../../../../test/support/ecore-text.js'
import { emitJavaScript, emitTypeScript } from '../../src/compiler/index.js'
import { analyzeText, typeCheck } from '../compiler/support.js'
import { derived, load, method, ocl, school } from './support.js'

const MODEL = ecore(
  eClass(
    'Order',
    attribute('prices', 'EInt', many),
    attribute('note'),
    reference('next', 'Order'),
    derived('total', 'EInt', 'prices->sum()'),
    derived('nextNote', 'EString', 'next.note'),
    derived('depth', 'EInt', 'if next = null then total else next.depth + 1 endif'),
    attribute('label', 'EString', required, ocl({ derivation: "'Order ' + total.toString()" })),
    attribute('copies', 'EInt', ocl({ initial: 'prices->size()' })),
    attribute('large', 'EInt', many, ocl({ derivation: 'prices->select(p | p > 10)' })),
    method('exceeds', 'EBoolean', 'total > Order', parameter('Order', 'EInt')),
    method('kind', 'EString', "'order'"),
    method('describe', 'EString', "'nothing'"),
    method('describe', 'EString', "'an order'", parameter('other', 'Order')),
    method('describe', 'EString', "'a gift'", parameter('other', 'Gift')),
    method('describe', 'EString', 'text', parameter('text')),
  ),
  eClass('Gift', extending('Order'), method('kind', 'EString', "'gift'")),
  eClass('Urgent', extending('Order'), method('kind', 'EString', "'urgent'")),
  eClass('Plain', attribute('a'), attribute('b'), reference('c', 'Order', computed)),
  eClass('Wrapped', extending('Plain', 'Gift')),
  eClass('Both', extending('Gift', 'Urgent')),
)

let shared
beforeAll(async () => {
  let remove
  shared = await load(MODEL, {}, {}, (callback) => (remove = callback))
  return remove
})

test('a derivation and a body are the member', () => {
  const order = new shared.Order({ prices: [5, 20] })
  expect([order.total, order.exceeds(24), order.exceeds(25)]).toEqual([25, true, false])
})

test('an invalid result names the member and the cause', () => {
  expect(() => new shared.Order().nextNote).toThrow('Order.nextNote is invalid: next is null')
})

test('a recursion without end names the member that recurses', () => {
  const order = new shared.Order()
  order.next = order
  expect(() => order.depth).toThrow('Order.depth recurses without end')
})

test('the nearest formula runs, through any supertype, and two that are as near are invalid', () => {
  const { Order, Gift, Wrapped, Both } = shared
  expect([Order, Gift, Wrapped].map((type) => new type().kind())).toEqual(['order', 'gift', 'gift'])
  expect(() => new Both().kind()).toThrow('Both.kind is invalid: it inherits a formula from both Gift and Urgent')
})

test('overloads are told apart by their arguments', () => {
  const order = new shared.Order()
  const answers = [[], [order], [new shared.Wrapped()], ['text']].map((values) => order.describe(...values))
  expect(answers).toEqual(['nothing', 'an order', 'a gift', 'text'])
})

test('implement and subclasses override a formula, also for the formulas that use it', async () => {
  const { Order, Gift, Wrapped, implement } = await load(MODEL)
  class Doubled extends Order {
    get total() {
      return super.total * 2
    }
  }
  expect(new Doubled({ prices: [4] }).label).toBe('Order 8')
  implement(Order, { total: () => 100, kind: () => 'mine' })
  expect([new Order().exceeds(99), new Gift().kind(), new Wrapped().kind(), new Wrapped().total]).toEqual([
    true,
    'mine',
    'mine',
    100,
  ])
})

test('a stored feature reads as its formula until it is assigned, and again once it is unset', () => {
  const { Order, isSet, unset, validate, copy } = shared
  const order = new Order({ prices: [5, 20] })
  expect([order.label, order.copies, isSet(order, 'copies'), validate(order)]).toEqual(['Order 25', 2, false, []])
  order.copies = 0
  const twin = copy(order)
  twin.prices.push(1)
  expect([twin.label, twin.copies, new Order({ label: 'own' }).label]).toEqual(['Order 26', 0, 'own'])
  unset(order, 'copies')
  expect(order.copies).toBe(2)
})

test('editing such a list keeps the values of its formula with the edit', () => {
  const order = new shared.Order({ prices: [5, 20] })
  const { large } = order
  expect(large).toEqual([20])
  large.push(7)
  large.push(8)
  order.prices.push(30)
  expect([large, order.large, new shared.Order({ prices: [20], large: [1] }).large]).toEqual([
    [20, 7, 8],
    [20, 7, 8],
    [1],
  ])
})

test('only what was set is saved, and what a file states is kept', () => {
  const { Order, saveXmi, loadXmi, model } = shared
  expect(saveXmi(new Order({ prices: [20] }))).not.toMatch(/label|copies|large/)
  const [loaded] = loadXmi(saveXmi(new Order({ prices: [20], copies: 0, large: [3] })), model).contents
  expect([loaded.label, loaded.copies, loaded.large]).toEqual(['Order 20', 0, [3]])
})

test('the code passes the strictest type checker, and a feature with a formula is not demanded', async () => {
  const use = `import { Order } from './model.ecore'\nexport const label: string = new Order().label`
  expect(await typeCheck({ 'model.ecore': MODEL, 'use.ts': use })).toEqual([])
})

test('a chain of iterators is one native loop', async () => {
  const { entry } = analyzeText(school(derived('years', 'EInt', 'pupils->select(p | p.age > 5).age->sum()')))
  const code = await emitTypeScript(entry, { specifierOf: String })
  expect(code).toMatch(/let sum: number = 0;\s+for \(const p of this\.pupils\) \{\s+if \(p\.age > 5\) sum \+= p\.age;/)
  expect(code).not.toContain('support/ocl')
})

test('the source map leads to the expression', async () => {
  const { code, map } = await emitJavaScript(analyzeText(MODEL).entry, {})
  const lines = code.split('\n')
  const line = lines.findIndex((text) => text.includes('this.next, "next"'))
  const place = originalPositionFor(new TraceMap(map), { line: line + 1, column: lines[line].search(/\S/) })
  expect(MODEL.split('\n')[place.line - 1].slice(place.column)).toMatch(/^next\.note"/)
})
