// Users commit what `generate` writes, so the classes of a release must work with every feature of a later runtime.
import { readFileSync } from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createApp } from '../../../../test/plugin/app.js'
import { command } from '../../../../test/plugin/command.js'
import { attribute, eClass, ecore, extending } from '../../../../test/support/ecore-text.js'
import { typeErrors } from '../../../../test/support/project.js'
import { playSeed, seeds } from './run.ts'

const read = (name) => readFileSync(new URL(`../../../../test/package/fixtures/ffd16be/${name}`, import.meta.url))
const app = createApp(
  {
    'mixed.ecore': read('mixed.ecore'),
    // `Twig` has the released class as its second supertype, so it copies that class's members and does not inherit them.
    'later.ecore': ecore(
      eClass('Leaf', extending('mixed.ecore#//Node'), attribute('colour')),
      eClass('Wood', attribute('grain')),
      eClass('Twig', extending('Wood', 'mixed.ecore#//Node')),
    ),
  },
  { atEnd: afterAll },
)
let released, later

beforeAll(async () => {
  expect(await command(app, 'generate', 'later.ecore', '--out', '.')).toMatchObject({ status: 0 })
  app.write({ 'mixed.ts': read('mixed.ts.txt').toString() })
  released = await import(app.at('mixed.ts'))
  later = await import(app.at('later.ts'))
})

describe('random use of all features agrees with the model', () => {
  test.for(seeds('11-12'))('for classes that release ffd16be generated: seed %i', (seed) => playSeed(released, seed))

  test.for(seeds('21-22'))('for those among new classes that extend them: seed %i', (seed) =>
    playSeed({ ...released, default: later.default }, seed, [later.Leaf, released.Node, later.Twig]),
  )
})

test('the released code, and new code that extends it, pass the type checker', () => {
  expect(typeErrors(app, ['later.ts'])).toEqual([])
})
