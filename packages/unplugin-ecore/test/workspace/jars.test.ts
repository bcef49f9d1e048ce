import fs from 'node:fs'
import { openWorkspace } from 'unplugin-ecore/api'
import { expect, test } from 'vitest'
import { attribute, eClass, extending } from '../../../../test/support/ecore-text.js'
import { run, typeErrors } from '../../../../test/support/project.js'
import { base, createRepository, heirOf, jar, manifest, mapping, model, pluginXml, resolve } from './support.js'

const DEBIAN_JAR = '/usr/share/java/eclipse-emf-ecore.jar'

const plugin = (feature, more) =>
  jar({
    'META-INF/MANIFEST.MF': manifest('org.base'),
    'plugin.xml': pluginXml(mapping('pathmap://BASE/', 'platform:/plugin/org.base/model/')),
    'model/base.ecore': base(attribute(feature)),
    'org/base/Base.class': 'code',
    ...more,
  })
const withPlugins = (uri, files) =>
  createRepository({ 'ecore.config.json': '{ "workspace": [".eclipse"] }', 'tool.ecore': heirOf(uri), ...files })
const textOfBase = async (repository) => repository.read((await resolve(repository, 'tool.ecore')).reached[0])

test.each(['urn:base', 'pathmap://BASE/base.ecore', '../../org.base/model/base.ecore'])(
  '%s is found in a jar, which is unpacked into the cache without its code',
  async (uri) => {
    const repository = withPlugins(uri, { '.eclipse/plugins/base_1.0.jar': plugin('name') })
    const { reached, codes } = await resolve(repository, 'tool.ecore')
    expect(codes).toEqual([])
    expect(reached).toEqual([expect.stringMatching(/^node_modules\/\.cache\/.*\/org\.base\/model\/base\.ecore$/)])
    expect(fs.readdirSync(repository.path(`${reached}/../..`))).toEqual(['META-INF', 'model', 'plugin.xml'])
  },
)

test('a class of a jar is bundled and typed', async () => {
  const repository = withPlugins('urn:base', {
    '.eclipse/base.jar': plugin('name'),
    'use.ts': `import { Tool } from './tool.ecore'\nexport const name: string | undefined = new Tool({ name: 'a' }).name`,
  })
  expect((await run(repository, `export * from './use.ts'`, { plugin: { dts: true } })).name).toBe('a')
  expect(typeErrors(repository, ['use.ts'])).toEqual([])
})

test('the highest version wins, a source bundle does not count, and a new jar is noticed', async () => {
  const sources = { 'META-INF/MANIFEST.MF': `${manifest('org.base.source')}Eclipse-SourceBundle: org.base` }
  const repository = withPlugins('urn:base', {
    '.eclipse/base_1.9.jar': plugin('nine'),
    '.eclipse/base_1.10.jar': plugin('ten'),
    '.eclipse/source_1.10.jar': plugin('source', sources),
  })
  expect(await textOfBase(repository)).toContain('ten')
  repository.write({ '.eclipse/base_1.10.jar': plugin('replaced') })
  expect(await textOfBase(repository)).toContain('replaced')
})

/** The size stands 24 bytes into an entry of the archive's directory. */
function statingSize(bytes, size) {
  const archive = Buffer.from(bytes)
  archive.writeUInt32LE(size, archive.lastIndexOf('PK\x01\x02') + 24)
  return archive
}

test.each([
  ['cannot be unpacked', () => plugin('name').subarray(0, 200)],
  ['leads out of it', () => plugin('name', { '../../outside.ecore': base() })],
  [
    'limit of 256 MB',
    () => statingSize(plugin('name', { big: crypto.getRandomValues(new Uint8Array(65_536)).join().repeat(5) }), 3e8),
  ],
])('a jar is left out with the warning: %s', async (reason, bytes) => {
  const repository = withPlugins('urn:base', { '.eclipse/bad.jar': bytes(), 'base.ecore': base() })
  const { reached, diagnostics } = await resolve(repository, 'tool.ecore')
  expect(reached).toEqual(['base.ecore'])
  expect(diagnostics).toMatchObject([
    { code: 'damaged-plugin', file: repository.path('.eclipse/bad.jar'), message: expect.stringContaining(reason) },
  ])
  expect(fs.existsSync(repository.path('node_modules/.cache/unplugin-ecore/plugins'))).toBe(false)
})

test.skipIf(!fs.existsSync(DEBIAN_JAR))("Debian's jar of EMF gives metamodels and documents", async () => {
  const uri = 'platform:/plugin/org.eclipse.emf.ecore/model/ExtendedMetaData.ecore'
  const repository = createRepository({ 'a.ecore': model('a', eClass('A', extending(`${uri}#//Package`))) })
  const { reached } = await resolve(repository, 'a.ecore', { workspace: [DEBIAN_JAR] })
  expect(reached).toEqual([expect.stringContaining('org.eclipse.emf.ecore/model/ExtendedMetaData.ecore')])
  const set = await openWorkspace(repository.root, { workspace: [DEBIAN_JAR] })
  expect((await set.load(uri)).root().getEClassifier('Package').name).toBe('Package')
})
