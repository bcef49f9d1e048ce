import { spawnSync } from 'node:child_process'
import { compile, openWorkspace } from 'unplugin-ecore/api'
import { EClass, eClassOf } from 'unplugin-ecore/ecore'
import { isPlaceholder } from 'unplugin-ecore/runtime'
import { createResourceSet, saveXmi } from 'unplugin-ecore/xmi'
import { describe, expect, test } from 'vitest'
import {
  attribute,
  containment,
  eClass,
  ECORE,
  element,
  extending,
  many,
  reference,
} from '../../../../test/support/ecore-text.js'
import { base, createRepository, generated, jar, manifest, mapping, model, pluginXml, XMI } from './support.js'

const BASE = base(attribute('name'), reference('next', 'Base'), reference('parts', 'Base', many, containment))
const document = (...content) => element('b:Base', XMI, { 'xmlns:b': 'urn:base' }, ...content)
const leadingTo = (href) => document(element('next', { href }))
const LIBRARY = {
  'META-INF/MANIFEST.MF': manifest('org.library'),
  'plugin.xml': pluginXml(mapping('pathmap://LIBRARY/', 'platform:/plugin/org.library/')),
  'library.xmi': document({ name: 'library' }),
}

async function open(files, file, options) {
  const repository = createRepository({ 'model/base.ecore': BASE, ...files })
  return (await openWorkspace(repository.root, options)).load(repository.path(file))
}

describe('openWorkspace', () => {
  test('finds the metamodels of XMI and JSON documents, which share their classes', async () => {
    const resource = await open(
      {
        'tool.ecore': model('tool', eClass('Tool', extending('urn:base#//Base'))),
        'a.xmi': leadingTo('b.json#/'),
        'b.json': '{ "eClass": "urn:tool#//Tool", "name": "b" }',
      },
      'a.xmi',
    )
    expect(resource.root().next.name).toBe('b')
    expect(resource.root().next).toBeInstanceOf(resource.root().constructor)
    expect(resource.problems).toEqual([])
  })

  test('makes two copies of a metamodel one', async () => {
    const files = {
      'tool/tool.ecore': model('tool', eClass('Tool', extending('base.ecore#//Base'))),
      'tool/base.ecore': BASE,
      'model/a.xmi': document({ 'xmlns:t': 'urn:tool' }, '<parts xsi:type="t:Tool"/>'),
    }
    const root = (await open(files, 'model/a.xmi')).root()
    expect(root.parts[0]).toBeInstanceOf(root.constructor)
  })

  test.each([
    ['any plugin.xml', { 'old/plugin.xml': pluginXml(generated('urn:old'), generated('urn:base')) }, {}],
    ['uriMap', {}, { uriMap: { 'urn:old': 'urn:base' } }],
    ['dialects', {}, { dialects: { 'urn:base': { uris: ['urn:old'] } } }],
  ])('knows another URI of a package from %s', async (_, files, options) => {
    const resource = await open({ ...files, 'a.xmi': document({ 'xmlns:b': 'urn:old', name: 'a' }) }, 'a.xmi', options)
    expect(resource.root().name).toBe('a')
  })

  test('takes the metamodel that xsi:schemaLocation names, if that is there', async () => {
    const at = (location) => document({ 'xsi:schemaLocation': `urn:base ${location}` })
    const files = {
      'far/away/base.ecore': base(attribute('far')),
      'a.xmi': at('far/away/base.ecore'),
      'b.xmi': at('gone.ecore'),
    }
    expect('far' in (await open(files, 'a.xmi')).root()).toBe(true)
    expect('name' in (await open(files, 'b.xmi')).root()).toBe(true)
  })

  test('follows a pathmap into a jar, and a URI to a package', async () => {
    const files = {
      'plugins/library.jar': jar(LIBRARY),
      'typed.ecore': model('typed', eClass('Typed', extending('urn:base#//Base'), reference('type', 'EClass'))),
      'other.ecore': model('other', eClass('Other')),
      'a.xmi': `<t:Typed xmlns:t="urn:typed" next="pathmap://LIBRARY/library.xmi#/" type="urn:other#//Other"/>`,
    }
    const { next, type } = (await open(files, 'a.xmi')).root()
    expect([next.name, type.name]).toEqual(['library', 'Other'])
  })

  test.each([
    ['pathmap://GONE/a.xmi#/', /Searched .*uriMap/],
    ['a.dsl#/', /neither XML nor JSON/],
  ])('leaves a placeholder for %s, and says why', async (href, message) => {
    const resource = await open({ 'a.xmi': leadingTo(href), 'a.dsl': 'base a {}' }, 'a.xmi')
    expect(isPlaceholder(resource.root().next)).toBe(true)
    expect(resource.problems).toMatchObject([{ code: 'workspace', line: 2, message: expect.stringMatching(message) }])
  })

  test('tells of a missing package once, and loads the rest if lenient', async () => {
    const part = '<parts xsi:type="x:X" xmi:id="x"/>'
    const files = {
      'a.xmi': document({ 'xmlns:x': 'urn:lost', next: 'x' }, part, part.replace('"x"', '"y"'), '<parts/>'),
    }
    const { problems } = await open(files, 'a.xmi').catch((error) => error)
    expect(problems).toMatchObject([
      { code: 'unknown-package', message: expect.stringMatching(/Searched .*workspace/) },
    ])
    expect((await open(files, 'a.xmi', { lenient: true })).root().parts.length).toBe(1)
  })

  test('shows the error of a metamodel that does not compile', async () => {
    const files = { 'model/base.ecore': base(reference('next', 'Lost')), 'a.xmi': document() }
    await expect(open(files, 'a.xmi')).rejects.toThrow(/does not compile:\n.*base\.ecore:4:.*unresolved-type/)
  })

  test('refuses a folder that is not there, and an unknown option', async () => {
    await expect(openWorkspace('no/such/folder')).rejects.toThrow('There is no folder at')
    await expect(openWorkspace('.', { lenint: true })).rejects.toThrow('Did you mean lenient?')
  })

  test('makes objects of the classes that it is given, or that the Node loader gives', async () => {
    const repository = createRepository({
      'base.ecore': BASE,
      'a.xmi': document(),
      'main.js': `
        import { openWorkspace } from 'unplugin-ecore/api'
        import { Base } from './base.ecore'
        console.log((await (await openWorkspace('.')).load('a.xmi')).root() instanceof Base)`,
    })
    const { default: metamodels, Base } = await (await compile(repository.path('base.ecore'))).load()
    const set = await openWorkspace(repository.root, { metamodels })
    expect((await set.load(repository.path('a.xmi'))).root()).toBeInstanceOf(Base)
    const node = ['--import', 'unplugin-ecore/register', 'main.js']
    expect(spawnSync(process.execPath, node, { cwd: repository.root, encoding: 'utf8' }).stdout).toBe('true\n')
  })

  test('follows paths by the names that the parts of a generator model borrow', async () => {
    const GEN = 'http://www.eclipse.org/emf/2002/GenModel'
    const genModel = model(
      'genmodel',
      { nsURI: GEN },
      eClass('GenModel', reference('genPackages', 'GenPackage', many, containment), reference('used', 'EObject', many)),
      eClass(
        'GenPackage',
        reference('ecorePackage', 'EPackage'),
        reference('genClasses', 'GenClass', many, containment),
      ),
      eClass('GenClass', reference('ecoreClass', 'EClass')),
    )
    const text = (used, ...content) => element('g:GenModel', { 'xmlns:g': GEN, 'xmlns:ecore': ECORE, used }, ...content)
    const parts = '<genPackages ecorePackage="base.ecore#/"><genClasses ecoreClass="base.ecore#//Base"/></genPackages>'
    const files = (used) => ({
      'GenModel.ecore': genModel,
      'model/base.genmodel': text('#//base/Base', parts),
      'a.genmodel': text(`model/base.genmodel#${used}`),
    })
    const [used] = (await open(files('//base'), 'a.genmodel')).root().used
    expect(used.ecorePackage.name).toBe('base')
    expect(used.$$container.used[0]).toBe(used.genClasses[0])
    await expect(open(files('//bass'), 'a.genmodel')).rejects.toThrow('which is not in the document')
  })
})

describe('a resource set in Node', () => {
  async function load(files) {
    const repository = createRepository({
      'base.ecore': BASE,
      'a.xmi': leadingTo('pathmap://LIBRARY/library.xmi#/'),
      ...files,
    })
    const set = createResourceSet((await (await compile(repository.path('base.ecore'))).load()).default)
    return [(await set.load(repository.path('a.xmi'))).root(), set]
  }
  const inPlugins = (files) => ({ 'ecore.config.json': '{ "workspace": ["library.jar"] }', 'library.jar': jar(files) })

  test('searches the workspace too', async () => {
    const [root, set] = await load(inPlugins(LIBRARY))
    expect(root.next.name).toBe('library')
    expect(set.get('pathmap://LIBRARY/library.xmi').root()).toBe(root.next)
  })

  test('reads .ecore files with the real Ecore, though its metamodel refers to a copy', async () => {
    const repository = createRepository({
      'Ecore.ecore': saveXmi(eClassOf(EClass).ePackage),
      'typed.ecore': model('typed', eClass('Typed', reference('type', 'Ecore.ecore#//EClass'))),
      'base.ecore': BASE,
      'a.xmi': '<t:Typed xmlns:t="urn:typed" type="base.ecore#//Base"/>',
    })
    const set = createResourceSet((await (await compile(repository.path('typed.ecore'))).load()).default)
    const { type } = (await set.load(repository.path('a.xmi'))).root()
    expect(type).toBeInstanceOf(EClass)
    expect(type.eAllAttributes[0].eType.name).toBe('EString')
  })

  test('is not failed by a library that needs a metamodel more', async () => {
    const library = document({ name: 'library' }, '<parts xmlns:x="urn:x" xsi:type="x:X"/>')
    const [root, set] = await load(inPlugins({ ...LIBRARY, 'library.xmi': library }))
    expect(root.next.name).toBe('library')
    expect(set.resources[1].problems).toMatchObject([{ code: 'unknown-package' }])
  })
})
