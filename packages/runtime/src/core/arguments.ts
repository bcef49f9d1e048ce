// Checks of what plain JavaScript passes to public functions. `caller` is the function's name, as in `copy()`.

import type { Class } from './class-info.js'
import type { EObject } from './eobject.js'
import { show } from './labels.js'

export function isObject(value: unknown): value is EObject {
  return !!(value as EObject | undefined)?.$$class
}

export function isClass(value: unknown): value is Class {
  return typeof value === 'function' && typeof (value as Class).$describe === 'function'
}

/** A string is iterable too, but nobody means its characters. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.iterator in value
}

export function wrongArgument(caller: string, takes: string, given: unknown): TypeError {
  return new TypeError(`Expected ${takes} for ${caller}, but got ${show(given)}`)
}

export function expectObject(caller: string, value: unknown): void {
  if (!isObject(value)) throw wrongArgument(caller, 'a model object', value)
}

export function expectClass(caller: string, value: unknown): void {
  if (!isClass(value)) throw wrongArgument(caller, 'a generated class', value)
}

export function expectFunction(caller: string, value: unknown): void {
  if (typeof value !== 'function') throw wrongArgument(caller, 'a function', value)
}

type OptionType = 'boolean' | 'string' | 'function' | 'object'

/** `types` has the types that each option may have beside `undefined`. */
export function expectOptions(caller: string, options: unknown, types: Record<string, readonly OptionType[]>): void {
  if (typeof options !== 'object' || !options || isIterable(options))
    throw wrongArgument(caller, 'an object of options', options)
  for (const [name, allowed] of Object.entries(types)) {
    const value = (options as Record<string, unknown>)[name]
    if (value != null && !allowed.includes(typeof value as OptionType))
      throw wrongArgument(`the option ${name} of ${caller}`, allowed.map(withArticle).join(' or '), value)
  }
}

function withArticle(type: OptionType): string {
  return type === 'object' ? 'an object' : `a ${type}`
}
