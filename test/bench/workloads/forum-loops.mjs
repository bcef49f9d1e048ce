// Generated and plain classes are read by the very same code.

export const topicsOf = (forum) => Array.from(forum.topics)

export function vote(topics) {
  for (let i = 0; i < topics.length; i++) topics[i].votes = (topics[i].votes + i) & 0xffff
}

export function count(topics) {
  let votes = 0
  for (const topic of topics) for (const reply of topic.replies) votes += reply.votes
  return votes
}

export function collect(topics) {
  return topics.map((topic) => topic.replies.map((reply) => reply.text))
}
