import { raw } from '../../core/vue.js'

/** A tree with a level for the rule, one for the source object and one for each further parameter. */
export interface Memo<T> {
  value: T | undefined
  next: Map<unknown, Memo<T>> | undefined
}

export function createMemo<T>(): Memo<T> {
  return { value: undefined, next: undefined }
}

/** The place for the value of one call. Arguments are compared as the keys of a `Map` are. */
export function slotFor<T>(memo: Memo<T>, rule: object, self: object, parameters: readonly unknown[]): Memo<T> {
  return parameters.reduce<Memo<T>>(descend, descend(descend(memo, rule), self))
}

function descend<T>(memo: Memo<T>, key: unknown): Memo<T> {
  let slot = (memo.next ??= new Map()).get(raw(key))
  if (!slot) memo.next.set(raw(key), (slot = createMemo<T>()))
  return slot
}
