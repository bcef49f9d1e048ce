import { benchPath, sharedPath } from '../harness/project.mjs'
import { appSize, coreSize } from '../harness/size.mjs'

const SOCIAL = sharedPath('corpus/social/social_network.ecore')

const FORUM_APP = `import { Forum, Member, Reply, Topic } from './app.ecore'
  const author = new Member({ name: 'Ann' })
  const topic = new Topic({ text: 'Hello', author })
  topic.replies.push(new Reply({ text: 'Hi', author }))
  console.log(new Forum({ members: [author], topics: [topic] }))`

const SOCIAL_APP = `import { Comment, Post, SocialNetworkRoot, User } from './app.ecore'
  const submitter = new User({ id: 'u1', name: 'Ann' })
  const post = new Post({ id: 'p1', timestamp: new Date(), content: 'Hello', submitter })
  post.comments.push(new Comment({ id: 'c1', timestamp: new Date(), content: 'Hi', submitter }))
  console.log(new SocialNetworkRoot({ users: [submitter], posts: [post] }))`

export const core = {
  name: 'runtime core, gzipped',
  unit: 'B',
  measure: async () => ({ subject: await coreSize() }),
}

export const forum = {
  name: 'app with forum.ecore, gzipped',
  unit: 'B',
  atMost: 5632,
  measure: async () => ({
    subject: await appSize(benchPath('fixtures/forum.ecore'), FORUM_APP),
  }),
}

export const social = {
  name: 'app with social_network.ecore, gzipped',
  unit: 'B',
  atMost: 5632,
  measure: async () => (SOCIAL ? { subject: await appSize(SOCIAL, SOCIAL_APP) } : 'no corpus'),
}

export default [core, forum, social]
