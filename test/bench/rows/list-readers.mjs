import { compare, inChild } from '../harness/child.mjs'
import { benchPath, bundled } from '../harness/project.mjs'

const READERS = ['forEach', 'filter', 'find', 'findIndex', 'some', 'every', 'reduce', 'includes', 'indexOf', 'slice']

/** On a long plain array, the engine does these in bulk, with vector instructions or one copy. No subclass gets that. */
const BULK = ['includes', 'indexOf', 'slice']

function rowOf(reader, length) {
  const side = (isPlain) => async () =>
    inChild(await bundled(benchPath('workloads/list-readers.mjs')), 'time', reader, length, isPlain)
  const measure = () => compare(side(false), side(true))
  const atMost = length > 100 && BULK.includes(reader) ? undefined : 2
  return { name: `${reader} on lists of ${length}`, unit: 'µs', baselineName: 'plain arrays', atMost, measure }
}

export default READERS.flatMap((reader) => [rowOf(reader, 9), rowOf(reader, 1000)])
