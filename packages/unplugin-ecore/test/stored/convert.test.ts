import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { command } from '../../../../test/plugin/command.js'
import { projectWith, shop } from './support.js'

const CORNER = shop('name="Café" featured="tea"', '<items xmi:id="_1" stock="3"/>', '<items code="tea"/>')

test('converts there and back to the same text', async () => {
  const project = projectWith({ 'corner.xmi': CORNER })
  expect(await command(project, 'convert', 'corner.xmi', 'out/corner.json')).toEqual({
    status: 0,
    stdout: 'Wrote out/corner.json\n',
    stderr: '',
  })
  expect(JSON.parse(project.read('out/corner.json'))).toMatchObject({
    eClass: 'urn:shop#//Shop',
    name: 'Café',
    items: [{ '@id': '_1', stock: 3 }, { code: 'tea' }],
    featured: { $ref: 'tea' },
  })
  await command(project, 'convert', 'out/corner.json', 'out/corner.shop')
  expect(project.read('out/corner.shop')).toBe(CORNER)
  expect(readdirSync(project.path('out'))).toEqual(['corner.json', 'corner.shop'])
})

test('references lead to the same files from the new place, and those are not written', async () => {
  const project = projectWith({
    'a.xmi': shop('name="a"', '<featured href="b.xmi#//@items.0"/>'),
    'b.xmi': shop('title="b"', '<items/>'),
  })
  await command(project, 'convert', 'a.xmi', 'out/a.json')
  expect(JSON.parse(project.read('out/a.json')).featured.$ref).toBe('../b.xmi#//@items.0')
  expect(project.read('b.xmi')).toContain('title="b"')
})

test.each([
  ['a comment', shop('name="a"', '<!-- why -->'), /:3:3: error lost: JSON would lack this comment/],
  ['an instruction', shop('name="a"', '<?tool x?>'), /:3:3: error lost: .*processing instruction/],
  [
    'an extension',
    shop('name="a"', '<xmi:Extension><!-- within --><x/></xmi:Extension>'),
    /:3:3: error lost: .*'xmi:Extension'/,
  ],
  ['an attribute of XMI', shop('name="a"', '<items xmi:uuid="1"/>'), /:3:10: error lost: .*'xmi:uuid'/],
  ['a transient value', shop('name="a" note="n"'), /:2:96: error lost: .*Shop.note, which is transient/],
  ['an unknown feature', shop('name="a" colour="red"'), /error unknown-feature/],
  ['an unreadable value', shop('name="a"', '<items stock="many"/>'), /:3:10: error wrong-value/],
  ['the rest of a text that is cut off', shop('name="a"').slice(0, -5), /error syntax/],
])('refuses to lose %s, unless forced', async (_, text, message) => {
  const project = projectWith({ 'a.xmi': text, 'a.json': 'before' })
  const refused = await command(project, 'convert', 'a.xmi', 'a.json')
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringMatching(message) })
  expect([refused.stderr.includes('Nothing was written: 1 error'), project.read('a.json')]).toEqual([true, 'before'])
  expect(await command(project, 'convert', 'a.xmi', 'a.json', '--force')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('warning'),
  })
  expect(JSON.parse(project.read('a.json')).name).toBe('a')
})

test('warns of a stated default, and does not validate', async () => {
  const project = projectWith({ 'a.xmi': shop('', '<items stock="0"/>', '<items stock="-1"/>') })
  expect(await command(project, 'convert', 'a.xmi', 'a.json')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^a.xmi:3:10: warning default-left-out/),
  })
})

test('in place, it replaces former names and keeps all else, in its encoding', async () => {
  const bytes = (name) => Buffer.from(shop(`${name}="café"`, '<!-- why -->').replace('UTF-8', 'ISO-8859-1'), 'latin1')
  const project = projectWith({ 'a.xmi': bytes('title') })
  expect(await command(project, 'convert', 'a.xmi', 'a.xmi')).toMatchObject({ status: 0, stderr: '' })
  expect(readFileSync(project.path('a.xmi'))).toEqual(bytes('name'))
})

test('writes nothing, even if forced, where nothing was read or a value has no spelling', async () => {
  const project = projectWith({
    'a.xmi': '<x:A xmlns:x="urn:unknown"/>',
    'b.json': '{ "eClass": "urn:shop#//Shop", "name": "\\u0000" }',
  })
  for (const [file, message] of [
    ['a.xmi', 'unknown-package'],
    ['b.json', 'Shop.name'],
  ])
    expect(await command(project, 'convert', file, 'out.xmi', '--force')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    })
  expect(existsSync(project.path('out.xmi'))).toBe(false)
  for (const args of [['a.xmi'], ['none.xmi', 'b.xmi'], ['a.xmi', 'models'], ['a.xmi', 'b.xmi', '--watch']])
    expect((await command(project, 'convert', ...args)).status).toBe(2)
})
