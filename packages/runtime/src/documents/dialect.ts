import type { EObject } from '../core/eobject.js'
import { ECORE_URI } from '../core/descriptors.js'

/**
 * How a class is saved differently from the default. Ecore's classes carry theirs among their bodies, as `$dialect`,
 * so that an app which does not use them does not pay for them.
 */
export interface ClassDialect {
  /** By feature name: what is saved in place of the stored value. Such a feature is left out when it is empty. */
  readonly saved?: Readonly<Record<string, (object: never) => unknown>>
  /** Runs after the object's references are resolved, and again whenever more in its document are. */
  loaded?(object: EObject): void
  /** The path segments of those children that paths reach by name. */
  segments?(container: EObject): Map<EObject, string>
  /** Whether a new file with such a root is laid out as Eclipse lays out `.ecore` files. */
  readonly isMetamodel?: boolean
}

/** Whether the class of an object is one of Ecore's own, and not a model's subclass of one. */
export function isOfEcore(object: EObject | undefined): boolean {
  return object?.$$class.descriptor.package.nsURI === ECORE_URI
}

/** Whether a path always names this child. For other classes than Ecore's, EMF follows names only with generated Java code. */
export function isAlwaysNamed(container: EObject, child: EObject): boolean {
  return isOfEcore(container) && isOfEcore(child)
}
