import { noteCopy } from './origin.js'
import type { Fields } from '../core/class-info.js'
import type { EObject } from '../core/eobject.js'
import { create } from '../core/factory.js'
import type { Feature } from '../core/descriptors.js'
import { raw } from '../core/vue.js'
import { overwrite } from '../core/list-storage.js'
import type { Storage } from '../core/list-types.js'
import { getValue, listOf, setValue, valuesOf } from '../core/access.js'
import { objectsIn } from './all-contents-of.js'
import { isObject } from '../core/arguments.js'
import { batch } from './batch.js'
import { rulesOf } from '../core/map-rules.js'
import { addressOf, createPlaceholder, isPlaceholder } from './placeholder.js'
import { verbatim } from './relations/verbatim.js'
import { rootsOf, type Tree } from '../core/tree.js'
import { valueTypeOf } from '../core/value-type.js'

type Copies = Map<EObject, EObject>

/**
 * Copies objects with all that they contain, and leaves the originals untouched. A reference among them leads to
 * the copy. One that leads elsewhere is kept, unless it has an opposite, which would have to change.
 */
export function copy<T extends EObject>(object: T): T
export function copy<T extends EObject>(objects: Iterable<T>): T[]
export function copy(tree: Exclude<Tree, EObject>): EObject[]
export function copy(tree: Tree): EObject | EObject[] {
  const roots = rootsOf(tree, 'copy()').map(raw)
  // From the leaves up, the check for containment cycles has no way to go.
  const originals = objectsIn(roots).reverse()
  const copies: Copies = new Map()
  batch(() => {
    for (let i = originals.length; i--;) copies.set(originals[i]!, createTwin(originals[i]!))
    verbatim(() => originals.forEach((original) => copyFeatures(original, copies)))
    // Last, since setting one end of a reference raises the flag of the other.
    for (const original of originals) copySetFlags(original as Fields, copies.get(original) as Fields)
  })
  return isObject(tree) ? copies.get(roots[0]!)! : roots.map((root) => copies.get(root)!)
}

function createTwin(original: EObject): EObject {
  const address = addressOf(original)
  if (address) return createPlaceholder(original.$$class.model, address)
  const twin = create(original.$$class.model)
  noteCopy(twin, original)
  return twin
}

function copyFeatures(original: EObject, copies: Copies): void {
  const twin = copies.get(original)!
  for (const feature of original.$$class.features) {
    if (feature.computed || feature.container) continue
    if (feature.mapped)
      rulesOf(feature)!.copy(original, twin, feature, (member, value) => copyValue(original, member, value, copies))
    else if (feature.many) {
      const values = valuesOf(original, feature).map((value) => copyValue(original, feature, value, copies))
      const { length } = valuesOf(twin, feature)
      if (!values.length && !length) continue
      if (feature.containment || feature.opposite) setValue(twin, feature, values.filter(Boolean))
      // Assigning would drop the duplicates that a unique list has from a file.
      else overwrite(listOf(twin, feature) as unknown as Storage, 0, length, values)
    } else setValue(twin, feature, copyValue(original, feature, getValue(original, feature), copies))
  }
}

function copyValue(original: EObject, feature: Feature, value: unknown, copies: Copies): unknown {
  const { target, opposite } = feature
  const type = valueTypeOf(original.$$class, feature)
  if (type === 'date' && value instanceof Date) return new Date(value)
  if ((type === 'hex' || type === 'base64') && value instanceof Uint8Array) return new Uint8Array(value)
  if (!target || !isObject(value)) return value
  if (opposite && isPlaceholder(value) && !copies.has(value)) copies.set(value, createTwin(value))
  return copies.get(value) ?? (opposite ? undefined : value)
}

function copySetFlags(original: Fields, twin: Fields): void {
  for (const { setFlag, computed } of original.$$class.features)
    if (setFlag && !computed) twin[setFlag] = original[setFlag]
}
