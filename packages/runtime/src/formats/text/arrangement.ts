// Puts new and moved parts among the parts of an old text, so that as many as can be stay where they are.

/** Where parts go that have no old ones of their own kind to stand by. */
export interface Anchor<Old> {
  readonly part: Old
  readonly side: 'before' | 'after'
}

/** An old part in its place, perhaps written anew as `item`; or an item that is put beside the old part `near`. */
export type Placement<Old, Item> =
  | { readonly kind: 'stays'; readonly part: Old; readonly item: Item | undefined }
  | { readonly kind: 'comes'; readonly near: Old | undefined; readonly item: Item }
  | { readonly kind: 'starts'; readonly part: Old }

interface PartEdits<Item> {
  isVacant: boolean
  item: Item | undefined
  readonly before: Item[]
  readonly after: Item[]
}

export class Arrangement<Old, Item> {
  private readonly parts: readonly Old[]
  private readonly editsByPart = new Map<Old, PartEdits<Item>>()
  private readonly last: Item[] = []

  constructor(parts: readonly Old[]) {
    this.parts = parts
  }

  /** Rewrites a part in its place. */
  revise(part: Old, item: Item): void {
    this.editsOf(part).item = item
  }

  /** `items` take the place of the parts `olds`, which are in the order of the text. */
  replace(
    olds: readonly Old[],
    items: readonly Item[],
    oldOf: (item: Item) => Old | undefined,
    anchor?: () => Anchor<Old> | undefined,
  ): void {
    const indices = new Map<Old | undefined, number>(olds.map((old, index) => [old, index]))
    const staying = longestRise(items.map((item) => indices.get(oldOf(item)) ?? -1))
    for (const old of olds) this.editsOf(old).isVacant = true
    const first = items.find((_, index) => staying.has(index))
    const next = first === undefined ? olds[0] : oldOf(first)
    const start = next === undefined ? (items.length ? anchor?.() : undefined) : { part: next, side: 'before' as const }
    let queue = start ? this.editsOf(start.part)[start.side] : this.last
    for (const [index, item] of items.entries()) {
      if (!staying.has(index)) queue.push(item)
      else queue = Object.assign(this.editsOf(oldOf(item)!), { isVacant: false, item }).after
    }
  }

  /** Each old part also gives a placement where it `starts`, whether or not it stays. */
  *placements(): Generator<Placement<Old, Item>> {
    for (const part of this.parts) {
      const edits = this.editsByPart.get(part)
      yield { kind: 'starts', part }
      for (const item of edits?.before ?? []) yield { kind: 'comes', near: part, item }
      if (!edits?.isVacant) yield { kind: 'stays', part, item: edits?.item }
      for (const item of edits?.after ?? []) yield { kind: 'comes', near: part, item }
    }
    for (const item of this.last) yield { kind: 'comes', near: this.parts.at(-1), item }
  }

  private editsOf(part: Old): PartEdits<Item> {
    let edits = this.editsByPart.get(part)
    if (!edits) this.editsByPart.set(part, (edits = { isVacant: false, item: undefined, before: [], after: [] }))
    return edits
  }
}

/** After the last part of no higher rank, or else before the first of a higher one. Parts without a rank do not count. */
export function anchorByRank<Old>(
  parts: readonly Old[],
  rankOf: (part: Old) => number | undefined,
  rank: number,
): Anchor<Old> | undefined {
  let anchor: Anchor<Old> | undefined
  for (const part of parts) {
    const other = rankOf(part)
    if (other !== undefined && other <= rank) anchor = { part, side: 'after' }
    else if (other !== undefined) anchor ??= { part, side: 'before' }
  }
  return anchor
}

/** The indices of a longest rising run, by patience sorting. Negative numbers take no part. */
function longestRise(numbers: readonly number[]): Set<number> {
  const ends: number[] = []
  const previous: (number | undefined)[] = []
  for (const [index, number] of numbers.entries()) {
    if (number < 0) continue
    const low = countBelow(ends, number, (end) => numbers[end]!)
    previous[index] = ends[low - 1]
    ends[low] = index
  }
  const run = new Set<number>()
  for (let index = ends.at(-1); index !== undefined; index = previous[index]) run.add(index)
  return run
}

/** The last of the parts that starts before an offset. They are in the order of the text. */
export function lastBefore<Part>(
  parts: readonly Part[],
  offset: number,
  startOf: (part: Part) => number,
): Part | undefined {
  return parts[countBelow(parts, offset, startOf) - 1]
}

/** A binary search among parts whose keys rise. */
function countBelow<Part>(parts: readonly Part[], limit: number, keyOf: (part: Part) => number): number {
  let low = 0
  for (let high = parts.length; low < high;) {
    const middle = (low + high) >>> 1
    if (keyOf(parts[middle]!) < limit) low = middle + 1
    else high = middle
  }
  return low
}
