export function groupBy<T, Key>(items: Iterable<T>, keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>()
  for (const item of items) {
    const key = keyOf(item)
    const group = groups.get(key)
    if (group) group.push(item)
    else groups.set(key, [item])
  }
  return groups
}

/** Each item whose key an earlier one has, with that first one. */
export function repeatsOf<T>(items: Iterable<T>, keyOf: (item: T) => unknown): [repeat: T, first: T][] {
  return [...groupBy(items, keyOf).values()].flatMap(([first, ...rest]) => rest.map((item): [T, T] => [item, first!]))
}

/** Remembers the answer for each part of a model. Only for what `settle` no longer changes. */
export function memoized<Part extends object, T>(find: (part: Part) => T): (part: Part) => T {
  const known = new WeakMap<Part, T>()
  return (part) => (known.has(part) ? known : known.set(part, find(part))).get(part)!
}
