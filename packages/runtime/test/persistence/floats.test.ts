import { loadXmi } from 'unplugin-ecore/xmi'
import { expect, test } from 'vitest'
import depot, { Depot } from './fixtures/depot.ecore'
import { depotXmi } from './support.js'

// Tools that compute in doubles write these. The middle between the two floats is 87.409000396728515625.
test.each([
  ['87.40900039672852', 87.409004],
  ['-8.740900039672852E1', -87.409004],
  ['87.409000396728515', 87.409],
  ['87.409000396728515625', 87.409],
  ['0.1', 0.1],
  ['16777217', 16777216],
])('the float %s is the one that Java reads, %s', (text, value) => {
  expect(loadXmi(depotXmi(`<samples float="${text}"/>`), depot).root(Depot).samples[0].float).toBe(value)
})
