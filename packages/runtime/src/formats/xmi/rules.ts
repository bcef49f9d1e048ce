// The rules of XMI that the writer and the patcher share.

import { quote, SaveError } from '../../common/errors.js'
import { isXmlName } from '../../common/xml/characters.js'
import { isXmiUri, splitName, XMI_URI, XSI_URI } from '../../common/xml/namespaces.js'
import type { EObject } from '../../core/eobject.js'
import type { ClassLayout, Field } from '../../documents/class-layout.js'
import type { Saver } from '../../documents/saving/saver.js'
import { isPlaceholder } from '../../objects/placeholder.js'
import type { Bindings } from '../xml/patching/tree.js'

export function classNameOf({ descriptor: { name } }: ClassLayout): string {
  if (!isXmlName(name)) throw new SaveError(`XML cannot hold the class name ${quote(name)}`)
  return name
}

export function checkFeatureName(saver: Saver, owner: EObject, { name }: Field): void {
  if (!isXmlName(name)) saver.refuse(owner, `XML cannot hold the feature name ${quote(name)}`)
}

/** EMF makes a proxy of the declared class, so a reference must name another class if that one is abstract. */
export function needsClass(field: Field, layout: ClassLayout, target: EObject): boolean {
  return layout.key !== field.target && (isPlaceholder(target) || !!layout.kinds.get(field.target)?.abstract)
}

/** EMF takes these two prefixes also where they are not declared. */
export const USUAL_URIS = { xmi: XMI_URI, xsi: XSI_URI }

/** The name of one of XMI's or XML Schema's own attributes, with the usual prefix. */
export function roleOf(name: string, bindings: Bindings): string | undefined {
  const [prefix, local] = splitName(name)
  if (!prefix) return undefined
  const uri = bindings.uriOf(prefix) ?? (prefix === 'xmi' || prefix === 'xsi' ? USUAL_URIS[prefix] : undefined)
  return isXmiUri(uri) ? `xmi:${local}` : uri === XSI_URI ? `xsi:${local}` : undefined
}

/** Whether an attribute of the top element speaks of the whole document. */
export function isOfDocument(name: string, bindings: Bindings): boolean {
  const role = roleOf(name, bindings)
  return role === 'xmi:version' || role === 'xsi:schemaLocation'
}
