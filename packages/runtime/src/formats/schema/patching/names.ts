// Names the elements of a changed document with the prefixes that it has.

import { splitName, XSI_URI } from '../../../common/xml/namespaces.js'
import type { EObject } from '../../../core/eobject.js'
import type { Revision } from '../../../documents/saving/revision.js'
import type { DocumentSourceMap } from '../../../documents/source-map.js'
import { namespaceOf } from '../../../feature-maps/names.js'
import type { DocumentDraft } from '../../xml/patching/document-draft.js'
import { ElementDraft } from '../../xml/patching/element-draft.js'
import { Bindings, prefixDeclaredBy, type ElementPlace, type XmlElement } from '../../xml/patching/tree.js'
import { namespaceMeantBy } from '../reading/vocabulary.js'
import type { Shape } from '../shape.js'
import { prefixLike, qualified, type Naming } from '../writing/naming.js'
import type { ElementName, Speller } from '../writing/speller.js'

function namespaceAt({ revision }: SchemaPatchContext, bindings: Bindings, prefix: string): string {
  return namespaceMeantBy(bindings.uriOf(prefix) ?? '', revision.base?.original)
}

export function namingAt(context: SchemaPatchContext, { bindings, place }: ElementDraft): Naming {
  // A document may have several prefixes for one namespace, and use only one.
  const usual = [place.near, place.parent].flatMap((element) => (element ? splitName(element.name)[0] : []))
  return {
    prefixOf(namespace, allowsDefault, hint) {
      const isMeant = (prefix: string) =>
        (allowsDefault || prefix !== '') && namespaceAt(context, bindings, prefix) === namespace
      const known = usual.find(isMeant) ?? ['', ...bindings.prefixes()].find(isMeant)
      return (
        known ?? context.document.declare(namespace, hint && hint[0] !== '_' ? hint : prefixLike(namespace), bindings)
      )
    },
  }
}

/** The attribute of a tag that has this name, however it is spelled. */
export function findAttribute(
  context: SchemaPatchContext,
  { tag, bindings }: ElementDraft,
  namespace: string,
  local: string,
): string | undefined {
  return tag.attributes.find(({ name }) => {
    const [prefix, rest] = splitName(name)
    if (rest !== local || prefixDeclaredBy(name) !== undefined) return false
    return prefix ? (namespaceAt(context, bindings, prefix) || (prefix === 'xsi' && XSI_URI)) === namespace : !namespace
  })?.name
}

/** Sets an attribute in the namespace of `xsi`, or takes it away. */
export function setInstanceAttribute(
  context: SchemaPatchContext,
  draft: ElementDraft,
  local: string,
  value: string | undefined,
): void {
  const present = findAttribute(context, draft, XSI_URI, local)
  if (value === undefined) draft.tag.remove((name) => name === present)
  else draft.tag.set(present ?? `${namingAt(context, draft).prefixOf(XSI_URI, false, 'xsi')}:${local}`, value)
}

/** The draft of an element with this name. It keeps `old`, unless its content would then be in another namespace. */
export function draftNamed(
  context: SchemaPatchContext,
  { namespace, local, type, hint }: ElementName,
  old: XmlElement | undefined,
  place: ElementPlace,
): ElementDraft {
  const { document, speller } = context
  const needsNoDefault = !namespace || (!!type && !namespaceOf(type.descriptor))
  const kept = needsNoDefault && old?.bindings.uriOf('') !== undefined ? undefined : old
  const undeclares = !kept && needsNoDefault && place.bindings.uriOf('') !== undefined
  if (undeclares && place.isTop) place.bindings.own.set('', '')
  const bindings = undeclares && !place.isTop ? new Bindings(place.bindings, [['', '']]) : place.bindings
  const draft = new ElementDraft(document, kept, { ...place, bindings })
  const { tag } = draft
  if (bindings !== place.bindings) tag.set('xmlns', '')
  const naming = namingAt(context, draft)
  const [prefix, oldLocal] = splitName(tag.name)
  const prefixFits = !!kept && namespaceAt(context, draft.bindings, prefix) === namespace
  if (!prefixFits || oldLocal !== local)
    tag.name = qualified(prefixFits ? prefix : naming.prefixOf(namespace, true, hint), local)
  if (type && !findAttribute(context, draft, XSI_URI, 'type')) tag.set(...speller.typeAttributeOf(type, naming))
  return draft
}

/** The state that the patchers of one save share. */
export interface SchemaPatchContext {
  readonly speller: Speller
  readonly revision: Revision
  readonly document: DocumentDraft
}

/** An object whose element is being written. */
export interface SchemaOwner {
  readonly object: EObject
  readonly shape: Shape
  readonly draft: ElementDraft
  /** The loaded text that the object comes from. */
  readonly sourceMap: DocumentSourceMap | undefined
}
