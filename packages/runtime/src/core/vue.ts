// Vue's `reactive()` wraps objects in proxies. One of those in a list would make the two ends of a reference disagree,
// so edits unwrap what they are given. Vue's own marker properties tell a proxy apart: the core imports nothing of it.

export interface VueProxy {
  readonly __v_raw?: unknown
  readonly __v_isReadonly?: boolean
}

/** The object behind one of Vue's proxies, or else the value itself. */
export function raw<T>(value: T): T {
  // `readonly(reactive(object))` is a proxy of a proxy.
  const inner = (value as VueProxy | undefined)?.__v_raw as T | undefined
  return inner ? raw(inner) : value
}

export function isProxy(value: unknown): boolean {
  return raw(value) !== value
}

/** A record of the core's own, which Vue is told not to wrap when it is read through a proxy. */
export interface Unproxied {
  readonly __v_skip: true
}

/** What the `$$relay` getter of model objects and lists returns. */
export let relayed: unknown

/** Wraps a value as `proxy` wraps its own target, if there is one. Vue does that to whatever is read through a proxy. */
export function wrapLike<T>(proxy: object | undefined, value: T): T {
  if (!proxy) return value
  relayed = value
  const wrapped = raw(proxy) === value ? proxy : (proxy as { $$relay?: unknown }).$$relay
  relayed = undefined
  return (wrapped ?? value) as T
}
