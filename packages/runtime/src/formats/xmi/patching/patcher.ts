// Saves XMI with the text that its objects were loaded from.

import type { EObject } from '../../../core/eobject.js'
import { layoutOf } from '../../../documents/class-layout.js'
import { isUnread, type AlignedValue } from '../../../documents/saving/object-state.js'
import { Revision } from '../../../documents/saving/revision.js'
import type { Saved, Saver } from '../../../documents/saving/saver.js'
import { ROOTS, type SourceEntry } from '../../../documents/source-index.js'
import type { DocumentSourceMap } from '../../../documents/source-map.js'
import { savedAs } from '../../text/encoding.js'
import { DocumentDraft } from '../../xml/patching/document-draft.js'
import { ElementDraft, type ChildDraft } from '../../xml/patching/element-draft.js'
import { attributesOf, elementOfEntry, textOf } from '../../xml/patching/tree.js'
import { isOfDocument, roleOf } from '../rules.js'
import { XmiNames, type XmiPatchContext } from './names.js'
import { XmiObjectPatcher } from './objects.js'
import { InferredStyle } from './style.js'

export function patchXmi(saver: Saver): Saved {
  const revision = new Revision(saver, {
    textOf: textOfEntry,
    containerFieldOf: (root, layout) => saver.containerFieldOf(root, layout),
  })
  const saved = revision.isChanged
    ? writeChanged(saver, revision)
    : savedAs(saver.original!.source.text, saver.original!.source)
  revision.finish()
  return saved
}

/** A word of an attribute goes by its value; a whole attribute or element by its spelling. */
function textOfEntry(entry: SourceEntry, sourceMap: DocumentSourceMap): string {
  if (entry.text !== undefined && entry.field) return entry.text
  const element = elementOfEntry(entry, sourceMap)
  if (entry.name === undefined) return textOf(element)
  return attributesOf(element).find(({ name }) => name === entry.name)!.value
}

function writeChanged(saver: Saver, revision: Revision): Saved {
  const isMetamodel = !!saver.roots[0] && !!layoutOf(saver.roots[0].$$class).dialect.isMetamodel
  const document = new DocumentDraft(revision, isMetamodel)
  const style = new InferredStyle(revision.base, isMetamodel)
  const context: XmiPatchContext = { saver, revision, document, style, names: new XmiNames(document, style) }
  if (!document.tree) context.names.ofRole('xmi:version', document.bindings)
  const top = draftTop(context)
  if (top.old !== document.tree?.top || !top.old) describeDocument(context, top)
  return document.finish(top, saver.base)
}

/** One root is the top element itself, unless the document has always had `xmi:XMI` around its roots. */
function draftTop(context: XmiPatchContext): ElementDraft {
  const { saver, revision, document, names } = context
  const { base, roots } = revision
  const objects = new XmiObjectPatcher(context)
  const oldTop = document.tree?.top
  const wrapper = oldTop && roleOf(oldTop.name, oldTop.bindings) === 'xmi:XMI' ? oldTop : undefined
  const isAlone = roots ? roots.items.length === 1 && !isUnread(roots.items[0]!) : saver.roots.length === 1
  if (!wrapper && isAlone) return objects.draftOf(saver.roots[0]!, ROOTS, document.topPlace)
  // The one root could not be read.
  if (!wrapper && (roots?.items.length ?? 1) === 1) return new ElementDraft(document, oldTop, document.topPlace)

  const draft = new ElementDraft(document, wrapper, document.topPlace)
  if (!wrapper) draft.tag.name = names.ofRole('xmi:XMI', draft.bindings)
  const childOf = (item: AlignedValue): ChildDraft => {
    if (!isUnread(item)) return objects.childOf(item.value as EObject, ROOTS)
    const old = elementOfEntry(item.entry!, base!)
    return { old, write: () => [revision.revisedTextOf(item.entry!) ?? textOf(old)] }
  }
  const olds = wrapper ? roots?.entries.map((entry) => elementOfEntry(entry, base!)) : []
  if (roots) draft.replace(olds!, roots.items.map(childOf))
  if (wrapper) objects.reviseRest(draft, base!.ofDocument, base!, () => !!roots)
  return draft
}

/** Carries `xmi:version` and `xsi:schemaLocation` over to a new top element. */
function describeDocument({ document, names }: XmiPatchContext, top: ElementDraft): void {
  const oldTop = document.tree?.top
  top.tag.rankOf = (name) => (isOfDocument(name, top.bindings) ? 0 : 1)
  if (!oldTop) return names.set(top, 'xmi:version', '2.0')
  for (const { name, value } of attributesOf(oldTop))
    if (isOfDocument(name, oldTop.bindings)) top.tag.setSpelling(name, value)
}
