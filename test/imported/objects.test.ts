// An import must give what a resource set loads from the same files.

import { describe, expect, test } from 'vitest'
import { model, money } from '../plugin/models.js'
import {
  attribute,
  containment,
  ECORE,
  eClass,
  eEnum,
  element,
  many,
  reference,
  subpackage,
} from '../support/ecore-text.js'
import { bundle, createProject, run } from '../support/project.js'
import { chess, club, clubOf, href, member, xmi } from './files.js'

const TOOLS = `export * from 'unplugin-ecore/runtime'\nexport * from 'unplugin-ecore/xmi'\n`

/** Imports the documents in this order, and gives their resources by the first letter of their names. */
async function importAll(files, names, more = '') {
  const project = createProject({ 'club.ecore': club(), ...files })
  const imports = names.map((name) => `export { resource as ${name[0]} } from './${name}'\n`)
  return { project, ...(await run(project, `${TOOLS}export * from './club.ecore'\n${imports.join('')}${more}`)) }
}

describe('values', () => {
  const VALUES = {
    EString: ['', ' a\tb\n'],
    EChar: ['65', '0'],
    EBoolean: ['true', 'false'],
    EInt: ['-7', '0'],
    ELong: ['9223372036854775807', '-1'],
    EBigInteger: ['123456789012345678901234567890', '0'],
    EBigDecimal: ['1.50', '1E+3'],
    EFloat: ['0.1', 'NaN'],
    EDouble: ['-0.0', '-Infinity', '1e-320'],
    EDate: ['2024-02-29T12:00:00.123+0100', '1900-01-01T00:00:00.000+0000'],
    EByteArray: ['00FF80', ''],
    EJavaObject: ['text'],
    Colour: ['dark green', 'red'],
  }
  const features = Object.keys(VALUES).flatMap((type) => [
    attribute(`one${type}`, type),
    attribute(`all${type}`, type, many),
  ])
  const FILES = {
    'club.ecore': model(
      'club',
      eEnum('Colour', 'red', { name: 'green', literal: 'dark green' }),
      eClass(
        'Club',
        ...features,
        attribute('flag', 'EInt', { unsettable: true }),
        attribute('title', 'EString', { defaultValueLiteral: 'none' }),
        reference('rival', 'Club', { unsettable: true }),
      ),
    ),
  }

  test('of each type are those that loadXmi gives', async () => {
    const entries = Object.entries(VALUES)
    const text = xmi(
      'club:Club',
      { 'xmi:id': 'first', flag: 0, ...Object.fromEntries(entries.map(([type, [first]]) => [`one${type}`, first])) },
      ...entries.flatMap(([type, texts]) => texts.map((value) => `<all${type}>${value}</all${type}>`)),
      element('title', { 'xsi:nil': true }),
      element('rival', { 'xsi:nil': true }),
    )
    const app = await importAll(
      { ...FILES, 'a.xmi': text },
      ['a.xmi'],
      `export { default as model } from './club.ecore'`,
    )
    const [imported, loaded] = [app.a.root(), app.loadXmi(text, app.model).root()]
    expect(imported.toJSON()).toStrictEqual(loaded.toJSON())
    expect(imported.allEDouble).toEqual([-0, -Infinity, 1e-320])
    expect([imported.title, app.isSet(imported, 'flag'), app.idOf(imported)]).toEqual([undefined, true, 'first'])
    expect(app.isSet(imported, 'rival')).toBe(app.isSet(loaded, 'rival'))
  })

  test('of any kind come from JSON', async () => {
    const any = '{"__proto__": [1, null, "bigint", 12345678901234567890], "b": {"c": false}}'
    const project = createProject({ ...FILES, 'a.json': `{"eClass": "urn:club#//Club", "oneEJavaObject": ${any}}` })
    const { a } = await run(project, `export { default as a } from './a.json'`, { plugin: { documents: ['a.json'] } })
    expect(Object.entries(a.oneEJavaObject)).toEqual([
      ['__proto__', [1, null, 'bigint', 12345678901234567890n]],
      ['b', { c: false }],
    ])
  })

  test("of the user's own types go through their converters", async () => {
    const { a } = await importAll(
      {
        'prices.ecore': money.model,
        'money.js': money.module.replace(/^export interface.*|: (string|Cents)/gm, ''),
        'ecore.config.json': JSON.stringify({ dataTypes: money.option('./money.js') }),
        'a.xmi': xmi('prices:Priced', { price: 990 }),
      },
      ['a.xmi'],
    )
    expect(a.root().price).toEqual({ cents: 990 })
  })
})

test('the objects can be edited and saved', async () => {
  const { c, Guest, Member, saveXmi, resourceOf } = await importAll({ 'chess.xmi': chess() }, ['chess.xmi'])
  const [ann, bob] = c.root().members
  expect([bob instanceof Guest, ann.pupils[0], bob.club, resourceOf(bob)]).toEqual([true, bob, c.root(), c])
  bob.mentor = undefined
  c.root().members.unshift(new Member({ name: 'cy', idol: bob }))
  expect(ann.pupils).toEqual([])
  expect(saveXmi(c)).toContain('<members name="cy" idol="//@members.2"/>')
  expect(c.uri).toBe('chess.xmi')
})

test('a subclass that overrides a class before the import is used for its objects', async () => {
  const project = createProject({
    'club.ecore': club(),
    'chess.xmi': chess(),
    'own.js': `import { factory, Club } from './club.ecore'
      export class OwnClub extends Club {}
      factory.override(Club, OwnClub)`,
  })
  const { OwnClub, root } = await run(
    project,
    `export * from './own.js'\nexport { default as root } from './chess.xmi'`,
  )
  expect(root).toBeInstanceOf(OwnClub)
})

test('a document may have several roots, or none', async () => {
  const wrapped = (...roots) =>
    xmi('club:Club', ...roots).replaceAll(/(?<=<\/?)club:Club(?= xmi:version|>\n$)/g, 'xmi:XMI')
  const files = {
    'a.xmi': wrapped(element('club:Club', { name: 'A' }), element('club:Guest', { name: 'B' })),
    'b.xmi': wrapped(),
  }
  const { a, b, none } = await importAll(files, ['a.xmi', 'b.xmi'], `export { default as none } from './b.xmi'`)
  expect([a.contents.map(({ name }) => name), b.contents, none]).toEqual([['A', 'B'], [], undefined])
})

test('classes of one name in several packages, and one named resource, are told apart', async () => {
  const { a, club: top } = await importAll(
    {
      'club.ecore': model(
        'club',
        eClass('resource', reference('parts', `${ECORE}#//EObject`, many, containment)),
        subpackage('left', eClass('Part')),
        subpackage('right', eClass('Part')),
      ),
      'a.xmi': xmi(
        'club:resource',
        { 'xmlns:l': 'urn:left', 'xmlns:r': 'urn:right' },
        element('parts', { 'xsi:type': 'r:Part' }),
        element('parts', { 'xsi:type': 'l:Part' }),
      ),
    },
    ['a.xmi'],
  )
  expect(a.root().parts.map((part) => part.constructor)).toEqual([top.right.Part, top.left.Part])
})

test('a bundle has only the classes that the document uses, and no path of the build', async () => {
  const project = createProject({ 'club.ecore': club(), 'chess.xmi': chess() })
  const { code } = await bundle(project, `export { default } from './chess.xmi'`, { minify: true })
  expect(code).toContain('Guest')
  for (const text of ['NeverUsed', project.root]) expect(code).not.toContain(text)
})

describe.each([[['a.xmi', 'b.xmi']], [['b.xmi', 'a.xmi']]])('documents imported as %j', (names) => {
  const namesOf = (objects) => objects.map(({ name }) => name)

  test('keep the order of a list that both ends state', async () => {
    const pupils = ['b.xmi#//@members.1', '#//@members.1', 'b.xmi#//@members.0'].map((path) => href('pupils', path))
    const pupil = (name) => member(name, href('mentor', 'a.xmi#//@members.0'))
    const files = {
      'a.xmi': clubOf('A', member('ann', ...pupils), member('al', { mentor: '//@members.0' })),
      'b.xmi': clubOf('B', pupil('bea'), pupil('bob')),
    }
    const { a, b, saveXmi } = await importAll(files, names)
    expect(namesOf(a.root().members[0].pupils)).toEqual(['bob', 'al', 'bea'])
    expect(b.root().members.map(({ mentor }) => mentor === a.root().members[0])).toEqual([true, true])
    expect(saveXmi(b)).toContain('href="a.xmi#//@members.0"')
  })

  test.each([
    ['the container', true, false],
    ['the child', false, true],
    ['both', true, true],
  ])('contain each other where %s states it', async (_, down, up) => {
    const files = {
      'a.xmi': clubOf('A', ...(down ? [href('branches', 'b.xmi#/')] : []), element('branches', { name: 'own' })),
      'b.xmi': clubOf('B', ...(up ? [href('parent', 'a.xmi#/')] : []), member('bob')),
    }
    const { a, b, resourceOf } = await importAll(files, names)
    expect(namesOf(a.root().branches)).toEqual(down ? ['B', 'own'] : ['own', 'B'])
    expect(b.root().parent).toBe(a.root())
    expect(resourceOf(b.root().members[0])).toBe(b)
  })
})

test('a document that is imported later finds the objects of one that has been edited since', async () => {
  const { b, load } = await importAll(
    { 'a.xmi': clubOf('A', member('ann', href('idol', 'b.xmi#//@members.0'))), 'b.xmi': chess() },
    ['b.xmi'],
    `export const load = () => import('./a.xmi')`,
  )
  const first = b.root().members.shift()
  expect((await load()).default.members[0].idol).toBe(first)
})

test('a reference may lead to a class of Ecore, of a package, or of an .ecore file', async () => {
  const targets = [`${ECORE}#//EString`, 'urn:shapes#//Box', 'shapes.ecore#//Box']
  const { a, EString, eClassOf, shapes, Box } = await importAll(
    {
      'club.ecore': model('club', eClass('Club', reference('types', `${ECORE}#//EClassifier`, many))),
      'shapes.ecore': model('shapes', eClass('Box', attribute('size', 'EInt'))),
      'a.xmi': xmi('club:Club', ...targets.map((target) => href('types', target))),
    },
    ['a.xmi'],
    `export { EString, eClassOf } from 'unplugin-ecore/ecore'\nexport { default as shapes, Box } from './shapes.ecore'`,
  )
  const [builtIn, ofPackage, ofFile] = a.root().types
  expect(builtIn).toBe(EString)
  expect(ofPackage).toBe(eClassOf(Box, shapes))
  expect(ofFile.eStructuralFeatures.map(({ name, eType }) => [name, eType.name])).toEqual([['size', 'EInt']])
})

test('a reference by a URI follows uriMap, and keeps its spelling', async () => {
  const { a, b, saveXmi } = await importAll(
    {
      'ecore.config.json': JSON.stringify({ uriMap: { 'pathmap://CLUBS/': './far/' } }),
      'a.xmi': clubOf('A', member('ann', href('idol', 'pathmap://CLUBS/b.xmi#//@members.1'))),
      'far/b.xmi': chess(),
    },
    ['a.xmi'],
    `export { resource as b } from './far/b.xmi'`,
  )
  expect(a.root().members[0].idol).toBe(b.root().members[1])
  expect(saveXmi(a)).toContain('href="pathmap://CLUBS/b.xmi#//@members.1"')
})

test('a metamodel is found in a dependency, and gives the classes that this has generated', async () => {
  const project = createProject({
    'a.xmi': xmi('club:Club'),
    'package.json': JSON.stringify({ type: 'module', dependencies: { clubs: '1' } }),
    'node_modules/clubs/club.ecore': club(),
    'node_modules/clubs/package.json': JSON.stringify({
      name: 'clubs',
      peerDependencies: { 'unplugin-ecore': '*' },
      type: 'module',
      exports: { ecore: './club.ecore', default: './club.js' },
    }),
  })
  const { compile } = await import('unplugin-ecore/api')
  project.write({ 'node_modules/clubs/club.js': (await compile(project.path('node_modules/clubs/club.ecore'))).code })
  const { root, Club } = await run(project, `export { default as root } from './a.xmi'\nexport { Club } from 'clubs'`)
  expect(root.constructor).toBe(Club)
})
