import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { STRICT } from '../support/project.js'
import { eClass, extending } from '../support/ecore-text.js'
import { slowUnlessMain } from '../support/slow.js'
import { createApp, packageFolder, startProcess, tsc, tscOf } from './app.js'
import { BUNDLERS } from './bundlers.js'
import { command } from './command.js'
import { base, BROKEN_BASE, model, money, shop, SHOP_APP } from './models.js'

const tsconfig = (compilerOptions, more) => ({
  compilerOptions: { ...STRICT, allowArbitraryExtensions: false, ...compilerOptions },
  ...more,
})

/** Each line of use.ts compiles only if the types of one file of the model were found. */
const TYPED_APP = {
  'main.js': `export * from './src/shop.ecore'`,
  'ecore.config.json': { dataTypes: money.option('./src/money.ts') },
  'src/money.ts': money.module,
  'src/prices.ecore': money.model,
  '../shared/base.ecore': base('name'),
  '../shared/package.json': { type: 'module' },
  'src/shop.ecore': model(
    'shop',
    eClass('Item', extending('../../shared/base.ecore#//Named', 'prices.ecore#//Priced')),
  ),
  'src/use.ts': `import { Item } from './shop.ecore'
export const name: string = new Item().name
export const cents: number = new Item().price.cents
// @ts-expect-error
new Item().nmae`,
}

describe('declaration files', () => {
  for (const typescript of ['typescript-5', 'typescript-6', 'typescript'])
    test(`pass ${typescript} under nodenext and bundler`, slowUnlessMain(typescript), async () => {
      const app = createApp({ ...TYPED_APP, 'tsconfig.json': tsconfig({ allowArbitraryExtensions: true }) })
      expect((await command(app, 'types')).status).toBe(0)
      expect(tsc(app, typescript)).toMatchObject({ status: 0, stdout: '' })
      expect(tsc(app, typescript, '--module', 'esnext', '--moduleResolution', 'bundler')).toMatchObject({ status: 0 })
    })

  test('go into a folder for rootDirs, the same from the plugin and from the command', async () => {
    const app = createApp({
      ...TYPED_APP,
      'tsconfig.json': tsconfig({ allowArbitraryExtensions: true, rootDirs: ['.', '.types'] }),
    })
    await BUNDLERS.esbuild.build(app, { dts: '.types' })
    expect(app.list('.types/src')).toEqual(['prices.d.ecore.ts', 'shop.d.ecore.ts'])
    expect(app.has('src/shop.d.ecore.ts')).toBe(false)
    expect(tsc(app, 'typescript')).toMatchObject({ status: 0, stdout: '' })
    expect((await command(app, 'types', '--out', '.types')).stdout).toContain('Wrote 0 files for 3 models')
  })

  test('in a linked folder are the same by either path, and tsc finds them through the link', async () => {
    const app = createApp({
      'tsconfig.json': tsconfig({ allowArbitraryExtensions: true }, { files: ['src/use.ts'] }),
      '../shared/shop.ecore': shop(),
      '../shared/base.ecore': base('name'),
      'main.js': `export * from './src/models/shop.ecore'`,
      'src/use.ts': `import { Item } from './models/shop.ecore'\nexport const name: string = new Item().name`,
    })
    app.link('src/models', app.at('../shared'))
    await BUNDLERS.esbuild.build(app)
    expect((await command(app, 'types')).stdout).toContain('Wrote 0 files')
    expect(tsc(app, 'typescript')).toMatchObject({ status: 0, stdout: '' })
  })

  test('are left alone while they are right, and written again when they are gone', async () => {
    const app = createApp(SHOP_APP)
    await BUNDLERS.esbuild.build(app)
    const { ino, mtimeMs } = fs.statSync(app.at('shop.d.ecore.ts'))
    app.remove('base.d.ecore.ts')
    await BUNDLERS.esbuild.build(app)
    expect(fs.statSync(app.at('shop.d.ecore.ts'))).toMatchObject({ ino, mtimeMs })
    expect(app.has('base.d.ecore.ts')).toBe(true)
  })

  test('that are written by hand or cannot be written give a warning, and the build goes on', async () => {
    const app = createApp({ ...SHOP_APP, 'shop.d.ecore.ts': '// mine', 'base.d.ecore.ts/in-the-way': '' })
    const { errors, warnings } = await BUNDLERS.esbuild.build(app)
    expect(errors).toEqual([])
    expect(warnings.map(({ text }) => text).sort()).toEqual([
      expect.stringContaining('base.d.ecore.ts could not be written'),
      expect.stringContaining('shop.d.ecore.ts was not generated'),
    ])
    expect(app.read('shop.d.ecore.ts')).toBe('// mine')
  })
})

describe('advice on allowArbitraryExtensions', () => {
  const adviceFor = async (files) => (await BUNDLERS.esbuild.build(createApp({ ...TYPED_APP, ...files }))).warnings

  test('is given once, with the line to add', async () => {
    expect(await adviceFor({ 'tsconfig.json': '{ /* empty */ }' })).toMatchObject([
      { text: expect.stringMatching(/tsconfig\.json:\n *"allowArbitraryExtensions": true/) },
    ])
  })

  test('follows extends and references', async () => {
    const enabled = tsconfig({ allowArbitraryExtensions: true }, { include: ['src'] })
    const listing = { files: [], references: [{ path: './tsconfig.node.json' }, { path: './tsconfig.app.json' }] }
    const template = { 'tsconfig.json': listing, 'tsconfig.node.json': { include: ['vite.config.ts'] } }
    expect(await adviceFor({ 'tsconfig.json': { extends: './base.json' }, 'base.json': enabled })).toEqual([])
    expect(await adviceFor({ ...template, 'tsconfig.app.json': enabled })).toEqual([])
    const misplaced = JSON.stringify({ ...listing, compilerOptions: { allowArbitraryExtensions: true } }, undefined, 2)
    for (const root of [listing, misplaced])
      expect(
        await adviceFor({ ...template, 'tsconfig.json': root, 'tsconfig.app.json': { include: ['src'] } }),
      ).toMatchObject([{ text: expect.stringContaining('tsconfig.app.json') }])
  })
})

describe('the content mapper', () => {
  const MAPPED = { 'tsconfig.json': tsconfig({}, { contentMappers: [{ package: 'unplugin-ecore' }] }) }
  const check = (app) => tsc(app, 'typescript', '--runExternalCode')

  test('gives tsc the types with nothing on disk', () => {
    const app = createApp({ ...TYPED_APP, ...MAPPED })
    expect(check(app)).toMatchObject({ status: 0, stdout: '' })
    expect(app.list('src').filter((file) => file.includes('.d.'))).toEqual([])
    app.write({ 'src/use.ts': `import { Item } from './shop.ecore'\nnew Item().name = 1` })
    expect(check(app).stdout).toMatch(/^src\/use\.ts\(2,1\): error TS2322/)
  })

  test('reports a fault at its line, also in a file that is only referred to', () => {
    const app = createApp({
      ...MAPPED,
      'use.ts': `import './shop.ecore'`,
      'shop.ecore': shop([], '../shared/base.ecore'),
      '../shared/base.ecore': BROKEN_BASE.replaceAll('\n', '\r\n'),
    })
    const { stdout, status } = check(app)
    expect(stdout).toMatch(/^\.\.\/shared\/base\.ecore\(4,62\): error .*Nothing/m)
    expect(status).not.toBe(0)
  })

  test('in watch mode, a model recovers when the one that it refers to is mended', async () => {
    const use = `import { Item } from './shop.ecore'\nnew Item().title`
    const app = createApp({ ...MAPPED, ...SHOP_APP, 'use.ts': use, 'base.ecore': BROKEN_BASE })
    const { logAfter } = startProcess(app, tscOf('typescript'), '--runExternalCode', '--watch', '--pretty', 'false')
    expect(await logAfter({}, 'Watching')).toContain('base.ecore(4,62)')
    await logAfter({ 'base.ecore': base('title') }, 'Found 0 errors')
  })

  test.each([
    ['ISO-8859-1', (text) => Buffer.from(text, 'latin1')],
    ['UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('reads a model in %s', (encoding, encode) => {
    const app = createApp({
      ...MAPPED,
      'use.ts': `import { Named } from './base.ecore'\nnew Named().größe`,
      'base.ecore': encode(base('größe').replace('UTF-8', encoding)),
    })
    expect(check(app)).toMatchObject({ status: 0, stdout: '' })
  })
})

test('the entries are typed without any bundler, and fit each that is there', () => {
  const names = Object.keys(BUNDLERS)
  const app = createApp(
    {
      'tsconfig.json': tsconfig({ skipLibCheck: false }),
      'alone.ts': `${names.map((name) => `import ${name} from 'unplugin-ecore/${name}'\n${name}({ dts: false })`).join('\n')}
        export { compile } from 'unplugin-ecore/api'
        // @ts-expect-error
        vite({ dts: 1 })`,
    },
    { installed: true },
  )
  app.remove('node_modules/unplugin-ecore/node_modules')
  expect(tsc(app, 'typescript')).toMatchObject({ status: 0, stdout: '' })

  const configs = {
    vite: ['vite', 'UserConfig'],
    esbuild: ['esbuild', 'BuildOptions'],
    webpack: ['webpack', 'Configuration'],
    rspack: ['@rspack/core', 'Configuration'],
    rollup: ['rollup', 'RollupOptions'],
    rolldown: ['rolldown', 'RolldownOptions'],
  }
  for (const [name, [from, type]] of Object.entries(configs)) {
    app.link(`node_modules/${from}`, packageFolder(from))
    app.write({
      [`${name}.ts`]: `import type { ${type} } from '${from}'
        import ecore from 'unplugin-ecore/${name}'
        export default { plugins: [ecore()] } satisfies ${type}`,
    })
  }
  expect(tsc(app, 'typescript', '--skipLibCheck')).toMatchObject({ status: 0, stdout: '' })
})
