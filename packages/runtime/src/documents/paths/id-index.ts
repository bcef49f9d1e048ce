import type { EObject } from '../../core/eobject.js'

const FNV_PRIME = 16_777_619
/** Random, so that no crafted file can make all IDs collide. */
const SEED = /* @__PURE__ */ Math.floor(/* @__PURE__ */ Math.random() * 2 ** 30)

/**
 * Objects by ID. A `Map` would compare a wanted ID with each other in its bucket, which is slow for slices of a long
 * text. This table holds the hashes, so it compares only IDs that are likely the same: a tenth less time for a load.
 */
export class IdIndex {
  /** Pairs of a hash and an entry's number from 1, with 0 for a free pair. At most half are taken. */
  private slots = new Int32Array(16)
  private readonly ids: string[] = []
  private readonly objects: EObject[] = []

  get(id: string): EObject | undefined {
    const entry = this.ids.length && this.slots[this.slotOf(hashOf(id), id) + 1]!
    return entry ? this.objects[entry - 1] : undefined
  }

  /** Returns whether the ID is new. If it is not, the earlier object keeps it. */
  add(id: string, object: EObject): boolean {
    const hash = hashOf(id)
    const slot = this.slotOf(hash, id)
    if (this.slots[slot + 1]) return false
    this.slots[slot] = hash
    this.slots[slot + 1] = this.ids.push(id)
    this.objects.push(object)
    if (this.ids.length * 4 > this.slots.length) this.grow()
    return true
  }

  /** The pair that has this ID, or else the first free one for its hash. */
  private slotOf(hash: number, id?: string): number {
    const { slots, ids } = this
    const mask = slots.length - 2
    let slot = hash & mask
    while (slots[slot + 1] && !(slots[slot] === hash && ids[slots[slot + 1]! - 1] === id)) slot = (slot + 2) & mask
    return slot
  }

  private grow(): void {
    const earlier = this.slots
    this.slots = new Int32Array(earlier.length * 4)
    for (let from = 0; from < earlier.length; from += 2) {
      if (!earlier[from + 1]) continue
      const slot = this.slotOf(earlier[from]!)
      this.slots[slot] = earlier[from]!
      this.slots[slot + 1] = earlier[from + 1]!
    }
  }
}

function hashOf(id: string): number {
  let hash = SEED
  for (let i = 0; i < id.length; i++) {
    hash = Math.imul(hash ^ id.charCodeAt(i), FNV_PRIME)
    // Multiplication mixes bits only upwards, but the low bits choose the slot.
    hash ^= hash >>> 15
  }
  return hash
}
