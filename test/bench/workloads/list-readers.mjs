import { Reply, Topic } from '../fixtures/forum.ecore'
import { timeReading } from '../harness/clock.mjs'

const READERS = {
  forEach(list) {
    let votes = 0
    list.forEach((reply) => (votes += reply.votes))
    return votes
  },
  filter: (list) => list.filter((reply) => reply.votes & 1),
  find: (list) => list.find((reply) => reply.votes < 0),
  findIndex: (list) => list.findIndex((reply) => reply.votes < 0),
  some: (list) => list.some((reply) => reply.votes < 0),
  every: (list) => list.every((reply) => reply.votes >= 0),
  reduce: (list) => list.reduce((votes, reply) => votes + reply.votes, 0),
  includes: (list) => list.includes(list[list.length - 1]),
  indexOf: (list) => list.indexOf(list[list.length - 1]),
  slice: (list) => list.slice(1),
}

/** Reads 2,000 objects or so, in lists of one length: generated ones, or plain arrays of the same objects. */
export function time(reader, length, isPlain) {
  const lists = Array.from({ length: Math.round(2000 / length) }, () => {
    const replies = Array.from({ length }, (_, votes) => new Reply({ votes }))
    return isPlain ? replies : new Topic({ replies }).replies
  })
  const read = READERS[reader]
  return timeReading(() => {
    let last
    for (let i = 0; i < lists.length; i++) last = read(lists[i])
    return last
  })
}
