import { expect, test } from 'vitest'
import { chess, club } from '../imported/files.js'
import { createApp } from './app.js'
import { BUNDLERS, runBundle } from './bundlers.js'
import { command } from './command.js'
import { startDevServer } from './dev-server.js'
import { base, MAIN, shop, SHOP_APP } from './models.js'

const LIBRARY = 'node_modules/@acme/base'

test.each([
  ['its folder', '@acme/base/model/base.ecore', undefined],
  ['an export', '@acme/base/model', { './model': './model/base.ecore' }],
  ['a pattern of exports', '@acme/base/base.ecore', { './*': { default: './model/*' } }],
  ['its name alone', '@acme/base', './model/base.ecore'],
])('a model names one in a package by %s', async (_, path, exports) => {
  const app = createApp({
    'main.js': MAIN,
    'shop.ecore': shop(['price'], path),
    [`${LIBRARY}/package.json`]: { name: '@acme/base', exports },
    [`${LIBRARY}/model/base.ecore`]: base('name'),
  })
  expect((await BUNDLERS.esbuild.build(app)).errors).toEqual([])
  expect(runBundle(app)).toBe('name,price')
})

test('a file beside the model comes before a package of that name', async () => {
  const app = createApp({
    'main.js': MAIN,
    'shop.ecore': shop([], 'base/base.ecore'),
    'base/base.ecore': base('near'),
    'node_modules/base/package.json': { name: 'base' },
    'node_modules/base/base.ecore': base('far'),
  })
  await BUNDLERS.esbuild.build(app)
  expect(runBundle(app)).toBe('near')
})

async function createAppWithClasses() {
  const app = createApp({
    'main.js': `import { Named } from '@acme/base'
      import { Item } from './shop.ecore'
      console.log(new Item() instanceof Named)`,
    'shop.ecore': shop(['price'], '@acme/base/base.ecore'),
    [`${LIBRARY}/base.ecore`]: base('name'),
    [`${LIBRARY}/package.json`]: {
      name: '@acme/base',
      type: 'module',
      exports: { '.': { ecore: './base.ecore', default: './base.js' } },
    },
  })
  const { compile } = await import('unplugin-ecore/api')
  app.write({ [`${LIBRARY}/base.js`]: (await compile(app.at(`${LIBRARY}/base.ecore`))).code })
  return app
}

test('a model extends the very classes that a package has generated: in a bundle, the loader and the API', async () => {
  const app = await createAppWithClasses()
  await BUNDLERS.esbuild.build(app)
  expect(runBundle(app)).toBe('true')
  expect(app.read('shop.d.ecore.ts')).toMatch(/from ["']@acme\/base["']/)
  expect(app.node('--import', 'unplugin-ecore/register', 'main.js')).toMatchObject({ stdout: 'true\n', stderr: '' })
  app.write({
    'api.js': `import { Named } from '@acme/base'
      import { compile } from 'unplugin-ecore/api'
      const { Item } = await (await compile('shop.ecore')).load()
      console.log(new Item() instanceof Named)`,
  })
  expect(app.node('api.js')).toMatchObject({ stdout: 'true\n', stderr: '' })
})

test('generate imports those classes, and writes no copy', async () => {
  const app = await createAppWithClasses()
  await command(app, 'generate', 'shop.ecore', '--out', 'gen')
  expect(app.list('gen')).toEqual(['shop.ts'])
  expect(app.read('gen/shop.ts')).toMatch(/from ["']@acme\/base["']/)
})

test.each([
  ['./base.js', {}, []],
  ['./base.ts', {}, ['--import-ending', 'ts']],
  ['./base', { 'package.json': { dependencies: { next: '16' } } }, []],
  ['./base.js', { 'package.json': { dependencies: { next: '16' } } }, ['--import-ending', 'js']],
])('generated files import each other as %s, with %j and %j', async (specifier, files, flags) => {
  const app = createApp({ ...SHOP_APP, ...files })
  await command(app, 'generate', '--out', 'gen', ...flags)
  expect(/from ["'](\..*)["']/.exec(app.read('gen/shop.ts'))[1]).toBe(specifier)
})

test('generate refuses another ending', async () => {
  const { status, stderr } = await command(createApp(SHOP_APP), 'generate', '--out', 'gen', '--import-ending', 'mjs')
  expect([status, stderr]).toEqual([2, expect.stringContaining('takes js, ts or none, not mjs')])
})

/** `wrapper` depends on `clubs`, and imports its model and its document by their exports. */
function createAppWithLibraries() {
  const peerDependencies = { 'unplugin-ecore': '*' }
  const exports = { './model': './club.ecore', './sample': './chess.xmi' }
  return createApp({
    'package.json': { type: 'module', dependencies: { wrapper: '1' } },
    'index.html': '<script type="module" src="/main.js"></script>',
    'main.js': `export * from 'wrapper'`,
    'node_modules/wrapper/package.json': {
      name: 'wrapper',
      type: 'module',
      main: 'index.js',
      dependencies: { clubs: '1' },
    },
    'node_modules/wrapper/index.js': `export { Club } from 'clubs/model'\nexport { default as chess } from 'clubs/sample'`,
    'node_modules/clubs/package.json': { name: 'clubs', type: 'module', exports, peerDependencies },
    'node_modules/clubs/club.ecore': club(),
    'node_modules/clubs/chess.xmi': chess(),
  })
}

test('Vite runs a library that depends on one with a model and a document, in any environment on the server', async () => {
  const { server } = await startDevServer(createAppWithLibraries(), {}, { environments: { edge: {} } })
  for (const name of ['ssr', 'edge']) {
    const { Club, chess: root } = await server.environments[name].runner.import('/main.js')
    expect(root).toBeInstanceOf(Club)
  }
})

test("Vite's optimizer leaves those files out of the library's bundle", async () => {
  const app = createAppWithLibraries()
  await startDevServer(app)
  const bundled = 'node_modules/.vite/deps/wrapper.js'
  await expect.poll(() => app.has(bundled), { timeout: 60_000 }).toBe(true)
  expect(app.read(bundled)).toMatch(/from ".*club\.ecore"[^]*from ".*chess\.xmi"/)
})
