// Most features of most objects are empty, and so are their twins'. Where many classes meet, `for…in` passes them faster
// than asking for each by name: saving an edit of Capella's model takes a tenth less time.

import type { Fields } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import type { ClassLayout, Field } from '../class-layout.js'

/** A stored feature, and where its value and its flag are among an object's own properties. */
interface Position {
  readonly field: Field
  readonly value: number
  readonly flag: number
  /** Its value is not in a property of its own, so equal properties prove nothing. */
  readonly isIndirect: boolean
}

/** Compares objects of one class with their twins, property by property. */
export class DirtyCandidates {
  private readonly layout: ClassLayout
  /** As far as they are those of features. A constructor makes these, so all twins have them in one order. */
  private readonly keys: readonly string[]
  private readonly positions: readonly Position[]
  private readonly loaded: unknown[]
  private readonly present: unknown[]

  constructor(layout: ClassLayout, baseline: EObject) {
    const keys = Object.keys(baseline)
    this.layout = layout
    this.positions = layout.stored.map((field) => {
      const { slot, setFlag = slot, mapped } = field.feature
      const [value, flag] = [keys.indexOf(slot), keys.indexOf(setFlag)]
      return { field, value, flag, isIndirect: value < 0 || flag < 0 || !!mapped || !!field.saved }
    })
    this.keys = keys.slice(0, Math.max(-1, ...this.positions.flatMap(({ value, flag }) => [value, flag])) + 1)
    this.loaded = [...this.keys]
    this.present = [...this.keys]
  }

  /** The stored features in which an object may differ from its twin, in order. All that hold objects are among them. */
  of(object: EObject, baseline: EObject): readonly Field[] {
    const { loaded, present } = this
    if (!this.read(baseline, loaded) || !this.read(object, present)) return this.layout.stored
    const candidates: Field[] = []
    for (const { field, value, flag, isIndirect } of this.positions)
      if (isIndirect || !Object.is(loaded[value], present[value]) || (flag !== value && loaded[flag] !== present[flag]))
        candidates.push(field)
    return candidates
  }

  /** Tells whether the object has the usual properties. */
  private read(object: EObject, values: unknown[]): boolean {
    const { keys } = this
    let count = 0
    for (const key in object) {
      if (count === keys.length || key !== keys[count]) break
      values[count++] = (object as Fields)[key]
    }
    return count === keys.length
  }
}
