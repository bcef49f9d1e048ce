// What the entry points of all formats export.

export { LoadError, SaveError, type Problem } from '../common/errors.js'
export { idOf, setId } from '../documents/ids.js'
export type { LoadOptions } from '../documents/loading/load.js'
export { hrefOf, isPlaceholder } from '../objects/placeholder.js'
export { Registry, type Metamodels } from '../documents/registry.js'
export { Resource, resourceOf } from '../documents/resource.js'
export type { ResourceSet, ResourceSetOptions } from '../documents/sets/resource-set.js'
export type { SaveOptions } from '../documents/saving/saver.js'
