type Comparable = number | bigint | string | Date

export function compare<T extends Comparable>(a: T, b: T): number {
  return a < b ? -1 : Number(a > b)
}

function extreme<T extends Comparable>(items: readonly T[], sign: number): T | undefined {
  let best: T | undefined
  for (const item of items) if (best === undefined || compare(item, best) === sign) best = item
  return best
}

export function min<T extends Comparable>(items: readonly T[]): T | undefined {
  return extreme(items, -1)
}

export function max<T extends Comparable>(items: readonly T[]): T | undefined {
  return extreme(items, 1)
}

/** Works out each key once. Items with equal keys keep their order. */
export function sortedBy<T>(items: readonly T[], keyOf: (item: T) => Comparable): T[] {
  return items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => compare(a.key, b.key))
    .map(({ item }) => item)
}
