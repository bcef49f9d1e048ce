import { infoOf, type Class, type ConcreteClass } from './class-info.js'
import type { EObject } from './eobject.js'
import { show } from './labels.js'

/** Makes an object of a model class, or of the subclass that overrides it. */
export function create<T extends EObject>(model: Class<T>, init?: object): T {
  return new (infoOf(model).implementation as ConcreteClass<T>)(init as never)
}

/**
 * Makes factories, loaders, `copy` and mappings create `subclass` in place of `model`.
 * Passing `model` twice undoes that.
 */
export function override<T extends EObject>(model: Class<T>, subclass: ConcreteClass<NoInfer<T>>): void {
  if (typeof model?.$describe !== 'function')
    throw new TypeError(`override() takes a generated class first, not ${show(model)}`)
  const info = infoOf(model)
  if (subclass?.$describe !== model.$describe)
    throw new TypeError(`Only your own subclass of ${info.descriptor.name} can override it, not ${show(subclass)}`)
  info.implementation = subclass
}
