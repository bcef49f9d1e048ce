import * as loops from './forum-loops.mjs'
import { measurementsOf, MEMBERS } from './forum.mjs'

class Forum {
  constructor() {
    this.members = []
    this.topics = []
  }
}

class Member {
  constructor({ name }) {
    this.name = name
    this.forum = undefined
    this.messages = []
    this.follows = []
  }
}

class Message {
  constructor({ text, votes = 0 }) {
    this.text = text
    this.votes = votes
    this.author = undefined
    this.replies = []
  }
}

class Topic extends Message {
  constructor(init) {
    super(init)
    this.forum = undefined
    this.followers = []
  }
}

class Reply extends Message {
  constructor(init) {
    super(init)
    this.parent = undefined
  }
}

function build(topics, replies) {
  const forum = new Forum()
  for (let i = 0; i < MEMBERS; i++) {
    const member = new Member({ name: `Member ${i}` })
    forum.members.push(member)
    member.forum = forum
  }
  for (let i = 0; i < topics; i++) {
    const topic = new Topic({ text: `Topic ${i}`, votes: i })
    forum.topics.push(topic)
    topic.forum = forum
    topic.author = forum.members[i % MEMBERS]
    topic.author.messages.push(topic)
    for (let j = 0; j < replies; j++) {
      const reply = new Reply({ text: `Reply ${j}`, votes: j })
      topic.replies.push(reply)
      reply.parent = topic
      reply.author = forum.members[(i + j) % MEMBERS]
      reply.author.messages.push(reply)
    }
  }
  return forum
}

export const { buildTime, buildMemory, access, forOf, map } = measurementsOf({ build, ...loops })
