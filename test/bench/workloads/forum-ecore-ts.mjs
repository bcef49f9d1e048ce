import { EAttribute, EClass, EInt, EReference, EString } from 'ecore-ts'
import { measurementsOf, MEMBERS } from './forum.mjs'

const [Forum, Member, Message] = ['Forum', 'Member', 'Message'].map((name) => EClass.create({ name }))
const [Topic, Reply] = ['Topic', 'Reply'].map((name) => EClass.create({ name, eSuperTypes: [Message] }))
const define = (owner, Kind, name, eType, more) =>
  owner.get('eStructuralFeatures').add(Kind.create({ name, eType, upperBound: 1, ...more }))
const MANY = { upperBound: -1 }
const CONTENTS = { upperBound: -1, containment: true }

define(Forum, EReference, 'members', Member, CONTENTS)
define(Forum, EReference, 'topics', Topic, CONTENTS)
define(Member, EAttribute, 'name', EString)
define(Member, EReference, 'forum', Forum)
define(Member, EReference, 'messages', Message, MANY)
define(Member, EReference, 'follows', Topic, MANY)
define(Message, EAttribute, 'text', EString)
define(Message, EAttribute, 'votes', EInt)
define(Message, EReference, 'author', Member)
define(Message, EReference, 'replies', Reply, CONTENTS)
define(Topic, EReference, 'forum', Forum)
define(Topic, EReference, 'followers', Member, MANY)
define(Reply, EReference, 'parent', Message)

/** ecore-ts does not keep opposites, so both ends are set here. */
function link(owner, list, value, single) {
  owner.get(list).add(value)
  value.set(single, owner)
}

function build(topics, replies) {
  const forum = Forum.create()
  const members = forum.get('members')
  for (let i = 0; i < MEMBERS; i++) link(forum, 'members', Member.create({ name: `Member ${i}` }), 'forum')
  for (let i = 0; i < topics; i++) {
    const topic = Topic.create({ text: `Topic ${i}`, votes: i })
    link(forum, 'topics', topic, 'forum')
    link(members.at(i % MEMBERS), 'messages', topic, 'author')
    for (let j = 0; j < replies; j++) {
      const reply = Reply.create({ text: `Reply ${j}`, votes: j })
      link(topic, 'replies', reply, 'parent')
      link(members.at((i + j) % MEMBERS), 'messages', reply, 'author')
    }
  }
  return forum
}

const topicsOf = (forum) => forum.get('topics').array()

function vote(topics) {
  for (let i = 0; i < topics.length; i++) topics[i].set('votes', (topics[i].get('votes') + i) & 0xffff)
}

function count(topics) {
  let votes = 0
  for (const topic of topics) for (const reply of topic.get('replies').array()) votes += reply.get('votes')
  return votes
}

function collect(topics) {
  return topics.map((topic) => topic.get('replies').map((reply) => reply.get('text')))
}

const forum = { build, topicsOf, vote, count, collect }
export const { buildTime, buildMemory, access, forOf, map } = measurementsOf(forum)
