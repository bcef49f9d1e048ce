import { compile } from 'unplugin-ecore/api'
import { loadJson, saveJson } from 'unplugin-ecore/json'
import { allContentsOf, classOf, containerOf, validate } from 'unplugin-ecore/runtime'
import { loadXmi, saveXmi } from 'unplugin-ecore/xmi'
import { expect, test } from 'vitest'
import {
  ancestorsOf,
  change,
  CHANGE_NAMES,
  createRandom,
  featuresOf,
  randomModel,
  textOf,
  VALUES,
} from './random-model.js'
import { breaksFiles, compareTexts } from './support.js'

const SEEDS = process.env.COMPARE_SEEDS?.split(',').map(Number) ?? [1, 2, 7, 15]
const FORMATS = [
  [saveXmi, loadXmi],
  [saveJson, loadJson],
]

async function classesOf(model) {
  const module = await (await compile(textOf(model))).load()
  return { model, module, partOf: (object) => model.classes.find(({ name }) => module[name] === classOf(object)) }
}

function randomInstance({ model, module, partOf }, random) {
  const concrete = model.classes.filter((one) => !one.abstract)
  const objects = Array.from({ length: 14 }, () => new module[random.pick(concrete).name]())
  for (const [index, object] of objects.entries())
    for (const feature of featuresOf(model, partOf(object))) {
      const { name, type, target, containment, upper } = feature
      if ((feature.transient && !feature.opposite) || feature.opposite?.containment) continue
      const choices = type
        ? feature.isId
          ? [`id${index}`]
          : (type.literals?.map((literal) => literal.name) ?? VALUES[type])
        : objects.slice(containment ? index + 1 : 0).filter((other) => ancestorsOf(partOf(other)).includes(target))
      for (let count = random.below(upper === 1 ? 2 : 4); count && choices.length; count--) {
        const value = random.pick(choices)
        if (upper !== 1) object[name].push(value)
        else object[name] = value
      }
      if (type && upper === 1 && /String|Object/.test(type) && random.chance(0.1)) object[name] = undefined
    }
  return objects.filter((object) => !containerOf(object))
}

/** The values of each object by the `id`s of parts, so that names do not count. A number is the same in any type. */
function valuesOf({ model, partOf }, roots) {
  const objects = []
  const visit = (object) => {
    objects.push(object)
    const containments = featuresOf(model, partOf(object)).filter(({ containment }) => containment)
    for (const { name } of containments.sort((a, b) => a.id.localeCompare(b.id)))
      [object[name] ?? []].flat().forEach(visit)
  }
  roots.forEach(visit)
  expect(objects.length).toBe(roots.length + roots.flatMap((root) => [...allContentsOf(root)]).length)
  return objects.map((object) => {
    const values = featuresOf(model, partOf(object)).map(({ id, name, type, target }) => {
      const show = (value) =>
        target ? objects.indexOf(value) : (type.literals?.find((one) => one.name === value).id ?? `${value}`)
      return [id, [object[name] ?? []].flat().map(show)]
    })
    return { class: partOf(object).id, ...Object.fromEntries(values) }
  })
}

/** What a load gives values to, apart from the container, which is compared by way of its containment. */
function storedIn(old, roots) {
  const unstored = old.model.features.filter(
    ({ transient, opposite }) => (transient && (!opposite || opposite.transient)) || opposite?.containment,
  )
  const all = valuesOf(old, roots)
  for (const values of all) for (const { id } of unstored) delete values[id]
  return all
}

/** A transient end only mirrors its opposite, so no file loses by it if a class no longer has it. */
function withoutLostEnds(values, before, after) {
  const one = after.classes.find(({ id }) => id === values.class)
  const isLost = (key) =>
    before.features.some(({ id, transient }) => id === key && transient) &&
    !featuresOf(after, one).some(({ id }) => id === key)
  return Object.fromEntries(Object.entries(values).filter(([key]) => !isLost(key)))
}

/** No file can give a root a container, or a transient feature a value. */
function faultsOf({ model }, roots) {
  const isExcused = ({ object, feature }) => {
    const { transient, opposite } = model.features.find(({ name }) => name === feature) ?? {}
    return opposite ? opposite.containment && !containerOf(object) : transient
  }
  return validate(roots).flatMap((problem) => (isExcused(problem) ? [] : problem.message))
}

/** Keys that repeat make paths ambiguous, so such a model cannot be saved faithfully in the first place. */
function storedFiles(old, random) {
  const files = []
  for (let attempt = 0; attempt < 60 && files.length < 16; attempt++) {
    const roots = randomInstance(old, random)
    if (validate(roots).length) continue
    for (const [save, load] of FORMATS) {
      try {
        const text = save(roots)
        files.push({ text, save, load, values: storedIn(old, load(text, old.module.default).contents) })
      } catch (error) {
        if (error.name !== 'SaveError') throw error
      }
    }
  }
  return files
}

test.each(SEEDS)('a change that is said to break no files leaves their values alone (seed %i)', async (seed) => {
  const random = createRandom(seed)
  let old
  let files = []
  while (files.length < 4) files = storedFiles((old = await classesOf(randomModel(random))), random)
  const verdicts = { safe: 0, breaking: 0 }
  for (const first of CHANGE_NAMES) {
    const model = structuredClone(old.model)
    const names = [first, ...Array.from({ length: random.below(3) }, () => random.pick(CHANGE_NAMES))]
    for (const name of names) change(model, random, name)
    const findings = compareTexts(textOf(old.model), textOf(model))
    if (!findings) continue
    verdicts[breaksFiles(findings) ? 'breaking' : 'safe']++
    if (breaksFiles(findings)) continue
    const now = await classesOf(model)
    const context = `${names.join(', ')}: ${findings.map(({ message }) => message).join('; ')}`
    for (const { text, save, load, values: all } of files) {
      const values = all.map((ofObject) => withoutLostEnds(ofObject, old.model, model))
      let resource
      expect(() => (resource = load(text, now.module.default)), context).not.toThrow()
      expect(valuesOf(now, resource.contents), context).toMatchObject(values)
      expect(faultsOf(now, resource.contents), context).toEqual([])
      const again = load(save(resource), now.module.default)
      expect(again.problems, context).toEqual([])
      expect(valuesOf(now, again.contents), context).toMatchObject(values)
    }
  }
  expect(Math.min(verdicts.safe, verdicts.breaking)).toBeGreaterThan(4)
})
