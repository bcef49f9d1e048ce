import { symlinkSync } from 'node:fs'
import { pathToFileURL } from 'node:url'
import { expect, test } from 'vitest'
import {
  attribute,
  containment,
  eClass,
  ECORE,
  ecore,
  element,
  extending,
  many,
  NAMESPACES,
  operation,
  opposite,
  reference,
  subpackage,
} from '../../../../test/support/ecore-text.js'
import { createProject, run } from '../../../../test/support/project.js'
import { emitTypeScript } from '../../src/compiler/index.js'
import { analyzeFiles, analyzeText, codesOf, load, typeCheck } from './support.js'

const base = (...content) => ecore({ name: 'base', nsURI: 'urn:base' }, eClass('Base', attribute('id')), ...content)

test.each([
  [{ eType: '#//Target' }],
  [{ eType: '//Target' }],
  [{ eType: '/0/Target' }],
  [{ eType: '#/0/Target' }],
  [{ eType: '//@eClassifiers.1' }],
  [{ eType: '#//T%61rget' }],
  [{ eType: 'the-id' }],
  [{ eType: '#the-id' }],
  [{ eType: 'ecore:EClass model.ecore#//Target' }],
  ['<eType xsi:type="ecore:EClass" href="#//Target"/>'],
  ['<eType xmi:idref="the-id"/>'],
  ['<eGenericType eClassifier="#//Target"/>'],
  ['<eGenericType><eClassifier xsi:type="ecore:EClass" href="model.ecore#the-id"/></eGenericType>'],
])('a type can be spelled %j', (spelling) => {
  const analysis = analyzeText(
    ecore(eClass('A', reference('x', null, spelling)), eClass('Target', { 'xmi:id': 'the-id' })),
  )
  expect(codesOf(analysis)).toEqual([])
  const [a, target] = analysis.entry.packages[0].classifiers
  expect(a.features[0].type.classifier).toBe(target)
})

test("a package's own URI leads to its file, with one warning", () => {
  const byUri = (name) => reference(name, null, { eType: 'ecore:EClass urn:model#//A' })
  const analysis = analyzeText(ecore(eClass('A', byUri('x'), byUri('y'))))
  expect(codesOf(analysis)).toEqual(['own-uri'])
  const [a] = analysis.entry.packages[0].classifiers
  expect(a.features[1].type.classifier).toBe(a)
})

test("an annotation's references into a file that the model needs are checked, with one warning", () => {
  const codesFor = (references) => {
    const model = ecore(
      element('eAnnotations', { source: 's', references }),
      eClass('A', extending('base.ecore#//Base')),
    )
    return codesOf(analyzeFiles({ 'model.ecore': model, 'base.ecore': base() }))
  }
  expect(codesFor('base.ecore#//Base/id')).toEqual([])
  expect(codesFor('base.ecore#//Base/id base.ecore#//Base/gone base.ecore#//Gone')).toEqual(['unresolved-reference'])
})

test('paths with spaces get one warning for the file', () => {
  const user = eClass('A', reference('x', '#//a b/B'), reference('y', '#//a b/C'))
  const analysis = analyzeText(ecore(user, subpackage('a b', { nsURI: 'urn:ab' }, eClass('B'), eClass('C'))))
  expect(codesOf(analysis)).toEqual(['space-in-reference'])
  expect(analysis.entry.packages[0].classifiers[0].features.map(({ type }) => type.classifier.name)).toEqual(['B', 'C'])
})

test('several root packages, subpackages and classes of one name are all reached', async () => {
  const model = element(
    'xmi:XMI',
    NAMESPACES,
    element(
      'ecore:EPackage',
      { name: 'shop' },
      eClass('Item', attribute('count', null, { eType: '/1/Integer' })),
      subpackage('old', eClass('Item'), eClass('Tag')),
      subpackage('new', eClass('Tag')),
    ),
    element(
      'ecore:EPackage',
      { name: 'types' },
      '<eClassifiers xsi:type="ecore:EDataType" name="Integer"/>',
      '<eClassifiers xsi:type="ecore:EEnum" name="Item"/>',
    ),
  )
  const { Item, Tag, shop, types, default: table } = await load(model)
  expect(Item).toBe(shop.Item)
  expect(Tag).toBeUndefined()
  expect(new Set([Item, shop.old.Item, shop.old.Tag, shop.new_.Tag, types.Item]).size).toBe(5)
  expect(table.packages).toMatchObject([
    {
      name: 'shop',
      nsURI: 'shop',
      nsPrefix: 'shop',
      subpackages: [{ classes: { Tag: shop.old.Tag } }, { name: 'new' }],
    },
    { name: 'types' },
  ])
  const use = `import { shop } from './model.ecore'
    export const tag: shop.old.Tag = new shop.old.Tag()
    // @ts-expect-error
    export const other: shop.new_.Tag = tag`
  expect(await typeCheck({ 'model.ecore': model, 'use.ts': use })).toEqual([])
})

test('files are found by relative path, platform URI, file URI, link and uriMap, and each class exists once', async () => {
  const project = createProject({ 'org.base/model/the base.ecore': base() })
  symlinkSync(project.path('org.base'), project.path('linked'), 'junction')
  const uris = [
    '../../org.base/model/the%20base.ecore',
    '..\\..\\linked\\model\\the%20base.ecore',
    'platform:/plugin/org.base/model/the%20base.ecore',
    'platform:/resource/org.base/model/the%20base.ecore',
    pathToFileURL(project.path('org.base/model/the base.ecore')).href,
    'urn:base',
    'pathmap://MODELS/the%20base.ecore',
  ]
  project.write({ 'app/model/app.ecore': ecore(...uris.map((uri, n) => eClass(`C${n}`, extending(`${uri}#//Base`)))) })
  const uriMap = {
    'urn:base': project.path('org.base/model/the base.ecore'),
    'pathmap://MODELS/': project.path('org.base/model'),
  }
  const { Base, factory } = await run(
    project,
    `export { factory } from './app/model/app.ecore'; export { Base } from './org.base/model/the base.ecore'`,
    { plugin: { uriMap } },
  )
  expect(uris.map((_, n) => factory[`createC${n}`]() instanceof Base)).toEqual(uris.map(() => true))
})

test.each([
  ECORE,
  '../../org.eclipse.emf.ecore/model/Ecore.ecore',
  'platform:/plugin/org.eclipse.emf.ecore/model/Ecore.ecore',
])('a class inherits from Ecore at %s', async (uri) => {
  const model = ecore(eClass('Thing', extending(`${uri}#//ENamedElement`, `${uri}#//EObject`)))
  const project = createProject({ 'model.ecore': model })
  const { Thing, EAnnotation, EModelElement } = await run(
    project,
    `export * from './model.ecore'; export { EAnnotation, EModelElement } from 'unplugin-ecore/ecore'`,
  )
  const thing = new Thing({ name: 'a', eAnnotations: [new EAnnotation()] })
  expect(thing).toBeInstanceOf(EModelElement)
  expect(thing.eAnnotations[0].eModelElement).toBe(thing)
  expect(await typeCheck({ 'model.ecore': model })).toEqual([])
})

const CYCLE = {
  'a.ecore': ecore(
    { nsURI: 'urn:a' },
    eClass(
      'Top',
      attribute('top'),
      operation('run'),
      reference('parts', 'b.ecore#//Middle', many, containment, opposite('b.ecore#//Middle/whole')),
    ),
    eClass('Bottom', extending('b.ecore#//Middle'), operation('run', 'EInt')),
  ),
  'b.ecore': ecore(
    { nsURI: 'urn:b' },
    eClass('Middle', extending('a.ecore#//Top'), reference('whole', 'a.ecore#//Top', opposite('a.ecore#//Top/parts'))),
  ),
}

test.each([
  ['a', 'b'],
  ['b', 'a'],
])('files inherit from each other when %s is imported before %s', async (first, second) => {
  const { Top, Middle, Bottom } = await run(
    createProject(CYCLE),
    `export * from './${first}.ecore'; export * from './${second}.ecore'`,
  )
  const bottom = new Bottom({ top: 't', parts: [new Middle()] })
  expect([bottom instanceof Middle, bottom instanceof Top, bottom.top]).toEqual([true, true, 't'])
  expect(bottom.parts[0].whole).toBe(bottom)
})

test('files in a cycle type-check, and give the same code whichever is the entry', async () => {
  expect(await typeCheck(CYCLE)).toEqual([])
  const codeOf = (files) =>
    emitTypeScript(
      analyzeFiles(files).files.find(({ path }) => path.endsWith('b.ecore')),
      { specifierOf: (path) => path },
    )
  expect(await codeOf(CYCLE)).toBe(await codeOf({ 'b.ecore': CYCLE['b.ecore'], ...CYCLE }))
})

test('a clash with a member of another file is fixed in the file that causes it', async () => {
  const files = { 'base.ecore': base(eClass('Runner', operation('run'))) }
  const model = ecore(
    eClass('A', extending('base.ecore#//Base', 'base.ecore#//Runner'), attribute('id', 'EInt'), attribute('run')),
  )
  const { A } = await load(model, files)
  expect(new A({ id: 'a', id_: 1, run_: 'r' }).toJSON()).toEqual({ id: 'a', id_: 1, run_: 'r' })
  expect(await typeCheck({ 'model.ecore': model, ...files })).toEqual([])
})

test('the inputs of a model include the file that is missing', () => {
  expect(analyzeText(ecore(eClass('A', extending('later.ecore#//B')))).inputs).toEqual([
    '/models/model.ecore',
    '/models/later.ecore',
  ])
})
