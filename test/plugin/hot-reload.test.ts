import { setTimeout } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { BETWEEN_SAVES_MS, useBrowser } from '../support/browser.js'
import { createApp } from './app.js'
import { startDevServer } from './dev-server.js'
import { base, BROKEN_BASE, circle, money, shop, SHOP_APP } from './models.js'

const openPage = useBrowser()
const PATIENT = { timeout: 20_000 }

const PAGE = {
  ...SHOP_APP,
  'index.html': '<output></output><script type="module" src="/main.js"></script>',
  'main.js': `import { Item } from './shop.ecore'
    document.querySelector('output').textContent = Object.keys(new Item().toJSON())
    import.meta.hot.accept()`,
}

async function open(context, files, appOptions) {
  const page = await openPage(context)
  const app = createApp({ ...PAGE, ...files }, appOptions)
  const dev = await startDevServer(app)
  let loads = 0
  page.on('load', () => loads++)
  const connected = page.waitForEvent('console', (message) => message.text().includes('[vite] connected'))
  await page.goto(dev.url)
  await connected
  await page.evaluate('window.marker = true')
  const overlay = page.locator('vite-error-overlay')
  const until = async (read, expected) => {
    await expect.poll(() => read().catch(String), PATIENT).toEqual(expected)
    await setTimeout(BETWEEN_SAVES_MS)
  }
  return {
    ...dev,
    app,
    page,
    overlay,
    loads: () => loads,
    keptState: () => page.evaluate('window.marker'),
    shows: (text) => until(async () => [await page.textContent('output'), await overlay.count()], [text, 0]),
    showsError: (text) => until(() => overlay.locator('.file').textContent(), expect.stringContaining(text)),
  }
}

test('an edit reaches the page without a reload, a fault shows in the overlay, and mending recovers', async (context) => {
  const { app, shows, showsError, overlay, keptState } = await open(context, {}, { name: 'à la carte' })
  await shows('name,price')
  app.write({ 'shop.ecore': shop(['price', 'stock']) })
  await shows('name,price,stock')
  await expect.poll(() => app.read('shop.d.ecore.ts'), PATIENT).toContain('stock')

  app.write({ 'base.ecore': BROKEN_BASE })
  await showsError('base.ecore:4:')
  expect(await overlay.locator('.frame').textContent()).toContain('#//Nothing')
  app.write({ 'base.ecore': base('title') })
  await shows('title,price,stock')
  expect(await keptState()).toBe(true)
})

test('undoing a fault takes the overlay away, even as the first edit', async (context) => {
  const { app, shows, showsError, keptState } = await open(context)
  await shows('name,price')
  app.write({ 'shop.ecore': SHOP_APP['shop.ecore'].slice(0, -30) })
  await showsError('shop.ecore')
  app.write({ 'shop.ecore': SHOP_APP['shop.ecore'] })
  await shows('name,price')
  expect(await keptState()).toBe(true)
})

test('the text of a broken model waits with its code, and leaves the overlay in place', async (context) => {
  const main = `import text from './shop.ecore?raw'\nwindow.text = text\n${PAGE['main.js']}`
  const { app, page, sent, shows, showsError } = await open(context, { 'main.js': main })
  await shows('name,price')
  const orphaned = shop(['price'], 'late.ecore')
  app.write({ 'shop.ecore': orphaned })
  await showsError('shop.ecore')
  expect(sent.at(-1).type).toBe('error')
  expect(await page.evaluate('window.text')).toBe(SHOP_APP['shop.ecore'])
  app.write({ 'late.ecore': base('title') })
  await shows('title,price')
  expect(await page.evaluate('window.text')).toBe(orphaned)
})

test('files that inherit from each other, saved by rename or by delete and create', async (context) => {
  const { app, shows, showsError, keptState } = await open(context, { 'base.ecore': circle('name') })
  await shows('name,price')
  app.saveByRename('base.ecore', circle('title'))
  await shows('title,price')
  app.remove('shop.ecore')
  await showsError('shop.ecore')
  app.write({ 'shop.ecore': SHOP_APP['shop.ecore'] })
  await shows('title,price')
  app.saveByRename('base.ecore', circle('label'))
  await shows('label,price')
  expect(await keptState()).toBe(true)
})

test.for(['later/base.ecore', '../outside/later/base.ecore', 'C# é/base.ecore'])(
  'a missing file appears as %s',
  async (file, context) => {
    const { app, shows, showsError, keptState } = await open(context)
    await shows('name,price')
    app.write({ 'shop.ecore': shop(['price'], file.replace('#', '%23').replace(' ', '%20')) })
    await showsError('shop.ecore:3:')
    app.write({ [file]: base('late') })
    await shows('late,price')
    app.write({ [file]: base('later') })
    await shows('later,price')
    expect(await keptState()).toBe(true)
  },
)

test('a page that was opened on a broken model comes up once it is mended', async (context) => {
  const { app, shows, showsError } = await open(context, { 'base.ecore': BROKEN_BASE })
  await showsError('base.ecore:4:')
  app.write({ 'base.ecore': base('name') })
  await shows('name,price')
})

test('an edit that changes no output updates nothing', async (context) => {
  const { app, shows, sent } = await open(context)
  await shows('name,price')
  app.write({ 'base.ecore': base('name').replace('<eClassifiers', '<!-- a note -->\n\n<eClassifiers') })
  await setTimeout(BETWEEN_SAVES_MS)
  app.write({ 'shop.ecore': shop(['stock']) })
  await shows('name,stock')
  expect(sent.map(({ type }) => type)).toEqual(['update'])
})

test('as an installed package: one load, no second optimization, one runtime, and ?raw and ?url', async (context) => {
  const library = { name: 'library', type: 'module', exports: { '.': './index.js', './base.ecore': './base.ecore' } }
  const { app, page, shows, loads, log } = await open(
    context,
    {
      'main.js': `import { EObject } from 'unplugin-ecore/runtime'
        import { Named } from 'library'
        import { Named as Direct } from 'library/base.ecore'
        import { Item } from './shop.ecore'
        import { Priced } from '../linked/prices.ecore'
        import text from './shop.ecore?raw'
        import url from './shop.ecore?url'
        const fetched = await (await fetch(url)).text()
        const facts = [Named === Direct, Named.isPrototypeOf(Item), EObject.isPrototypeOf(Item), EObject.isPrototypeOf(Priced)]
        window.seen = { text, fetched }
        document.querySelector('output').textContent = [...facts, new Priced().price.cents]`,
      'shop.ecore': shop([], 'node_modules/library/base.ecore'),
      'node_modules/library/package.json': library,
      'node_modules/library/index.js': `export * from './base.ecore'`,
      'node_modules/library/base.ecore': base('name'),
      '../linked/prices.ecore': money.model,
      'ecore.config.json': { dataTypes: money.option('./money.ts') },
      'money.ts': `import toNumber from 'to-number'\n${money.module.replace('Number(', 'toNumber(')}`,
      'node_modules/to-number/package.json': { name: 'to-number' },
      'node_modules/to-number/index.js': 'module.exports = Number',
    },
    { installed: true },
  )
  await shows('true,true,true,true,250')
  expect(await page.evaluate('window.seen')).toEqual({ text: app.read('shop.ecore'), fetched: app.read('shop.ecore') })
  expect(loads()).toBe(1)
  expect(log.join('\n')).not.toMatch(/optimized|reload|fail/i)
  expect(app.list('node_modules/library')).toEqual(['base.ecore', 'index.js', 'package.json'])
})
