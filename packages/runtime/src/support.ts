// What generated code imports. Users commit generated code, so these names are as stable as the public ones.

export { EObject } from './core/eobject.js'
export { create, override } from './core/factory.js'
export { feature, type ClassFacts, type EnumLiteral } from './core/facts.js'
export { getContainer, setContainerReference, setReference } from './core/links.js'
export { assign } from './core/list-edits.js'
export { createList, none } from './core/list.js'
export type { List, Owned } from './core/list-types.js'
export { getComputed, invoke, setComputed } from './objects/bodies.js'
export type { Brand } from './objects/implement.js'
export { createMapList, type MapList, type ReadonlyMapList } from './objects/map-list.js'
export type { DataType, Metamodel } from './objects/metamodel.js'
export { byContent } from './values/identity.js'
