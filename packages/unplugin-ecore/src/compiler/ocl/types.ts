// OCL's types. Each also tells how its values are held in JavaScript.

import type { Enum, GenericType, ModelClass } from '../model/types.js'
import { ancestryOf, inherits, mostSpecific } from '../model/hierarchy.js'
import type { CollectionKind } from './parse/ast.js'

/** `big` is an Integer held as a bigint, `decimal` a Real held as text, and `unlimited` holds `*` as -1. */
export type NumberKind = 'integer' | 'big' | 'unlimited' | 'real' | 'decimal'

interface Nullability {
  /** The value may be null. */
  readonly optional?: boolean
}

export interface CollectionType extends Nullability {
  readonly kind: 'collection'
  readonly collection: CollectionKind
  readonly item: Type
}

/** Without a class, it is any model object. */
export interface ObjectType extends Nullability {
  readonly kind: 'object'
  readonly of: ModelClass | undefined
  readonly generic?: GenericType | undefined
}

export type Type =
  | CollectionType
  | ObjectType
  | (Nullability &
      (
        | { readonly kind: NumberKind | 'boolean' | 'string' | 'date' | 'any' | 'void' | 'invalid' }
        | { readonly kind: 'enum'; readonly of: Enum }
        | { readonly kind: 'class'; readonly of: ModelClass | undefined }
        | { readonly kind: 'tuple'; readonly parts: ReadonlyMap<string, Type> }
      ))

export const BOOLEAN: Type = { kind: 'boolean' }
export const INTEGER: Type = { kind: 'integer' }
export const BIG: Type = { kind: 'big' }
export const UNLIMITED: Type = { kind: 'unlimited' }
export const REAL: Type = { kind: 'real' }
export const STRING: Type = { kind: 'string' }
export const ANY: Type = { kind: 'any', optional: true }
export const VOID: Type = { kind: 'void', optional: true }
/** Also the type of the items of `Set{}`, since it conforms to all others and has no null. */
export const INVALID: Type = { kind: 'invalid' }
export const OBJECT: ObjectType = { kind: 'object', of: undefined }

export const objectOf = (of: ModelClass): ObjectType => ({ kind: 'object', of })
export function collectionOf(collection: CollectionKind, item: Type): CollectionType {
  return { kind: 'collection', collection, item }
}

export function optionalIf<T extends Type>(optional: boolean | undefined, type: T): T {
  return !type.optional === !optional ? type : { ...type, optional: !!optional }
}

export const optional = <T extends Type>(type: T): T => optionalIf(true, type)
export const required = <T extends Type>(type: T): T => optionalIf(false, type)

export const isWhole = ({ kind }: Type) => kind === 'integer' || kind === 'big' || kind === 'unlimited'
export const isNumber = (type: Type) => isWhole(type) || type.kind === 'real' || type.kind === 'decimal'
export const isNothing = ({ kind }: Type) => kind === 'void' || kind === 'invalid'
export const isOrdered = ({ collection }: CollectionType) => collection === 'Sequence' || collection === 'OrderedSet'
export const isUnique = ({ collection }: CollectionType) => collection === 'Set' || collection === 'OrderedSet'

export function kindFor(ordered: boolean, unique: boolean): CollectionKind {
  return ordered ? (unique ? 'OrderedSet' : 'Sequence') : unique ? 'Set' : 'Bag'
}

/** The type of a collection's items, or those of a tuple's parts. */
export function innerTypesOf(type: Type): Type[] {
  return type.kind === 'collection' ? [type.item] : type.kind === 'tuple' ? [...type.parts.values()] : []
}

/** The innermost item type of nested collections, or else the type itself. */
export function leafOf(type: Type): Type {
  return type.kind === 'collection' ? leafOf(type.item) : type
}

/** Whether each value of `type` is one of `wanted`, null and the kinds of collections aside. */
export function conforms(type: Type, wanted: Type): boolean {
  if (isNothing(type) || wanted.kind === 'any') return true
  if (isNumber(type)) return isNumber(wanted) && (isWhole(type) || !isWhole(wanted))
  if (type.kind === 'collection') return wanted.kind === 'collection' && conforms(type.item, wanted.item)
  if (type.kind === 'enum') return wanted.kind === 'enum' && wanted.of === type.of
  if (type.kind === 'object')
    return wanted.kind === 'object' && (!wanted.of || (!!type.of && inherits(type.of, wanted.of)))
  if (type.kind === 'tuple')
    return (
      wanted.kind === 'tuple' &&
      wanted.parts.size === type.parts.size &&
      [...type.parts].every(([name, part]) => wanted.parts.has(name) && conforms(part, wanted.parts.get(name)!))
    )
  return type.kind === wanted.kind
}

/** The narrowest type that has the values of both. */
export function commonType(a: Type, b: Type): Type {
  return optionalIf(a.optional || b.optional, join(a, b))
}

function join(a: Type, b: Type): Type {
  if (a.kind === 'invalid' || b.kind === 'invalid') return a.kind === 'invalid' ? b : a
  if (a.kind === 'void' || b.kind === 'void') return a.kind === 'void' ? b : a
  if (isNumber(a) && isNumber(b) && a.kind !== b.kind)
    return !isWhole(a) || !isWhole(b) ? REAL : a.kind === 'big' || b.kind === 'big' ? BIG : UNLIMITED
  if (a.kind === 'collection' && b.kind === 'collection') {
    const kind = kindFor(isOrdered(a) && isOrdered(b), isUnique(a) && isUnique(b))
    return collectionOf(a.collection === b.collection ? a.collection : kind, commonType(a.item, b.item))
  }
  if (a.kind === 'object' && b.kind === 'object' && a.of !== b.of) {
    const shared = a.of && b.of ? [...ancestryOf(a.of)].filter((one) => inherits(b.of!, one)) : []
    return { kind: 'object', of: mostSpecific(shared, (one) => one) }
  }
  if (a.kind === 'tuple' && b.kind === 'tuple') {
    if (a.parts.size !== b.parts.size || [...a.parts.keys()].some((name) => !b.parts.has(name))) return ANY
    return { ...a, parts: new Map([...a.parts].map(([name, part]) => [name, commonType(part, b.parts.get(name)!)])) }
  }
  if (a.kind === 'class' && b.kind === 'class' && a.of !== b.of) return { kind: 'class', of: undefined }
  return conforms(a, b) ? b : ANY
}

const NAMES = {
  boolean: 'Boolean',
  integer: 'Integer',
  big: 'Integer',
  unlimited: 'UnlimitedNatural',
  real: 'Real',
  decimal: 'Real',
  string: 'String',
  date: 'Date',
  any: 'OclAny',
  void: 'OclVoid',
  invalid: 'OclInvalid',
  class: 'OclType',
}

/** As OCL spells it, for messages. */
export function nameOf(type: Type): string {
  if (type.kind === 'collection') return `${type.collection}(${nameOf(type.item)})`
  if (type.kind === 'object' || type.kind === 'enum') return type.of?.name ?? 'OclElement'
  if (type.kind !== 'tuple') return NAMES[type.kind]
  return `Tuple(${[...type.parts].map(([name, part]) => `${name} : ${nameOf(part)}`).join(', ')})`
}
