import { compare, inChild } from '../harness/child.mjs'
import { benchPath } from '../harness/project.mjs'

const costsOf = (count) => inChild(benchPath('workloads/large-metamodel.mjs'), 'costsOf', count)

const row = (name, cost, unit, runs) => ({
  name: `5,000 classes: ${name}`,
  unit,
  baselineName: '500',
  measure: () =>
    compare(
      () => costsOf(5000)[cost],
      () => costsOf(500)[cost],
      runs,
    ),
})

export default [
  row('compiling', 'compile', 'ms', 2),
  row('size of the output', 'size', 'kB', 1),
  row('tsc', 'tsc', 'ms', 2),
]
