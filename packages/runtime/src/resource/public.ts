// What the entries of both formats export.

export { LoadError, SaveError, type Problem } from './errors.js'
export { idOf, setId } from './ids.js'
export type { LoadOptions } from './load.js'
export { hrefOf, isPlaceholder } from './placeholder.js'
export { Registry, type Metamodels } from './registry.js'
export { Resource, resourceOf } from './resource.js'
export type { ResourceSet, ResourceSetOptions } from './resource-set.js'
export type { SaveOptions } from './saver.js'
