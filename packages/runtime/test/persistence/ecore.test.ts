import ecore, {
  EAnnotation,
  EAttribute,
  EBoolean,
  EClass,
  eClassOf,
  EDataType,
  EDate,
  EEList,
  EEnum,
  EEnumLiteral,
  EGenericType,
  EInt,
  EIntegerObject,
  EJavaObject,
  ELong,
  EModelElement,
  EObject,
  EOperation,
  EPackage,
  EReference,
  EString,
  xmlDataType,
} from 'unplugin-ecore/ecore'
import { loadJson, saveJson } from 'unplugin-ecore/json'
import { equal } from 'unplugin-ecore/runtime'
import { hrefOf, loadXmi, saveXmi } from 'unplugin-ecore/xmi'
import { describe, expect, test } from 'vitest'
import depot, { Disc, Person, Sample } from './fixtures/depot.ecore'
import { fixture, setOn } from './support.js'

const ECORE = 'http://www.eclipse.org/emf/2002/Ecore'
const open = (name) => loadXmi(fixture(name), ecore).root(EPackage)
const names = (elements) => elements.map((element) => element.name)
const unwrapped = (text) => text.replace(/\n {4,}(?=[\w:]+=)/g, ' ')
const packageOf = (...eClassifiers) => new EPackage({ name: 'p', nsURI: 'urn:p', nsPrefix: 'p', eClassifiers })

test('an .ecore file loads as objects, with the built-in types themselves', () => {
  const model = open('depot.ecore')
  const sample = model.getEClassifier('Sample')
  expect(sample.getEStructuralFeature('long').eType).toBe(ELong)
  expect(sample.getEStructuralFeature('base64').eType).toBe(xmlDataType('Base64Binary'))
  expect(model.getEClassifier('Depot').getEStructuralFeature('highlight').eType).toBe(eClassOf(EObject))
  expect([EInt.instanceClassName, EInt.ePackage.nsURI]).toEqual(['int', ECORE])
})

test('the ends that follow by themselves', () => {
  const literal = new EEnumLiteral({ name: 'on' })
  const state = new EEnum({ name: 'State', eLiterals: [literal] })
  const feature = new EAttribute({ name: 'state', eType: state })
  const lamp = new EClass({ name: 'Lamp', eStructuralFeatures: [feature] })
  const model = packageOf(state, lamp)
  expect(literal.eEnum).toBe(state)
  expect(feature.eContainingClass).toBe(lamp)
  expect(lamp.ePackage).toBe(model)
})

describe('computed features', () => {
  const eClass = (name, ...eSuperTypes) =>
    new EClass({
      name,
      eSuperTypes,
      eStructuralFeatures: [
        new EAttribute({ name: `${name}Id`, iD: name !== 'a' }),
        new EReference({ name: `${name}Ref`, containment: name === 'c' }),
      ],
      eOperations: [new EOperation({ name })],
    })

  test('of a class in a diamond', () => {
    const a = eClass('a')
    const d = eClass('d', eClass('b', a), eClass('c', a))
    expect(names(d.eAllSuperTypes)).toEqual(['a', 'b', 'c'])
    expect(names(d.eAllAttributes)).toEqual(['aId', 'bId', 'cId', 'dId'])
    expect(names(d.eAllStructuralFeatures).slice(0, 3)).toEqual(['aId', 'aRef', 'bId'])
    expect(names(d.eAllOperations)).toEqual(['a', 'b', 'c', 'd'])
    expect(names([...d.eAttributes, ...d.eReferences, ...d.eAllContainments, d.eIDAttribute])).toEqual([
      'dId',
      'dRef',
      'cRef',
      'bId',
    ])
    expect([a.isSuperTypeOf(d), d.isSuperTypeOf(d), d.isSuperTypeOf(a)]).toEqual([true, true, false])
  })

  test('end on a circle of supertypes', () => {
    const a = eClass('a')
    a.eSuperTypes.push(eClass('b', a))
    expect(names(a.eAllOperations).sort()).toEqual(['a', 'b'])
  })

  test('of features and enums', () => {
    const model = open('depot.ecore')
    const shelves = model.getEClassifier('Depot').getEStructuralFeature('shelves')
    const state = model.getEClassifier('State')
    expect([shelves.many, shelves.required, shelves.container, shelves.eOpposite.container]).toEqual([
      true,
      false,
      false,
      true,
    ])
    expect(shelves.eReferenceType.name).toBe('Shelf')
    expect(
      names([state.getEEnumLiteral(1), state.getEEnumLiteral('fresh'), state.getEEnumLiteralByLiteral('worn out')]),
    ).toEqual(['wornOut', 'fresh', 'wornOut'])
    expect(new EAttribute({ eType: state }).defaultValue).toBe(state.eLiterals[0])
  })

  test.each([
    [EInt, undefined, 0],
    [EInt, 'bad', 0],
    [ELong, '7', 7n],
    [EBoolean, undefined, false],
    [EIntegerObject, undefined, undefined],
    [EString, '', ''],
    [EDate, '2024-05-01T00:00:00Z', new Date('2024-05-01')],
  ])('the default value, case %#', (eType, defaultValueLiteral, value) => {
    expect(new EAttribute({ eType, defaultValueLiteral }).defaultValue).toEqual(value)
  })
})

describe('generics', () => {
  test('are saved as they were loaded, also by way of JSON', () => {
    const text = fixture('generics.ecore')
    expect(saveXmi(loadXmi(text, ecore))).toBe(text)
    expect(saveXmi(loadJson(saveJson(loadXmi(text, ecore)), ecore))).toBe(text)
  })

  test('give the plain features their erasures', () => {
    const [named, holder, box, list] = open('generics.ecore').eClassifiers
    expect(names(box.eSuperTypes)).toEqual(['Holder', 'Named'])
    expect(holder.getEStructuralFeature('held').eType).toBe(named)
    expect(holder.getEStructuralFeature('label').eType).toBe(EJavaObject)
    expect(box.getEStructuralFeature('words').eAttributeType).toBe(EEList)
    expect(list.instanceClassName).toBe('java.util.List')
  })

  test('follow what is changed of either twin', () => {
    const model = open('generics.ecore')
    const [named, holder, box] = model.eClassifiers
    const extra = new EClass({ name: 'Extra' })
    model.eClassifiers.push(extra)
    box.eSuperTypes.remove(named)
    box.eSuperTypes.push(extra)
    box.getEStructuralFeature('words').eType = EString
    holder.getEStructuralFeature('held').eGenericType = new EGenericType({ eClassifier: extra })

    const [, newHolder, newBox] = loadXmi(saveXmi(model), ecore).root(EPackage).eClassifiers
    expect(newBox.eGenericSuperTypes.map((type) => [type.eClassifier.name, type.eTypeArguments.length])).toEqual([
      ['Holder', 2],
      ['Extra', 0],
    ])
    expect(newBox.getEStructuralFeature('words').eType).toBe(EString)
    expect(newBox.getEStructuralFeature('words').eGenericType).toBeUndefined()
    expect(newHolder.getEStructuralFeature('held').eType.name).toBe('Extra')
  })

  test('are erased anew when the file of a classifier is loaded', async () => {
    const files = { 'generics.ecore': fixture('generics.ecore') }
    const holder = loadXmi(files['generics.ecore'], ecore, { uri: 'generics.ecore' })
      .root(EPackage)
      .getEClassifier('Holder')
    files['sub.ecore'] = saveXmi(
      packageOf(new EClass({ name: 'Sub', eGenericSuperTypes: [new EGenericType({ eClassifier: holder })] })),
    )
    const set = setOn(files, {}, ecore)
    const sub = (await set.load('sub.ecore', { follow: false })).root(EPackage).getEClassifier('Sub')
    expect(sub.eSuperTypes.map(hrefOf)).toEqual(['generics.ecore#//Holder'])
    await set.load('generics.ecore')
    expect(names(sub.eSuperTypes)).toEqual(['Holder'])
  })
})

test('paths name elements as EMF does', () => {
  const targets = [
    new EOperation({ name: 'run' }),
    new EOperation({ name: 'run' }),
    new EOperation({ name: 'a b/c' }),
    new EOperation({ name: 'v1.2' }),
    new EAnnotation({ source: 'http://x/y' }),
  ]
  const model = packageOf(new EClass({ name: 'A', eOperations: targets.slice(0, 4), eAnnotations: targets.slice(4) }))
  model.eAnnotations.push(new EAnnotation({ references: targets }))
  const text = saveXmi(model)
  expect(text).toContain('references="#//A/run #//A/run.1 #//A/a%20b%2Fc #//A/v1.2.0 #//A/%http:%2F%2Fx%2Fy%"')
  expect(equal(loadXmi(text, ecore).root(), model)).toBe(true)
})

test('a built-in type that a file names by a path keeps that spelling', () => {
  const byPath = 'platform:/plugin/org.eclipse.emf.ecore/model/Ecore.ecore#//EString'
  const text = unwrapped(saveXmi(open('depot.ecore'))).replace(`${ECORE}#//EString`, byPath)
  const model = loadXmi(text, ecore).root(EPackage)
  expect(model.getEClassifier('Depot').getEStructuralFeature('name').eType).toBe(EString)
  expect(saveXmi(model)).toBe(text)
})

describe('eClassOf', () => {
  test('has what the generated class knows', () => {
    const original = open('depot.ecore')
    const facts = (feature) => {
      const { name, eType, many, containment, iD, unsettable, transient, eOpposite, defaultValueLiteral } = feature
      return [name, eType.name, many, containment, iD, unsettable, transient, eOpposite?.name, defaultValueLiteral]
    }
    for (const type of [Sample, Person])
      expect(eClassOf(type, depot).eStructuralFeatures.map(facts)).toEqual(
        original.getEClassifier(type.name).eStructuralFeatures.map(facts),
      )
    expect(names(eClassOf(Disc, depot).eAllSuperTypes)).toEqual(['Item'])
  })

  test('is saved by the URI of its package, and found again among the metamodels passed', () => {
    const eSuperTypes = [eClassOf(Disc, depot), eClassOf(EModelElement)]
    const text = saveXmi(packageOf(new EClass({ name: 'Single', eSuperTypes })))
    expect(text).toContain(`eSuperTypes="http://example.org/depot#//media/Disc ${ECORE}#//EModelElement"`)
    const supertypeWith = (metamodels) => loadXmi(text, metamodels).root(EPackage).eClassifiers[0].eSuperTypes[0]
    expect(supertypeWith([ecore, depot])).toBe(eSuperTypes[0])
    expect(hrefOf(supertypeWith(ecore))).toBe('http://example.org/depot#//media/Disc')
  })

  test('is not found by its position, which the generated package does not know', () => {
    const href = 'http://example.org/depot#//@eClassifiers.1'
    const byName = saveXmi(packageOf(new EClass({ name: 'Rack', eSuperTypes: [eClassOf(Person, depot)] })))
    const text = byName.replace('http://example.org/depot#//Person', href)
    const model = loadXmi(text, [ecore, depot]).root(EPackage)
    expect(hrefOf(model.eClassifiers[0].eSuperTypes[0])).toBe(href)
    expect(saveXmi(model)).toBe(text)
  })

  test('says what it lacks', async () => {
    const { Order } = await import('./fixtures/schema.ecore')
    expect(() => eClassOf(Order, depot)).toThrow('the .ecore file that has the class Order')
    expect(() => xmlDataType('Nothing')).toThrow("no data type 'Nothing'")
    expect(xmlDataType('DateTime')).toBeInstanceOf(EDataType)
  })
})

test('what is added to a loaded metamodel is written as EMF would write it', () => {
  const text = fixture('rack.ecore')
  const resource = loadXmi(saveXmi(loadXmi(text, ecore), { layout: 'emf' }), ecore)
  const { eClassifiers } = resource.root()
  const added = new EClass({
    name: 'AddedWithANameThatIsLongEnoughToBreakTheLine',
    abstract: true,
    eSuperTypes: [eClassifiers[0]],
  })
  added.eStructuralFeatures.push(
    new EAttribute({ name: 'size', eType: EInt, upperBound: -1, defaultValueLiteral: '1' }),
  )
  eClassifiers.push(added)
  eClassifiers[0].name = 'Other'
  expect(saveXmi(resource)).toBe(saveXmi(resource, { layout: 'emf' }))
})
