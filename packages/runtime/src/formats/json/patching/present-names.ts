// Replaces the former names in a saved text, as `xml/patching/present-names.ts` does.

import { presentNameOf, type FormerNames } from '../../../documents/former-names.js'
import type { Reading } from '../../../documents/original.js'
import { offsetOf } from '../../../objects/origin.js'
import { applyEdits, type Edit } from '../../text/edits.js'
import { CLASS_KEY, classUriOf, parseClassUri } from '../conventions.js'
import { labelOf, Tree, type Node } from './tree.js'

export function withPresentNames({ original, log }: Reading, former: FormerNames): string {
  const { text, nodes } = new Tree(original.source.text)
  const edits = new Map<number, Edit>()
  const replace = (start: number, end: number, value: string) => edits.set(start, [start, end, JSON.stringify(value)])
  for (const { twin, statements } of [{ twin: undefined, statements: log.ofDocument }, ...log.accounts.values()])
    for (const { field, offset, text: spelling } of statements) {
      const node = nodes.get(offset)
      if (!node || !field) continue
      // A statement is a member of its object, or an item in one.
      const member = [node, node.parent].find((one) => twin && one?.parent?.offset === offsetOf(twin))
      const name = member && presentNameOf(member.key, field)
      if (name !== member?.key) replace(member!.offset, member!.offset + labelOf(member!).lastIndexOf('"') + 1, name!)
      const literal = field.formerLiterals?.get(spelling?.trim() ?? '')
      if (literal) replace(node.start, node.end, literal.literal)
      const stated = field.codec ? undefined : node.children.find(({ key }) => key === CLASS_KEY)
      const uri = stated && presentUriOf(stated, former)
      if (uri) replace(stated.start, stated.end, uri)
    }
  return applyEdits(text, [...edits.values()])
}

function presentUriOf({ text }: Node, former: FormerNames): string | undefined {
  const [nsURI, path] = parseClassUri(text) ?? []
  const found = former.classes.get(`${nsURI}#${path?.join('/')}`)
  return found && classUriOf(found)
}
