import fc from 'fast-check'
import { readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { createProject, run } from '../../../../test/support/project.js'
import { FAULTS } from './faults.js'
import { analyzeText, typeCheck } from './support.js'

// FUZZ_SEED and FUZZ_RUNS make a longer hunt.
const seed = Number(process.env.FUZZ_SEED ?? 1)
const numRuns = Number(process.env.FUZZ_RUNS ?? 1000)

const CASINO = readFileSync(new URL('../../../../playground/src/casino.ecore', import.meta.url), 'utf8')
const SAMPLES = [CASINO, ...FAULTS.map(({ text }) => String(text))]
const VALUE = /(?<=\b(?!xmlns:|xmi:|version|encoding)[\w:]+=")(?<!xmlns:\w+=")[^"]*/g
const ATTRIBUTES = [...new Set(SAMPLES.flatMap((text) => text.match(/ (?!name|xm)\w+="[^"]*"/g) ?? []))]
const ELEMENTS = SAMPLES.flatMap(
  (text) => text.match(/<eClassifiers[^>]*[^/]>[^]*?<\/eClassifiers>|<e\w+[^>]*\/>/g) ?? [],
)

const pick = (items, n) => items[n % items.length]

function replaceOne(text, pattern, n, replace) {
  const match = pick([...text.matchAll(pattern)], n)
  return match ? text.slice(0, match.index) + replace(match[0]) + text.slice(match.index + match[0].length) : text
}

/** Most keep the XML whole, so that they reach the later phases. */
const MUTATIONS = [
  (text, a, b) => replaceOne(text, VALUE, a, () => pick(text.match(VALUE), b)),
  (text, a, b) => replaceOne(text, /(?<=")#\/\/[^"]*/g, a, () => pick(text.match(/(?<=")#\/\/[^"]*/g), b)),
  (text, a, b) =>
    replaceOne(text, /(?<=(Features|Operations)[^>]* name=")[^"]*/g, a, () =>
      pick(text.match(/(?<= name=")[^"]*/g), b),
    ),
  (text, a) => replaceOne(text, / (?!xm)\w+="[^"]*"/g, a, () => ''),
  (text, a, b) => replaceOne(text, / name="[^"]*"/g, a, (name) => name + pick(ATTRIBUTES, b)),
  (text, a, b) =>
    replaceOne(
      text,
      /(?<=EClass" name="\w+")(?! eSuper)/g,
      a,
      () =>
        ` eSuperTypes="${[b, b >> 8].map((n) => `#//${pick(text.match(/(?<=EClass" name=")\w+/g), n)}`).join(' ')}"`,
    ),
  (text, a, b) => replaceOne(text, /(?=<\/e)/g, a, () => pick(ELEMENTS, b)),
  (text, a) => replaceOne(text, /<e\w+[^>]*\/>/g, a, () => ''),
  (text, a, b) => replaceOne(text, /[^]/g, a, (char) => pick(['', '<', '>', '&', '"', '\0', '&#x0;', char + char], b)),
]

const number = fc.noBias(fc.nat(1 << 20))
const mutants = fc
  .tuple(
    fc.oneof(fc.constant(CASINO), fc.constantFrom(...SAMPLES)),
    fc.array(fc.tuple(fc.constantFrom(...MUTATIONS), number, number), { minLength: 1, maxLength: 6 }),
  )
  .map(([sample, steps]) => steps.reduce((text, [mutate, a, b]) => mutate(text, a, b), sample))

test('a mutated model gives an error with a place, or code that runs and type-checks', { timeout: 0 }, async () => {
  const sound = []
  for (const text of fc.sample(mutants, { seed, numRuns })) {
    const { entry, diagnostics } = analyzeText(text)
    expect(
      diagnostics.filter(({ line, column, message }) => !(line > 0 && column > 0 && message)),
      text,
    ).toEqual([])
    if (!entry)
      expect(
        diagnostics.map(({ severity }) => severity),
        text,
      ).toContain('error')
    else sound.push({ text, faults: diagnostics.length })
  }
  expect(sound.length).toBeGreaterThan(numRuns / 10)

  const hardest = sound.sort((a, b) => b.faults - a.faults).slice(0, numRuns / 10)
  const files = Object.fromEntries(hardest.map(({ text }, n) => [`m${n}.ecore`, text]))
  const errors = await typeCheck(files)
  expect(errors, files[`${errors[0]?.split('.')[0]}.ecore`]).toEqual([])
  const factories = await run(
    createProject(files),
    hardest.map((_, n) => `export { factory as m${n} } from './m${n}.ecore'`).join('\n'),
  )
  for (const [name, { override: _, ...creators }] of Object.entries(factories))
    for (const create of Object.values(creators))
      expect(() => JSON.stringify(create()), files[`${name}.ecore`]).not.toThrow()
})
