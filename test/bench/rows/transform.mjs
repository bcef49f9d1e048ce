import { compare, inChild } from '../harness/child.mjs'
import { benchPath, bundled } from '../harness/project.mjs'

function growthOf(name, work) {
  const [large, small] = [100_000, 10_000].map(
    (length) => async () => inChild(await bundled(benchPath('workloads/transform.mjs')), 'time', work, length),
  )
  return { name, unit: 'ms', baselineName: '10,000', atMost: 20, measure: () => compare(large, small, 1) }
}

export default [
  growthOf('map 100,000 objects into a container', 'contained'),
  growthOf('map 100,000 objects into roots', 'roots'),
  growthOf('render 100,000 objects as text', 'text'),
]
