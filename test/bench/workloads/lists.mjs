import { saveXmi } from 'unplugin-ecore/xmi'
import { Forum, Member, Reply, Topic } from '../fixtures/forum.ecore'
import { memoryOf, timeOnce } from '../harness/clock.mjs'

const create = (Class, length) => Array.from({ length }, () => new Class())

function pushEach(list, values) {
  for (const value of values) list.push(value)
  return list
}

/** Each prepares objects for a list of some length, and returns the work to be measured. */
const EDITS = {
  append(length) {
    const replies = create(Reply, length)
    return () => pushEach(new Topic().replies, replies)
  },
  clear(length) {
    const topic = new Topic({ replies: create(Reply, length) })
    return () => topic.replies.clear()
  },
  assign(length) {
    const [from, to] = [new Topic({ replies: create(Reply, length) }), new Topic()]
    return () => (to.replies = from.replies)
  },
  manyToMany(length) {
    const members = create(Member, length)
    return () => pushEach(new Topic().followers, members)
  },
  saveReferences(length) {
    const members = create(Member, length)
    const forum = new Forum({ members, topics: [new Topic({ followers: members })] })
    return () => saveXmi(forum)
  },
  moveFromFront(length) {
    const replies = [...new Topic({ replies: create(Reply, length) }).replies]
    return () => pushEach(new Topic().replies, replies)
  },
  moveFromBack(length) {
    const replies = [...new Topic({ replies: create(Reply, length) }).replies].reverse()
    return () => pushEach(new Topic().replies, replies)
  },
  shiftArray(length) {
    const replies = create(Reply, length)
    return () => {
      const moved = []
      while (replies.length) moved.push(replies.shift())
      return moved
    }
  },
}

export function time(edit, length, rounds) {
  for (let i = 0; i < 20; i++) EDITS[edit](1000)()
  const times = Array.from({ length: rounds }, () => {
    const work = EDITS[edit](length)
    globalThis.gc()
    return timeOnce(work)
  })
  return Math.min(...times)
}

export function memory(edit, length) {
  return memoryOf(() => EDITS[edit](length)())
}
