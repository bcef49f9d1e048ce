// Saves XML with the text that its objects were loaded from.

import { valuesOf } from '../../../core/access.js'
import type { EObject } from '../../../core/eobject.js'
import { layoutOf } from '../../../documents/class-layout.js'
import { Revision } from '../../../documents/saving/revision.js'
import type { Saved } from '../../../documents/saving/saver.js'
import type { MapEntry } from '../../../feature-maps/entry.js'
import { savedAs } from '../../text/encoding.js'
import { DocumentDraft } from '../../xml/patching/document-draft.js'
import type { ElementDraft } from '../../xml/patching/element-draft.js'
import { shapeOf } from '../shape.js'
import { checkDeclaration } from '../writing/naming.js'
import { locationAttributesOf, pairsIn, rootEntryOf } from '../writing/roots.js'
import { layoutOfChild, type Speller } from '../writing/speller.js'
import { setInstanceAttribute, type SchemaPatchContext } from './names.js'
import { SchemaObjectPatcher } from './objects.js'
import { draftOfValue } from './values.js'

/** What has been set in one of a document root's maps since it was loaded. A key that is gone has no value. */
type MapEdits = Map<string, string | undefined>

export function patchXml(speller: Speller): Saved {
  const { saver } = speller
  // Unread XML was not written by EMF, so it is not searched for paths and IDs.
  const revision = new Revision(saver, { textOf: () => '', containerFieldOf: () => undefined })
  const [root] = saver.roots
  const { base } = revision
  // Only a document root is compared here, and that is always the first node.
  const baseline = base?.index.layouts[0]?.descriptor.xml?.isDocumentRoot ? base.recordOf(0).baseline : undefined
  const prefixes = editsOf(root, baseline, 'prefixes')
  const locations = editsOf(root, baseline, 'locations')
  if (!revision.isChanged && !prefixes.size && !locations.size) {
    revision.finish()
    return savedAs(saver.original!.source.text, saver.original!.source)
  }

  speller.checkRoots()
  const document = new DocumentDraft(revision)
  const context: SchemaPatchContext = { speller, revision, document }
  for (const [prefix, namespace] of prefixes) declare(context, prefix, namespace)
  const top = draftTop(context, root!, baseline)
  if (locations.size)
    for (const [local, value] of locationAttributesOf(pairsOf(root, 'locations')))
      setInstanceAttribute(context, top, local, value || undefined)
  const saved = document.finish(top, saver.base)
  revision.finish()
  return saved
}

function draftTop(context: SchemaPatchContext, root: EObject, baseline: EObject | undefined): ElementDraft {
  const { speller, document, revision } = context
  const objects = new SchemaObjectPatcher(context)
  const shape = shapeOf(layoutOf(root.$$class))
  const wasTop = (object: EObject) =>
    !!revision.base &&
    revision.stateOf(object).sourceMap === revision.base &&
    revision.stateOf(object).offset === document.tree?.top?.tagEnd
  if (!shape.isDocumentRoot)
    return objects.draftOf(
      root,
      wasTop(root) ? undefined : speller.rootElementFor(root, shape.layout),
      document.topPlace,
    )

  const [before, entry, after] = rootEntryOf(speller, root, shape)
  if (before.length || after.length)
    speller.saver.refuse(
      root,
      "a loaded text keeps its own comments around the root element. Save with layout: 'emf' to write others",
    )
  const { field, child } = entry
  const item = { value: entry.value, entry: undefined, isKept: false }
  if (!child) return draftOfValue(context, { object: root }, field, item, document.tree?.top, document.topPlace)
  const isAsLoaded =
    wasTop(child) &&
    !!baseline &&
    (rootEntriesOf(baseline)[0]?.feature ?? revision.stateOf(child).loadedField?.name) === entry.feature
  return objects.draftOf(
    child,
    isAsLoaded ? undefined : speller.elementFor(root, field, layoutOfChild(field, child)),
    document.topPlace,
  )
}

/** The old text may use any prefix that it declares, even within plain text, so those stay as they are. */
function declare(
  { document, speller: { saver } }: SchemaPatchContext,
  prefix: string,
  namespace: string | undefined,
): void {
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

function editsOf(root: EObject | undefined, baseline: EObject | undefined, map: 'prefixes' | 'locations'): MapEdits {
  if (!root?.$$class.descriptor.xml?.isDocumentRoot) return new Map()
  const [present, loaded] = [pairsOf(root, map), pairsOf(baseline, map)]
  const keys = [...present.keys(), ...loaded.keys()].filter((key) => present.get(key) !== loaded.get(key))
  return new Map(keys.map((key) => [key, present.get(key)]))
}
