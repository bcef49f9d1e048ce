import { distance } from 'fastest-levenshtein'

/** Which part of the old version has become which of the new. Each rule gets what the earlier ones have left. */
export class Pairs<T> {
  private readonly successors = new Map<T, T>()
  private readonly guessed = new Set<T>()
  /** Of the old version, as `added` is of the new. */
  readonly removed: Set<T>
  readonly added: Set<T>

  constructor(before: Iterable<T>, after: Iterable<T>) {
    this.removed = new Set(before)
    this.added = new Set(after)
  }

  get(old: T | undefined): T | undefined {
    return this.successors.get(old!)
  }

  isGuess(old: T): boolean {
    return this.guessed.has(old)
  }

  [Symbol.iterator](): Iterator<[old: T, now: T]> {
    return this.successors.entries()
  }

  /** Pairs each part with the first of its candidates that is free. */
  match(candidatesFor: (old: T) => readonly (T | undefined)[]): this {
    for (const old of this.removed) {
      const now = candidatesFor(old).find((candidate) => this.added.has(candidate!))
      if (now) this.pair(old, now)
    }
    return this
  }

  /** Pairs the most alike first. A likeness of 0 rules a pair out. */
  guess(likeness: (old: T, now: T) => number): this {
    const candidates = [...this.removed].flatMap((old) =>
      [...this.added].flatMap((now) => {
        const score = likeness(old, now)
        return score > 0 ? { old, now, score } : []
      }),
    )
    for (const { old, now } of candidates.sort((a, b) => b.score - a.score))
      if (this.removed.has(old) && this.added.has(now)) {
        this.pair(old, now)
        this.guessed.add(old)
      }
    return this
  }

  private pair(old: T, now: T): void {
    this.successors.set(old, now)
    this.removed.delete(old)
    this.added.delete(now)
  }
}

/** From 0 to 1. */
export function likenessOfNames(a: string, b: string): number {
  return 1 - distance(a.toLowerCase(), b.toLowerCase()) / Math.max(a.length, b.length, 1)
}

/** The share of all names that both have, from 0 to 1. */
export function overlapOf(a: readonly { name: string }[], b: readonly { name: string }[]): number {
  const [first, second] = [new Set(a.map(({ name }) => name)), new Set(b.map(({ name }) => name))]
  const shared = [...first].filter((name) => second.has(name)).length
  return shared && shared / (first.size + second.size - shared)
}
