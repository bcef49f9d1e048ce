// The hook for Vue, whose `reactive()` wraps objects in proxies. One of those in a list would make the two ends of a
// reference disagree. Vue's own two marker properties tell them apart, so the core imports nothing of it.

/**
 * The object behind one of Vue's reactive proxies, or else the value itself. The core stores and compares
 * raw objects only, but writes through whatever it was handed, so that Vue sees the change.
 */
export function raw<T>(value: T): T {
  // `readonly(reactive(object))` is a proxy of a proxy.
  const inner = (value as { __v_raw?: T } | undefined)?.__v_raw
  return inner ? raw(inner) : value
}

/** A record of the core's own, which Vue is told not to wrap when it is read through a proxy. */
export interface Unproxied {
  readonly __v_skip: true
}
