import { infoOf, type Class } from '../core/class-info.js'
import { EObject } from '../core/eobject.js'
import { expectClass, wrongArgument } from '../core/arguments.js'
import type { ComputedKey, OperationKey } from '../core/keys.js'
import { installBody } from './install-bodies.js'

/** An operation takes a method; a computed feature takes a getter, with or without a setter, or a method. */
export type Bodies<T> = { [K in OperationKey<T>]?: T[K] } & {
  [K in ComputedKey<T>]?: T[K] | (() => T[K])
} & ThisType<T>

/** An empty object type would take any name at all. */
type Checked<T> = [ComputedKey<T> | OperationKey<T>] extends [never] ? Record<string, never> : Bodies<T>

/** Gives bodies to operations and computed features of a class and its subtypes. The most specific body wins, and any wins over a formula. */
export function implement<T extends EObject>(type: Class<T>, bodies: NoInfer<Checked<T>>): void {
  expectClass('implement()', type)
  if (typeof bodies !== 'object' || !bodies) throw wrongArgument('implement()', 'an object of bodies', bodies)
  const { descriptor, features } = infoOf(type)
  const entries = Object.entries<PropertyDescriptor>(Object.getOwnPropertyDescriptors(bodies))
  for (const [key, body] of entries) {
    const feature = features.find((candidate) => candidate.key === key)
    if (feature ? !feature.computed : !(key in type.prototype) || key in EObject.prototype || key === '$$class')
      throw new TypeError(`${descriptor.name} has no operation or computed feature '${key}'`)
    if (!feature && typeof body.value !== 'function')
      throw new TypeError(`The body of ${descriptor.name}.${key} must be a method`)
  }
  for (const [key, body] of entries) installBody(type, key, body)
}
