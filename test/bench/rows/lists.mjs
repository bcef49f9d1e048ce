import { compare, inChild } from '../harness/child.mjs'
import { benchPath, bundled } from '../harness/project.mjs'

const inLists = (call) => async () => inChild(await bundled(benchPath('workloads/lists.mjs')), ...call)

/** Linear work takes ten times as long, and somewhat more once it outgrows the caches; quadratic work, a hundred. */
function growthOf(name, edit, what = 'time') {
  const [large, small] = [200_000, 20_000].map((length) => inLists([what, edit, length, 3]))
  const [unit, atMost] = what === 'time' ? ['ms', 20] : ['MB', 12]
  const measure = () => compare(large, small)
  return { name: `${name}: ${what} for 200,000`, unit, baselineName: '20,000', atMost, measure }
}

function moving(end, edit) {
  const measure = async () => ({ subject: await inLists(['time', edit, 100_000, 1])() })
  return { name: `move 100,000 children one by one, from the ${end}`, unit: 'ms', measure }
}

export default [
  growthOf('append', 'append'),
  growthOf('append', 'append', 'memory'),
  growthOf('clear', 'clear'),
  growthOf('assign', 'assign'),
  growthOf('append to n:m', 'manyToMany'),
  growthOf('append to n:m', 'manyToMany', 'memory'),
  growthOf('save references into it', 'saveReferences'),
  moving('back', 'moveFromBack'),
  {
    name: 'move 100,000 children one by one, from the front',
    unit: 'ms',
    baselineName: 'shift() on an array',
    measure: () =>
      compare(inLists(['time', 'moveFromFront', 100_000, 1]), inLists(['time', 'shiftArray', 100_000, 1]), 1),
  },
]
