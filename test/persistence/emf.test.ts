import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join, relative } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import fc from 'fast-check'
import ecore, {
  EAttribute,
  EClass,
  EEnum,
  EEnumLiteral,
  EInt,
  EPackage,
  EReference,
  EString,
} from 'unplugin-ecore/ecore'
import { loadJson, saveJson } from 'unplugin-ecore/json'
import { createResourceSet, loadXmi, saveXmi } from 'unplugin-ecore/xmi'
import { expect, test } from 'vitest'
import depot from '../../packages/runtime/test/persistence/fixtures/depot.ecore'
import { applySteps, edits, model } from '../../packages/runtime/test/persistence/random-models.js'
import { respellXmi } from '../../packages/runtime/test/persistence/respell.js'
import { fullDepot } from '../../packages/runtime/test/persistence/support.js'
import { CORPUS, corpusModels, emf, needEmf } from '../support/emf.js'
import { createProject } from '../support/project.js'

const DEPOT = fileURLToPath(new URL('../../packages/runtime/test/persistence/fixtures/depot.ecore', import.meta.url))

test('each model of the corpus, loaded as Ecore objects and saved, is described by EMF as before', async (context) => {
  needEmf(context)
  const { root } = createProject()
  cpSync(CORPUS, root, { recursive: true, filter: (file) => !/\.(xmi|capella)$/.test(file) })
  const files = corpusModels().map((file) => join(root, relative(CORPUS, file)))
  const describeAll = () => emf(...files.map((file) => ['describe', file]))
  const before = describeAll()

  // A model that EMF finds faulty may be refused.
  const texts = new Map()
  const set = createResourceSet(ecore)
  for (const [i, file] of files.entries()) {
    const isSound = !before[i].error && !before[i].errors.some(({ rule }) => /PROXY_RESOLVES/.test(rule))
    const resource = await set.load(file).catch((error) => (isSound ? Promise.reject(error) : undefined))
    if (resource) texts.set(file, saveXmi(resource, { layout: 'emf' }))
  }
  for (const [file, text] of texts) {
    const uri = pathToFileURL(file).href
    const json = saveJson(loadXmi(text, ecore, { uri }))
    expect(saveJson(loadJson(json, ecore, { uri }), { layout: 'emf' }), file).toBe(json)
    rmSync(file)
    writeFileSync(file, text)
  }
  expect(texts.size).toBeGreaterThan(files.length * 0.95)
  for (const [i, after] of describeAll().entries()) if (!before[i].error) expect(after, files[i]).toEqual(before[i])
}, 600_000)

test('EMF accepts a package built in code', (context) => {
  needEmf(context)
  const eLiterals = ['off', 'on'].map((name, value) => new EEnumLiteral({ name, value }))
  const state = new EEnum({ name: 'State', eLiterals })
  const named = new EClass({ name: 'Named', abstract: true })
  const room = new EClass({ name: 'Room', eSuperTypes: [named] })
  const lamp = new EClass({ name: 'Lamp', eSuperTypes: [named] })
  const lamps = new EReference({ name: 'lamps', eType: lamp, upperBound: -1, containment: true })
  lamps.eOpposite = new EReference({ name: 'room', eType: room, eOpposite: lamps })
  named.eStructuralFeatures.push(new EAttribute({ name: 'name', eType: EString }))
  room.eStructuralFeatures.push(lamps)
  lamp.eStructuralFeatures.push(
    lamps.eOpposite,
    new EAttribute({ name: 'state', eType: state, defaultValueLiteral: 'on' }),
    new EAttribute({ name: 'watts', eType: EInt }),
  )
  const home = new EPackage({
    name: 'home',
    nsURI: 'urn:home',
    nsPrefix: 'home',
    eClassifiers: [state, named, room, lamp],
  })

  const [{ errors, classes }] = emf(['describe', createProject({ 'home.ecore': saveXmi(home) }).path('home.ecore')])
  expect(errors).toEqual([])
  expect(classes[2]).toMatchObject({
    supertypes: [0],
    features: [{ opposite: 'lamps' }, { kind: 'enum', default: 'on' }, { kind: 'number', default: '0' }],
  })
})

test('EMF reads the values of a model built in code', (context) => {
  needEmf(context)
  const [{ objects }] = emf(['dump', DEPOT, createProject({ 'a.xmi': saveXmi(fullDepot()) }).path('a.xmi')])
  const withValue = (name) => objects.find(({ values }) => name in values).values
  expect(objects[withValue('pages').tag].values).toEqual({ word: "rare & o'ld" })
  expect(withValue('long')).toMatchObject({
    long: '9007199254740993',
    float: '0.1',
    char: '7',
    date: `${Date.parse('2024-02-29T23:59:58.007Z')}`,
    base64: '0102fa',
    state: 'wornOut',
    texts: ['a b', '', 'a b', ']]>\r\n'],
    greeting: null,
    limit: '5',
    marks: [],
  })
})

test("a random instance that EMF wrote has the same text in EMF's layout", (context) => {
  needEmf(context)
  const { path } = createProject()
  const files = [1, 2, 3, 4].map((seed) => path(`${seed}.xmi`))
  emf(...files.map((file, seed) => ['sample', DEPOT, seed, 150, file]))
  // EMF runs in UTC, and Java 17 prints some doubles with more digits than they need.
  const plain = (text) =>
    text
      .replace(/ date="([^"]*)"/g, (_, date) => ` date="${Date.parse(date)}"`)
      .replace(/ (double|minutes)="([^"]*)"/g, (_, name, number) => ` ${name}="${Number(number)}"`)
  for (const file of files) {
    // A feature named `href` is the one thing that we write otherwise.
    const text = readFileSync(file, 'utf8').replace(/ href="[^"]*"/g, '')
    expect(plain(saveXmi(loadXmi(text, depot), { layout: 'emf' }))).toBe(plain(text))
  }
})

test('EMF reads the same in an edited document as in its own layout of it', (context) => {
  needEmf(context)
  const project = createProject()
  const files = fc
    .sample(fc.tuple(model, fc.nat(), edits), { seed: 13, numRuns: 150 })
    .flatMap(([root, seed, steps], n) => {
      const resource = loadXmi(respellXmi(saveXmi(root), seed).text, depot)
      applySteps(steps, resource.root())
      return [{}, { layout: 'emf' }].map((options, i) => {
        writeFileSync(project.path(`${n}-${i}.xmi`), saveXmi(resource, options))
        return project.path(`${n}-${i}.xmi`)
      })
    })
  const dumps = emf(...files.map((file) => ['dump', DEPOT, file]))
  expect(dumps.filter(({ objects }) => objects).length).toBeGreaterThan(280)
  for (let i = 0; i < files.length; i += 2)
    if (!dumps[i + 1].error) expect(dumps[i], readFileSync(files[i], 'utf8')).toEqual(dumps[i + 1])
}, 120_000)
