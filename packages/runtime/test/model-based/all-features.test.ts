import { test } from 'vitest'
import * as generated from './fixtures/mixed.ecore'
import { playSeed, seeds } from './run.ts'

test.for(seeds('1-3,36,47'))('random use of all features agrees with the model: seed %i', (seed) =>
  playSeed(generated, seed),
)
