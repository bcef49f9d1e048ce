import { untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { copySelection, keepIfSame, type Selected } from './selection.js'
import { checkSelect, listen, subjectsOf, type Select, type Source, type Subject } from './source.js'

export { keyOf } from './source.js'

/**
 * `current` is the object. Markup and effects that read it run again when one of the object's own features changes.
 * For a prop, or any object that may be exchanged, pass a function that returns it.
 */
export function useModel<T extends Subject | null | undefined>(object: T | (() => T)): { readonly current: T }
/** `current` is what `select` reads from a tree, with lists as snapshots. What reads it runs again when that differs. */
export function useModel<T extends Source, Value>(
  tree: T | (() => T),
  select: (tree: T) => Value,
): { readonly current: Selected<Value> }
export function useModel(given: Source | (() => Source), select?: Select): { readonly current: unknown } {
  checkSelect(select)
  let subjects = typeof given === 'function' ? undefined : subjectsOf(given)
  let track: (() => void) | undefined
  let source: Source
  let selected: unknown
  /** Any read may be the first to see a change, also one outside an effect. */
  let hasNews = false

  const refresh = () => {
    const previous = selected
    selected = copySelection(select!(source as never), previous)
    hasNews ||= !Object.is(selected, previous)
    return selected
  }
  const takeNews = () => {
    try {
      untrack(refresh)
      return hasNews
    } catch {
      // The error comes again where `current` is read, unless the edit has taken that markup away.
      return true
    } finally {
      hasNews = false
    }
  }
  const subscriberTo = (watched: Subject[]) =>
    createSubscriber((update) => {
      if (!select) return listen(watched, false, update)
      takeNews()
      return listen(watched, true, () => takeNews() && update())
    })

  return {
    get current() {
      source = typeof given === 'function' ? given() : given
      const present = keepIfSame(subjectsOf(source), subjects)
      if (!track || present !== subjects) track = subscriberTo((subjects = present))
      track()
      return select ? refresh() : source
    },
  }
}
