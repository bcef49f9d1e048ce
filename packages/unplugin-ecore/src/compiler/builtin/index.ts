import { ECORE_URI, XML_NAMESPACE_URI, XML_TYPE_URI } from '../model/queries.js'
import type { BuiltIn } from '../model/types.js'
import type { ParsedElement } from '../read/xml.js'
import { defineEcore } from './ecore.js'
import { defineXmlNamespace, defineXmlType } from './xml.js'

export interface BuiltInModel {
  readonly id: BuiltIn
  readonly uri: string
  /** The name of its file in Eclipse. */
  readonly fileName: string
  define(): ParsedElement
}

export const BUILT_INS: readonly BuiltInModel[] = [
  { id: 'ecore', uri: ECORE_URI, fileName: 'Ecore.ecore', define: defineEcore },
  { id: 'xml-type', uri: XML_TYPE_URI, fileName: 'XMLType.ecore', define: defineXmlType },
  { id: 'xml-namespace', uri: XML_NAMESPACE_URI, fileName: 'XMLNamespace.ecore', define: defineXmlNamespace },
]
