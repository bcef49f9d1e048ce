import { readdirSync, rmSync, statSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createApp } from '../../../../test/plugin/app.js'
import { circle, model, shop } from '../../../../test/plugin/models.js'
import { attribute, documentation, eClass, extending, required } from '../../../../test/support/ecore-text.js'
import { createProject } from '../../../../test/support/project.js'
import { Session } from '../../src/plugin/session.js'
import { Project } from '../../src/project/project.js'

const GIFT = eClass('Gift', extending('shop.ecore#//Item'))
const CIRCLE = { 'shop.ecore': shop(['price']), 'base.ecore': circle('name') }
const outputsOf = async (session, file) => [
  (await session.compile(file)).output,
  (await session.declarations.build(file)).output,
]

test('files in a circle share one analysis, and a file that they only lead to has its own', async () => {
  const { root, path } = createProject({ ...CIRCLE, 'top.ecore': model('top', GIFT) })
  const project = new Project(root)
  const [top, first, second] = await Promise.all(
    ['top', 'shop', 'base'].map((name) => project.analyze(path(`${name}.ecore`))),
  )
  expect(second.files.map((file) => file.path)).toEqual([path('base.ecore'), path('shop.ecore')])
  expect(second.entry).toBe(first.files[1])
  expect(top.files).not.toContain(first.entry)
})

test("a file in a circle still takes the project's config file where the other has its own", async () => {
  const { root, path } = createProject({
    'app/ecore.config.json': '{ "uriMap": { "urn:a": "a.ecore" } }',
    'own/ecore.config.json': '{}',
    'own/shop.ecore': shop([], '../other/base.ecore'),
    'other/base.ecore': circle().replace('shop.ecore', '../own/shop.ecore'),
  })
  const project = new Project(`${root}/app`)
  expect((await project.analyze(path('own/shop.ecore'))).settings.uriMap).toEqual({})
  expect((await project.analyze(path('other/base.ecore'))).settings.uriMap).toHaveProperty('urn:a')
})

test('a file in a circle still sees the library that the other is in', async () => {
  const { root, path } = createProject({
    'library/package.json': '{ "name": "library", "exports": { "ecore": "./shop.ecore", "default": "./shop.js" } }',
    'library/shop.ecore': shop([], '../base.ecore'),
    'base.ecore': circle().replace('shop.ecore', 'library/shop.ecore'),
  })
  const project = new Project(root)
  expect((await project.analyze(path('library/shop.ecore'))).files).toHaveLength(2)
  expect((await project.analyze(path('base.ecore'))).files).toHaveLength(1)
})

test.for([
  ['a new class', [eClass('Named'), eClass('Other')], true],
  ['a new optional feature', [eClass('Named', attribute('note'))], true],
  ['a feature that the constructor demands', [eClass('Named', attribute('note', 'EString', required))], false],
  ['a feature of the same name', [eClass('Named', attribute('price'))], false],
])('after %s in its neighbour, a file has the output of a cold build', async ([, classes, isSame]) => {
  const { root, path, write } = createProject({ ...CIRCLE, 'base.ecore': model('base', eClass('Named'), GIFT) })
  const session = new Session(root, {})
  const before = await outputsOf(session, path('shop.ecore'))
  write({ 'base.ecore': model('base', ...classes, GIFT) })
  const after = await outputsOf(session, path('shop.ecore'))
  expect(after.every((output, index) => output === before[index])).toBe(isSame)
  rmSync(path('node_modules/.cache'), { recursive: true })
  expect(after).toEqual(await outputsOf(new Session(root, {}), path('shop.ecore')))
})

test('an edit that only moves lines gives a new source map', async () => {
  const { root, path, write } = createProject(CIRCLE)
  const session = new Session(root, {})
  const [before] = await outputsOf(session, path('shop.ecore'))
  write({ 'shop.ecore': CIRCLE['shop.ecore'].replace('?>', '?>\n') })
  const [after] = await outputsOf(session, path('shop.ecore'))
  expect([after.code === before.code, after.map.mappings === before.map.mappings]).toEqual([true, false])
})

test('a new process takes parsed files and bytecode from the cache, and sees each edit', () => {
  const large = (name) => model('base', eClass('Named', documentation('word '.repeat(10_000)), attribute(name)))
  const app = createApp({ 'shop.ecore': shop(), 'base.ecore': large('name') }, { cold: true })
  const largeEntries = () =>
    readdirSync(app.at('node_modules/.cache/unplugin-ecore'), { withFileTypes: true })
      .map(({ parentPath, name }) => statSync(`${parentPath}/${name}`))
      .flatMap(({ size, ino }) => (size > 300_000 ? ino : []))
  app.command('types', 'shop.ecore')
  const bytecode = largeEntries()
  expect(bytecode).not.toEqual([])
  for (const [index, name] of ['name', 'nome', 'nome', 'nome', 'name'].entries()) {
    app.write({ 'shop.ecore': shop([`size${index}`, name]), 'base.ecore': large(name) })
    // Only the present text of the supertype has this name twice.
    expect(app.command('check', 'shop.ecore').stdout).toContain(`'Named.${name}'`)
    expect(app.command('types', 'shop.ecore').status).toBe(0)
  }
  expect(largeEntries()).toEqual(bytecode)
})
