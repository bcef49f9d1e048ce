// What the commands that work on stored files need of the runtime.

export { harmless, LoadError, SaveError, type Problem } from '../documents/errors.js'
export { idOf } from '../documents/ids.js'
export { objectsBelow } from '../documents/membership.js'
export { originalOf, originalOfObject, type Original } from '../documents/original.js'
export type { Resource } from '../documents/resource.js'
export { resolveUri, splitHref } from '../documents/uri.js'
export { isXmiUri } from '../formats/xml/namespace-uris.js'
export { Scope, splitName } from '../formats/xml/namespaces.js'
export { parseXml } from '../formats/xml/parse.js'
export { offsetOf } from '../objects/origin.js'
export type { Constraint } from '../objects/validate/constraint.js'
export { validate } from '../objects/validate/validate.js'
