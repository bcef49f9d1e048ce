import ecore from 'unplugin-ecore/vite'
import withEcore from 'unplugin-ecore/next'
import { expect, test } from 'vitest'
import { eClass, extending } from '../support/ecore-text.js'
import { createApp } from './app.js'
import { BUNDLERS, inFolder, runBundle } from './bundlers.js'
import { base, MAIN, model, money, shop, SHOP_APP } from './models.js'

const { esbuild } = BUNDLERS
const MAPPED_APP = { ...SHOP_APP, 'shop.ecore': shop([], 'urn:base') }

test.each([
  [{ urimap: {} }, 'no option urimap. Did you mean uriMap?'],
  [{ include: [] }, 'Choose from: uriMap, dataTypes, '],
  [{ dts: 1 }, 'dts must be true, false or a folder, not 1.'],
  [{ uriMap: new Map() }, 'uriMap must be an object'],
  [{ uriMap: { 'urn:a': null } }, `uriMap['urn:a'] must be a path, not null.`],
  [
    { dataTypes: { Money: { from: 'm', type: 'M', parse: Number } } },
    'dataTypes.Money.parse must be the name of an export',
  ],
  [{ generators: [{ generator: () => '' }] }, 'generators[0].generator must be a generator with one input'],
  ['types', 'The options of unplugin-ecore must be an object'],
])('a wrong option is refused at once: %o', (options, message) => {
  expect(() => ecore(options)).toThrow(message)
})

test('uriMap and dataTypes work as options, with paths from the root', async () => {
  const app = createApp({
    'main.js': `import { Item } from './models/shop.ecore'\nconsole.log(new Item().price.cents)`,
    'models/shop.ecore': model('shop', eClass('Item', extending('http://example.org/prices.ecore#//Priced'))),
    'vendor/prices.ecore': money.model,
    'money.ts': money.module,
  })
  await esbuild.build(app, { uriMap: { 'http://example.org/': 'vendor/' }, dataTypes: money.option('./money.js') })
  expect(runBundle(app)).toBe('250')
})

test('an option may repeat the config file, but not contradict it', async () => {
  const app = createApp({ ...MAPPED_APP, 'ecore.config.json': '{\n"uriMap": {\n  "urn:base": "base.ecore" } }' })
  expect((await esbuild.build(app, { uriMap: { 'urn:base': './base.ecore' } })).errors).toEqual([])
  expect((await esbuild.build(app, { uriMap: { 'urn:base': 'other.ecore' } })).errors).toEqual([
    {
      text: expect.stringMatching(/base\.ecore' here, but .*other\.ecore' in the options/),
      place: 'ecore.config.json:3:3',
    },
  ])
})

test.each([
  ['{\n  "uriMap": {},\n}', 'This is not JSON', '3:1'],
  ['{\n  "datatypes": {} }', 'Did you mean dataTypes?', '2:3'],
  ['\ufeff{ "uriMap": {\r\n  "urn:a": 1 } }', 'must be a path', '2:3'],
  ['{ "dts": false }', 'dts is an option of the plugin', '1:3'],
  ['null', 'must be an object', '1:1'],
])('a fault in the config file has its place: %j', async (config, text, place) => {
  const { errors } = await esbuild.build(createApp({ ...SHOP_APP, 'ecore.config.json': config }))
  expect(errors).toEqual([{ text: expect.stringContaining(text), place: `ecore.config.json:${place}` }])
})

test('a library brings its own config file, and a model outside the project takes that of the project', async () => {
  const app = createApp({
    'main.js': MAIN.replace('./shop', '../linked/shop'),
    '../linked/shop.ecore': shop([], 'urn:library'),
    'ecore.config.json': { uriMap: { 'urn:library': 'node_modules/library/middle.ecore' } },
    'node_modules/library/middle.ecore': model('middle', eClass('Named', extending('urn:base#//Named'))),
    'node_modules/library/ecore.config.json': { uriMap: { 'urn:base': 'base.ecore' } },
    'node_modules/library/base.ecore': base('deep'),
  })
  expect((await esbuild.build(app)).errors).toEqual([])
  expect(runBundle(app)).toBe('deep')
})

test('withEcore refuses an old Next.js and the option generators, and keeps a function a function', async () => {
  const app = createApp({ 'node_modules/next/package.json': { version: '15.2.9' } })
  expect(() => inFolder(app.root, () => withEcore({}))).toThrow(
    'needs Next.js 15.3 or later, and this is Next.js 15.2.9',
  )
  const generator = { inputNames: ['model'], run() {} }
  expect(() => withEcore({}, { generators: [{ generator, model: 'a.ecore', out: 'out' }] })).toThrow('no hook')
  const own = { '*.xmi': { loaders: ['raw-loader'] } }
  const config = await withEcore((phase) => ({ distDir: phase, turbopack: { rules: own } }))('build')
  expect(config).toMatchObject({ distDir: 'build', turbopack: { rules: { ...own, '*.ecore': { as: '*.js' } } } })
})
