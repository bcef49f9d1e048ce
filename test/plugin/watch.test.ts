import { setTimeout } from 'node:timers/promises'
import { describe, expect, test } from 'vitest'
import { SLOW, slowUnlessMain } from '../support/slow.js'
import { createApp } from './app.js'
import { BUNDLERS } from './bundlers.js'
import { base, BROKEN_BASE, shop, SHOP_APP } from './models.js'
import { startWatching } from './watching.js'

for (const [name, bundler] of Object.entries(BUNDLERS))
  describe(`${name} in watch mode`, slowUnlessMain(name), () => {
    test('follows every file of the model, and recovers from an error', async () => {
      const app = createApp(SHOP_APP, { name: 'à la carte' })
      const { prints, fails, builds } = await startWatching(bundler, app)
      await prints('name,price')

      app.write({ 'shop.ecore': shop(['price', 'stock']) })
      await prints('name,price,stock')
      expect(app.read('shop.d.ecore.ts')).toContain('stock')

      app.saveByRename('base.ecore', base('title'))
      await prints('title,price,stock')

      app.write({ 'base.ecore': BROKEN_BASE })
      await fails(/^base\.ecore:4:/)
      builds.length = 0
      app.write({ 'main.js': `${app.read('main.js')}\n// The model is still broken.` })
      await fails(/^base\.ecore:4:/)
      app.write({ 'base.ecore': base('label') })
      await prints('label,price,stock')
      expect(app.read('base.d.ecore.ts')).toContain('label')
    })

    test('starts broken, and notices the missing file and the config file when they appear', async () => {
      const app = createApp({ ...SHOP_APP, 'shop.ecore': shop(['price'], 'later/base.ecore') })
      const { prints, fails } = await startWatching(bundler, app)
      await fails(/^shop\.ecore:3:/)
      app.write({ 'later/base.ecore': base('late') })
      await prints('late,price')

      app.write({ 'shop.ecore': shop(['price'], 'urn:mapped') })
      await fails(/^shop\.ecore:3:/)
      app.write({ 'ecore.config.json': { uriMap: { 'urn:mapped': 'base.ecore' } } })
      await prints('name,price')
    })
  })

// They wait together, since most of this test is waiting.
test('no bundler is set off by its own declarations', SLOW, async () => {
  const runs = Object.entries(BUNDLERS).map(([name, bundler]) => ({ name, bundler, app: createApp(SHOP_APP) }))
  // webpack and Rspack take a file or folder for changed if it is less than two seconds older than the build.
  await setTimeout(2100)
  const counts = runs.map(async ({ name, bundler, app }) => {
    const { prints, builds } = await startWatching(bundler, app)
    await prints('name,price')
    app.saveByRename('shop.ecore', shop(['stock']))
    await prints('name,stock')
    const count = builds.length
    app.write({ 'shop.d.ecore.ts': `${app.read('shop.d.ecore.ts')}\n` })
    // esbuild polls, and takes up to two seconds to get round all files.
    await setTimeout(2200)
    return [name, count, builds.length]
  })
  expect(await Promise.all(counts)).toEqual(runs.map(({ name }) => [name, 2, 2]))
})
