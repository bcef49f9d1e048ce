// A small metamodel and its documents, with one element to a line: the first child is in line 3.

import { attribute, containment, eClass, element, extending, many } from '../support/ecore-text.js'
import { opposite, reference } from '../support/ecore-text.js'
import { model } from '../plugin/models.js'

export const club = (...more) =>
  model(
    'club',
    eClass(
      'Club',
      attribute('name'),
      reference('members', 'Member', many, containment, opposite('Member/club')),
      reference('branches', 'Club', many, containment, opposite('Club/parent')),
      reference('parent', 'Club', opposite('Club/branches')),
    ),
    eClass(
      'Member',
      attribute('name'),
      attribute('age', 'EInt'),
      reference('club', 'Club', opposite('Club/members')),
      reference('idol', 'Member'),
      reference('mentor', 'Member', opposite('Member/pupils')),
      reference('pupils', 'Member', many, opposite('Member/mentor')),
      ...more,
    ),
    eClass('Guest', extending('Member')),
    eClass('NeverUsed'),
  )

const NAMESPACES = {
  'xmi:version': '2.0',
  'xmlns:xmi': 'http://www.omg.org/XMI',
  'xmlns:xsi': 'http://www.w3.org/2001/XMLSchema-instance',
}

/** `xmi('club:Club', …)` is a document of the package `urn:club`. */
export function xmi(root, ...content) {
  const [prefix] = root.split(':')
  const namespaces = { ...NAMESPACES, [`xmlns:${prefix}`]: `urn:${prefix}` }
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element(root, namespaces, ...content)}\n`
}

export const clubOf = (name, ...content) => xmi('club:Club', { name }, ...content)
export const member = (name, ...content) => element('members', { name }, ...content)
export const href = (feature, target) => element(feature, { href: target })

export const chess = (first = 'ann') =>
  clubOf('Chess', member(first, { age: 30 }), member('bob', { 'xsi:type': 'club:Guest', mentor: '//@members.0' }))

/** An error at 3:21. */
export const BROKEN_CHESS = clubOf('Chess', member('ann', { age: 'old' }))

/** Prints `Chess: ann,bob true`. */
export const MAIN = `import { Club } from './models/club.ecore'
import chess from './chess.xmi'
console.log(\`\${chess.name}: \${chess.members.map((each) => each.name)} \${chess instanceof Club}\`)`

export const CHESS_APP = { 'main.js': MAIN, 'models/club.ecore': club(), 'chess.xmi': chess() }

/** Two documents that refer to each other, and through a file of another name. It prints `true true true`. */
export const CIRCLE_APP = {
  'models/club.ecore': club(),
  'a.xmi': clubOf('A', member('ann', href('mentor', 'b.xmi#//@members.0'), href('idol', 'c.club#//@members.0'))),
  'b.xmi': clubOf('B', member('bob', href('mentor', 'a.xmi#//@members.0'), href('idol', 'c.club#//@members.0'))),
  'c.club': clubOf('C', member('cy', href('idol', 'a.xmi#//@members.0'))),
  'main.js': `import a from './a.xmi'
    import b from './b.xmi'
    const [[ann], [bob]] = [a.members, b.members]
    console.log(ann.mentor === bob && bob.mentor === ann, ann.pupils[0] === bob, ann.idol === bob.idol && ann.idol.idol === ann)`,
}
