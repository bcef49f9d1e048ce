import { statSync, type Stats } from 'node:fs'

/** Tells one state of a file or folder from the next, without reading it. */
export interface Stamp {
  readonly stats: Stats | undefined
  /** It was changed so shortly before that a further change could get the same time. */
  readonly isRecent: boolean
}

export function statOf(file: string): Stats | undefined {
  try {
    return statSync(file, { throwIfNoEntry: false })
  } catch {
    // A link that loops, or a folder that may not be entered.
    return undefined
  }
}

export function stampOf(file: string): Stamp {
  const stats = statOf(file)
  const tickMs = stats && stats.ctimeMs % 1000 === 0 ? 2000 : 20
  return { stats, isRecent: !!stats && Math.abs(Date.now() - stats.ctimeMs) < tickMs }
}

export function isUnchanged({ stats: before, isRecent }: Stamp, now: Stats | undefined): boolean {
  return !isRecent && before?.ctimeMs === now?.ctimeMs && before?.ino === now?.ino && before?.size === now?.size
}
