import { computed, shallowRef, toValue, triggerRef, watch, type MaybeRefOrGetter, type Raw, type Ref } from 'vue'
import { copySelection, type Selected } from './selection.js'
import { checkSelect, listen, subjectsOf, type Select, type Source, type Subject } from './source.js'

export { keyOf } from './source.js'

// `reactive()` and `ref()` map the type of an object property by property, which loses that a list's setter takes any
// iterable. This mark, in types only, has them leave model objects as they are: those hold no refs to unwrap.
declare module '../core/eobject.js' {
  interface EObject extends Raw<object> {}
}

/** A ref of the object, which triggers when one of the object's own features changes. */
export function useModel<T extends Subject | null | undefined>(object: MaybeRefOrGetter<T>): Readonly<Ref<T>>
/** A ref of what `select` reads from a tree, with lists as snapshots, which triggers when that differs. */
export function useModel<T extends Source, Value>(
  tree: MaybeRefOrGetter<T>,
  select: (tree: T) => Value,
): Readonly<Ref<Selected<Value>>>
export function useModel(given: MaybeRefOrGetter<Source>, select?: Select): Readonly<Ref<unknown>> {
  checkSelect(select)
  // Here the error reaches the caller; from a watcher it would go to Vue's handler.
  subjectsOf(toValue(given))
  const source = shallowRef<Source>()
  watch(
    () => toValue(given),
    (present, _, onCleanup) => {
      onCleanup(listen(subjectsOf(present), !!select, () => triggerRef(source)))
      source.value = present
    },
    // Only a synchronous watcher is cleaned up after rendering on a server.
    { immediate: true, flush: 'sync' },
  )
  return select ? computed((previous) => copySelection(select(source.value as never), previous)) : source
}
