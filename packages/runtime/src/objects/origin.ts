// The text that a loaded object came from. That stays with the object wherever it moves.

/** Lets a subclass add its private fields to an object that exists already. */
class Carrier {
  constructor(object: object) {
    return object
  }
}

/** For the field's initializer, which cannot see the arguments of a constructor. */
let nextOrigin: object | undefined

/**
 * A private field, since `toEqual` must not see it, and a `WeakMap` entry for each object would slow loading. It is
 * one field, written once: where many classes meet, each such write is slow, and four took a tenth of a load.
 */
class OriginField extends Carrier {
  readonly #origin = nextOrigin

  static of(object: object): object | undefined {
    return #origin in object ? object.#origin : (object as { $$origin?: object }).$$origin
  }
}

/**
 * The object must not be a proxy, here and below. V8 may turn a wide object into a hash table when it gets a private
 * field, as it did with 8% of Capella's. A hidden property avoids that, but takes longer to add.
 */
export function setOrigin(object: object, origin: object, isWide: boolean): void {
  if (isWide && Object.isExtensible(object))
    return void Object.defineProperty(object, '$$origin', { value: origin, configurable: true })
  nextOrigin = origin
  new OriginField(object)
  nextOrigin = undefined
}

export function originOf(object: object): object | undefined {
  return OriginField.of(object)
}

const copySources = /* @__PURE__ */ new WeakMap<object, object>()

/** A copy is a new object, but saving asks what the file stated of its source, if the file says more than its objects. */
export function noteCopy(copy: object, source: object): void {
  const origin: { hasExtraText?: boolean } | undefined = originOf(source)
  const loaded = origin?.hasExtraText ? source : copySources.get(source)
  if (loaded) copySources.set(copy, loaded)
}

/** The loaded object that a copy was made from, directly or through other copies. */
export function copiedFrom<T extends object>(copy: T): T | undefined {
  return copySources.get(copy) as T | undefined
}
