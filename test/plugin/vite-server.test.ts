import path from 'node:path'
import ecore from 'unplugin-ecore/vite'
import { build } from 'vite'
import { expect, test } from 'vitest'
import { createApp, packageFolder, startProcess } from './app.js'
import { startDevServer } from './dev-server.js'
import { base, BROKEN_BASE, DOUBTFUL_BASE, shop, SHOP_APP } from './models.js'

const PATIENT = { timeout: 20_000, interval: 100 }

const WITH_LIBRARY = {
  'package.json': { type: 'module', dependencies: { library: '1' } },
  'entry.js': `import { EObject } from 'unplugin-ecore/runtime'
    import { Named } from 'library'
    import { Item } from '../linked/shop.ecore'
    export const facts = [EObject.isPrototypeOf(Item), new Item() instanceof Named]`,
  '../linked/shop.ecore': shop([], '../app/node_modules/library/base.ecore'),
  'node_modules/library/package.json': { type: 'module', peerDependencies: { 'unplugin-ecore': '*' } },
  'node_modules/library/index.js': `export * from './base.ecore'`,
  'node_modules/library/base.ecore': base('name'),
}

test('declarations are there before any import, follow edits, and go with their model', async () => {
  const app = createApp({
    'src/shop.ecore': shop([], '../../shared/base.ecore'),
    '../shared/base.ecore': base('name'),
    'src/broken.ecore': BROKEN_BASE,
    'public/served.ecore': base(),
  })
  const { log } = await startDevServer(app)
  expect(app.has('src/shop.d.ecore.ts')).toBe(true)
  expect(app.has('../shared/base.d.ecore.ts')).toBe(true)
  expect(app.list('public')).toEqual(['served.ecore'])

  // Vite's watcher starts in the background, and misses what is written before it is ready.
  const editAndLook = () => {
    const isFollowed = app.read('../shared/base.d.ecore.ts').includes('title') && app.has('src/new.d.ecore.ts')
    if (!isFollowed) app.write({ '../shared/base.ecore': base('title'), 'src/new.ecore': base() })
    return isFollowed
  }
  await expect.poll(editAndLook, { ...PATIENT, interval: 500 }).toBe(true)

  app.write({ 'src/new.ecore': BROKEN_BASE })
  await expect.poll(() => log.join(), PATIENT).toContain('new.ecore:4:')
  app.remove('src/new.ecore')
  await expect.poll(() => app.has('src/new.d.ecore.ts'), PATIENT).toBe(false)
})

test.each([true, false])('server rendering follows an edit and a fault (hmr: %s)', async (hmr) => {
  const app = createApp(SHOP_APP)
  const { server } = await startDevServer(app, { dts: false }, { server: { hmr } })
  const features = () =>
    server.ssrLoadModule('/shop.ecore').then(
      ({ Item }) => Object.keys(new Item().toJSON()).join(),
      ({ loc }) => `${path.basename(loc.file)}:${loc.line}`,
    )
  expect(await features()).toBe('name,price')
  app.write({ 'base.ecore': BROKEN_BASE })
  await expect.poll(features, PATIENT).toBe('base.ecore:4')
  app.write({ 'base.ecore': base('title') })
  await expect.poll(features, PATIENT).toBe('title,price')
  expect(app.has('shop.d.ecore.ts')).toBe(false)
})

test('the dev server logs a warning once', async () => {
  const app = createApp({ ...SHOP_APP, 'base.ecore': DOUBTFUL_BASE })
  const { server, log } = await startDevServer(app)
  await server.ssrLoadModule('/shop.ecore')
  await server.transformRequest('/shop.ecore')
  expect(log.filter((line) => line.includes('base.ecore:4'))).toHaveLength(1)
})

test.each([true, false])('server rendering has one runtime for all models (installed: %s)', async (installed) => {
  const { server } = await startDevServer(createApp(WITH_LIBRARY, { installed }))
  expect((await server.ssrLoadModule('/entry.js')).facts).toEqual([true, true])
})

test('Vitest imports models, and runs again after an edit to one that is only referred to', async () => {
  const app = createApp(
    {
      ...WITH_LIBRARY,
      ...SHOP_APP,
      'vitest.config.js': `import ecore from 'unplugin-ecore/vite'
        export default { plugins: [ecore()], test: { globals: true } }`,
      'entry.test.js': `import { facts } from './entry.js'
        import { Item } from './shop.ecore'
        test('facts', () => console.log('seen', facts.join(), Object.keys(new Item().toJSON()).join()))`,
    },
    { installed: true },
  )
  const { logAfter } = startProcess(app, path.join(packageFolder('vitest'), 'vitest.mjs'), '--watch')
  expect(await logAfter({}, 'Waiting for file changes')).toContain('seen true,true name,price')
  await logAfter({ 'base.ecore': base('title') }, 'seen true,true title,price')
})

test.each([true, false])('a build for the server has one runtime for all models (installed: %s)', async (installed) => {
  const app = createApp(WITH_LIBRARY, { installed })
  await build({ root: app.root, logLevel: 'silent', plugins: [ecore()], build: { ssr: 'entry.js' } })
  const script = `import('./dist/entry.js').then(({ facts }) => console.log(facts.join()))`
  expect(app.node('-e', script).stdout).toBe('true,true\n')
})

test('a model outside server.fs.allow is served only once a module imports it', async () => {
  const app = createApp({ '../private/base.ecore': base('secret'), 'main.js': `import '../private/base.ecore'` })
  const { url } = await startDevServer(app, {}, { server: { fs: { allow: [app.root] } } })
  const request = async (file) => (await fetch(new URL(file, url))).text()
  const model = `/@fs/${app.at('../private/base.ecore').replace(/^\//, '')}?import`
  expect(await request(model)).not.toContain('secret')
  expect(app.list('../private')).toEqual(['base.ecore'])
  await request('/main.js')
  expect(await request(model)).toContain('secret')
})

test('server rendering takes models with # in their paths', async () => {
  const app = createApp({
    'entry.js': `export * from './C#/shop.ecore'`,
    'C#/shop.ecore': shop([], 'C%23.ecore'),
    'C#/C#.ecore': base('name'),
  })
  const { server } = await startDevServer(app)
  const { Item } = await server.ssrLoadModule('/entry.js')
  expect(new Item().name).toBe('name')
})
