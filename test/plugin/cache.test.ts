import { execFile } from 'node:child_process'
import fs from 'node:fs'
import { promisify } from 'node:util'
import { expect, test } from 'vitest'
import { SLOW } from '../support/slow.js'
import { createApp, packageFolder } from './app.js'
import { runBundle } from './bundlers.js'
import { base, MAIN, shop, SHOP_APP } from './models.js'

const CACHE = 'node_modules/.cache/unplugin-ecore'

/** An app whose build is a process of its own, and tells whether it loaded ts-morph. */
function createBuiltApp(files, appOptions) {
  const app = createApp(
    {
      ...SHOP_APP,
      'build.js': `import { createRequire } from 'node:module'
        import { build } from 'esbuild'
        import ecore from 'unplugin-ecore/esbuild'
        const plugins = [ecore(JSON.parse(process.argv[2] ?? '{}'))]
        await build({ entryPoints: ['main.js'], outfile: 'out/main.mjs', bundle: true, format: 'esm', plugins })
        const loaded = Object.keys(createRequire(import.meta.url).cache)
        console.log(loaded.some((file) => file.includes('ts-morph')) ? 'compiled' : 'cached')`,
      ...files,
    },
    appOptions,
  )
  app.link('node_modules/esbuild', packageFolder('esbuild'))
  const build = (options = {}) => {
    const { stdout, stderr } = app.node('build.js', JSON.stringify(options))
    return `${stdout.trim()}${stderr} ${runBundle(app)}`
  }
  return { app, build }
}

test('an unchanged model never loads ts-morph, whatever its time stamp', () => {
  const { app, build } = createBuiltApp()
  expect(build()).toBe('compiled name,price')
  app.write({ 'shop.ecore': SHOP_APP['shop.ecore'] })
  app.remove('shop.d.ecore.ts')
  expect(build()).toBe('cached name,price')
  expect(app.has('shop.d.ecore.ts')).toBe(true)
})

test('an edit counts even with the same size and time stamp, and only for what depends on it', () => {
  const { app, build } = createBuiltApp({ 'main.js': `${MAIN}\nimport './other.ecore'`, 'other.ecore': base() })
  const entries = () => app.list(CACHE).map((name) => fs.statSync(app.at(`${CACHE}/${name}`)).ino)
  fs.utimesSync(app.at('base.ecore'), 1e9, 1e9)
  build({ dts: false })
  const before = entries()
  app.write({ 'base.ecore': base('nome') })
  fs.utimesSync(app.at('base.ecore'), 1e9, 1e9)
  expect(build({ dts: false })).toBe('compiled nome,price')
  expect(entries().filter((inode, index) => inode !== before[index])).toHaveLength(2)
})

test('options, a new config file and another version each count', () => {
  const files = { 'shop.ecore': shop([], 'urn:base'), 'other.ecore': base('other') }
  const { app, build } = createBuiltApp(files, { installed: true })
  expect(build({ uriMap: { 'urn:base': 'base.ecore' } })).toBe('compiled name')
  expect(build({ uriMap: { 'urn:base': 'other.ecore' } })).toBe('compiled other')

  app.write({ 'shop.ecore': shop() })
  expect(build()).toBe('compiled name')
  app.write({ 'ecore.config.json': { uriMap: { 'base.ecore': 'other.ecore' } } })
  expect(build()).toBe('compiled other')

  const manifest = 'node_modules/unplugin-ecore/package.json'
  app.write({ [manifest]: { ...JSON.parse(app.read(manifest)), version: '99.0.0' } })
  expect(build()).toBe('compiled other')
})

test('a damaged or unwritable cache only costs time', SLOW, () => {
  const { app, build } = createBuiltApp()
  build()
  const damages = [(text) => text.slice(0, 100), (text) => text.replaceAll('price', 'prize'), () => '']
  for (const damage of damages) {
    for (const file of app.list(CACHE).map((name) => app.at(`${CACHE}/${name}`)))
      fs.writeFileSync(file, damage(fs.readFileSync(file, 'latin1')), 'latin1')
    expect(build()).toBe('compiled name,price')
  }
  app.remove('node_modules/.cache')
  app.write({ 'node_modules/.cache': 'a file in the way' })
  expect(build()).toBe('compiled name,price')
})

test('builds at the same time leave a sound cache and nothing else', SLOW, async () => {
  const { app, build } = createBuiltApp()
  const start = () => promisify(execFile)(process.execPath, ['build.js'], { cwd: app.root })
  for (const { stderr } of await Promise.all([start(), start(), start()])) expect(stderr).toBe('')
  expect(build()).toBe('cached name,price')
  expect([...app.list(CACHE), ...fs.readdirSync(app.root)].filter((name) => name.endsWith('.tmp'))).toEqual([])
})

test('entries that are a month old are cleared', () => {
  const { app, build } = createBuiltApp({ [`${CACHE}/old`]: '' })
  fs.utimesSync(app.at(`${CACHE}/old`), 1e9, 1e9)
  build()
  expect(app.list(CACHE)).not.toContain('old')
})
