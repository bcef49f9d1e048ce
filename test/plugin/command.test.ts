import { describe, expect, test } from 'vitest'
import manifest from '../../package.json' with { type: 'json' }
import { eClass, extending } from '../support/ecore-text.js'
import { BIN, createApp, startProcess, tsc } from './app.js'
import { command } from './command.js'
import { base, BROKEN_BASE, DOUBTFUL_BASE, model, money, shop, SHOP_APP } from './models.js'

test('--help and --version', () => {
  const app = createApp({})
  expect(app.command('--version')).toMatchObject({ status: 0, stdout: `${manifest.version}\n` })
  expect(app.command('--help').stdout).toMatch(/check[^]*types[^]*generate[^]*run[^]*--watch/)
  expect(app.command('generate', '-h')).toMatchObject({ status: 0, stdout: expect.stringContaining('--check') })
  expect(app.command('run', '-h').stdout).not.toMatch(/--watch|MODELS/)
})

test.each([
  [[], 'Start with a command'],
  [['chekc'], 'Did you mean check?'],
  [['check', '--formt', 'json'], 'Did you mean --format?'],
  [['check', '--format', 'xml'], 'text or json'],
  [['check', 'nothing.ecore'], 'no file or folder nothing.ecore'],
  [['check', 'a/*.ecore'], 'No .ecore file matches'],
  [['check', 'nothing.ecore', '--watch'], 'no file or folder'],
  [['generate'], 'needs --out'],
  [['generate', '--out'], '--out'],
  [['generate', '--out', 'main.js'], 'is a file'],
  [['types', '--out', 'main.js'], 'is a file'],
  [['types', '--out', ''], 'is empty'],
  [['check', ''], 'is empty'],
])('wrong usage exits with 2: %j', async (args, message) => {
  expect(await command(createApp(SHOP_APP), ...args)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  })
})

describe('check', () => {
  test('shows each fault once, with its frame and no colour, and exits with 1', () => {
    const { stdout, status } = createApp({ ...SHOP_APP, 'base.ecore': BROKEN_BASE }).command('check')
    expect(stdout).toMatch(/^base\.ecore:4:62: error [^]*> 4 \|[^]*\^[^]*Checked 2 models: 1 error, 0 warnings\.\n$/)
    expect(stdout).not.toContain('\x1b')
    expect(status).toBe(1)
  })

  test.each([
    ['', true],
    ['process.env.NO_COLOR = "1"', false],
  ])('has colour on a terminal, unless it is told not to: %j', (setting, hasColour) => {
    const terminal = `process.stdout.isTTY = true; process.env.TERM = 'xterm'; delete process.env.NO_COLOR; ${setting}`
    const app = createApp({ 'base.ecore': BROKEN_BASE, 'terminal.js': terminal })
    expect(app.node('--import', './terminal.js', BIN, 'check').stdout.includes('\x1b[31m')).toBe(hasColour)
  })

  test('shows progress on stderr once a run has taken long', () => {
    const app = createApp({ ...SHOP_APP, 'slow-clock.js': 'let now = Date.now(); Date.now = () => (now += 5000)' })
    const { stdout, stderr } = app.node('--import', './slow-clock.js', BIN, 'check', '--format', 'json')
    expect([stdout, stderr]).toEqual(['[]\n', '[1/2] base.ecore\n[2/2] shop.ecore\n'])
  })

  test('prints JSON, and a warning does not fail it', () => {
    const app = createApp({ ...SHOP_APP, 'base.ecore': DOUBTFUL_BASE })
    const { stdout, status } = app.command('check', 'shop.ecore', '--format', 'json')
    expect(JSON.parse(stdout)).toMatchObject([{ severity: 'warning', file: app.at('base.ecore'), line: 4 }])
    expect(status).toBe(0)
  })

  test('takes files, folders and globs, and keeps out of node_modules', async () => {
    const files = ['a (1)/x.ecore', 'a (1)/deep/y.ecore', 'b/z.ecore', 'b/node_modules/library/w.ecore']
    const app = createApp(Object.fromEntries(files.map((file) => [file, base()])))
    const checked = async (...args) => /Checked (\d+)/.exec((await command(app, 'check', ...args)).stdout)[1]
    expect([
      await checked(),
      await checked('a (1)'),
      await checked('*/*.ecore', 'b/z.ecore'),
      await checked('../app/b/**'),
    ]).toEqual(['3', '2', '2', '1'])
  })
})

describe('generate', () => {
  const GENERATE = ['generate', 'models/shop.ecore', '--out', 'gen']
  const MODELS = { 'models/shop.ecore': shop(['price'], 'core/base.ecore'), 'models/core/base.ecore': base('name') }

  test('writes files that compile under the strictest tsc, and run', () => {
    const flags = [
      'strict',
      'noUnusedLocals',
      'exactOptionalPropertyTypes',
      'noUncheckedIndexedAccess',
      'erasableSyntaxOnly',
    ]
    const compilerOptions = { ...Object.fromEntries(flags.map((flag) => [flag, true])), module: 'nodenext', types: [] }
    const app = createApp({
      'tsconfig.json': { compilerOptions },
      'ecore.config.json': { dataTypes: money.option('./money.ts') },
      'money.ts': money.module,
      'models/shop.ecore': model(
        'shop',
        eClass('Item', extending('../node_modules/library/base.ecore#//Named', 'core/prices.ecore#//Priced')),
      ),
      'models/core/prices.ecore': money.model,
      'node_modules/library/base.ecore': base('name'),
      'main.ts': `import { Item } from './gen/shop.js'\nconsole.log(new Item().name, new Item().price.cents)`,
    })
    expect(app.command(...GENERATE).status).toBe(0)
    expect(app.list('gen')).toEqual(['core', 'core/prices.ts', 'library', 'library/base.ts', 'shop.ts'])
    expect(tsc(app, 'typescript')).toMatchObject({ status: 0, stdout: '' })
    expect(app.node('main.js').stdout).toBe('name 250\n')
  })

  test('--check fails on missing and stale files, and writes nothing', async () => {
    const app = createApp(MODELS)
    expect((await command(app, ...GENERATE, '--check')).status).toBe(1)
    expect(app.has('gen')).toBe(false)
    await command(app, ...GENERATE)
    app.write({ 'gen/shop.ts': app.read('gen/shop.ts').replaceAll('\n', '\r\n') })
    expect((await command(app, ...GENERATE, '--check')).status).toBe(0)
    app.write({ 'models/core/base.ecore': base('title') })
    expect(await command(app, ...GENERATE, '--check')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('base.ts'),
    })
    expect(app.read('gen/core/base.ts')).not.toContain('title')
  })

  test('writes nothing if a model is broken or a file is not its own', async () => {
    const app = createApp({ ...MODELS, 'gen/core/base.ts': '// mine' })
    expect(await command(app, ...GENERATE)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('gen/core/base.ts'),
    })
    expect(app.read('gen/core/base.ts')).toBe('// mine')
    app.remove('gen/core/base.ts')
    app.write({ 'models/core/base.ecore': BROKEN_BASE })
    expect((await command(app, ...GENERATE)).status).toBe(1)
    expect(app.list('gen')).toEqual(['core'])
  })

  test('does not replace the file of another model of the same name, until that model is gone', async () => {
    const app = createApp({ 'a/model.ecore': base('first'), 'b/model.ecore': base('second') })
    const generate = (folder) => command(app, 'generate', folder, '--out', 'gen')
    await generate('a')
    expect(await generate('b')).toMatchObject({ status: 1, stderr: expect.stringContaining('made from a/model.ecore') })
    expect(app.read('gen/model.ts')).toContain('first')
    app.remove('a')
    expect((await generate('b')).status).toBe(0)
  })

  test('removes the file of a model that is gone, and no other', async () => {
    const app = createApp({ ...MODELS, 'other.ecore': base(), 'gen/mine.ts': '// mine\n// Source: "gone.ecore"' })
    await command(app, ...GENERATE)
    await command(app, 'generate', 'other.ecore', '--out', 'gen')
    app.remove('models/core')
    app.write({ 'models/shop.ecore': base() })
    expect((await command(app, ...GENERATE, '--check')).stderr).toContain('its model has gone')
    await command(app, ...GENERATE)
    expect(app.list('gen')).toEqual(['core', 'mine.ts', 'other.ts', 'shop.ts'])
  })
})

test('--watch follows edits, faults, missing files and new models', async () => {
  const app = createApp({ 'models/shop.ecore': shop([], '../base.ecore'), 'base.ecore': base('name') })
  const { logAfter } = startProcess(app, BIN, 'types', 'models', '--watch')
  const after = (files) => logAfter(files, 'Watching')
  await after({})
  await after({ 'base.ecore': base('title') })
  expect(app.read('base.d.ecore.ts')).toContain('title')
  expect(await after({ 'models/shop.ecore': shop([], '../far/away/base.ecore') })).toContain('shop.ecore:3:')
  await after({ 'far/away/base.ecore': base() })
  expect(app.has('far/away/base.d.ecore.ts')).toBe(true)
  await after({ 'models/new/new.ecore': base() })
  expect(app.has('models/new/new.d.ecore.ts')).toBe(true)
  app.remove('models/new/new.ecore')
  await after({})
  expect(app.has('models/new/new.d.ecore.ts')).toBe(false)
})
