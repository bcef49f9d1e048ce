// Where a loaded object came from. It stays with the object wherever that moves.

/** Lets a subclass add its private fields to an object that exists already. */
class Carrier {
  constructor(object: object) {
    return object
  }
}

/** Private fields, since `toEqual` must not see them, and a `WeakMap` entry for each object would slow loading. */
class Stamp extends Carrier {
  readonly #origin: object
  readonly #offset: number

  constructor(object: object, origin: object, offset: number) {
    super(object)
    this.#origin = origin
    this.#offset = offset
  }

  static originOf(object: object): object | undefined {
    return #origin in object ? object.#origin : undefined
  }

  static offsetOf(object: object): number {
    return #origin in object ? object.#offset : -1
  }
}

/** The object must be raw, here and below. */
export function stamp(object: object, origin: object, offset: number): void {
  new Stamp(object, origin, offset)
}

export function originOf(object: object): object | undefined {
  return Stamp.originOf(object)
}

export function offsetOf(object: object): number {
  return Stamp.offsetOf(object)
}

const prototypes = /* @__PURE__ */ new WeakMap<object, { origin: object; offset: number }>()

/** A copy is a new object, but saving asks what the file stated of the object that it was made from. */
export function noteCopy(copy: object, original: object): void {
  const origin = originOf(original)
  const place = origin ? { origin, offset: offsetOf(original) } : prototypes.get(original)
  if (place) prototypes.set(copy, place)
}

export function copiedFrom(copy: object): { origin: object; offset: number } | undefined {
  return prototypes.get(copy)
}
