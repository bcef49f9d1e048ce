// What the getters of derived unions, and of features that narrow others, are made of.

import type { Class } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'

function valuesIn(part: unknown): readonly unknown[] {
  return Array.isArray(part) ? part : part === undefined ? [] : [part]
}

/** The values of several features, each once. A part is a list, a value or none. */
export function unionOf<T>(...parts: unknown[]): T[] {
  const values: unknown[] = []
  let sources = 0
  for (const part of parts) {
    const items = valuesIn(part)
    if (items.length) sources++
    for (let i = 0; i < items.length; i++) values.push(items[i])
  }
  return (sources > 1 ? [...new Set(values)] : values) as T[]
}

/** The objects of a class that all of these features have. */
export function commonOf<T>(type: Class, first: unknown, ...others: unknown[]): T[] {
  const isCommon = (value: unknown) => value instanceof type && others.every((part) => valuesIn(part).includes(value))
  return valuesIn(first).filter(isCommon) as T[]
}

/** The container, if it holds the object in a subset of its union `key`. */
export function containerThrough<T>(object: EObject, key: string): T | undefined {
  return object.$$feature?.unions?.includes(key) ? (object.$$container as T) : undefined
}
