import { load, type LoadOptions } from '../../documents/loading/load.js'
import type { Metamodels } from '../../documents/registry.js'
import type { Resource } from '../../documents/resource.js'
import { ResourceSet, type ResourceSetOptions } from '../../documents/sets/resource-set.js'
import { jsonFormat } from './format.js'
import { readJson } from './reader.js'

export * from '../common-exports.js'
export { saveJson } from './format.js'

/** Reads one document in the format of emfjson-jackson. */
export function loadJson(source: string | Uint8Array, metamodels: Metamodels, options: LoadOptions = {}): Resource {
  return load(readJson, source, metamodels, options)
}

/** Makes a set of JSON documents that may refer to each other. */
export function createResourceSet(metamodels: Metamodels, options: ResourceSetOptions = {}): ResourceSet {
  return new ResourceSet(metamodels, options, () => jsonFormat)
}
