import type { EObject } from '../../core/eobject.js'

/** One call of `validate`. Constraints may keep what they work out for as long as it lasts. */
export interface Run {
  readonly roots: readonly EObject[]
}

export let currentRun: Run | undefined

export function during(run: Run, work: () => void): void {
  const outer = currentRun
  currentRun = run
  try {
    work()
  } finally {
    currentRun = outer
  }
}
