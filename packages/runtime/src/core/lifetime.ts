// The hook for transformations, which must know each object that their rules make with a plain `new`.

export interface Tracker {
  created(object: object): void
  /** Told of each object that `destroy` is given. */
  destroyed(object: object): void
}

/** Set only while a transformation runs. */
export let tracker: Tracker | undefined

export function setTracker(value: Tracker | undefined): void {
  tracker = value
}

export let isUntracked = false

/** Makes objects for the library's own use, which a transformation or a hot update must not take for the app's. */
export function untracked<T>(make: () => T): T {
  const outer = [tracker, isUntracked] as const
  tracker = undefined
  isUntracked = true
  try {
    return make()
  } finally {
    ;[tracker, isUntracked] = outer
  }
}
