import { Forum, Member, Reply, Topic } from '../fixtures/forum.ecore'
import * as loops from './forum-loops.mjs'
import { measurementsOf, MEMBERS } from './forum.mjs'

function build(topics, replies) {
  const forum = new Forum()
  for (let i = 0; i < MEMBERS; i++) forum.members.push(new Member({ name: `Member ${i}` }))
  for (let i = 0; i < topics; i++) {
    const topic = new Topic({ text: `Topic ${i}`, votes: i })
    forum.topics.push(topic)
    topic.author = forum.members[i % MEMBERS]
    for (let j = 0; j < replies; j++) {
      const reply = new Reply({ text: `Reply ${j}`, votes: j })
      topic.replies.push(reply)
      reply.author = forum.members[(i + j) % MEMBERS]
    }
  }
  return forum
}

export const { buildTime, buildMemory, access, forOf, map } = measurementsOf({ build, ...loops })
