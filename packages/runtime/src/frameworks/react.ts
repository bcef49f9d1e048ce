import { useCallback, useState, useSyncExternalStore } from 'react'
import { revision } from '../change/delivery.js'
import { snapshotOf } from '../change/snapshot.js'
import { isObject } from '../core/arguments.js'
import { copySelection, keepIfSame, type Selected } from './selection.js'
import { checkSelect, isHistory, listen, subjectsOf, type Select, type Source, type Subject } from './source.js'

export { keyOf } from './source.js'

/**
 * Returns the object, and re-renders the component when one of its own features changes. React's compiler takes the
 * same object for an unchanged one: under it, pass `select`.
 */
export function useModel<T extends Subject | null | undefined>(object: T): T
/** Returns what `select` reads from a tree, with lists as snapshots, and re-renders the component when that differs. */
export function useModel<T extends Source, Value>(tree: T, select: (tree: T) => Value): Selected<Value>
export function useModel(source: Source, select?: Select): unknown {
  checkSelect(select)
  const [cache] = useState(createCache)
  const subjects = cache.subjectsOf(source)
  const deep = !!select
  const subscribe = useCallback((notify: () => void) => listen(subjects, deep, notify), [subjects, deep])
  const read = () => cache.stateOf(source, select)
  const state = useSyncExternalStore(subscribe, read, read)
  return select ? state : source
}

/** React wants the same result for as long as nothing has changed, also from arguments that are written in place. */
function createCache() {
  let subjects: Subject[] | undefined
  let inputs: unknown[] | undefined
  let state: unknown
  return {
    subjectsOf: (source: Source) => (subjects = keepIfSame(subjectsOf(source), subjects)),
    stateOf(source: Source, select: Select | undefined): unknown {
      if (keepIfSame([source, select, revision], inputs) !== inputs) {
        state = select
          ? copySelection(select(source as never), state)
          : keepIfSame(subjectsOf(source).flatMap(ownState), Array.isArray(state) ? state : undefined)
        // `select` may have made objects of its own.
        inputs = [source, select, revision]
      }
      return state
    },
  }
}

/** All that a subject holds itself, in one flat array. A counter would miss what changed before anyone listened. */
function ownState(subject: Subject): unknown[] {
  if (isHistory(subject)) return [subject, subject.canUndo, subject.canRedo, subject.isDirty]
  if (!isObject(subject)) return [subject, ...subject.contents]
  return [subject, ...snapshotOf(subject).flatMap(({ values, isSet }) => [values.length, isSet, ...values])]
}
