import { fileURLToPath } from 'node:url'
import { compile } from 'unplugin-ecore/api'
import ecore, {
  EAttribute,
  EClass,
  eClassOf,
  EInt,
  EModelElement,
  EAnnotation,
  EPackage,
  EReference,
} from 'unplugin-ecore/ecore'
import { loadJson, saveJson } from 'unplugin-ecore/json'
import { equal } from 'unplugin-ecore/runtime'
import { createResourceSet, loadXmi, saveXmi } from 'unplugin-ecore/xmi'
import { expect, test } from 'vitest'
import depot, { Depot, Disc, Item, Person, Shelf } from '../../packages/runtime/test/persistence/fixtures/depot.ecore'

const DEPOT = fileURLToPath(new URL('../../packages/runtime/test/persistence/fixtures/depot.ecore', import.meta.url))

const packageOf = (...eClassifiers) =>
  new EPackage({ name: 'vinyl', nsURI: 'urn:vinyl', nsPrefix: 'vinyl', eClassifiers })

async function fromFile() {
  const model = (await createResourceSet(ecore).load(DEPOT)).root(EPackage)
  return [model.eSubpackages[0].getEClassifier('Disc'), model.getEClassifier('Person'), model.getEClassifier('State')]
}

function fromClasses() {
  const person = eClassOf(Person, depot)
  return [eClassOf(Disc, depot), person, person.ePackage.getEClassifier('State')]
}

test.each([
  ['the generated classes', fromClasses],
  ['the .ecore file', fromFile],
])('a class built in code on %s is live, extends the imported one, and is saved and loaded', async (_, classifiers) => {
  const [disc, person, state] = await classifiers()
  const eStructuralFeatures = [
    new EAttribute({ name: 'rpm', eType: EInt, defaultValueLiteral: '33' }),
    new EAttribute({ name: 'state', eType: state }),
    new EReference({ name: 'signedBy', eType: person }),
  ]
  const compilation = await compile(packageOf(new EClass({ name: 'Record', eSuperTypes: [disc], eStructuralFeatures })))
  const { Record, default: vinyl } = await compilation.load(depot)

  const ann = new Person({ name: 'Ann' })
  const record = new Record({ title: 'Blue', minutes: 36, state: 'wornOut', signedBy: ann, borrower: ann })
  const root = new Depot({ shelves: [new Shelf({ items: [record] })], people: [ann] })
  expect([record instanceof Item, record.rpm, ann.borrowed[0] === record]).toEqual([true, 33, true])
  expect(saveXmi(root)).toContain('<items xsi:type="vinyl:Record" title="Blue"')
  for (const loaded of [loadXmi(saveXmi(root), vinyl), loadJson(saveJson(root), vinyl)]) {
    expect(loaded.root(Depot).shelves[0].items[0]).toBeInstanceOf(Record)
    expect(equal(loaded.root(), root)).toBe(true)
  }
})

test("a model may extend Ecore's classes and refer to its objects", async () => {
  const eStructuralFeatures = [new EReference({ name: 'about', eType: eClassOf(EClass) })]
  const remark = new EClass({ name: 'Remark', eSuperTypes: [eClassOf(EModelElement)], eStructuralFeatures })
  const { Remark, default: vinyl } = await (await compile(packageOf(remark))).load()

  const text = saveXmi(new Remark({ about: eClassOf(Person, depot), eAnnotations: [new EAnnotation({ source: 's' })] }))
  const loaded = loadXmi(text, [vinyl, depot]).root(Remark)
  expect(text).toContain('<about href="http://example.org/depot#//Person"/>')
  expect(loaded.about).toBe(eClassOf(Person, depot))
  expect(loaded.getEAnnotation('s').eModelElement).toBe(loaded)
})
