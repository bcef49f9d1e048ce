import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createApp, packageFolder, tsc } from '../plugin/app.js'
import { command } from '../plugin/command.js'
import { model, money } from '../plugin/models.js'
import { eClass, element } from '../support/ecore-text.js'
import { STRICT } from '../support/project.js'
import { BROKEN_CHESS, chess, CHESS_APP, CIRCLE_APP, clubOf, xmi } from './files.js'

describe('the loader', () => {
  const run = (app, main = 'main.js', ...args) => app.node(...args, '--import', 'unplugin-ecore/register', main)
  const printed = (text) => ({ stdout: `${text}\n`, stderr: '' })

  test('imports a document, and stops at a fault in it', () => {
    const app = createApp(CHESS_APP)
    expect(run(app)).toMatchObject(printed('Chess: ann,bob true'))
    app.write({ 'chess.xmi': BROKEN_CHESS })
    expect(run(app)).toMatchObject({ status: 1, stderr: expect.stringContaining('chess.xmi:3:21: error') })
  })

  test('links a circle, for import and for require', () => {
    const required = CIRCLE_APP['main.js'].replace(/import (\w) from (.*)/g, 'const $1 = require($2).default')
    const app = createApp({ ...CIRCLE_APP, 'main.cjs': required })
    for (const main of ['main.js', 'main.cjs']) expect(run(app, main)).toMatchObject(printed('true true true'))
  })

  test('takes the globs of the config file, and leaves other files of those extensions', () => {
    const app = createApp({
      ...CHESS_APP,
      'ecore.config.json': { documents: ['*.club', './data/*.json'] },
      'deep/go.club': clubOf('Go'),
      'data/darts.json': { eClass: 'urn:club#//Club', name: 'Darts' },
      'main.js': `import go from './deep/go.club'\nimport darts from './data/darts.json'\nconsole.log(go.name, darts.members.length)`,
      'main.cjs': `console.log(require('./data/darts.json').default.name, require('./package.json').type)`,
    })
    expect(run(app)).toMatchObject(printed('Go 0'))
    expect(run(app, 'main.cjs')).toMatchObject(printed('Darts module'))
  })

  test('runs a converter in TypeScript', () => {
    const app = createApp({
      'main.js': `import priced from './a.xmi'\nconsole.log(priced.price.cents)`,
      'a.xmi': xmi('prices:Priced', { price: 990 }),
      'prices.ecore': money.model,
      'money.ts': money.module,
      'ecore.config.json': { dataTypes: money.option('./money') },
    })
    expect(run(app)).toMatchObject(printed('990'))
  })

  test("leaves a document to the app's own loader", () => {
    const app = createApp({
      'main.js': `import text from './chess.xmi'\nconsole.log(text)`,
      'chess.xmi': chess(),
      'hooks.js': `export const load = (url, context, next) =>
        url.endsWith('.xmi') ? { format: 'module', source: 'export default "own"', shortCircuit: true } : next(url, context)`,
      'own.js': `import { register } from 'node:module'\nregister('./hooks.js', import.meta.url)`,
    })
    expect(run(app, 'main.js', '--import', './own.js').stdout).toBe('own\n')
  })
})

test('Vitest imports documents', () => {
  const app = createApp({
    ...CIRCLE_APP,
    'vite.config.js': `import ecore from 'unplugin-ecore/vite'\nexport default { plugins: [ecore()], test: { globals: true } }`,
    'circle.test.js': CIRCLE_APP['main.js'].replace(
      /console.log\((.*)\)/,
      `test('links', () => expect([$1]).toEqual([true, true, true]))`,
    ),
  })
  expect(app.node(join(packageFolder('vitest'), 'vitest.mjs'), 'run')).toMatchObject({ status: 0 })
})

describe('types', () => {
  const TYPED = {
    ...CHESS_APP,
    'boxes.ecore': model('boxes', eClass('Box', element('eTypeParameters', { name: 'T' }))),
    'box.xmi': xmi('boxes:Box'),
    'never-imported.xmi': BROKEN_CHESS,
    'use.ts': `import box from './box.xmi'
import chess, { resource } from './chess.xmi'
import { Club } from './models/club.ecore'
export const clubs: Club[] = [chess, resource.root(Club)]
// @ts-expect-error
chess.nmae
// @ts-expect-error
box.size`,
  }

  test('come from the command, which fails only for a document that is imported', async () => {
    const app = createApp({ ...TYPED, 'tsconfig.json': { compilerOptions: STRICT } })
    expect(await command(app, 'types')).toMatchObject({ status: 0, stderr: '' })
    for (const typescript of ['typescript-5', 'typescript'])
      expect(tsc(app, typescript)).toMatchObject({ status: 0, stdout: '' })
    app.write({ 'chess.xmi': BROKEN_CHESS })
    expect(await command(app, 'types')).toMatchObject({ status: 1, stderr: expect.stringContaining('chess.xmi:3:21') })
  })

  test('come from the content mapper, which reports a fault at its line', () => {
    const compilerOptions = { ...STRICT, allowArbitraryExtensions: false }
    const app = createApp({
      ...TYPED,
      'ecore.config.json': { documents: ['*.club'] },
      'go.club': clubOf('Go'),
      'more.ts': `import go from './go.club'\nexport const name: string | undefined = go.name`,
      'tsconfig.json': {
        compilerOptions,
        contentMappers: [{ package: 'unplugin-ecore' }, { package: 'unplugin-ecore', extensions: ['.club'] }],
      },
    })
    const check = () => tsc(app, 'typescript', '--runExternalCode')
    expect(check()).toMatchObject({ status: 0, stdout: '' })
    expect(app.has('chess.d.xmi.ts')).toBe(false)
    app.write({ 'chess.xmi': BROKEN_CHESS })
    expect(check().stdout).toMatch(/^chess\.xmi\(3,21\): error .*"old"/m)
  })
})
