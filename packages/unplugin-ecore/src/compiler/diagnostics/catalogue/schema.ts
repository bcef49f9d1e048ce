import { quote, warning } from '../diagnostic.js'

export const unknownGroup = warning('unknown-group', (name: string, group: string) => [
  `${name} belongs to the group ${quote(group)}, which is no feature map of its class, so it is not filled in`,
  'Name a feature map by its name in XML, or give the feature a body with implement()',
])

export const unreadPattern = warning('unread-pattern', (type: string, pattern: string) => [
  `The pattern ${quote(pattern)} of ${type} cannot be turned into a regular expression, so validate() does not check it`,
  'Write it without Unicode blocks, or check it in a constraint',
])
