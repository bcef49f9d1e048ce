import { load, type LoadOptions } from '../../documents/loading/load.js'
import type { Metamodels } from '../../documents/registry.js'
import type { Resource } from '../../documents/resource.js'
import { ResourceSet, type ResourceSetOptions } from '../../documents/sets/resource-set.js'
import { xmlFormatByName } from './format.js'
import { readSchemaXml } from './reading/reader.js'

export * from '../common-exports.js'
export { AnyType } from '../../ecore/xml-type.generated.js'
export { placeholderFor } from './qualified-references.js'
export { saveXml } from './format.js'

/** Reads one document in the form of its metamodel's schema. Pass bytes where you have them, since a file states its own encoding. */
export function loadXml(source: string | Uint8Array, metamodels: Metamodels, options: LoadOptions = {}): Resource {
  return load(readSchemaXml, source, metamodels, options)
}

/** Makes a set of documents that may refer to each other. All are XML but those named `.json`, `.xmi` or `.ecore`. */
export function createResourceSet(metamodels: Metamodels, options: ResourceSetOptions = {}): ResourceSet {
  return new ResourceSet(metamodels, options, xmlFormatByName)
}
