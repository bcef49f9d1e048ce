import { fileURLToPath } from 'node:url'
import { compile } from 'unplugin-ecore/api'
import ecore, { EAttribute, EClass, eClassOf, EEnum, EEnumLiteral, EInt, EPackage } from 'unplugin-ecore/ecore'
import { createResourceSet, loadXmi, saveXmi } from 'unplugin-ecore/xmi'
import { expect, test } from 'vitest'
import people, { Person, Team } from './fixtures/people.ecore'

const PEOPLE = fileURLToPath(new URL('fixtures/people.ecore', import.meta.url))

function staffPackage(...eSuperTypes) {
  const Shift = new EEnum({ name: 'Shift', eLiterals: [new EEnumLiteral({ name: 'night' })] })
  const features = [new EAttribute({ name: 'shift', eType: Shift }), new EAttribute({ name: 'tips', eType: EInt })]
  const Dealer = new EClass({ name: 'Dealer', eSuperTypes, eStructuralFeatures: features })
  return new EPackage({ name: 'staff', nsURI: 'urn:staff', nsPrefix: 'staff', eClassifiers: [Shift, Dealer] })
}

test('a package built in code gives live classes', async () => {
  const { Dealer, Shift } = await (await compile(staffPackage())).load()
  expect(new Dealer().toJSON()).toEqual({ shift: Shift.night, tips: 0 })
})

test('its classes extend those of an imported file, keep their opposites, and are saved and loaded', async () => {
  const compiled = await compile(staffPackage(eClassOf(Person, people)))
  expect(compiled.diagnostics).toEqual([])
  const { Dealer, default: staff } = await compiled.load()
  const dealer = new Dealer({ name: 'Ann', tips: 3 })
  const team = new Team({ members: [dealer] })
  expect(dealer).toBeInstanceOf(Person)
  expect(dealer.team).toBe(team)
  const [loaded] = loadXmi(saveXmi(team), staff).root(Team).members
  expect([loaded.constructor, loaded.tips]).toEqual([Dealer, 3])
})

test('with uriMap, its code imports the real file', async () => {
  const options = {
    path: PEOPLE.replace('people.ecore', 'staff.ecore'),
    uriMap: { 'http://example.org/people': PEOPLE },
  }
  const compiled = await compile(staffPackage(eClassOf(Person, people)), options)
  expect(compiled.code).toContain('./people.ecore')
  expect(new (await compiled.load()).Dealer()).toBeInstanceOf(Person)
})

test('it may extend a class that was loaded as an object, with the edits made to that', async () => {
  const loaded = (await createResourceSet(ecore).load(PEOPLE)).root(EPackage)
  const compileStaff = () => compile(staffPackage(loaded.eClassifiers[0]))
  expect(new (await (await compileStaff()).load(people)).Dealer()).toBeInstanceOf(Person)
  loaded.eClassifiers[0].eStructuralFeatures.push(new EAttribute({ name: 'age', eType: EInt }))
  expect(new (await (await compileStaff()).load()).Dealer().age).toBe(0)
})

test('a fault in it is reported with the XML that it would be saved as', async () => {
  const faulty = staffPackage()
  faulty.eClassifiers[1].eSuperTypes.push(faulty.eClassifiers[1])
  await expect(compile(faulty)).rejects.toThrow(/unnamed\.ecore:\d+:\d+: error[^]*eSuperTypes/)
})
