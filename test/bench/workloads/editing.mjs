import { createHistory, destroy, observe, transaction } from 'unplugin-ecore/runtime'
import { Forum, Member, Reply, Topic } from '../fixtures/forum.ecore'
import { timeBuilding, timeReading } from '../harness/clock.mjs'

const REPLIES = 9

function createForum(objects) {
  const forum = new Forum({ members: [new Member({ name: 'Ann' })] })
  for (let i = 0; i < objects / (REPLIES + 1); i++) {
    const replies = Array.from({ length: REPLIES }, () => new Reply({ text: 'Reply' }))
    forum.topics.push(new Topic({ text: 'Topic', replies }))
  }
  return forum
}

const STEPS = {
  attribute: (topic) => topic.votes++,
  move: (topic, forum) => forum.topics[0].replies.push(topic.replies[4]),
  destroy: (topic) => destroy(topic.replies[4]),
}

/** Microseconds to undo and redo one step in the middle of a forum. */
export function undoTime(step, objects) {
  const forum = createForum(objects)
  const history = createHistory(forum)
  STEPS[step](forum.topics[forum.topics.length >> 1], forum)
  return timeReading(() => history.undo() && history.redo())
}

const PASTS = {
  none() {},
  /** A history and a transaction that are over. */
  ended() {
    const forum = createForum(10)
    const history = createHistory(forum)
    transaction(() => forum.topics.clear())
    history.dispose()
  },
  history: () => createHistory(new Forum()),
  listener: () => observe(new Forum(), () => {}, { deep: true }),
}

export function buildTime(past) {
  PASTS[past]()
  return timeBuilding(() => createForum(100_000))
}

/** Microseconds to write an attribute of 1,000 objects. */
export function writeTime(past) {
  PASTS[past]()
  const topics = [...createForum(10_000).topics]
  return timeReading(() => {
    for (let i = 0; i < topics.length; i++) topics[i].votes = i
  })
}
