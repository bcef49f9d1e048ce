import fs from 'node:fs'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { attribute, eClass, element, extending, operation } from '../../../../test/support/ecore-text.js'
import { createProject } from '../../../../test/support/project.js'
import { Project } from '../../src/project/project.js'
import {
  base,
  createRepository,
  dotProject,
  generated,
  heirOf,
  manifest,
  mapping,
  model,
  pluginXml,
  resolve,
} from './support.js'

const TOOL = 'tools/org.tool/model/tool.ecore'
const BASE = 'core/base/model/base.ecore'
const inRepository = (uri, files, options) =>
  resolve(createRepository({ [TOOL]: heirOf(uri), ...files }), TOOL, options)

function countListings() {
  const spy = vi.spyOn(fs, 'readdirSync')
  onTestFinished(() => spy.mockRestore())
  return () => spy.mock.calls.filter(([, options]) => options?.withFileTypes).length
}

test.each([
  ['urn:base', {}],
  ['platform:/resource/base/model/base.ecore', {}],
  ['../../base/model/base.ecore', {}],
  ['../../org.base/model/base.ecore', { 'core/base/.project': dotProject('org.base') }],
  ['platform:/plugin/org.base/model/base.ecore', { 'core/base/META-INF/MANIFEST.MF': manifest('org.\r\n base') }],
  ['../../../plugin/org.base/model/base.ecore', { 'core/base/plugin.xml': '<plugin id="org.base"/>' }],
  ['/org.base/model/base.ecore', { 'core/base/.project': dotProject('org.base') }],
  ['pathmap://M/base.ecore', { 'other/plugin.xml': pluginXml(mapping('pathmap://M/', 'platform:/plugin/base/model')) }],
  ['pathmap://M/base.ecore', { 'core/base/plugin.xml': pluginXml(mapping('pathmap://M/', 'model/')) }],
  ['urn:old', { 'core/base/plugin.xml': pluginXml(generated('urn:old'), generated('urn:base')) }],
  ['urn:old', { 'ecore.config.json': '{ "dialects": { "urn:base": { "uris": ["urn:old"] } } }' }],
])('%s is found with %o', async (uri, files) => {
  expect(await inRepository(uri, { [BASE]: base(), ...files })).toMatchObject({ reached: [BASE], codes: [] })
})

test('a short path is not taken for any folder of that name', async () => {
  expect((await inRepository('../base/model/base.ecore', { [BASE]: base() })).codes).toEqual(['missing-file'])
})

test("the model that a plug-in generates from wins over that plug-in's model of an earlier version", async () => {
  const { reached } = await inRepository('urn:old', {
    [BASE]: base(),
    'core/base/model/old.ecore': model('old', eClass('Base')),
    'core/base/plugin.xml': pluginXml(generated('urn:old'), generated('urn:base', 'model/base.genmodel')),
  })
  expect(reached).toEqual([BASE])
})

describe('of several candidates', () => {
  const NEAR = 'tools/copy/deep/down/base.ecore'

  test('the nearest wins, without a word if they differ in line ends only', async () => {
    const files = { [BASE]: base(), [NEAR]: base().replaceAll('\n', '\r\n') }
    expect(await inRepository('urn:base', files)).toMatchObject({ reached: [NEAR], codes: [] })
  })

  test('one that differs is named in a warning, and uriMap settles it', async () => {
    const files = { [BASE]: base(attribute('name')), [NEAR]: base() }
    expect((await inRepository('urn:base', files)).diagnostics).toMatchObject([
      { code: 'ambiguous-uri', severity: 'warning', line: 3, message: expect.stringContaining(BASE) },
    ])
    const mapped = await inRepository('urn:base', files, { uriMap: { 'urn:base': BASE } })
    expect(mapped).toMatchObject({ reached: [BASE], codes: [] })
  })
})

describe('the workspace', () => {
  test('is the repository, which may lie above the root, and else the root', async () => {
    const repository = createRepository({ [BASE]: base(), 'app/tool.ecore': heirOf('urn:base') })
    const check = () => new Project(repository.path('app')).check(repository.path('app/tool.ecore'))
    expect((await check()).diagnostics).toEqual([])
    fs.rmSync(repository.path('.git'), { recursive: true })
    expect((await check()).diagnostics).toMatchObject([{ code: 'missing-file' }])
  })

  test.each(['node_modules/x', '.hidden', 'a/target', 'b/out'])('lacks %s, unless that is listed', async (folder) => {
    const files = { '.gitignore': 'target/\n', 'b/.gitignore': '/out', [`${folder}/base.ecore`]: base() }
    expect((await inRepository('urn:base', files)).codes).toEqual(['missing-file'])
    expect((await inRepository('urn:base', files, { workspace: [folder] })).codes).toEqual([])
  })

  test('has a folder that an inner .gitignore takes back', async () => {
    const files = { '.gitignore': 'gen', 'a/.gitignore': '!gen', 'a/gen/base.ecore': base() }
    expect((await inRepository('urn:base', files)).codes).toEqual([])
  })

  test('has linked folders, though links may loop', async () => {
    const outside = createProject({ 'lib/base.ecore': base() })
    const repository = createRepository({ [TOOL]: heirOf('urn:base') })
    fs.symlinkSync(outside.path('lib'), repository.path('lib'))
    fs.symlinkSync(repository.path('tools'), outside.path('lib/back'))
    fs.symlinkSync('..', repository.path('tools/up'))
    fs.symlinkSync('self', repository.path('self'))
    expect((await resolve(repository, TOOL)).codes).toEqual([])
  })
})

describe('what cannot be found', () => {
  test('gets one diagnostic, which says where it was looked for and how to map it', async () => {
    const generic = (type, argument) =>
      element('eGenericSuperTypes', { eClassifier: `#//${type}` }, element('eTypeArguments', argument))
    const lost = { eClassifier: 'ecore:EClass urn:lost#//C' }
    const repository = createRepository({
      [TOOL]: model(
        'tool',
        eClass('G', element('eTypeParameters', { name: 'T' }), operation('make', 'urn:lost#//C')),
        eClass('H', element('eTypeParameters', { name: 'U' }), generic('G', { eTypeParameter: '#//H/U' })),
        eClass('A', generic('G', lost), element('eAnnotations', { source: 'a', references: 'urn:lost#//C' })),
        eClass('B', extending('A', '../other.ecore#//Tool'), generic('H', lost)),
      ),
      'tools/org.tool/other.ecore': heirOf('urn:lost'),
    })
    const { diagnostics } = await resolve(repository, TOOL)
    expect(diagnostics).toMatchObject([{ code: 'missing-file', hint: expect.stringContaining(repository.root) }])
    expect(diagnostics[0].hint).toMatch(/uriMap.*workspace/)
  })

  test('is named by its path if uriMap leads there', async () => {
    const { diagnostics } = await inRepository('urn:base', { [BASE]: base() }, { uriMap: { 'urn:base': 'gone.ecore' } })
    expect(diagnostics).toMatchObject([{ code: 'missing-file', message: expect.stringContaining('gone.ecore') }])
  })

  test('includes what mappings lead to in a circle', async () => {
    const files = {
      'a/plugin.xml': pluginXml(mapping('pathmap://A/', 'pathmap://B/'), mapping('pathmap://B/', 'pathmap://A/')),
    }
    expect((await inRepository('pathmap://A/base.ecore', files)).codes).toEqual(['missing-file'])
  })
})

test('a damaged plugin.xml and a listed folder that is not there are warnings', async () => {
  const files = { [BASE]: base(), 'core/base/plugin.xml': '<plugin>\n<extension></plugin>' }
  const { reached, diagnostics } = await inRepository('urn:base', files, { workspace: ['gone'] })
  expect(reached).toEqual([BASE])
  expect(diagnostics).toMatchObject([
    { code: 'damaged-plugin', severity: 'warning', message: expect.stringMatching(/well-formed XML \(2:/) },
    { code: 'damaged-plugin', file: expect.stringMatching(/gone$/) },
  ])
})

test('a model that needs no search lists no folder', async () => {
  const repository = createRepository({ 'base.ecore': base(), 'tool.ecore': heirOf('base.ecore') })
  const listings = countListings()
  expect((await resolve(repository, 'tool.ecore')).reached).toEqual(['base.ecore'])
  expect(listings()).toBe(0)
})

test('after an edit, only the folders that changed are listed again', async () => {
  const repository = createRepository({ [BASE]: base(), [TOOL]: heirOf('urn:base') })
  await resolve(repository, TOOL)
  // A folder that has only just been made is not trusted yet.
  await new Promise((done) => setTimeout(done, 50))
  await resolve(repository, TOOL)
  const listings = countListings()
  repository.write({ [TOOL]: `${heirOf('urn:base')}\n` })
  await resolve(repository, TOOL)
  expect(listings()).toBe(0)
  repository.write({ 'core/base/notes.txt': '' })
  await resolve(repository, TOOL)
  expect(listings()).toBe(1)
})

test('the cache notices a nearer candidate, and one that has changed its URI', async () => {
  const repository = createRepository({ [BASE]: base(), [TOOL]: heirOf('urn:base') })
  expect((await resolve(repository, TOOL)).reached).toEqual([BASE])
  repository.write({ 'tools/base.ecore': base() })
  expect((await resolve(repository, TOOL)).reached).toEqual(['tools/base.ecore'])
  repository.write({ 'tools/base.ecore': model('bass', eClass('Base')) })
  expect((await resolve(repository, TOOL)).reached).toEqual([BASE])
})

test('a large workspace, whose folders are not all looked at each time, notices what a search needs', async () => {
  const repository = createRepository({ [TOOL]: heirOf('urn:base') })
  for (let index = 0; index < 1100; index++) fs.mkdirSync(repository.path(`folder${index}`))
  expect((await resolve(repository, TOOL)).codes).toEqual(['missing-file'])
  repository.write({ 'folder7/base.ecore': base() })
  expect((await resolve(repository, TOOL)).reached).toEqual(['folder7/base.ecore'])
  fs.renameSync(repository.path('folder7'), repository.path('moved'))
  expect((await resolve(repository, TOOL)).reached).toEqual(['moved/base.ecore'])
})
