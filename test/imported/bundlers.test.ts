import forEsbuild from 'unplugin-ecore/esbuild'
import forRolldown from 'unplugin-ecore/rolldown'
import forRollup from 'unplugin-ecore/rollup'
import forVite from 'unplugin-ecore/vite'
import { describe, expect, test } from 'vitest'
import { createApp } from '../plugin/app.js'
import { BUNDLERS, runBundle } from '../plugin/bundlers.js'
import { startWatching } from '../plugin/watching.js'
import { slowUnlessMain } from '../support/slow.js'
import { BROKEN_CHESS, chess, CHESS_APP, CIRCLE_APP, club, clubOf } from './files.js'

const CLEAN = { errors: [], warnings: [] }
const PRINT_TEXT = `import text from './chess.xmi'\nconsole.log(typeof text, text.length)`

/** How an app has each tool give it the text of the file. */
const asText = {
  name: 'text',
  transform: (code, id) =>
    id.endsWith('.xmi') ? { code: `export default ${JSON.stringify(code)}`, map: { mappings: '' } } : null,
}
const asSource = { module: { rules: [{ test: /\.xmi$/, type: 'asset/source' }] } }

for (const [name, bundler] of Object.entries(BUNDLERS))
  describe(name, slowUnlessMain(name), () => {
    test("gives objects of the app's classes, and bundles no XML, no parser and no path", async () => {
      const app = createApp(CHESS_APP)
      expect(await bundler.build(app)).toEqual(CLEAN)
      expect(runBundle(app)).toBe('Chess: ann,bob true')
      expect(app.read('out/main.mjs')).not.toMatch(/<\?xml|xmlns|CDATA|<members/i)
      expect(app.read('chess.d.xmi.ts')).toContain("import('./models/club.ecore').Club")
    })

    test('links documents in a circle', async () => {
      const app = createApp(CIRCLE_APP)
      expect(await bundler.build(app)).toEqual(CLEAN)
      expect(runBundle(app)).toBe('true true true')
    })

    test('takes other extensions, JSON too, and a file in Latin-1', async () => {
      const app = createApp({
        ...CHESS_APP,
        'chess.xmi': Buffer.from(clubOf('Échecs').replace('UTF-8', 'ISO-8859-1'), 'latin1'),
        'data/go.club': clubOf('Go'),
        'data/darts.json': { eClass: 'urn:club#//Club', name: 'Darts', members: [{ name: 'dee' }] },
        'main.js': `import chess from './chess.xmi'
        import go from './data/go.club'
        import darts from './data/darts.json'
        console.log(chess.name, go.name, darts.members[0].club.name)`,
      })
      expect(await bundler.build(app, { documents: ['data/*.{club,json}'] })).toEqual(CLEAN)
      expect(runBundle(app)).toBe('Échecs Go Darts')
      expect(app.has('data/go.d.club.ts')).toBe(true)
    })

    test('keeps text that looks like code as text', async () => {
      const name = `'"\`\${1}\\ </script> process.env.NODE_ENV import.meta.env.DEV import.meta.glob('./*') import('x') __VITE_PRELOAD__ $& \u2028 //# sourceMappingURL=x`
      const app = createApp({
        ...CHESS_APP,
        'chess.xmi': clubOf(name),
        'main.js': `import chess from './chess.xmi'\nconsole.log(encodeURI(chess.name))`,
      })
      expect(await bundler.build(app)).toEqual(CLEAN)
      expect(runBundle(app)).toBe(encodeURI(name))
    })

    test('watches the document and its metamodel, and reports a fault at its line', async () => {
      const app = createApp(CHESS_APP)
      const watching = await startWatching(bundler, app)
      await watching.prints('Chess: ann,bob true')
      app.write({ 'chess.xmi': BROKEN_CHESS })
      await watching.fails('chess.xmi:3:21')
      app.write({ 'chess.xmi': chess('amy') })
      await watching.prints('Chess: amy,bob true')
      app.write({ 'models/club.ecore': club().replace('"Guest"', '"Visitor"') })
      await watching.fails(/^chess\.xmi:4:/)
    })
  })

describe("the app's own way to import the file stays", () => {
  const TEXT = `string ${chess().length}`
  const prints = async (name, more, main = PRINT_TEXT) => {
    const app = createApp({
      'main.js': main,
      'chess.xmi': chess(),
      'text.cjs': 'module.exports = (text) => `export default ${JSON.stringify(text)}`',
    })
    expect(await BUNDLERS[name].build(app, {}, typeof more === 'function' ? more(app) : more)).toEqual(CLEAN)
    return runBundle(app)
  }

  test.each([
    ['esbuild', { loader: { '.xmi': 'text' } }],
    ['webpack', asSource],
    ['rspack', asSource],
    ['webpack', (app) => ({ module: { rules: [{ test: /\.xmi$/, use: app.at('text.cjs') }] } })],
    ['rspack', (app) => ({ module: { rules: [{ test: /\.xmi$/, use: app.at('text.cjs') }] } })],
    ['rolldown', { moduleTypes: { '.xmi': 'text' } }],
  ])('a rule of %s', async (name, more) => expect(await prints(name, more)).toBe(TEXT))

  test.each([
    ['rollup', forRollup],
    ['rolldown', forRolldown],
    ['vite', forVite],
  ])('a later plugin of %s', async (name, ecore) => {
    expect(await prints(name, { plugins: [ecore(), asText] })).toBe(TEXT)
  })

  test('a later plugin of esbuild, in each build that it is used for', async () => {
    const setup = (build) => build.onLoad({ filter: /\.xmi$/ }, () => ({ contents: chess(), loader: 'text' }))
    const more = { plugins: [forEsbuild(), { name: 'text', setup }] }
    expect([await prints('esbuild', more), await prints('esbuild', more)]).toEqual([TEXT, TEXT])
    expect(more.plugins[1].setup).toBe(setup)
  })

  test("Vite's ?raw and assetsInclude", async () => {
    expect(await prints('vite', {}, PRINT_TEXT.replace('.xmi', '.xmi?raw'))).toBe(TEXT)
    expect(await prints('vite', { assetsInclude: ['**/*.xmi'] })).toMatch(/^string/)
  })
})

test('esbuild compiles a document that a later plugin has no use for', async () => {
  const app = createApp(CHESS_APP)
  await BUNDLERS.esbuild.build(app, {}, { plugins: [forEsbuild(), { name: 'other', setup() {} }] })
  expect(runBundle(app)).toBe('Chess: ann,bob true')
})
