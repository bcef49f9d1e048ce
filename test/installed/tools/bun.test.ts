import { setTimeout } from 'node:timers/promises'
import { beforeEach, expect, test } from 'vitest'
import { CIRCLE_APP } from '../../imported/files.js'
import { base, BROKEN_BASE, SHOP_APP } from '../../plugin/models.js'
import { fromManual, useApp } from './support.js'

const app = useApp('bun@1')
beforeEach(() => app.write({ ...fromManual('preload.js', 'bunfig.toml'), ...SHOP_APP }))

test('bun run imports a model and writes its declarations, or tells where it is wrong', () => {
  expect(app.succeeds('npx bun run main.js')).toBe('name,price')
  expect(app.has('shop.d.ecore.ts')).toBe(true)
  app.write({ 'base.ecore': BROKEN_BASE })
  expect(app.sh('npx bun run main.js')).toEqual({ status: 1, log: expect.stringContaining('base.ecore:4:62: error') })
})

test('bun run imports documents that refer to each other', () => {
  app.write(CIRCLE_APP)
  expect(app.succeeds('npx bun run main.js')).toBe('true true true')
})

test('bun test imports a model', () => {
  app.write({
    'shop.test.js': `import { expect, test } from 'bun:test'
      import { loadXmi, saveXmi } from 'unplugin-ecore/xmi'
      import shop, { Item } from './shop.ecore'
      test('an item', () => expect(loadXmi(saveXmi(new Item()), shop).root()).toBeInstanceOf(Item))`,
  })
  expect(app.succeeds('npx bun test')).toContain('1 pass')
})

test('Bun.build bundles a model', () => {
  app.write({
    'build.js': `import ecore from 'unplugin-ecore/bun'
      await Bun.build({ entrypoints: ['main.js'], outdir: 'out', plugins: [ecore()] })`,
  })
  app.succeeds('npx bun build.js')
  expect(app.succeeds('node out/main.js')).toBe('name,price')
})

test('bun --watch runs again after each edit of a model', async () => {
  const watching = app.start('npx bun --watch main.js')
  await watching.prints('name,price')
  app.write({ 'base.ecore': BROKEN_BASE })
  await watching.prints('base.ecore:4:62')
  await setTimeout(1000)
  app.write({ 'base.ecore': base('name', 'code') })
  await watching.prints('name,code,price')
})
