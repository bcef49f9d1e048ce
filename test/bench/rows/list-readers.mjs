import { compare, inChild } from '../harness/child.mjs'
import { benchPath, bundled } from '../harness/project.mjs'

const READERS = ['forEach', 'filter', 'find', 'findIndex', 'some', 'every', 'reduce', 'includes', 'indexOf', 'slice']

function rowOf(reader, length) {
  const side = (isPlain) => async () =>
    inChild(await bundled(benchPath('workloads/list-readers.mjs')), 'time', reader, length, isPlain)
  const measure = () => compare(side(false), side(true))
  return { name: `${reader} on lists of ${length}`, unit: 'µs', baselineName: 'plain arrays', atMost: 2, measure }
}

export default READERS.flatMap((reader) => [rowOf(reader, 9), rowOf(reader, 1000)])
