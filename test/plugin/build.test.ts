import fs from 'node:fs'
import forRollup from 'unplugin-ecore/rollup'
import { describe, expect, test } from 'vitest'
import { attribute, computed, eClass, extending } from '../support/ecore-text.js'
import { bundle } from '../support/project.js'
import { SLOW, slowUnlessMain } from '../support/slow.js'
import { createApp } from './app.js'
import { BUNDLERS, inFolder, runBundle } from './bundlers.js'
import { base, BROKEN_BASE, DOUBTFUL_BASE, MAIN, model, money, shop, SHOP_APP } from './models.js'

const CLEAN = { errors: [], warnings: [] }
const TWO_IMPORTERS = {
  ...SHOP_APP,
  'main.js': `${MAIN}\nexport { Item as Other } from './other.ecore'`,
  'other.ecore': shop().replaceAll('shop', 'other'),
}

for (const [name, bundler] of Object.entries(BUNDLERS))
  describe(name, slowUnlessMain(name), () => {
    test('builds an app that runs, and writes declarations for every file of the model', async () => {
      const app = createApp(SHOP_APP)
      expect(await bundler.build(app)).toEqual(CLEAN)
      expect(runBundle(app)).toBe('name,price')
      expect(app.read('shop.d.ecore.ts')).toContain('price')
      expect(app.read('base.d.ecore.ts')).toContain('class Named')
    })

    test('reports an error with the place in the file that has it', async () => {
      const app = createApp({ ...SHOP_APP, 'base.ecore': BROKEN_BASE })
      const { errors } = await bundler.build(app)
      expect(errors).toEqual([{ text: expect.stringContaining('Nothing'), place: 'base.ecore:4:62' }])
    })

    test('shows a warning once, however many models lead to it, and again from the cache', async () => {
      const app = createApp({ ...TWO_IMPORTERS, 'base.ecore': DOUBTFUL_BASE })
      const warnings = [{ text: expect.stringContaining('many'), place: expect.stringMatching(/^base\.ecore:4:\d+$/) }]
      expect(await bundler.build(app)).toEqual({ errors: [], warnings })
      expect(await bundler.build(app)).toEqual({ errors: [], warnings })
    })

    test('takes paths with spaces, # and accents', async () => {
      const app = createApp(
        {
          'main.js': MAIN.replace('./shop', './mes modèles/shop'),
          'mes modèles/shop.ecore': shop(['price'], '../C%23%20é/base.ecore'),
          'C# é/base.ecore': base('name'),
        },
        { name: name === 'vite' ? 'à la carte' : 'à la #1' },
      )
      expect(await bundler.build(app)).toEqual(CLEAN)
      expect(runBundle(app)).toBe('name,price')
      expect(app.has('C# é/base.d.ecore.ts')).toBe(true)
    })

    test('gives one runtime to models outside the root and in node_modules, and writes nothing into node_modules', async () => {
      const app = createApp({
        'main.js': `import { EObject } from 'unplugin-ecore/runtime'
        import { Item } from '../linked/shop.ecore'
        import { Named } from './node_modules/library/base.ecore'
        console.log(EObject.isPrototypeOf(Item), EObject.isPrototypeOf(Named), new Item() instanceof Named)`,
        '../linked/shop.ecore': shop([], '../app/node_modules/library/base.ecore'),
        'node_modules/library/base.ecore': base('name'),
        'node_modules/library/node_modules/unplugin-ecore/package.json': { exports: { './support': './other.js' } },
        'node_modules/library/node_modules/unplugin-ecore/other.js': `throw new Error('a second runtime')`,
      })
      expect(await bundler.build(app)).toEqual(CLEAN)
      expect(runBundle(app)).toBe('true true true')
      expect(app.has('node_modules/library/base.d.ecore.ts')).toBe(false)
    })

    test('takes uriMap and dataTypes from ecore.config.json', async () => {
      const app = createApp({
        'main.js': `import { Item } from './models/shop.ecore'\nconsole.log(new Item().price.cents)`,
        'ecore.config.json': { uriMap: { 'urn:prices': 'vendor/prices.ecore' }, dataTypes: money.option('./money') },
        'money.js': `export const parse = (text) => ({ cents: Number(text) }), print = String`,
        'models/shop.ecore': model('shop', eClass('Item', extending('urn:prices#//Priced'))),
        'vendor/prices.ecore': money.model,
      })
      expect(await bundler.build(app)).toEqual(CLEAN)
      expect(runBundle(app)).toBe('250')
    })

    test('maps a stack frame to the feature in the model', async () => {
      const app = createApp({
        'main.js': `import { Item } from './shop.ecore'\nconsole.log(new Item().total)`,
        'shop.ecore': model('shop', eClass('Item', attribute('name'), attribute('total', 'EInt', computed))),
      })
      await bundler.build(app)
      expect(runBundle(app)).toMatch(/shop\.ecore:5:\d+/)
    })

    test('works from a CommonJS config', () => {
      const app = createApp({ 'config.cjs': `console.log(typeof require('unplugin-ecore/${name}')({ dts: false }))` })
      expect(app.node('config.cjs')).toMatchObject({ stdout: 'object\n', stderr: '' })
    })
  })

describe.each(['webpack', 'rspack'])('%s', SLOW, (name) => {
  test('leaves a PNG, ?raw and new URL() to the asset rules', async () => {
    const png = Buffer.from([0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a, 0, 0xff, 0xfe, 0x80])
    const app = createApp({
      ...SHOP_APP,
      'logo.png': png,
      'main.js': `import { Item } from './shop.ecore'
        import logo from './logo.png'
        import text from './shop.ecore?raw'
        const url = new URL('./base.ecore', import.meta.url)
        console.log(JSON.stringify({ name: new Item().name, logo, text, url: url.pathname }))`,
    })
    const rules = [
      { test: /\.png$/, type: 'asset/resource' },
      { resourceQuery: /raw/, type: 'asset/source' },
    ]
    expect(await BUNDLERS[name].build(app, {}, { module: { rules } })).toEqual(CLEAN)
    const printed = JSON.parse(runBundle(app))
    expect(printed).toMatchObject({ name: 'name', text: SHOP_APP['shop.ecore'] })
    expect(fs.readFileSync(app.at(`out/${printed.logo}`))).toEqual(png)
    expect(app.read(printed.url)).toBe(SHOP_APP['base.ecore'])
  })
})

test.each([
  ['esbuild', { packages: 'external' }],
  ['rollup', { external: /^unplugin-ecore/ }],
  ['webpack', { externals: /^unplugin-ecore/ }],
])('%s leaves the runtime external when asked to', async (name, config) => {
  const app = createApp(SHOP_APP)
  expect(await BUNDLERS[name].build(app, {}, config)).toEqual(CLEAN)
  expect(app.read('out/main.mjs')).toMatch(/from ["']unplugin-ecore\/support["']/)
  expect(runBundle(app)).toBe('name,price')
})

test.each(['esbuild', 'webpack', 'rspack'])('%s reports an error once for two importing models', SLOW, async (name) => {
  const { errors } = await BUNDLERS[name].build(createApp({ ...TWO_IMPORTERS, 'base.ecore': BROKEN_BASE }))
  expect(errors).toHaveLength(1)
})

const DISK_CACHES = [
  ['webpack', (app) => ({ type: 'filesystem', cacheDirectory: app.at('.cache') })],
  ['rspack', (app) => ({ type: 'persistent', storage: { type: 'filesystem', directory: app.at('.cache') } })],
]

test.each(DISK_CACHES)(
  '%s with its own cache writes missing declarations, and heeds new options',
  SLOW,
  async (name, cacheIn) => {
    const app = createApp({ ...SHOP_APP, 'shop.ecore': shop([], 'urn:base'), 'other.ecore': base('other') })
    const build = (file) => BUNDLERS[name].build(app, { uriMap: { 'urn:base': file } }, { cache: cacheIn(app) })
    await build('base.ecore')
    app.remove('shop.d.ecore.ts')
    expect(await build('base.ecore')).toEqual(CLEAN)
    expect(app.has('shop.d.ecore.ts')).toBe(true)
    await build('other.ecore')
    expect(runBundle(app)).toBe('other')
  },
)

test('a Rollup that knows no hook filters keeps its other imports', async () => {
  const app = createApp({ ...SHOP_APP, 'main.js': `import 'node:fs'\n${MAIN}` })
  const unfiltered = () => {
    const { resolveId, load, ...plugin } = inFolder(app.root, forRollup)
    return { ...plugin, resolveId: resolveId.handler, load: load.handler }
  }
  expect((await BUNDLERS.rollup.build(app, {}, { plugins: [unfiltered()] })).errors).toEqual([])
  expect(runBundle(app)).toBe('name,price')
})

test('Vite builds a worker that imports a model', async () => {
  const app = createApp({
    ...SHOP_APP,
    'worker.js': MAIN,
    'main.js': `new Worker(new URL('./worker.js', import.meta.url), { type: 'module' })`,
  })
  expect(await BUNDLERS.vite.build(app)).toEqual(CLEAN)
  const worker = app.list('out').find((file) => /worker.*\.js$/.test(file))
  expect(app.node(`out/${worker}`).stdout).toBe('name,price\n')
})

test.each(DISK_CACHES)(
  '%s reports an error again from its own cache, until it is mended',
  SLOW,
  async (name, cacheIn) => {
    const app = createApp({ ...SHOP_APP, 'base.ecore': BROKEN_BASE })
    const build = () => BUNDLERS[name].build(app, {}, { cache: cacheIn(app) })
    expect((await build()).errors).toHaveLength(1)
    expect((await build()).errors).toHaveLength(1)
    app.write({ 'base.ecore': base('title') })
    expect(await build()).toEqual(CLEAN)
    expect(runBundle(app)).toBe('title,price')
  },
)

test('esbuild draws the line of a fault, with the column in bytes', async () => {
  const app = createApp({ ...SHOP_APP, 'base.ecore': BROKEN_BASE.replace('name="name"', 'name="größe"') })
  const { errors } = await bundle(app, MAIN).catch((failure) => failure)
  const { lineText, column } = errors[0].location
  expect(Buffer.from(lineText).toString('utf8', column)).toBe('eType="#//Nothing"/>')
})

test.each(['webpack', 'rspack'])(
  'a rule of %s that makes an asset of all other files leaves models',
  SLOW,
  async (name) => {
    const app = createApp(SHOP_APP)
    const rules = [{ oneOf: [{ exclude: /\.js$/, type: 'asset/resource' }] }]
    expect(await BUNDLERS[name].build(app, {}, { module: { rules } })).toEqual({ errors: [], warnings: [] })
    expect(runBundle(app)).toBe('name,price')
  },
)
