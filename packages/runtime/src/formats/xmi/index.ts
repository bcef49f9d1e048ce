import { load, type LoadOptions } from '../../documents/loading/load.js'
import type { Metamodels } from '../../documents/registry.js'
import type { Resource } from '../../documents/resource.js'
import { ResourceSet, type ResourceSetOptions } from '../../documents/sets/resource-set.js'
import { formatByName } from './format.js'
import { readXmi } from './reader.js'
import { saveXmi } from './format.js'

export * from '../common-exports.js'
export { saveXmi }

/** Reads one XMI document. Pass bytes where you have them, since a file states its own encoding. */
export function loadXmi(source: string | Uint8Array, metamodels: Metamodels, options: LoadOptions = {}): Resource {
  return load(readXmi, source, metamodels, options)
}

/** Makes a set of documents that may refer to each other. Those named `.json` are JSON, and all others are XMI. */
export function createResourceSet(metamodels: Metamodels, options: ResourceSetOptions = {}): ResourceSet {
  return new ResourceSet(metamodels, options, formatByName)
}
