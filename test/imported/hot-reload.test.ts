import { setTimeout } from 'node:timers/promises'
import { expect, test } from 'vitest'
import { serve } from '../hot/server.js'
import { createApp } from '../plugin/app.js'
import { startDevServer } from '../plugin/dev-server.js'
import { BETWEEN_SAVES_MS, useBrowser } from '../support/browser.js'
import { attribute } from '../support/ecore-text.js'
import { SLOW } from '../support/slow.js'
import { BROKEN_CHESS, chess, CHESS_APP, CIRCLE_APP, club, clubOf, href, member } from './files.js'

const openPage = useBrowser()
const PATIENT = { timeout: 20_000 }

async function open(context, files, text) {
  const page = await openPage(context)
  const app = createApp({
    ...files,
    'index.html': '<output></output><script type="module" src="/main.js"></script>',
    'main.js': `${text}\nimport.meta.hot.accept()`.replace(
      'console.log(',
      `document.querySelector('output').textContent = Array.of(`,
    ),
  })
  const { url } = await startDevServer(app)
  const connected = page.waitForEvent('console', (message) => message.text().includes('[vite] connected'))
  await page.goto(url)
  await connected
  await page.evaluate('window.marker = true')
  const overlay = page.locator('vite-error-overlay')
  const until = async (read, expected) => {
    await expect.poll(() => read().catch(String), PATIENT).toEqual(expected)
    await setTimeout(BETWEEN_SAVES_MS)
  }
  return {
    app,
    keptState: () => page.evaluate('window.marker'),
    shows: (shown) => until(async () => [await page.textContent('output'), await overlay.count()], [shown, 0]),
    showsError: (place) => until(() => overlay.locator('.file').textContent(), expect.stringContaining(place)),
  }
}

test(
  'an edit of a document or its metamodel reaches the page, and a fault shows in the overlay',
  SLOW,
  async (context) => {
    const main = `import chess from './chess.xmi'\nconsole.log(chess.members[0].name, chess.members[0].rank)`
    const { app, shows, showsError, keptState } = await open(context, CHESS_APP, main)
    await shows('ann,')
    app.write({ 'chess.xmi': chess('amy') })
    await shows('amy,')
    app.write({ 'chess.xmi': BROKEN_CHESS })
    await showsError('chess.xmi:3:')
    app.write({ 'chess.xmi': chess('ada') })
    await shows('ada,')
    app.write({ 'models/club.ecore': club(attribute('rank', 'EInt', { defaultValueLiteral: 3 })) })
    await shows('ada,3')
    expect(await keptState()).toBe(true)
    await expect.poll(() => app.has('chess.d.xmi.ts'), PATIENT).toBe(true)
  },
)

test('the dev server takes a document in JSON by the globs of the config file', SLOW, async (context) => {
  const darts = (name) => ({ 'darts.json': { eClass: 'urn:club#//Club', name } })
  const files = { ...CHESS_APP, ...darts('Darts'), 'ecore.config.json': { documents: ['darts.json'] } }
  const { app, shows } = await open(
    context,
    files,
    `import darts from './darts.json'\nconsole.log(darts.name, darts.members.length)`,
  )
  await shows('Darts,0')
  app.write(darts('Arrows'))
  await shows('Arrows,0')
  expect(app.has('darts.d.json.ts')).toBe(true)
})

test('the dev server gives no document from outside server.fs.allow', async () => {
  const app = createApp({ ...CHESS_APP, '../private/secret.xmi': chess('secret'), '../private/club.ecore': club() })
  const { url } = await startDevServer(app, {}, { server: { fs: { allow: [app.root] } } })
  const textAt = async (file) => (await fetch(`${url}@fs${app.at(file)}?import`)).text()
  expect(await textAt('chess.xmi')).toContain('bob')
  expect(await textAt('../private/secret.xmi')).not.toContain('bob')
})

test('a circle stays linked when any of its files is edited', SLOW, async (context) => {
  const main = CIRCLE_APP['main.js'].replace('console.log(', 'console.log(bob.name, ann.idol.name, ')
  const { app, shows, keptState } = await open(context, CIRCLE_APP, main)
  await shows('bob,cy,true,true,true')
  app.write({ 'b.xmi': CIRCLE_APP['b.xmi'].replace('bob', 'ben') })
  await shows('ben,cy,true,true,true')
  app.write({ 'c.club': CIRCLE_APP['c.club'].replace('"cy"', '"cat"') })
  await shows('ben,cat,true,true,true')
  expect(await keptState()).toBe(true)
})

test('a document that did not run again loses its ends of references to the old objects', async () => {
  const pupil = (name) => clubOf('A', member(name, href('mentor', 'b.xmi#//@members.0')))
  const { load, edit } = await serve({
    'model.ecore': club(),
    'a.xmi': pupil('al'),
    'b.xmi': clubOf('B', member('bob')),
  })
  const old = (await load('a.xmi')).default.members[0]
  const bob = old.mentor
  const fresh = (await edit({ 'a.xmi': pupil('amy') }, 'a.xmi')).default.members[0]
  expect(fresh.mentor).toBe(bob)
  expect(bob.pupils.map(({ name }) => name)).toEqual(['amy'])
})
