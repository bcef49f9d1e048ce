// Saves JSON with the text that its objects were loaded from.

import { SaveError } from '../../../common/errors.js'
import { presentNameOf, type FormerNames } from '../../../documents/former-names.js'
import { Revision } from '../../../documents/saving/revision.js'
import type { Saved, Saver } from '../../../documents/saving/saver.js'
import { DOCUMENT, ROOTS } from '../../../documents/source-index.js'
import { replaceFormerNames, type DocumentSourceMap } from '../../../documents/source-map.js'
import { savedAs } from '../../text/encoding.js'
import { applyEdits, joinPieces, type Edit } from '../../text/output.js'
import { CLASS_KEY, classUriOf, parseClassUri } from '../conventions.js'
import { containerFieldOf } from '../rules.js'
import { BlockDraft, JsonStyle } from './block-draft.js'
import { JsonObjectPatcher, type JsonPatchContext } from './objects.js'
import { jsonTreeOf, labelOf, valueTextOf, type JsonTreeNode } from './tree.js'

export function patchJson(saver: Saver): Saved {
  const revision = new Revision(saver, {
    textOf: ({ offset }, sourceMap) => valueTextOf(jsonTreeOf(sourceMap).nodeAt(offset)!),
    containerFieldOf: (root, layout) => containerFieldOf(saver, root, layout),
  })
  const { base, isChanged } = revision
  const kept = isChanged
    ? writeChanged({ saver, revision, style: new JsonStyle(base && jsonTreeOf(base)) })
    : base!.original.source.text
  revision.finish()
  const text = replaceFormerNames(kept, revision.originals, withPresentNames)
  return base ? savedAs(text, base.original.source) : { text }
}

/** One root is the whole document, unless that has always been an array. */
function writeChanged(context: JsonPatchContext): string {
  const { revision, style } = context
  const tree = revision.base && jsonTreeOf(revision.base)
  const top = tree?.top
  if (tree && !top) throw new SaveError("The loaded text has no value to keep; save with layout: 'emf'")
  const objects = new JsonObjectPatcher(context)
  const { items } = revision.roots ?? objects.unchanged(ROOTS, revision.base!.ofDocument)
  const roots = items.map((item) => objects.memberOf(item, ROOTS, undefined, true))
  const array = top?.kind === 'array' ? top : undefined
  const draft = new BlockDraft(style, 'objects', array)
  draft.replace(array?.children ?? [], roots)
  const pieces = !array && roots.length === 1 ? roots[0]!.write('') : draft.pieces('')
  return joinPieces([tree?.text.slice(0, top!.start) ?? '', ...pieces, tree?.text.slice(top!.end) ?? '\n'])
}

function withPresentNames(sourceMap: DocumentSourceMap, former: FormerNames): string {
  const tree = jsonTreeOf(sourceMap)
  const { index } = sourceMap
  const edits = new Map<number, Edit>()
  const replace = (start: number, end: number, value: string) => edits.set(start, [start, end, JSON.stringify(value)])
  for (let owner = DOCUMENT; owner < index.objects.length; owner++)
    for (const { field, offset, text: spelling } of owner < 0
      ? sourceMap.ofDocument
      : sourceMap.recordOf(owner).entries) {
      const node = tree.nodeAt(offset)
      if (!node || !field) continue
      // An entry is a member of its object, or an item in one.
      const member = [node, node.parent].find((one) => owner >= 0 && one?.parent?.offset === index.offsetOf(owner))
      const name = member && presentNameOf(member.key, field)
      if (name !== member?.key) replace(member!.offset, member!.offset + labelOf(member!).lastIndexOf('"') + 1, name!)
      const literal = field.formerLiterals?.get(spelling?.trim() ?? '')
      if (literal) replace(node.start, node.end, literal.literal)
      const stated = field.codec ? undefined : node.children.find(({ key }) => key === CLASS_KEY)
      const uri = stated && presentUriOf(stated, former)
      if (uri) replace(stated.start, stated.end, uri)
    }
  return applyEdits(tree.text, [...edits.values()])
}

function presentUriOf({ text }: JsonTreeNode, former: FormerNames): string | undefined {
  const [nsURI, path] = parseClassUri(text) ?? []
  const found = former.classes.get(`${nsURI}#${path?.join('/')}`)
  return found && classUriOf(found)
}
