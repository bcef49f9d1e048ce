import type { Fields } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { raw } from '../core/vue.js'
import { expectObject, wrongArgument } from '../core/arguments.js'
import type { ClassLayout } from './class-layout.js'

type Identified = EObject & { $$id?: string }

/** The `xmi:id` or `@id` of an object. It is not a feature: the object keeps it wherever it moves, and copies have none. */
export function idOf(object: EObject): string | undefined {
  expectObject('idOf()', object)
  return (object as Identified).$$id
}

/** Gives an object the `xmi:id` or `@id` by which files refer to it, or removes it. */
export function setId(object: EObject, id: string | undefined): void {
  expectObject('setId()', object)
  if (id != null && typeof id !== 'string' && !Number.isInteger(id)) throw wrongArgument('an ID', 'a string', id)
  ;(raw(object) as Identified).$$id = id == null ? undefined : `${id}`
}

/** The text of the ID attribute, if that is set. */
export function attributeIdOf(object: EObject, { idField }: ClassLayout): string | undefined {
  if (!idField) return undefined
  const { slot, setFlag } = idField.feature
  const value = (object as Fields)[slot]
  if (value == null || (setFlag ? !(object as Fields)[setFlag] : value === idField.defaultValue)) return undefined
  return idField.codec!.print(value)
}

/** An ID of EMF's form: 128 random bits in 22 characters, after an underscore. */
export function randomId(): string {
  const digits = btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(16))))
  return `_${digits.slice(0, 22).replaceAll('+', '-').replaceAll('/', '_')}`
}
