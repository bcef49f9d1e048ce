import { compare, inChild } from '../harness/child.mjs'
import { benchPath, bundled } from '../harness/project.mjs'

const measuring = (work, value) => async () => inChild(await bundled(benchPath('workloads/rules.mjs')), work, value)

function againstHand(name, unit, work, atMost) {
  const measure = () => compare(measuring(work, 'compiled'), measuring(work, 'byHand'))
  return { name, unit, baselineName: 'written by hand', atMost, measure }
}

export default [
  againstHand('three invariants and two derivations on 100,000 objects', 'ms', 'fiveRules', 2),
  againstHand('read a derivation of 1,000 objects', 'µs', 'readFormula', 1.5),
  againstHand('read a body from implement() of 1,000 objects', 'µs', 'readImplemented', 1.5),
  againstHand("read Ecore's own many of 1,000 objects", 'µs', 'readBuiltIn', 1.5),
  {
    name: 'validate 100,000 objects with allInstances()',
    unit: 'ms',
    baselineName: '10,000',
    atMost: 20,
    measure: () => compare(measuring('allInstances', 100_000), measuring('allInstances', 10_000), 1),
  },
]
