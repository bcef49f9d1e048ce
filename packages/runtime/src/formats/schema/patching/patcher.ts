// Saves XML with the text that its objects were loaded from.

import type { EObject } from '../../../core/eobject.js'
import { layoutOf } from '../../../documents/class-layout.js'
import { Revision } from '../../../documents/saving/revision/revision.js'
import type { Saved } from '../../../documents/saving/saver.js'
import type { MapEntry } from '../../../feature-maps/entry.js'
import { valuesOf } from '../../../core/access.js'
import { offsetOf, originOf } from '../../../objects/origin.js'
import { savedAs } from '../../text/encode.js'
import { DocumentDraft, Trees } from '../../xml/patching/document-draft.js'
import type { ElementDraft } from '../../xml/patching/element-draft.js'
import { shapeOf } from '../shape.js'
import { locationAttributesOf, pairsIn } from '../writing/document-root.js'
import { checkDeclaration } from '../writing/prefixes.js'
import { rootEntryOf } from '../writing/roots.js'
import { formOfChild, type Speller } from '../writing/speller.js'
import type { Context } from './context.js'
import { setInstanceAttribute } from './names.js'
import { ObjectWriter } from './objects.js'
import { draftOfValue } from './values.js'

/** What has been set in one of a document root's maps since it was loaded. A key that is gone has no value. */
type Edits = Map<string, string | undefined>

export function patchXml(speller: Speller): Saved {
  const { saver } = speller
  // What is not understood here is not EMF's, so a word in it that looks like a path is none.
  const revision = new Revision(saver, { textOf: () => '', containerFieldOf: () => undefined })
  const [root, twin] = [saver.roots[0], revision.base?.resource.contents[0]]
  const prefixes = editsOf(root, twin, 'prefixes')
  const locations = editsOf(root, twin, 'locations')
  if (!revision.isChanged && !prefixes.size && !locations.size) {
    revision.finish()
    return savedAs(saver.original!.source.text, saver.original!.source)
  }

  speller.checkRoots()
  const trees = new Trees()
  const document = new DocumentDraft(trees, revision.base)
  const context: Context = { speller, revision, trees, document }
  for (const [prefix, namespace] of prefixes) declare(context, prefix, namespace)
  const top = draftTop(context, root!, twin)
  if (locations.size)
    for (const [local, value] of locationAttributesOf(pairsOf(root, 'locations')))
      setInstanceAttribute(context, top, local, value || undefined)
  const saved = document.finish(top, saver.base)
  revision.finish()
  return saved
}

function draftTop(context: Context, root: EObject, twin: EObject | undefined): ElementDraft {
  const { speller, document, revision } = context
  const objects = new ObjectWriter(context)
  const shape = shapeOf(layoutOf(root.$$class))
  const wasTop = (object: EObject) =>
    originOf(object) === revision.base?.original && offsetOf(object) === document.tree?.top?.tagEnd
  if (!shape.isDocumentRoot)
    return objects.draftOf(root, wasTop(root) ? undefined : speller.rootElementFor(root, shape.form), document.topPlace)

  const [before, entry, after] = rootEntryOf(speller, root, shape)
  if (before.length || after.length)
    speller.saver.refuse(
      root,
      "a loaded text keeps its own comments around the root element. Save with layout: 'emf' to write others",
    )
  const { field, child } = entry
  const item = { value: entry.value, statement: undefined, isKept: false }
  if (!child) return draftOfValue(context, { object: root }, field, item, document.tree?.top, document.topPlace)
  const isAsLoaded =
    wasTop(child) &&
    !!twin &&
    (rootEntriesOf(twin)[0]?.feature ?? revision.subjectOf(child).twin?.$$feature?.name) === entry.feature
  return objects.draftOf(
    child,
    isAsLoaded ? undefined : speller.elementFor(root, field, formOfChild(field, child)),
    document.topPlace,
  )
}

/** The old text may use any prefix that it declares, even within plain text, so those stay as they are. */
function declare({ document, speller: { saver } }: Context, prefix: string, namespace: string | undefined): void {
  if (namespace === undefined) return
  checkDeclaration(prefix, namespace)
  const present = document.bindings.uriOf(prefix)
  if (present !== namespace && (present !== undefined || (!prefix && document.tree)))
    saver.refuse(
      saver.roots[0]!,
      `the loaded text has another namespace for ${prefix ? `the prefix ${prefix}` : 'names without a prefix'}. Save with layout: 'emf' to change it`,
    )
  document.bindings.own.set(prefix, namespace)
}

function rootEntriesOf(root: EObject): readonly MapEntry[] {
  const { mixed, isDocumentRoot } = shapeOf(layoutOf(root.$$class))
  return mixed && isDocumentRoot ? valuesOf(root, mixed.feature) : []
}

function pairsOf(root: EObject | undefined, map: 'prefixes' | 'locations'): Map<string, string> {
  return pairsIn(root, root && shapeOf(layoutOf(root.$$class))[map])
}

function editsOf(root: EObject | undefined, twin: EObject | undefined, map: 'prefixes' | 'locations'): Edits {
  if (!root?.$$class.descriptor.xml?.isDocumentRoot) return new Map()
  const [present, loaded] = [pairsOf(root, map), pairsOf(twin, map)]
  const keys = [...present.keys(), ...loaded.keys()].filter((key) => present.get(key) !== loaded.get(key))
  return new Map(keys.map((key) => [key, present.get(key)]))
}
