import { isXmiUri, XMI_URI, XSI_URI } from '../../../common/xml/namespace-uris.js'
import { splitName } from '../../../common/xml/namespaces.js'
import type { Bindings } from '../../xml/patching/bindings.js'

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
