// Each object carries a mark that says who must hear of a write to it. Objects share their marks, so a setter that
// nobody watches pays one comparison. Only an app that loads documents or watches objects needs the flags.

import type { ClassInfo, Mark, ModelObject } from './class-info.js'
import type { Feature } from './descriptors.js'
import { beginGeneration, expectOwnRuntime, newMark, UNMARKED } from './write.js'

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
function setFlags(object: ModelObject, flags: number): void {
  if (flags === flagsOf(object)) return
  expectOwnRuntime(object)
  Reflect.set(object, '$$mark', markWith(flags, object.$$mark))
}

export function addFlag(object: ModelObject, flag: number): void {
  setFlags(object, flagsOf(object) | flag)
}

export function removeFlag(object: ModelObject, flag: number): void {
  setFlags(object, flagsOf(object) & ~flag)
}

/**
 * The objects that `load` makes are clean when it returns: the next write to one, or a change of its container, makes it
 * dirty. They get their mark when they are made, since a pass over all of them would take a twentieth of a load.
 */
export function loadingClean<T>(load: () => T): T {
  const end = beginGeneration(createMark(newMark.generation ?? 0, CLEAN, [markWith(0, newMark)]))
  try {
    return load()
  } finally {
    end()
  }
}

export function markClean(object: ModelObject): void {
  addFlag(object, CLEAN)
}

/** A bare setter leaves the flag as it is, and so does an edit of a frozen object's list. */
export function isClean(object: ModelObject): boolean {
  const info = object.$$class
  return (flagsOf(object) & CLEAN) > 0 && !(info.hasBareSetters ??= hasBareSetters(info)) && Object.isExtensible(object)
}

export function markDirty(object: ModelObject): void {
  removeFlag(object, CLEAN)
}

/** Whether an earlier release generated the class or a supertype, whose attribute setters tell nobody. */
export function hasBareSetters({ kinds }: ClassInfo): boolean {
  return [...kinds.values()].some(({ version, features }) => !version && features?.some(isPlainAttribute))
}

export function isPlainAttribute({ type, many, computed }: Feature): boolean {
  return !!type && !many && !computed
}
