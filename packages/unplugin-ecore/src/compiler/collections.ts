import { append, getOrInsert } from '#runtime/common/collections'

export { append, getOrInsert }

export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>()
  for (const item of items) append(groups, keyOf(item), item)
  return groups
}

/** Adds the item, and returns whether the set lacked it. */
export function addIfNew<T>(set: Set<T>, item: T): boolean {
  return set.size < set.add(item).size
}

/** The start nodes and all that `next` leads to from them, breadth first. The graph may have cycles. */
export function reachable<T>(starts: Iterable<T>, next: (node: T) => Iterable<T>): Set<T> {
  const reached = new Set(starts)
  for (const node of reached) for (const other of next(node)) reached.add(other)
  return reached
}

/** Each item that repeats the key of an earlier item, paired with the first item of that key. */
export function duplicatesOf<T>(items: Iterable<T>, keyOf: (item: T) => unknown): [duplicate: T, first: T][] {
  return [...groupBy(items, keyOf).values()].flatMap(([first, ...rest]) => rest.map((item): [T, T] => [item, first!]))
}

/** Caches the result per object. Use it only for what `normalise` has finished changing. */
export function memoized<Part extends object, T>(find: (part: Part) => T): (part: Part) => T {
  const known = new WeakMap<Part, T>()
  return (part) => getOrInsert(known, part, find)
}

/** Whether each of the aspects is the same for both. */
export function agree<T>(a: T, b: T, aspects: ((one: T) => unknown)[]): boolean {
  return aspects.every((aspect) => aspect(a) === aspect(b))
}
