import { distance } from 'fastest-levenshtein'

/** The candidate that `name` is most likely a misspelling of, if any is close enough. */
export function closest(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase()
  let best: string | undefined
  let limit = Math.min(4, Math.max(2, Math.floor(name.length / 3))) + 1
  for (const candidate of candidates) {
    if (Math.abs(candidate.length - name.length) >= limit) continue
    const steps = distance(wanted, candidate.toLowerCase())
    if (steps < Math.min(limit, name.length)) [best, limit] = [candidate, steps]
  }
  return best
}
