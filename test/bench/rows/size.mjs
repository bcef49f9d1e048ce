import { benchPath, sharedPath } from '../harness/project.mjs'
import { appSize, coreSize } from '../harness/size.mjs'

const SOCIAL = sharedPath('corpus/social/social_network.ecore')

export const core = {
  name: 'runtime core, gzipped',
  unit: 'B',
  atMost: 2048,
  measure: async () => ({ subject: await coreSize() }),
}

export const forum = {
  name: 'app with forum.ecore, gzipped',
  unit: 'B',
  atMost: 3584,
  measure: async () => ({
    subject: await appSize(benchPath('fixtures/forum.ecore'), ['Forum', 'Member', 'Topic', 'Reply']),
  }),
}

export const social = {
  name: 'app with social_network.ecore, gzipped',
  unit: 'B',
  atMost: 3584,
  measure: async () =>
    SOCIAL ? { subject: await appSize(SOCIAL, ['SocialNetworkRoot', 'User', 'Post', 'Comment']) } : 'no corpus',
}

export default [core, forum, social]
