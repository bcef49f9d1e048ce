// What generated code imports. Users commit generated code, so these names are as stable as the public ones.

export { EObject } from './core/eobject.js'
export { create, override } from './core/factory.js'
export { feature, type ClassFacts, type EnumLiteral } from './core/facts.js'
export { getContainer, setContainerReference, setReference } from './core/links.js'
export { assign, createList, none, type List } from './core/list.js'
export { getComputed, invoke, setComputed } from './objects/bodies.js'
export type { Brand } from './objects/implement.js'
export { createMapList, type MapList, type ReadonlyMapList } from './objects/map-list.js'
export type { DataType, Metamodel } from './objects/metamodel.js'
