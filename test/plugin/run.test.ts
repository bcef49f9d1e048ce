import { expect, test } from 'vitest'
import { eClass, reference } from '../support/ecore-text.js'
import { createApp } from './app.js'
import { BROKEN_BASE, model, SHOP_APP } from './models.js'

const APP = {
  ...SHOP_APP,
  'in.xmi': '<base:Named xmlns:base="urn:base" name="tea"/>',
  'pricing.ts': `export enum Price { low = 'cheap' }`,
  'to-shop.ts': `import { allOfKind } from 'unplugin-ecore/runtime'
import { mapping, transformation } from 'unplugin-ecore/transform'
import base, { Named } from './base.ecore'
import { Price } from './pricing'
import shop, { Item } from './shop.ecore'
const toItem = mapping(Named, Item, (self, result) => {
  if (self.name === 'cursed') throw new Error('Not for sale')
  Object.assign(result, { name: self.name, price: Price.low })
})
export default transformation({
  inputs: { things: base },
  outputs: { stock: shop },
  main: ({ things }) => allOfKind(things, Named).forEach((thing) => toItem(thing)),
})`,
}

test('runs a TypeScript transformation on a named input, and writes into --out', () => {
  const app = createApp(APP)
  const { status, stderr } = app.command('run', 'to-shop.ts', 'things=in.xmi', '--out', 'out', '--trace', 'trace.json')
  expect([status, stderr]).toEqual([0, 'Wrote out/stock.xmi\n'])
  expect(app.read('out/stock.xmi')).toMatch(/name="tea"\s+price="cheap"/)
  expect(app.has('trace.json')).toBe(true)
  expect(app.command('run', 'to-shop.ts', 'in.xmi').stderr).toContain('add --out')
})

test('an error in a rule, or in a model, exits with 1 and says where', () => {
  const app = createApp({ ...APP, 'in.xmi': APP['in.xmi'].replace('tea', 'cursed') })
  const run = () => app.command('run', 'to-shop.ts', 'in.xmi')
  expect(run()).toMatchObject({ status: 1, stderr: expect.stringMatching(/Not for sale[^]*to-shop\.ts:7:/) })
  app.write({ 'base.ecore': BROKEN_BASE })
  expect(run()).toMatchObject({ status: 1, stderr: expect.stringContaining('base.ecore:4:62') })
})

test('a metamodel as input is read with the uriMap of the config file', () => {
  const app = createApp({
    ...SHOP_APP,
    'shop.ecore': SHOP_APP['shop.ecore'].replace('base.ecore', 'urn:base'),
    'ecore.config.json': { uriMap: { 'urn:base': 'base.ecore' } },
    'list.js': `import { EClass } from 'unplugin-ecore/ecore'
      import { generator, task } from 'unplugin-ecore/transform'
      const render = (type) => type.eSuperTypes[0].name
      export default generator({ tasks: [task({ select: EClass, file: 'supertype.txt', render })] })`,
  })
  app.command('run', 'list.js', 'shop.ecore', '--out', 'out')
  expect(app.read('out/supertype.txt').trim()).toBe('Named')

  app.remove('out')
  app.remove('base.ecore')
  const broken = app.command('run', 'list.js', 'shop.ecore', '--out', 'out')
  expect(broken).toMatchObject({ status: 1, stderr: expect.stringContaining('shop.ecore:3:') })
  expect(app.has('out')).toBe(false)
})

test('it tells of a document that is missing, and of a chain that saves nothing', () => {
  const app = createApp({
    'links.ecore': model('links', eClass('Link', reference('next', 'Link'))),
    'in.xmi': '<links:Link xmlns:links="urn:links"><next href="gone.xmi#/"/></links:Link>',
    'keep.js': `import { chain, transformation } from 'unplugin-ecore/transform'
      import links from './links.ecore'
      export default chain(transformation({ inputs: { links }, outputs: { links }, main() {} }))`,
  })
  const run = () => app.command('run', 'keep.js', 'in.xmi', '--out', 'out').stderr
  expect(run()).toMatch(/in\.xmi refers to gone\.xmi, which was not found[^]*only in a save\(\) step/)
  app.write({ 'gone.xmi': '<links:Link xmlns:links="urn:links"/>' })
  expect(run()).not.toContain('not found')
})

/** Takes an input of the same name, with nothing to compile. */
const WITHOUT_MODELS = {
  ...APP,
  'to-shop.ts': `import ecore from 'unplugin-ecore/ecore'
    import { transformation } from 'unplugin-ecore/transform'
    export default transformation({ inputs: { things: ecore }, outputs: {}, main() {} })`,
}

test.each([
  [[], 'needs a FILE'],
  [['nothing.ts'], 'no file nothing.ts'],
  [['node_modules'], 'no file node_modules'],
  [['to-shop.ts', 'node_modules'], 'no file node_modules'],
  [['to-shop.ts', 'in.xmi', '--trace', '.'], 'is a folder'],
  [['pricing.ts'], 'default export'],
  [['to-shop.ts'], 'The input things is missing'],
  [['to-shop.ts', 'things=nothing.xmi'], 'no file nothing.xmi'],
  [['to-shop.ts', 'in.xmi', 'things=in.xmi'], 'given twice'],
  [['to-shop.ts', 'in.xmi', 'other=in.xmi'], `no input 'other'`],
])('wrong usage exits with 2: %j', (args, message) => {
  expect(createApp(WITHOUT_MODELS).command('run', ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  })
})
