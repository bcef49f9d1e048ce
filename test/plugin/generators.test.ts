import { setTimeout } from 'node:timers/promises'
import { context } from 'esbuild'
import { EClass } from 'unplugin-ecore/ecore'
import { generator, task } from 'unplugin-ecore/transform'
import { describe, expect, onTestFinished, test } from 'vitest'
import { slowUnlessMain } from '../support/slow.js'
import { createApp } from './app.js'
import { BUNDLERS } from './bundlers.js'
import { startDevServer } from './dev-server.js'
import { base, BROKEN_BASE, shop } from './models.js'
import { startWatching } from './watching.js'

const featureLists = generator({
  tasks: [
    task({
      select: EClass,
      file: ({ name }) => `${name}.js`,
      render(type) {
        const names = type.eAllStructuralFeatures.map(({ name }) => name)
        if (names.includes('cursed')) throw new Error('No such features, please')
        return `export default ${JSON.stringify(names.join())}`
      },
    }),
  ],
})
const OPTIONS = { generators: [{ generator: featureLists, model: 'shop.ecore', out: 'generated' }] }

/** It imports what is generated, and no model. */
const APP = {
  'main.js': `import names from './generated/Item.js'\nconsole.log(names)`,
  'shop.ecore': shop(['price'], 'urn:base'),
  'base.ecore': base('name'),
  'ecore.config.json': { uriMap: { 'urn:base': 'base.ecore' } },
}

for (const [name, bundler] of Object.entries(BUNDLERS))
  describe(name, slowUnlessMain(name), () => {
    test('runs generators before the build and after each edit, and recovers from a broken model', async () => {
      const app = createApp(APP)
      const { prints, fails } = await startWatching(bundler, app, OPTIONS)
      await prints('name,price')
      app.write({ 'base.ecore': BROKEN_BASE })
      await fails(/^base\.ecore:4:/)
      app.write({ 'base.ecore': base('title') })
      await prints('title,price')
    })

    test('fails the build if a generator throws', async () => {
      const { errors } = await bundler.build(createApp({ ...APP, 'base.ecore': base('cursed') }), OPTIONS)
      expect(errors.map(({ text }) => text).join()).toContain('No such features, please')
    })
  })

test('a rebuild brings back a generated file that was deleted', async () => {
  const app = createApp(APP)
  const build = await context(BUNDLERS.esbuild.config(app, OPTIONS))
  onTestFinished(() => build.dispose())
  await build.rebuild()
  app.remove('generated')
  await build.rebuild()
  expect(app.read('generated/Item.js')).toContain('name,price')
})

test('the dev server runs generators at its start and after each edit, and logs what they throw', async () => {
  const app = createApp(APP)
  const { log } = await startDevServer(app, OPTIONS)
  expect(app.read('generated/Item.js')).toContain('name,price')
  app.write({ 'base.ecore': base('cursed') })
  await expect.poll(() => log.join(), { timeout: 20_000 }).toContain('No such features, please')
  app.write({ 'base.ecore': base('title') })
  await expect.poll(() => app.read('generated/Item.js'), { timeout: 20_000 }).toContain('title,price')
})

test('the dev server logs a fault once, though the model is both imported and given to a generator', async () => {
  const app = createApp({ ...APP, 'page.js': `import './shop.ecore'` })
  const { server, log } = await startDevServer(app, OPTIONS)
  for (const url of ['/page.js', '/shop.ecore', '/base.ecore']) await server.environments.client.transformRequest(url)
  const faults = () => log.filter((line) => line.includes('unresolved-type'))
  app.write({ 'base.ecore': BROKEN_BASE })
  await expect.poll(faults, { timeout: 20_000 }).not.toEqual([])
  // The generators have their turn a little later.
  await setTimeout(1000)
  expect(faults(), log.join('\n')).toHaveLength(1)
})
