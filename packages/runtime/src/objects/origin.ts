// Where a loaded object came from. It stays with the object wherever that moves.

/** Lets a subclass add its private fields to an object that exists already. */
class Carrier {
  constructor(object: object) {
    return object
  }
}

export interface Place {
  readonly origin: object
  readonly offset: number
}

interface Hidden {
  readonly $$place?: Place
}

/** For the field's initializer, which cannot see the arguments of a constructor. */
let nextPlace: Place | undefined

/**
 * A private field, since `toEqual` must not see it, and a `WeakMap` entry for each object would slow loading. It is
 * one field, written once: where many classes meet, each such write is slow, and four took a tenth of a load.
 */
class Stamp extends Carrier {
  readonly #place = nextPlace

  static placeOf(object: object): Place | undefined {
    return #place in object ? object.#place : (object as Hidden).$$place
  }
}

/**
 * The object must be raw, here and below. V8 may turn a wide object into a hash table when it gets a private field, as
 * it did with 8% of Capella's. A hidden property spares it that, but takes longer to add.
 */
export function stamp(object: object, place: Place, isWide: boolean): void {
  if (isWide && Object.isExtensible(object))
    return void Object.defineProperty(object, '$$place', { value: place, configurable: true })
  nextPlace = place
  new Stamp(object)
  nextPlace = undefined
}

export function stampOf(object: object): Place | undefined {
  return Stamp.placeOf(object)
}

export function originOf(object: object): object | undefined {
  return Stamp.placeOf(object)?.origin
}

export function offsetOf(object: object): number {
  return Stamp.placeOf(object)?.offset ?? -1
}

const prototypes = /* @__PURE__ */ new WeakMap<object, Place>()

/** A copy is a new object, but saving asks what the file stated of the object that it was made from. */
export function noteCopy(copy: object, original: object): void {
  const place = Stamp.placeOf(original) ?? prototypes.get(original)
  if (place) prototypes.set(copy, place)
}

export function copiedFrom(copy: object): Place | undefined {
  return prototypes.get(copy)
}
