import { ECORE_URI } from '../core/descriptors.js'
import type { Registry } from '../documents/registry.js'
import { resourceOf, type Resource } from '../documents/resource.js'
import { wrongArgument } from '../core/arguments.js'
import type { DataType } from '../objects/metamodel.js'
import { describe } from './describe.js'
import ecore, { type EClassifier, type EDataType } from './ecore.generated.js'
import xmlType from './xml-type.generated.js'

/** Models also name the two by their files in Eclipse. */
const BUILT_IN_FILE = /(?:^|\/)(Ecore|XMLType)\.ecore$/

export function ecoreDataTypes(): DataType[] {
  return Object.values(ecore.packages[0]!.dataTypes)
}

export function builtInType(name: string): EClassifier {
  return describe(ecore.packages[0]!, ecore).getEClassifier(name)!
}

export function builtInDataType(name: string): EDataType {
  return builtInType(name) as EDataType
}

/** One of XML Schema's types, such as `Date` or `AnyURI`. */
export function xmlDataType(name: string): EDataType {
  if (typeof name !== 'string') throw wrongArgument('xmlDataType()', 'a name', name)
  const [types] = xmlType.packages
  if (!Object.hasOwn(types!.dataTypes, name)) throw new RangeError(`XML Schema has no data type '${name}'`)
  return describe(types!, xmlType).getEClassifier(name) as EDataType
}

/** The document that stands for a built-in or generated package. */
export function documentAt(uri: string, registry: Registry): Resource | undefined {
  const file = BUILT_IN_FILE.exec(uri)?.[1]
  if (uri === ECORE_URI || file === 'Ecore') return resourceOf(describe(ecore.packages[0]!, ecore))
  if (uri === xmlType.packages[0]!.nsURI || file === 'XMLType')
    return resourceOf(describe(xmlType.packages[0]!, xmlType))
  const generated = registry.get(uri)
  return generated && resourceOf(describe(generated, registry))
}
