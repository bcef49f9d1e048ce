import type { EObject } from '../../core/eobject.js'
import type { Format } from '../../documents/sets/resource-set.js'
import { elementsFor } from '../../feature-maps/layout.js'
import { formatByName } from '../xmi/format.js'
import { readSchemaXml } from './reading/read.js'
import { savedXml } from './save.js'

export const xmlFormat: Format = { read: readSchemaXml, save: savedXml }

/** Documents named `.json` are JSON, those named `.xmi` or `.ecore` are XMI, and all others have the form of a schema. */
export function xmlFormatByName(uri: string): Format {
  return /\.(json|xmi|ecore)$/i.test(uri) ? formatByName(uri) : xmlFormat
}

/** Whether a schema has a document with this root, or calls its type by another name. */
export function isSchemaRoot(root: EObject | undefined): boolean {
  const xml = root?.$$class.descriptor.xml
  return !!xml && (!!xml.isDocumentRoot || !!xml.name || elementsFor(root.$$class).length > 0)
}
