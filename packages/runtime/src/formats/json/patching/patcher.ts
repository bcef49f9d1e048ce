// Saves JSON with the text that its objects were loaded from.

import { SaveError } from '../../../common/errors.js'
import type { Reading } from '../../../documents/original.js'
import { ROOTS } from '../../../documents/reading.js'
import { replaceFormerNames } from '../../../documents/saving/present-names.js'
import { Revision } from '../../../documents/saving/revision/revision.js'
import type { Saved, Saver } from '../../../documents/saving/saver.js'
import { savedAs } from '../../text/encode.js'
import { joinPieces } from '../../text/pieces.js'
import { containerFieldOf } from '../rules.js'
import { BlockDraft } from './block-draft.js'
import { Layout } from './layout.js'
import { ObjectWriter, type Context } from './objects.js'
import { withPresentNames } from './present-names.js'
import { Tree, valueTextOf } from './tree.js'

export function patchJson(saver: Saver): Saved {
  const trees = new Map<Reading, Tree>()
  const treeOf = (reading: Reading) => {
    if (!trees.has(reading)) trees.set(reading, new Tree(reading.original.source.text))
    return trees.get(reading)!
  }
  const revision = new Revision(saver, {
    textOf: ({ offset }, reading) => valueTextOf(treeOf(reading).nodes.get(offset)!),
    containerFieldOf: (root, form) => containerFieldOf(saver, root, form),
  })
  const { base, isChanged } = revision
  const kept = isChanged
    ? writeChanged({ saver, revision, treeOf, layout: new Layout(base && treeOf(base)) })
    : base!.original.source.text
  revision.finish()
  const originals = Array.from(trees.keys(), ({ original }) => original)
  const text = replaceFormerNames(kept, originals, withPresentNames)
  return base ? savedAs(text, base.original.source) : { text }
}

/** One root is the whole document, unless that has always been an array. */
function writeChanged(context: Context): string {
  const { revision, layout, treeOf } = context
  const tree = revision.base && treeOf(revision.base)
  const top = tree?.top
  if (tree && !top) throw new SaveError("The loaded text has no value to keep; save with layout: 'emf'")
  const objects = new ObjectWriter(context)
  const { items } = revision.roots ?? objects.unchanged(ROOTS, revision.base!.log.ofDocument)
  const roots = items.map((item) => objects.memberOf(item, ROOTS, undefined, true))
  const array = top?.kind === 'array' ? top : undefined
  const draft = new BlockDraft(layout, 'objects', array)
  draft.replace(array?.children ?? [], roots)
  const pieces = !array && roots.length === 1 ? roots[0]!.write('') : draft.pieces('')
  return joinPieces([tree?.text.slice(0, top!.start) ?? '', ...pieces, tree?.text.slice(top!.end) ?? '\n'])
}
