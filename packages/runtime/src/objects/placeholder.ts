import type { Class, ConcreteClass } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { untracked } from '../core/lifetime.js'
import { expectObject } from '../core/arguments.js'

/** Where a placeholder points: the reference as it was written, and the URI of the document that held it. */
export interface Address {
  readonly href: string
  readonly base: string | undefined
  /** The real object, once its document has been loaded. Copies of a placeholder share their address. */
  target?: EObject
}

type Placeholder = EObject & { $$address?: Address }

/** Whether this is an empty stand-in for an object of a document that is not loaded. */
export function isPlaceholder(object: EObject): boolean {
  expectObject('isPlaceholder()', object)
  return addressOf(object) !== undefined
}

/** The reference that a placeholder stands for, as its file spells it. Other objects have none. */
export function hrefOf(object: EObject): string | undefined {
  expectObject('hrefOf()', object)
  return addressOf(object)?.href
}

export function addressOf(object: EObject): Address | undefined {
  return (object as Placeholder).$$address
}

/** The class may be abstract, where a file does not name the class of what it refers to. */
export function createPlaceholder(type: Class, address: Address): EObject {
  const placeholder: Placeholder = untracked(() => new (type as ConcreteClass)(undefined as never))
  placeholder.$$address = address
  return placeholder
}
