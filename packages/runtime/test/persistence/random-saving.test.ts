import fc from 'fast-check'
import { saveJson } from 'unplugin-ecore/json'
import { allContentsOf, containerOf } from 'unplugin-ecore/runtime'
import { saveXmi } from 'unplugin-ecore/xmi'
import { describe, expect, test } from 'vitest'
import { Disc, Sample, Tag } from './fixtures/depot.ecore'
import { applySteps, edits, model } from './random-models.js'
import { respellJson, respellXmi } from './respell.js'
import { setOn } from './support.js'

/** The whole of a model, in a form that does not depend on its text. */
const pictureOf = (set) => set.resources.map((resource) => [resource.uri, saveJson(resource, { layout: 'emf' })]).sort()

/** Of an object that holds nothing and refers to nothing: all that could change its text. */
function stateOf(object) {
  const refers = object.owner || object.borrower || object.tag || object.related?.length || object.fans?.length
  if (refers || ![Disc, Sample, Tag].some((type) => object instanceof type) || allContentsOf(object).length)
    return undefined
  const state = [saveJson(object, { layout: 'emf' })]
  for (let at = object; at; at = containerOf(at)) state.push(at)
  return state
}

function isUntouched(object, before) {
  const state = stateOf(object)
  return !!before && state?.length === before.length && state.every((each, i) => each === before[i])
}

describe.each([
  ['xmi', saveXmi, respellXmi],
  ['json', saveJson, respellJson],
])('respelled %s', (extension, save, respell) => {
  const [a, b] = [`mem:/a.${extension}`, `mem:/b.${extension}`]
  const open = async (files) => {
    const set = setOn(files)
    return { set, first: await set.load(a), second: await set.load(b) }
  }

  test('saves as it was while nothing is edited', () => {
    const property = fc.asyncProperty(model, fc.nat(), async (root, seed) => {
      const { text } = respell(save(root), seed)
      const resource = await setOn({ [a]: new TextEncoder().encode(text) }).load(a)
      expect(save(resource)).toBe(text)
      expect(saveJson(resource, { layout: 'emf' })).toBe(saveJson(root))
    })
    return fc.assert(property, { seed: 13, numRuns: 150 })
  })

  test('loads to the edited model after each of several saves, and untouched objects keep their text', async () => {
    let witnesses = 0
    const rounds = fc.array(fc.tuple(edits, fc.boolean()), { minLength: 1, maxLength: 3 })
    const property = fc.asyncProperty(model, model, fc.nat(), rounds, async (one, other, seed, allSteps) => {
      const { text, leaves } = respell(save(one), seed)
      const files = { [a]: text, [b]: respell(save(other), seed + 1).text }
      const { set, first, second } = await open(files)
      const objects = allContentsOf(first.root())
      const states = objects.map(stateOf)
      for (const [steps, isForward] of allSteps) {
        applySteps(steps, ...(isForward ? [first.root(), second.root()] : [second.root(), first.root()]))
        await set.saveAll()
        expect(pictureOf((await open({ ...files })).set)).toEqual(pictureOf(set))
        for (const [index, leaf] of leaves)
          if (isUntouched(objects[index], states[index]) && ++witnesses) expect(files[a]).toContain(leaf)
      }
    })
    await fc.assert(property, { seed: 13, numRuns: 300, endOnFailure: true })
    expect(witnesses).toBeGreaterThan(300)
  })
})
