import { infoOf, type Class } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { labelOf } from '../core/labels.js'
import { isObject } from '../core/arguments.js'
import { invalid } from './invalid.js'

const PRIMITIVES = {
  Boolean: (value: unknown) => typeof value === 'boolean',
  String: (value: unknown) => typeof value === 'string',
  Integer: (value: unknown) => typeof value === 'bigint' || Number.isInteger(value),
  Real: (value: unknown) => typeof value === 'bigint' || typeof value === 'number',
  Date: (value: unknown) => value instanceof Date,
  Collection: (value: unknown) => Array.isArray(value),
}

/** A class, the name of a type of OCL, or the literals of an enum. */
type OclKind = Class | keyof typeof PRIMITIVES | readonly string[]

/** False for null. */
export function isKindOf(value: unknown, kind: OclKind): boolean {
  if (typeof kind === 'function') return value instanceof kind
  return typeof kind === 'string' ? PRIMITIVES[kind](value) : kind.includes(value as string)
}

/** Of that class and no subclass, or a Real that is no Integer. False for null. */
export function isTypeOf(value: unknown, kind: Class | 'Real'): boolean {
  if (kind === 'Real') return typeof value === 'number' && !Number.isInteger(value)
  return (value as EObject | undefined)?.$$class?.model === kind
}

/** The value, which is invalid if it is of another type. Null stays null. */
export function asType<T extends EObject>(value: {}, kind: Class<T>): T
export function asType<T extends EObject>(value: unknown, kind: Class<T>): T | undefined
export function asType(value: unknown, kind: OclKind): unknown
export function asType(value: unknown, kind: OclKind): unknown {
  if (value === undefined || isKindOf(value, kind)) return value
  const name = typeof kind === 'function' ? kind.$describe().name : String(kind)
  return invalid(`${isObject(value) ? labelOf(value) : String(value)} is not of the type ${name}`)
}

/** A type as a value: a class, or the name of any other type. */
export type OclType = Class | string

export function typeOf(value: unknown): OclType {
  if (isObject(value)) return value.$$class.model
  return Object.entries(PRIMITIVES).find(([, test]) => test(value))?.[0] ?? (value === undefined ? 'OclVoid' : 'OclAny')
}

export function conformsTo(type: OclType, supertype: OclType): boolean {
  if (typeof type === 'string' || typeof supertype === 'string')
    return (
      type === supertype || type === 'OclVoid' || supertype === 'OclAny' || (type === 'Integer' && supertype === 'Real')
    )
  return infoOf(type).kinds.has(supertype) || supertype.$describe().name === 'EObject'
}

export function containerOf(object: EObject): EObject | undefined {
  return object.$$container
}
