// UML and SysML v2 on real files. No other implementation gives answers, so these are what the files plainly say.

import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { compile, openWorkspace } from 'unplugin-ecore/api'
import { allContentsOf, classOf, containerOf, featuresOf, validate } from 'unplugin-ecore/runtime'
import { beforeEach, expect, test } from 'vitest'
import { CORPUS } from '../../../../test/support/emf.js'
import { analyze } from '../../src/compiler/index.js'
import { classesOf, isComputed } from '../../src/compiler/model/queries.js'
import { isInvariant } from '../../src/compiler/ocl/find/annotations.js'
import { rulesOf } from '../../src/compiler/rules/index.js'
import { NO_SETTINGS } from '../compiler/support.js'

const PROJECTS = join(CORPUS, '../corpus-projects')
const LIBRARY = 'sysml2-release/sysml.library.xmi'
const PARTS = `${LIBRARY}/Systems Library/Parts.sysmlx`
const BOOLEAN = `${LIBRARY}/Kernel Libraries/Kernel Function Library/BooleanFunctions.kermlx`
const STATES = 'syson/backend/application/syson-application/src/test/resources/models/SimpleTransitionUsageModel.xmi'
let workspace

beforeEach((context) => void (existsSync(PROJECTS) || context.skip('needs ../shared')))

async function objectsOf(file) {
  workspace ??= await openWorkspace(PROJECTS, { lenient: true })
  return allContentsOf(await workspace.load(join(PROJECTS, file)))
}

const named = async (file, name) => (await objectsOf(file)).find(({ qualifiedName }) => qualifiedName === name)
const namesOf = (elements) => elements.flatMap(({ name }) => name ?? [])
const idsOf = (elements) => elements.map(({ elementId }) => elementId)

test.for([PARTS, BOOLEAN, STATES])('names, owners and documentation are those of the nesting in %s', async (file) => {
  const objects = await objectsOf(file)
  const declared = objects.filter(({ declaredName }) => declaredName)
  expect(declared.length).toBeGreaterThan(8)
  for (const element of declared) {
    const nested = objects.filter((one) => containerOf(one) && containerOf(containerOf(one)) === element)
    expect(element.name).toBe(element.declaredName)
    expect(element.owner).toBe(containerOf(containerOf(element)))
    expect(idsOf(element.ownedElement)).toEqual(idsOf(nested))
    expect(idsOf(element.documentation)).toEqual(idsOf(nested.filter((one) => classOf(one).name === 'Documentation')))
  }
})

test("SysML's library has qualified names, members, features and imports", async () => {
  const [parts, part] = [await named(PARTS, 'Parts'), await named(PARTS, 'Parts::Part')]
  expect(namesOf(parts.ownedMember)).toEqual(['Part', 'parts'])
  expect(parts.documentation[0].body).toMatch(/^This package defines the base types for parts/)
  expect(namesOf(part.ownedFeature).slice(0, 4)).toEqual(['self', 'start', 'done', 'ownedPorts'])
  expect(part.ownedInterface).toEqual([])
  expect(parts.importedMembership).toEqual(parts.ownedImport.map(({ importedMembership }) => importedMembership))
  expect(parts.importedMembership).toHaveLength(10)
  expect(namesOf((await named(BOOLEAN, "BooleanFunctions::'|'")).ownedFeature)).toEqual(['x', 'y'])
})

test('so has a model of SysON, whose metamodel has no formulas', async () => {
  const state = await named(STATES, 'Package1::state1')
  expect(namesOf(state.ownedMember)).toEqual(['state2', 'state3', 'state4', 'state5', 'S1', 'S2'])
  expect(state.ownedFeature[2].ownedFeature[0].qualifiedName).toBe('Package1::state1::state4::state41')
})

test.for([
  'seqd/examples/LightweightSequenceExample/AnchorsModel.uml',
  'spring/spring-statemachine-samples/ordershipping/src/main/resources/ordershipping.uml',
  'uml2/plugins/org.eclipse.uml2.uml.resources/profiles/Standard.profile.uml',
])('every feature of every object can be read in %s', async (file) => {
  const objects = await objectsOf(file)
  const read = () => objects.flatMap((object) => featuresOf(object).map(({ name }) => object[name]))
  expect(read().length).toBeGreaterThan(1000)
})

test("a message's kind follows from its ends", async () => {
  const objects = await objectsOf('seqd/examples/LightweightSequenceExample/AnchorsModel.uml')
  const message = objects.find(({ sendEvent, receiveEvent }) => sendEvent && receiveEvent)
  const Message = classOf(message)
  const messages = [message, new Message({ sendEvent: message.sendEvent }), new Message()]
  expect(messages.map(({ messageKind }) => messageKind)).toEqual(['complete', 'lost', 'unknown'])
})

test('classes that generalize each other are among their own parents, and cannot tell what they inherit', async () => {
  const inCycle = (await objectsOf('training/model.uml')).filter((one) => one.allParents?.().includes(one))
  expect(namesOf(inCycle)).toEqual(['Payment Service', 'Credit Card Payment Service'])
  expect(() => inCycle[0].inheritedMember).toThrow(/^Classifier\.\w+ recurses without end/)
})

test("UML's invariants take an enum that is not set for absent", async () => {
  const uml = await (await compile(join(PROJECTS, 'uml2/plugins/org.eclipse.uml2.uml/model/UML.ecore'))).load()
  const lowerValue = new uml.LiteralInteger()
  const parameter = new uml.Parameter({ type: new uml.PrimitiveType(), lowerValue })
  const broken = () =>
    validate(parameter, { constraints: uml.invariants }).flatMap(({ constraint }) => constraint ?? [])
  const atFirst = broken()
  lowerValue.visibility = 'private'
  Object.assign(parameter, { effect: 'delete', direction: 'out' })
  expect(
    broken()
      .filter((name) => !atFirst.includes(name))
      .sort(),
  ).toEqual(['in_and_out', 'object_effect', 'visibility_needs_ownership'])
})

test.for([
  ['UML 2.5', 'uml2/plugins/org.eclipse.uml2.uml/model/UML.ecore'],
  ['SysML v2, ', 'sysml2/org.omg.sysml/model/SysML.ecore'],
  ['SysML v2 of SysON', 'syson/backend/metamodel/syson-sysml-metamodel/src/main/resources/model/sysml.ecore'],
])('the manual tells how many members have a body: %s', async ([title, path]) => {
  const { entry } = analyze(join(PROJECTS, path), NO_SETTINGS)
  const [rules, classes] = [await rulesOf(entry), classesOf(entry)]
  const share = (members, hasBody) => `${members.filter(hasBody).length} of ${members.length}`
  const operations = classes.flatMap((one) => one.operations)
  const invariants = operations.filter(isInvariant)
  const manual = readFileSync(new URL('../../../../docs/behaviour.md', import.meta.url), 'utf8')
  const row = manual.split('\n').find((line) => line.startsWith(`| ${title}`))
  expect(row.split(/ *\| */).slice(2, -1)).toEqual([
    share(classes.flatMap((one) => one.features).filter(isComputed), (one) => rules.definitionOf(one.owner, one)),
    share(
      operations.filter((one) => !isInvariant(one)),
      (one) => rules.formulaOf(one.owner, one),
    ),
    invariants.length
      ? share(invariants, ({ owner, name }) => rules.invariantsOf(owner).some((one) => one.name === name))
      : 'none',
  ])
})
