import { adoptChildren, restoreState, snapshotOf } from '../change/snapshot.js'
import { setValue, valuesOf, valueTypeOf } from '../core/access.js'
import { isObject } from '../core/arguments.js'
import type { Feature } from '../core/descriptors.js'
import type { EObject } from '../core/eobject.js'
import { create } from '../core/factory.js'
import { attach } from '../core/links.js'
import { rulesOf } from '../core/map-rules.js'
import { rootsOf, type Tree } from '../core/tree.js'
import { raw } from '../core/vue.js'
import { batch, verbatim } from '../core/write.js'
import { objectsIn } from './all-contents-of.js'
import { noteCopy } from './origin.js'
import { addressOf, createPlaceholder } from './placeholder.js'

/**
 * Copies objects with all that they contain, and leaves the originals untouched. A reference among them leads to
 * the copy. One that leads elsewhere is kept, unless it has an opposite, which would have to change.
 */
export function copy<T extends EObject>(object: T): T
export function copy<T extends EObject>(objects: Iterable<T>): T[]
export function copy(tree: Exclude<Tree, EObject>): EObject[]
export function copy(tree: Tree): EObject | EObject[] {
  const roots = rootsOf(tree, 'copy()').map(raw)
  const copies = new Map<EObject, EObject>()
  /** The placeholders at the other end of an opposite. Their copies refer only to copies. */
  const outsiders = new Map<EObject, EObject>()

  function copyValue(original: EObject, feature: Feature, value: unknown): unknown {
    const type = valueTypeOf(original.$$class, feature)
    if (type === 'date' && value instanceof Date) return new Date(value)
    if ((type === 'hex' || type === 'base64') && value instanceof Uint8Array) return new Uint8Array(value)
    if (!feature.target || !isObject(value)) return value
    if (copies.has(value) || !feature.opposite) return copies.get(value) ?? value
    if (!addressOf(value)) return undefined
    if (!outsiders.has(value)) outsiders.set(value, createCopy(value))
    attach(copies.get(original)!, feature, outsiders.get(value)!)
    return outsiders.get(value)
  }

  function copyFeatures(target: EObject, original: EObject): void {
    for (const { feature, values, isSet } of snapshotOf(original)) {
      if (feature.container) continue
      const rules = rulesOf(feature)
      const copied = values.map((value) =>
        rules
          ? rules.copyEntry(value, (member, held) => copyValue(original, member, held))
          : copyValue(original, feature, value),
      )
      restoreState(target, { feature, values: feature.opposite ? copied.filter(Boolean) : copied, isSet })
      if (values.length) adoptChildren(target, feature)
    }
  }

  batch(() => {
    for (const original of objectsIn(roots)) copies.set(original, createCopy(original))
    verbatim(() => copies.forEach(copyFeatures))
  })
  return isObject(tree) ? copies.get(roots[0]!)! : roots.map((root) => copies.get(root)!)
}

function createCopy(original: EObject): EObject {
  const { model, features } = original.$$class
  const address = addressOf(original)
  if (address) return createPlaceholder(model, address)
  const target = create(model)
  noteCopy(target, original)
  // The constructor of a user's subclass may have made links, which must be cut at both ends.
  if (target.constructor !== model)
    for (const feature of features) {
      const hasOtherEnd = !feature.container && (feature.containment || feature.opposite || feature.mapped)
      if (hasOtherEnd && !feature.computed && valuesOf(target, feature).length)
        setValue(target, feature, feature.many ? [] : undefined)
    }
  return target
}
