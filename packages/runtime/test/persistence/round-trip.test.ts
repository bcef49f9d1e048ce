import fc from 'fast-check'
import { loadJson, saveJson } from 'unplugin-ecore/json'
import { allContentsOf, equal } from 'unplugin-ecore/runtime'
import { idOf, loadXmi, LoadError, SaveError, saveXmi } from 'unplugin-ecore/xmi'
import { describe, expect, test } from 'vitest'
import depot from './fixtures/depot.ecore'
import { model } from './random-models.js'
import { fixture, fullDepot } from './support.js'

const MUTATION = fc.tuple(
  fc.nat(),
  fc.nat(12),
  fc.oneof(fc.nat(), fc.constantFrom('', ...'<>/"&#:{}[],\\ 0.@\0', 'null', ' href="', '"$ref":')),
)

/** Replaces a few characters with a mark of the syntax, or with another piece of the text. */
function mutate(source, [at, length, insertion]) {
  const start = at % source.length
  const piece =
    typeof insertion === 'string' ? insertion : source.slice(insertion % source.length).slice(0, 1 + (insertion % 60))
  return source.slice(0, start) + piece + source.slice(start + length)
}

/** Swaps two quoted texts, which keeps the syntax sound and so reaches the later checks. */
function swap(source, [first, second]) {
  const quoted = source.match(/"[^"]*"/g)
  const [a, b] = [first % quoted.length, second % quoted.length]
  let i = -1
  return source.replace(/"[^"]*"/g, (match) => (++i === a ? quoted[b] : i === b ? quoted[a] : match))
}

describe.each([
  ['XMI', loadXmi, saveXmi, 'depot-0.1.xmi'],
  ['JSON', loadJson, saveJson, 'depot-0.1.json'],
])('%s', (_, load, save, file) => {
  test('any model comes back equal, and is then saved the same', () => {
    const property = fc.property(model, fc.boolean(), (root, defaults) => {
      const saved = save(root, { defaults })
      const loaded = load(new TextEncoder().encode(saved), depot)
      expect(equal(loaded.root(), root)).toBe(true)
      expect(allContentsOf(loaded.root()).map(idOf)).toEqual(allContentsOf(root).map(idOf))
      expect(save(loaded, { defaults })).toBe(saved)
    })
    fc.assert(property, { seed: 5, numRuns: 300 })
  })

  // These files stand for what users have saved. Add new ones beside them; never change them.
  test('a file saved by release 0.1 opens', () => {
    expect(equal(load(fixture(file), depot).root(), fullDepot())).toBe(true)
  })

  test('a damaged file gives problems with positions, or a model that saves and loads again', () => {
    const outcomes = { sound: 0, faulty: 0 }
    const damaged = fc
      .tuple(fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 2 }), fc.array(MUTATION, { maxLength: 1 }))
      .map(([swaps, mutations]) => mutations.reduce(mutate, swaps.reduce(swap, fixture(file))))
    const property = fc.property(damaged, (source) => {
      const resource = load(source, depot, { lenient: true })
      for (const { line, column } of resource.problems) expect(Math.min(line, column)).toBeGreaterThan(0)
      outcomes[resource.problems.length ? 'faulty' : 'sound']++
      if (resource.problems.length) expect(() => load(source, depot)).toThrow(LoadError)
      expect(save(resource)).toBe(source)
      let saved
      try {
        saved = save(resource, { layout: 'emf' })
      } catch (error) {
        if (error instanceof SaveError && resource.problems.length) return
        throw error
      }
      expect(save(load(saved, depot))).toBe(saved)
    })
    fc.assert(property, { seed: 5, numRuns: 1500 })
    expect(Math.min(outcomes.sound, outcomes.faulty)).toBeGreaterThan(100)
  })
})
