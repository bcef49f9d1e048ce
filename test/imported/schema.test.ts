import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { FULL, zineXml } from '../../packages/runtime/test/schema/support.js'
import { createProject, ROOT, run } from '../support/project.js'

const fixture = (name) => [name, readFileSync(`${ROOT}/packages/runtime/test/schema/fixtures/${name}`)]

function importAll(documents, more) {
  const project = createProject({ ...Object.fromEntries(['zine.ecore', 'tags.ecore'].map(fixture)), ...documents })
  const contents = `export * from 'unplugin-ecore/runtime'
    export * from 'unplugin-ecore/xml'
    export { default as zine } from './zine.ecore'
    export { default as tags } from './tags.ecore'
    ${more}`
  return run(project, contents, { plugin: { documents: ['*.xml'] } })
}

test('XML in the form of a schema gives what loadXml does, with live feature maps', async () => {
  const app = await importAll({ 'full.xml': FULL }, `export { default as root } from './full.xml'`)
  const loaded = app.loadXml(FULL, [app.zine, app.tags]).contents[0]
  expect(app.equal(app.root, loaded)).toBe(true)
  expect(app.saveXml(app.root)).toBe(app.saveXml(loaded, { layout: 'emf' }))

  const { item, itemGroup, anyAttribute } = app.root.zine
  expect(anyAttribute.map(({ value }) => value)).toEqual([true, 'Ann'])
  expect(item[0].body.mention[0]).toBe(item[1])
  app.destroy(item[1])
  expect(itemGroup.map(({ feature }) => feature)).toEqual(['article', 'review'])
})

test('an entry may refer to another document', async () => {
  const { a, b } = await importAll(
    {
      'a.xml': zineXml('', '<article id="a"><body>See <mention>b.xml#p</mention></body></article>'),
      'b.xml': zineXml('', '<photo id="p"/>'),
    },
    `export { default as a } from './a.xml'\nexport { default as b } from './b.xml'`,
  )
  expect(a.zine.item[0].body.mention[0]).toBe(b.zine.item[0])
})
