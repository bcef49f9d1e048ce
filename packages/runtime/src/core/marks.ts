// Each object carries a mark that says who must hear of a write to it. Objects share their marks, so a setter that
// nobody watches pays one comparison. Only an app that loads documents or watches objects needs the flags.

import type { ClassInfo, Mark, ModelObject } from './class-info.js'
import type { Feature } from './descriptors.js'
import { expectOwnRuntime, UNMARKED } from './write.js'

/** Unchanged since it was loaded. */
export const CLEAN = 1
/** It may have a listener of its own, or be named in a history. */
export const WATCHED = 2
/** It may lie in a watched tree. All that it contains has this flag too. */
export const IN_WATCHED_TREE = 4

/** The marks of the objects that no transaction has made, by their flags. */
const ORDINARY: Mark[] = [UNMARKED]

export function createMark(generation: number, flags = 0, variants: Mark[] = []): Mark {
  const properties = { generation: { value: generation }, flags: { value: flags }, variants: { value: variants } }
  return (variants[flags] = Object.freeze(Object.defineProperties({}, properties)))
}

export function flagsOf(object: ModelObject): number {
  return object.$$mark?.flags ?? 0
}

export function markWith(flags: number, { generation = 0, variants = ORDINARY }: Mark = UNMARKED): Mark {
  return variants[flags] ?? createMark(generation, flags, variants)
}

/** A frozen object keeps the flags that it has. */
export function setFlags(object: ModelObject, flags: number): void {
  if (flags === flagsOf(object)) return
  expectOwnRuntime(object)
  Reflect.set(object, '$$mark', markWith(flags, object.$$mark))
}

/** The next write to the object, or a change of its container, makes it dirty. A bare setter would not. */
export function markClean(object: ModelObject): void {
  const { $$class: info, $$mark: mark } = object
  if (!(info.hasBareSetters ??= hasBareSetters(info))) object.$$mark = markWith((mark.flags ?? 0) | CLEAN, mark)
}

/** A frozen object cannot lose the flag, although its lists can still be edited. */
export function isClean(object: ModelObject): boolean {
  return (flagsOf(object) & CLEAN) > 0 && Object.isExtensible(object)
}

export function markDirty(object: ModelObject): void {
  setFlags(object, flagsOf(object) & ~CLEAN)
}

/** Whether an earlier release generated the class or a supertype, whose attribute setters tell nobody. */
export function hasBareSetters({ kinds }: ClassInfo): boolean {
  return [...kinds.values()].some(({ version, features }) => !version && features?.some(isPlainAttribute))
}

export function isPlainAttribute({ type, many, computed }: Feature): boolean {
  return !!type && !many && !computed
}
