import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { openWorkspace } from 'unplugin-ecore/api'
import { stereotypeOf, stereotypesOf } from 'unplugin-ecore/runtime'
import { expect, test } from 'vitest'
import {
  attribute,
  containment,
  eClass,
  ecore,
  eEnum,
  element,
  extending,
  many,
  NAMESPACES,
  reference,
} from '../../../../test/support/ecore-text.js'
import { bundle, ROOT, run, STRICT, typeErrors } from '../../../../test/support/project.js'
import { createRepository, model, resolve, XMI } from './support.js'

const UML = 'http://www.eclipse.org/uml2/5.0.0/UML'
const uml = ecore(
  { name: 'uml', nsURI: UML, nsPrefix: 'uml' },
  eClass('Class', attribute('name'), reference('nestedClassifier', 'Class', many, containment)),
)
const uriOf = (version) => `http:///schemas/p/${version}`
const block = (...features) => eClass('Block', reference('base_Class', `${UML}#//Class`), ...features)
const definition = (version, ...classifiers) =>
  element(
    'contents',
    { 'xmi:type': 'ecore:EPackage', 'xmi:id': `v${version}`, name: 'p', nsURI: uriOf(version) },
    ...classifiers,
  )
const profile = (...content) => element('uml:Profile', NAMESPACES, { 'xmlns:uml': UML, 'xmi:id': 'p' }, ...content)
const defined = (...versions) =>
  profile(element('eAnnotations', { source: 'http://www.eclipse.org/uml2/2.0.0/UML' }, ...versions))

const kind = { 'xsi:type': 'ecore:EAttribute', name: 'kind', eType: 'kind' }
const PROFILE = defined(
  definition(
    4,
    block(attribute('weight', 'EInt'), attribute('note')),
    eClass('Part', extending('Block')),
    eClass('Other', reference('base_Class', `${UML}#//Class`)),
  ),
  definition(3, block(attribute('weight', 'EInt'))),
  definition(2, block(attribute('weight', 'EInt'), attribute('colour'))),
  definition(1, block(attribute('weight', 'EString'))),
  definition(0, block(attribute('weight', 'EInt'), attribute('owner', 'gone.profile.uml#x'))),
)

const applying = (version, ...applications) =>
  element(
    'xmi:XMI',
    {
      ...XMI,
      'xmlns:uml': UML,
      'xmlns:p': uriOf(version),
      'xsi:schemaLocation': `${uriOf(version)} p.profile.uml#v${version}`,
    },
    '<uml:Class xmi:id="a" name="A"><nestedClassifier xmi:id="b" name="B"/></uml:Class>',
    ...applications,
  )

test('a profile gives typed stereotypes, for a model of any version that they can stand for', async () => {
  const texts = [4, 3, 2, 1, 0].map((version) => applying(version, '<p:Block base_Class="b" weight="7"/>'))
  texts[2] = texts[2].replace('weight', 'colour="red" weight')
  const repository = createRepository({
    'uml/UML.ecore': uml,
    'p.profile.uml': PROFILE,
    'use.ts': `
      import { stereotypeOf, stereotypesOf } from 'unplugin-ecore/runtime'
      import { loadXmi } from 'unplugin-ecore/xmi'
      import profile, { Block } from './p.profile.uml'
      import { Class } from './uml/UML.ecore'

      const elements = ${JSON.stringify(texts)}.map((text) => loadXmi(text, profile).root(Class).nestedClassifier[0]!)
      export const weights: (number | undefined)[] = elements.map((element) => stereotypeOf(element, Block)?.weight)
      export const applied = elements.map((element) => stereotypesOf(element)[0])
      export const isBlock = applied.map((stereotype) => stereotype?.constructor === Block)`,
  })
  const { weights, applied, isBlock } = await run(repository, `export * from './use.ts'`, { plugin: { dts: true } })
  expect(weights).toEqual([7, 7, 7, undefined, 7])
  expect(isBlock).toEqual([true, true, false, false, false])
  expect([applied[2].colour, applied[3].weight]).toEqual(['red', '7'])
  expect(typeErrors(repository, ['use.ts'])).toEqual([])
  expect((await resolve(repository, 'p.profile.uml')).codes).toEqual([])
})

test('a version whose enum has another default keeps its own', async () => {
  const version = (number, ...literals) =>
    definition(
      number,
      block(element('eStructuralFeatures', { ...kind, eType: `kind${number}` })),
      eEnum('Kind', ...literals).replace('name=', `xmi:id="kind${number}" name=`),
    )
  const repository = createRepository({
    'UML.ecore': uml,
    'p.profile.uml': defined(version(1, 'b', 'a'), version(0, 'a', 'b')),
    'a.uml': applying(0, '<p:Block base_Class="a"/>'),
  })
  const { contents } = await (await openWorkspace(repository.root)).load(repository.path('a.uml'))
  expect(contents[1].kind).toBe('a')
})

test('an element has the stereotypes that are applied to it now, and those of subclasses', async () => {
  const repository = createRepository({
    'UML.ecore': uml,
    'p.profile.uml': PROFILE,
    'a.uml': applying(4, '<p:Other base_Class="a"/>', '<p:Part base_Class="a"/>'),
  })
  const resource = await (await openWorkspace(repository.root)).load(repository.path('a.uml'))
  const [a, other, part] = resource.contents
  const Block = Object.getPrototypeOf(part.constructor)
  expect(stereotypesOf(a)).toEqual([other, part])
  expect(stereotypeOf(a, Block)).toBe(part)
  part.base_Class = a.nestedClassifier[0]
  expect([stereotypesOf(a, Block), stereotypesOf(a.nestedClassifier[0], Block)]).toEqual([[], [part]])
})

test('a version that the profile has dropped is read as the latest, and that is listed', async () => {
  const repository = createRepository({
    'UML.ecore': uml,
    'p.profile.uml': PROFILE,
    'a.uml': applying(9, '<p:Block base_Class="a" weight="2"/>'),
  })
  const { contents, problems } = await (await openWorkspace(repository.root)).load(repository.path('a.uml'))
  expect(contents[1].weight).toBe(2)
  expect(problems).toMatchObject([{ code: 'workspace', message: expect.stringContaining(uriOf(4)) }])
})

test('a profile that has an .ecore file gives the classes of that', async () => {
  const repository = createRepository({
    'UML.ecore': uml,
    'model/p.ecore': model('p', block()),
    'p.profile.uml': profile({ URI: 'urn:p' }),
    'use.ts': `
      import { Block } from './p.profile.uml'
      import * as generated from './model/p.ecore'
      export const isSame: boolean = new Block() instanceof generated.Block`,
  })
  expect((await run(repository, `export * from './use.ts'`, { plugin: { dts: true } })).isSame).toBe(true)
  expect(typeErrors(repository, ['use.ts'])).toEqual([])
})

test.each([{}, { URI: 'urn:p' }])('a profile that was never defined is an error: %o', async (values) => {
  const { diagnostics } = await resolve(createRepository({ 'p.profile.uml': profile(values) }), 'p.profile.uml')
  expect(diagnostics).toMatchObject([{ code: 'undefined-profile', hint: expect.stringContaining('Papyrus') }])
})

test("the manual's sample passes the type checker and runs", async () => {
  const [, sample] = /^```typescript\n([^]*?)^```/m.exec(readFileSync(`${ROOT}/docs/eclipse-project.md`, 'utf8'))
  const repository = createRepository({
    'UML.ecore': uml,
    'shop.profile.uml': defined(definition(0, block(attribute('table')))).replace('Block', 'Entity'),
    'shop.uml': applying(0, '<p:Entity base_Class="b" table="orders"/>'),
    'main.ts': sample,
  })
  await bundle(repository, `import './shop.profile.uml'`)
  const options = { types: ['node'], typeRoots: [`${ROOT}/node_modules/@types`], skipLibCheck: true }
  expect(typeErrors(repository, ['main.ts'], options)).toEqual([])
  const node = ['--import', 'unplugin-ecore/register', 'main.ts']
  const { stdout } = spawnSync(process.execPath, node, { cwd: repository.root, encoding: 'utf8' })
  expect(stdout).toBe('A undefined\nB orders\n')
})

test('the content mapper gives the types of a profile', () => {
  const repository = createRepository({
    'UML.ecore': uml,
    'p.profile.uml': PROFILE,
    'use.ts': `import { Block } from './p.profile.uml'\nexport const weight: string = new Block().weight`,
    'tsconfig.json': JSON.stringify({ compilerOptions: STRICT, contentMappers: [{ package: 'unplugin-ecore' }] }),
  })
  const tsc = [`${ROOT}/node_modules/typescript/bin/tsc`, '--runExternalCode', '--pretty', 'false']
  const { stdout } = spawnSync(process.execPath, tsc, { cwd: repository.root, encoding: 'utf8' })
  expect(stdout.trim()).toBe("use.ts(2,14): error TS2322: Type 'number' is not assignable to type 'string'.")
})
