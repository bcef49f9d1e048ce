import ecore from 'unplugin-ecore/esbuild'
import { expect, test } from 'vitest'
import { createApp } from '../plugin/app.js'
import { BUNDLERS, runBundle } from '../plugin/bundlers.js'
import { money } from '../plugin/models.js'
import { BROKEN_CHESS, chess, CHESS_APP, club, clubOf, href, member, xmi } from './files.js'

const build = (files) => BUNDLERS.esbuild.build(createApp({ ...CHESS_APP, ...files }))
const withIdol = (target) => clubOf('Chess', member('ann', href('idol', target)))

test.each([
  ['a wrong value', { 'chess.xmi': BROKEN_CHESS.replaceAll('\n', '\r\n') }, 'chess.xmi:3:21', 'wrong-value'],
  ['an unknown feature', { 'chess.xmi': clubOf('C', member('a', { size: 1 })) }, 'chess.xmi:3:19', 'unknown-feature'],
  ['text that breaks off', { 'chess.xmi': chess().slice(0, -20) }, 'chess.xmi:4:', 'syntax'],
  ['an empty file', { 'chess.xmi': '' }, 'chess.xmi:1:1', 'syntax'],
  ['no metamodel', { 'chess.xmi': chess().replace('urn:club', 'urn:gone') }, 'chess.xmi:2:', 'unknown-package'],
  ['a file that is missing', { 'chess.xmi': withIdol('gone.xmi#/') }, 'chess.xmi:4:', 'gone.xmi'],
  [
    'an object that is missing',
    { 'chess.xmi': withIdol('b.xmi#//@members.5'), 'b.xmi': chess() },
    'chess.xmi:4:',
    'unresolved-reference',
  ],
  ['an object of another class', { 'chess.xmi': withIdol('b.xmi#/'), 'b.xmi': chess() }, 'chess.xmi:4:', 'wrong-class'],
  [
    'a fault in another document',
    { 'chess.xmi': withIdol('b.xmi#//@members.0'), 'b.xmi': BROKEN_CHESS },
    'b.xmi:3:21',
    'wrong-value',
  ],
  [
    'a fault in the metamodel',
    { 'models/club.ecore': club().replace('#//Member"', '#//Nobody"') },
    'club.ecore:5:',
    'Nobody',
  ],
  [
    'a fault in the config file',
    { 'ecore.config.json': '{ "documents": ["data/*"] }' },
    'ecore.config.json:1:',
    'ends in an extension',
  ],
  [
    'a metamodel of another name',
    { 'ecore.config.json': { uriMap: { 'urn:club': 'club.xml' } }, 'club.xml': club() },
    'chess.xmi:1:1',
    'only if it is named .ecore',
  ],
  [
    'a converter that cannot run',
    {
      'chess.xmi': xmi('prices:Priced'),
      'prices.ecore': money.model,
      'money.js': 'export const parse = window.parse, print = String',
      'ecore.config.json': { dataTypes: money.option('./money.js') },
    },
    'chess.xmi:1:1',
    'window is not defined',
  ],
])('%s is one error, at its place', async (_, files, place, text) => {
  expect((await build(files)).errors).toEqual([
    { place: expect.stringContaining(place), text: expect.stringContaining(text) },
  ])
})

test('a file full of faults shows the first of them', async () => {
  const members = Array.from({ length: 500 }, () => member('ann', { age: 'old' }))
  expect((await build({ 'chess.xmi': clubOf('Chess', ...members) })).errors).toHaveLength(50)
})

test('a URI that leads nowhere is a warning, and stays a placeholder', async () => {
  const app = createApp({
    ...CHESS_APP,
    'chess.xmi': withIdol('urn:elsewhere#x'),
    'main.js': `import { hrefOf } from 'unplugin-ecore/json'
      import chess from './chess.xmi'
      console.log(hrefOf(chess.members[0].idol))`,
  })
  const warning = { place: expect.stringContaining('chess.xmi:4:'), text: expect.stringContaining('stay placeholders') }
  expect(await BUNDLERS.esbuild.build(app)).toEqual({ errors: [], warnings: [warning] })
  expect(runBundle(app)).toBe('urn:elsewhere#x')
})

test('what a strict load lists is a warning', async () => {
  const twins = clubOf('Chess', member('ann', { 'xmi:id': 'a' }), member('bob', { 'xmi:id': 'a' }))
  const warning = { place: 'chess.xmi:4:21', text: expect.stringContaining('duplicate-id') }
  expect(await build({ 'chess.xmi': twins })).toEqual({ errors: [], warnings: [warning] })
})

test('the cache follows a document that is referred to, and one that appears', async () => {
  const app = createApp({
    ...CHESS_APP,
    'chess.xmi': withIdol('b.xmi#star'),
    'main.js': `import chess from './chess.xmi'\nconsole.log(chess.members[0].idol.name)`,
  })
  const star = member('star', { 'xmi:id': 'star' })
  expect((await BUNDLERS.esbuild.build(app)).errors).toHaveLength(1)
  for (const members of [[star], [member('other'), star]]) {
    app.write({ 'b.xmi': clubOf('B', ...members) })
    await BUNDLERS.esbuild.build(app)
    expect(runBundle(app)).toBe('star')
  }
})

test.each(['models/*', '!old.uml', 7])('the option documents refuses %j', (glob) => {
  expect(() => ecore({ documents: [glob] })).toThrow('documents[0] must be a glob that ends in an extension')
})
