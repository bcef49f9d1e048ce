import { pathToFileURL } from 'node:url'
import { compile, CompileError, formatDiagnostic } from 'unplugin-ecore/api'
import { EObject } from 'unplugin-ecore/runtime'
import { expect, test } from 'vitest'
import { eClass, extending } from '../support/ecore-text.js'
import { createApp } from './app.js'
import { base, BROKEN_BASE, circle, DOUBTFUL_BASE, model, money, shop, SHOP_APP } from './models.js'

test('a path gives code, a map and declarations, and writes none of them', async () => {
  const app = createApp(SHOP_APP)
  const { code, map, declarations, diagnostics } = await compile(app.at('shop.ecore'))
  expect(code).toMatch(/from ["']\.\/base\.ecore["']/)
  expect(JSON.parse(map).sources).toEqual([app.at('shop.ecore')])
  expect(declarations).toContain('class Item')
  expect(diagnostics).toEqual([])
  expect(app.has('shop.d.ecore.ts')).toBe(false)
  expect((await compile(pathToFileURL(app.at('shop.ecore')))).code).toBe(code)
})

test('the TypeScript and the classes are those of the model as it was compiled', async () => {
  const app = createApp(SHOP_APP)
  const compiled = await compile(app.at('shop.ecore'))
  app.write({ 'shop.ecore': shop(['stock']) })
  expect(await compiled.typescript()).toMatch(/get price\(\): string/)
  expect(new (await compiled.load()).Item().price).toBe('price')
})

test('text and bytes give live classes, whatever encoding the text declares', async () => {
  const text = base('größe').replace('UTF-8', 'ISO-8859-1')
  for (const source of [text, Buffer.from(text, 'latin1')]) {
    const { Named } = await (await compile(source)).load()
    expect(new Named().größe).toBe('größe')
    expect(EObject.isPrototypeOf(Named)).toBe(true)
  }
})

test('text refers to other files from its path, and takes uriMap and dataTypes', async () => {
  const app = createApp({
    'base.ecore': base('name'),
    'prices.ecore': money.model,
    'node_modules/money/package.json': { type: 'module', exports: { import: './index.js' } },
    'node_modules/money/index.js': `export const parse = (text) => ({ cents: Number(text) }), print = String`,
  })
  const compiled = await compile(
    model('shop', eClass('Item', extending('base.ecore#//Named', 'urn:prices#//Priced'))),
    {
      path: app.at('unsaved.ecore'),
      uriMap: { 'urn:prices': app.at('prices.ecore') },
      dataTypes: money.option('money'),
    },
  )
  const { Item } = await compiled.load()
  expect(new Item().toJSON()).toEqual({ name: 'name', price: { cents: 250 } })
})

test('load() builds on the models that it is given, and on fresh copies of the rest', async () => {
  const app = createApp(SHOP_APP)
  const imported = await (await compile(app.at('base.ecore'))).load()
  const compiled = await compile(shop(), { path: app.at('extra.ecore') })
  expect(new (await compiled.load(imported.default)).Item()).toBeInstanceOf(imported.Named)
  expect(new (await compiled.load()).Item()).not.toBeInstanceOf(imported.Named)
  await expect(compiled.load(imported)).rejects.toThrow('default exports')
})

test('files that inherit from each other load, and load anew after an edit', async () => {
  const app = createApp({ 'shop.ecore': shop(['price']) })
  for (const name of ['name', 'title']) {
    app.write({ 'base.ecore': circle(name) })
    const { Gift } = await (await compile(app.at('base.ecore'))).load()
    expect(Object.keys(new Gift().toJSON())).toEqual([name, 'price'])
  }
})

test('errors are thrown with all diagnostics, and warnings are returned', async () => {
  const error = await compile(BROKEN_BASE, { path: 'base.ecore' }).catch((thrown) => thrown)
  expect(error).toBeInstanceOf(CompileError)
  expect(error.message).toContain('base.ecore:4:62')
  expect(error.diagnostics).toMatchObject([{ severity: 'error', line: 4, column: 62 }])
  const [warning] = (await compile(DOUBTFUL_BASE)).diagnostics
  expect(formatDiagnostic(warning)).toMatch(/unnamed\.ecore:4:\d+: warning/)
})

test.each([
  [['nothing.ecore'], 'nothing.ecore'],
  [[''], 'empty'],
  [[42], 'not 42'],
  [['a.ecore', { path: 'b.ecore' }], 'no path'],
  [['a.ecore', { urimap: {} }], 'Did you mean uriMap?'],
])('a wrong call is refused: %j', async (args, message) => {
  await expect(compile(...args)).rejects.toThrow(message)
})
