import { setTimeout } from 'node:timers/promises'
import ecorePlugin from 'unplugin-ecore/vite'
import { build } from 'vite'
import { expect, onTestFinished, test } from 'vitest'
import { createApp } from '../plugin/app.js'
import { startDevServer } from '../plugin/dev-server.js'
import { base, shop, SHOP_APP } from '../plugin/models.js'
import { BETWEEN_SAVES_MS, useBrowser } from '../support/browser.js'
import { SLOW } from '../support/slow.js'

const openPage = useBrowser()
const PATIENT = { timeout: 20_000 }

const EDITOR = {
  ...SHOP_APP,
  'index.html': '<input><output></output><script type="module" src="/main.js"></script>',
  'main.js': `import { observe } from 'unplugin-ecore/runtime'
    import { Item } from './shop.ecore'
    const kept = import.meta.hot?.data ?? {}
    const show = () => (document.querySelector('output').textContent = JSON.stringify(kept.item))
    if (!kept.item) observe((window.first = kept.item = new Item()), show)
    document.querySelector('input').oninput = ({ target }) => (kept.item.name = target.value)
    window.isSame = kept.item === window.first && kept.item instanceof Item
    show()
    import.meta.hot?.accept()`,
}

test('in Chromium, an object that is being edited gets the new feature, and editing goes on', SLOW, async (context) => {
  const page = await openPage(context)
  const app = createApp(EDITOR, { installed: true })
  const { url, log } = await startDevServer(app)
  const warnings = []
  page.on('console', (message) => message.type() === 'warning' && warnings.push(message.text()))
  const connected = page.waitForEvent('console', (message) => message.text().includes('[vite] connected'))
  await page.goto(url)
  await connected
  const shows = async (values) => {
    await expect.poll(() => page.textContent('output'), PATIENT).toBe(JSON.stringify(values))
    await setTimeout(BETWEEN_SAVES_MS)
  }
  await page.evaluate(`addEventListener('unplugin-ecore:update', ({ detail }) => (window.dropped = detail.dropped))`)

  await page.fill('input', 'te')
  await shows({ name: 'te', price: 'price' })
  app.write({ 'base.ecore': base('name', 'colour') })
  await shows({ name: 'te', colour: 'colour', price: 'price' })
  await page.keyboard.type('a')
  await shows({ name: 'tea', colour: 'colour', price: 'price' })
  expect(warnings).toEqual([])

  await page.evaluate(`first.price = 'dear'`)
  app.write({ 'shop.ecore': shop() })
  await shows({ name: 'tea', colour: 'colour' })
  expect(await page.evaluate('[isSame, dropped]')).toEqual([true, ['[Item tea]: price = "dear"']])
  expect(warnings).toEqual([expect.stringContaining('[Item tea]: price = "dear"')])
  expect(log.join('\n')).not.toMatch(/optimized|reload/i)
})

test.each([
  ['an update that is accepted', true, 'import.meta.hot.accept()'],
  ['a reload', true, ''],
  ['a reload, with a linked package', false, ''],
])('each environment on the server keeps its objects over %s', async (_, installed, accept) => {
  globalThis.kept = {}
  onTestFinished(() => void delete globalThis.kept)
  const entry = (name) => `import { allOfKind } from 'unplugin-ecore/runtime'
    import { Item } from './shop.ecore'
    const kept = (globalThis.kept.${name} ??= { item: new Item({ name: '${name}' }) })
    kept.Item = Item
    kept.seen = allOfKind([kept.item], Item).map((item) => Object.values(item.toJSON())).join()
    ${accept}`
  const app = createApp({ ...SHOP_APP, 'ssr.js': entry('ssr'), 'jobs.js': entry('jobs') }, { installed })
  const { server } = await startDevServer(app, { dts: false }, { environments: { jobs: {} } })
  for (const name of ['ssr', 'jobs']) await server.environments[name].runner.import(`/${name}.js`)
  app.write({ 'shop.ecore': shop(['price', 'stock']) })
  await expect.poll(() => [kept.ssr.seen, kept.jobs.seen], PATIENT).toEqual(['ssr,price,stock', 'jobs,price,stock'])
  expect(kept.ssr.item).not.toBeInstanceOf(kept.jobs.Item)
})

test.each([{}, { ssr: 'main.js' }])('a build has nothing of it: %j', async (options) => {
  const app = createApp(EDITOR)
  const config = { root: app.root, logLevel: 'silent', plugins: [ecorePlugin({ dts: false })] }
  const { output } = await build({ ...config, build: { ...options, write: false, minify: false } })
  const { code, moduleIds } = output.find(({ type }) => type === 'chunk')
  expect(moduleIds.filter((id) => /\/(hot\/|shop\.ecore)/.test(id))).toEqual([app.at('shop.ecore')])
  expect(code).not.toMatch(/modelHasRun|bodiesOf|WeakRef/)
})
