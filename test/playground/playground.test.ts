import { once } from 'node:events'
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { build, createServer, preview } from 'vite'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { BETWEEN_SAVES_MS, useBrowser } from '../support/browser.js'
import { attribute, eClass, ecore } from '../support/ecore-text.js'
import { ROOT } from '../support/project.js'

const openPage = useBrowser()
const root = realpathSync(mkdtempSync(join(tmpdir(), 'ecore-playground-')))
const modelFile = join(root, 'src/casino.ecore')
const MODEL = readFileSync(join(ROOT, 'playground/src/casino.ecore'), 'utf8')
const SAMPLE = readFileSync(join(ROOT, 'playground/src/royale.xmi'), 'utf8')
const EMPTY_SAMPLE = '<casino:Casino xmlns:casino="http://example.org/casino"/>'
const eventually = (read) => expect.poll(read, { timeout: 60_000 })
let server

// A copy, since the tests edit the model.
beforeAll(async () => {
  const installed = join(ROOT, 'playground/node_modules')
  cpSync(join(ROOT, 'playground'), root, { recursive: true, filter: (path) => path !== installed })
  mkdirSync(join(root, 'node_modules'))
  for (const name of readdirSync(installed).filter((one) => !one.startsWith('.')))
    symlinkSync(join(installed, name), join(root, 'node_modules', name), 'junction')
  server = await (await createServer({ root, logLevel: 'silent', server: { port: 0, host: '127.0.0.1' } })).listen()
})
afterAll(async () => {
  await server?.close()
  rmSync(root, { recursive: true, force: true })
})

/** Returns once the server has seen the edit, so that no later page is surprised by it. */
async function save(file, text) {
  if (readFileSync(file, 'utf8') === text) return
  const seen = once(server.watcher, 'change')
  writeFileSync(file, text)
  await seen
  await setTimeout(BETWEEN_SAVES_MS)
}

/** The sample must fit the model, as any imported document must. */
async function saveModel(text, sample = SAMPLE) {
  await save(modelFile, text)
  await save(join(root, 'src/royale.xmi'), sample)
}

async function open(context, model = MODEL) {
  await saveModel(model)
  const page = await openPage(context)
  const errors = []
  page.on('pageerror', (error) => errors.push(error.message))
  await page.goto(server.resolvedUrls.local[0], { timeout: 100_000 })
  await page.locator('.diagram svg').waitFor({ timeout: 100_000 })
  const textOf = (selector) => page.locator(selector).first().innerText()
  const press = (name) => page.getByRole('button', { name, exact: true }).first().click()
  const type = async (label, text) => {
    await page.getByLabel(label, { exact: true }).fill(text)
    await page.keyboard.press('Enter')
  }
  return { page, errors, textOf, press, type, nodes: () => page.locator('.objects .node').allInnerTexts() }
}

test('objects are added, edited, moved and deleted, and the other end and the problems follow', async (context) => {
  const { page, errors, textOf, press, type, nodes } = await open(context)
  expect(await textOf('.problems')).toContain('Bets of 150 exceed the balance of 100')
  await page.getByLabel("Poker Hold'em").check()
  expect(await page.locator('.changed').allInnerTexts()).toEqual([
    "games: Roulette Wheel, Poker Hold'em",
    'players: User bob, User ann',
  ])

  await press('Bet 150')
  await page.getByLabel('contained in').selectOption({ label: 'User ann › bets' })
  expect(await textOf('.changes')).toContain('Bet 150: user is now User ann')
  expect(await textOf('.problems')).toBe('None.')
  await press('Move up')

  await press('Casino Royale')
  await press('Add User to users')
  expect(await textOf('.problems')).toMatch(/username/)
  await type('username', 'cy')
  await type('balance', 'lots')
  expect(await textOf('.notice')).toContain('User.balance cannot be "lots": expected an integer')
  await press('User bob')
  await press('Delete')
  expect(await nodes()).toEqual([
    'Casino Royale',
    'User ann',
    'Bet 150',
    'Bet 20',
    'PremiumUser vera',
    'User cy',
    'Roulette Wheel',
    "Poker Hold'em",
    'Table Corner',
    'LoginService',
    'LoginAttempt ann',
  ])
  expect(await textOf('.objects')).not.toContain('bob')
  expect(errors).toEqual([])
})

test("the model's invariants and its derivation follow each keystroke", async (context) => {
  const { page, textOf, press } = await open(context)
  await page.getByLabel('balance').fill('-5')
  expect(await textOf('.problems')).toContain('A balance of -5 is a debt')
  await page.keyboard.type('0')
  expect(await textOf('.problems')).toContain('A balance of -50 is a debt')
  await press('Bet 20')
  await page.getByLabel('amount').fill('21')
  await press('Casino Royale')
  expect(await page.getByLabel('turnover').innerText()).toBe('171')
})

test('edits are undone and redone by the usual keys, and the page marks unsaved changes', async (context) => {
  const { page, errors, textOf, press, nodes } = await open(context)
  const state = async () => [await textOf('pre'), await textOf('.unsaved'), (await page.title()).startsWith('•')]
  const atFirst = await state()
  expect(atFirst.slice(1)).toEqual(['', false])
  await page.clock.setFixedTime(0)
  await page.getByLabel('username').press('End')
  await page.keyboard.type('ette')
  expect(await nodes()).toContain('User annette')
  expect((await state()).slice(1)).toEqual(['Unsaved changes', true])
  await page.keyboard.press('ControlOrMeta+z')
  expect([await state(), await page.getByLabel('username').inputValue()]).toEqual([atFirst, 'ann'])

  await press('Roulette Wheel')
  await press('Delete')
  await press('Add User to users')
  await Promise.all([page.waitForEvent('download'), press('Download casino.xmi')])
  const saved = await state()
  expect(saved.slice(1)).toEqual(['', false])
  await press('Undo')
  expect(await textOf('.inspector h2')).toBe('Casino Royale')
  await page.keyboard.press('ControlOrMeta+z')
  expect(await state()).toEqual([atFirst[0], 'Unsaved changes', true])
  await page.keyboard.press('ControlOrMeta+Shift+z')
  await page.keyboard.press('Control+y')
  expect([await state(), errors]).toEqual([saved, []])
})

test('a table that another user reserves is taken from the first', async (context) => {
  const { page, textOf, press, type } = await open(context)
  await press('Casino Royale')
  await press('Add PremiumUser to users')
  await type('username', 'cy')
  await page.getByRole('combobox', { name: 'table' }).selectOption({ label: 'Table Corner' })
  expect(await page.locator('.changed').allInnerTexts()).toEqual([
    'table: none',
    'table: Table Corner',
    'reservedBy: PremiumUser cy',
  ])
  expect(await textOf('.problems')).not.toContain('cy')
})

test.for(['XMI', 'JSON'])(
  '%s is downloaded and opened again, and a bad file loses nothing',
  async (format, context) => {
    const { page, textOf, press, type, nodes } = await open(context)
    const name = `casino.${format.toLowerCase()}`
    await type('username', '<img src=x onerror="window.pwned=1">')
    const before = await nodes()
    await press(format)
    const [download] = await Promise.all([page.waitForEvent('download'), press(`Download ${name}`)])
    const saved = readFileSync(await download.path(), 'utf8')
    expect(saved).toBe(await page.locator('pre').textContent())
    await press('Delete')
    const after = await nodes()

    const choose = (text) =>
      page
        .getByLabel('Open a file')
        .setInputFiles({ name: 'any.txt', mimeType: 'text/plain', buffer: Buffer.from(text) })
    await choose(saved.replace('250', '"<b>'))
    await eventually(() => textOf('.notice')).toMatch(/was not opened[^]*\d+:\d+: /)
    expect(await nodes()).toEqual(after)
    await choose(saved)
    await eventually(nodes).toEqual(before)
    expect(await page.locator('main img, main b').count()).toBe(0)
  },
)

test('an edit of the model updates every part with no reload, and the objects survive', async (context) => {
  const { page, textOf, press, type, nodes } = await open(context)
  await page.evaluate(() => (window.marker = true))
  await type('username', 'anne')
  const before = await nodes()

  const status = /<eStructuralFeatures[^>]*name="status"/
  const extended = MODEL.replace(status, `${attribute('nickname')}${attribute('<img src=x onerror=window.pwned=1>')}$&`)
  await saveModel(extended)
  await page.getByLabel('nickname').waitFor()
  await press('Undo')
  expect(await nodes()).toContain('User ann')
  await press('Redo')
  await type('nickname', 'Lucky')
  expect(await nodes()).toEqual(before)
  expect(await textOf('pre')).toContain('nickname="Lucky"')
  await eventually(() => page.locator('.diagram').textContent()).toContain('nickname')
  await press('TypeScript')
  expect(await textOf('pre')).toContain('get nickname(): string | undefined')
  expect(await page.locator('main img').count()).toBe(0)

  await saveModel(extended.slice(0, 900))
  await page.locator('vite-error-overlay').waitFor({ state: 'attached' })
  expect(await nodes()).toEqual(before)
  await saveModel(MODEL.replace(/<eClassifiers[^>]*name="Poker"[^]*?<\/eClassifiers>/, ''), EMPTY_SAMPLE)
  await eventually(() => textOf('.notice')).toContain('[User anne]: nickname = "Lucky"')
  expect(await textOf('.notice')).toContain("[Poker Hold'em], with all its values")
  expect(await nodes()).toEqual(before.filter((node) => !node.startsWith('Poker')))
  expect(await page.locator('vite-error-overlay').count()).toBe(0)
  expect(await page.evaluate(() => [window.marker, window.pwned])).toEqual([true, undefined])
})

test('values follow their attribute to another type, where they read the same', async (context) => {
  const { textOf, nodes, type } = await open(context)
  await type('username', 'anne')
  const retyped = (model, name, type) =>
    model.replace(new RegExp(`(EAttribute" name="${name}"[^>]*#//)\\w+`), `$1${type}`)
  await saveModel(
    retyped(retyped(retyped(MODEL, 'amount', 'EDouble'), 'balance', 'ELong'), 'name', 'EInt'),
    EMPTY_SAMPLE,
  )
  await eventually(() => textOf('.notice li')).toBe('[Casino Royale]: name = "Royale"')
  expect(await textOf('.notice')).not.toMatch(/amount|balance/)
  expect(await nodes()).toContain('Bet 150')
  expect(await textOf('pre')).toContain('balance="250"')
})

test('it follows a supertype in another file, and a feature that is read-only', async (context) => {
  const { page, errors, textOf, press, type } = await open(context)
  writeFileSync(join(root, 'src/base.ecore'), ecore(eClass('Sited', attribute('room'))))
  const derived = MODEL.replace('abstract="true"', '$& eSuperTypes="base.ecore#//Sited"')
  await press('Roulette Wheel')
  await saveModel(derived.replace('name="doubleZero"', '$& changeable="false"'))
  await type('room', 'Salon')
  expect(await textOf('pre')).toContain('room="Salon"')
  expect(await textOf('.inspector output')).toBe('false')
  await saveModel(MODEL)
  await page.getByRole('checkbox', { name: 'doubleZero' }).waitFor()
  expect(await textOf('.notice')).toContain('room = "Salon"')
  expect(errors).toEqual([])
})

test.for([
  ['an enum that it imports', MODEL.replaceAll('AccountStatus', 'Standing'), SAMPLE, 'AccountStatus'],
  [
    'a feature that it reads',
    MODEL.replace(/<eStructuralFeatures[^>]*(User\/bets|Bet\/user)[^>]*>/g, ''),
    SAMPLE.replace(/<bets .*| bets=".*?"/g, ''),
    'reduce',
  ],
])(
  'casino.ts may lose %s: the page says so, also after a reload, and recovers',
  async ([, model, sample, fault], context) => {
    const { page, errors, textOf, nodes } = await open(context)
    const before = await nodes()
    await saveModel(model, sample)
    await eventually(() => textOf('.problems')).toMatch(new RegExp(`casino.ts does not fit the model: .*${fault}`))
    await page.reload()
    await eventually(() => textOf('.problems')).toContain('casino.ts does not fit the model')
    await saveModel(MODEL)
    await eventually(() => textOf('.problems')).toBe('User bob Bets of 150 exceed the balance of 100')
    await eventually(nodes).toEqual(before)
    expect(errors).toEqual([])
  },
)

test('the keyboard goes on from an added object, and from the container of a deleted one', async (context) => {
  const { page, textOf } = await open(context)
  const enter = (name) => page.getByRole('button', { name, exact: true }).press('Enter')
  await enter('Add Bet to bets')
  await page.keyboard.press('ControlOrMeta+A')
  await page.keyboard.type('7\n')
  expect(await textOf('.inspector h2')).toBe('Bet 7')
  await enter('Delete')
  expect(await textOf(':focus')).toBe('User ann')
  await enter('Casino Royale')
  await enter('Delete')
  expect(await textOf(':focus')).toBe('Add Casino')
})

test('it works by keyboard, in the dark and in a narrow window', async (context) => {
  const { page, textOf } = await open(context)
  for (const key of ['Tab', 'ArrowDown', 'ArrowDown', 'ArrowDown']) await page.keyboard.press(key)
  expect(await textOf('.inspector h2')).toBe('User bob')
  const box = page.getByLabel('Roulette Wheel')
  for (let presses = 0; presses < 20 && !(await box.evaluate((element) => element.matches(':focus'))); presses++)
    await page.keyboard.press('Tab')
  await page.keyboard.press('Space')
  expect(await textOf('.changes')).toContain('Roulette Wheel: players lost User bob')
  expect(await box.evaluate((element) => element.matches(':focus'))).toBe(true)

  const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor)
  const light = await background()
  await page.emulateMedia({ colorScheme: 'dark' })
  expect(await background()).not.toBe(light)
  await page.setViewportSize({ width: 360, height: 700 })
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(360)
})

test("an edit of the sample shows, but not in the place of the user's work", async (context) => {
  const { page, type, nodes } = await open(context)
  await saveModel(MODEL, SAMPLE.replace('Royale', 'Lido'))
  await eventually(nodes).toContain('Casino Lido')
  await type('username', 'anne')
  await saveModel(MODEL, SAMPLE.replace('balance="250"', 'balance="much"'))
  expect(await page.locator('vite-error-overlay .file').textContent()).toContain('royale.xmi:3:')
  await saveModel(MODEL)
  await page.locator('vite-error-overlay').waitFor({ state: 'detached' })
  expect(await nodes()).toEqual(expect.arrayContaining(['Casino Lido', 'User anne']))
})

test('a long file scrolls within its tree, and a reference to another file says so', async (context) => {
  const { page, textOf, nodes } = await open(context)
  const users = Array.from({ length: 100 }, (_, index) => `<users username="u${index}"/>`)
  const xmi = `<c:Casino xmlns:c="http://example.org/casino" name="Large">
    <users username="far"><games href="other.xmi#//@games.0"/></users>${users.join('')}</c:Casino>`
  await page.getByLabel('Open a file').setInputFiles({ name: 'a.xmi', mimeType: 'text/xml', buffer: Buffer.from(xmi) })
  await eventually(nodes).toHaveLength(102)
  expect(await textOf('.link')).toBe('games: Game of another file')
  expect((await page.locator('.objects').boundingBox()).height).toBeLessThan(page.viewportSize().height)
})

test('its production build runs', async (context) => {
  const page = await openPage(context)
  await saveModel(MODEL)
  await build({ root, logLevel: 'silent', build: { rolldownOptions: { external: ['mermaid'] } } })
  const built = await preview({ root, logLevel: 'silent', preview: { port: 0, host: '127.0.0.1' } })
  context.onTestFinished(() => built.close())
  await page.goto(built.resolvedUrls.local[0])
  expect(await page.locator('.problems').innerText()).toBe('User bob Bets of 150 exceed the balance of 100')
})
