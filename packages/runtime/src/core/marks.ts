// Each object carries a mark that says who must hear of a write to it. Objects share their marks, so a setter that
// nobody watches pays one comparison.

import type { ModelObject } from './class-info.js'

/** Unchanged since it was loaded. */
export const CLEAN = 1
/** It may have a listener of its own, or be named in a history. */
export const WATCHED = 2
/** It may lie in a watched tree. All that it contains has this flag too. */
export const IN_WATCHED_TREE = 4

/** Its fields are private, so that marks make no difference to `toEqual`. It is frozen, so that Vue leaves it unwrapped. */
export class Mark {
  readonly #generation: number
  readonly #flags: number
  /** The marks of the same generation, by their flags. */
  readonly #variants: Mark[]

  constructor(generation: number, flags = 0, variants: Mark[] = []) {
    this.#generation = generation
    this.#flags = flags
    this.#variants = variants
    variants[flags] = Object.freeze(this) as this
  }

  /** False for the mark of a structural clone, and for that of another copy of the runtime. */
  static is(value: unknown): value is Mark {
    return #flags in Object(value)
  }

  /** The number of the transaction in which the object was made, or 0. */
  get generation(): number {
    return this.#generation
  }

  get flags(): number {
    return this.#flags
  }

  with(flags: number): Mark {
    return this.#variants[flags] ?? new Mark(this.#generation, flags, this.#variants)
  }
}

export const UNMARKED = /* @__PURE__ */ new Mark(0)

export function markOf(object: ModelObject): Mark {
  const mark = object.$$mark
  if (Mark.is(mark)) return mark
  if (object.$$unmarked !== UNMARKED) throw twoRuntimes()
  return UNMARKED
}

/** Each copy has its own marks and listeners, so one cannot tell of the other's edits. */
export function twoRuntimes(): Error {
  return new Error(
    'Two copies of unplugin-ecore are loaded, and one cannot edit or watch the objects of the other. Install a single copy.',
  )
}

/** The next write to the object, or a change of its container, makes it dirty. Earlier generated setters would not. */
export function markClean(object: ModelObject): void {
  const mark = markOf(object)
  if (!object.$$class.hasBareSetters) object.$$mark = mark.with(mark.flags | CLEAN)
}

export function isClean(object: ModelObject): boolean {
  return (markOf(object).flags & CLEAN) > 0
}
