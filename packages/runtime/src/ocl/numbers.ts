import { invalid } from './invalid.js'

type Whole<T> = T extends bigint ? bigint : number

function divisor<T extends number | bigint>(value: T): T {
  return value || invalid('it divides by zero')
}

export function divide(a: number, b: number): number {
  return a / divisor(b)
}

/** Rounds towards zero. Adding 0 turns -0, which OCL lacks, into 0. */
export function div<T extends number | bigint>(a: T, b: Whole<T>): Whole<T> {
  const quotient = (a as number) / divisor(b as number)
  return (typeof a === 'bigint' ? quotient : Math.trunc(quotient) + 0) as Whole<T>
}

export function mod<T extends number | bigint>(a: T, b: Whole<T>): Whole<T> {
  const rest = (a as number) % divisor(b as number)
  return (typeof a === 'bigint' ? rest : rest + 0) as Whole<T>
}

export function abs(value: bigint): bigint {
  return value < 0n ? -value : value
}

/** For a Real that is given where a whole number is declared. */
export function toBigInt(value: number): bigint {
  return Number.isFinite(value) ? BigInt(Math.trunc(value)) : invalid(`${value} is no whole number`)
}

/** An UnlimitedNatural holds `*` as -1. */
export function unlimitedToReal(value: number): number {
  return value === -1 ? Infinity : value
}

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

/** Computes each key once. Items with equal keys keep their order. */
export function sortedBy<T>(items: readonly T[], keyOf: (item: T) => Comparable): T[] {
  return items
    .map((item) => ({ item, key: keyOf(item) }))
    .sort((a, b) => compare(a.key, b.key))
    .map(({ item }) => item)
}
