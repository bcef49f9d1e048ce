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

/** Makes objects for the library's own use, which a running transformation would take for its results. */
export function untracked<T>(make: () => T): T {
  const paused = tracker
  tracker = undefined
  try {
    return make()
  } finally {
    tracker = paused
  }
}
