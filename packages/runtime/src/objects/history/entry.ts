// An entry is one write to one end, with what was there before. It says nothing of why it was made, so whatever keeps
// two features in step, such as an opposite or a subset, is restored by restoring each of them.

import type { ClassInfo, Fields } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import type { Feature } from '../../core/descriptors.js'
import { observer } from '../../core/hooks/observer.js'
import { raw } from '../../core/vue.js'
import { overwrite } from '../../core/list-storage.js'
import type { Storage } from '../../core/list-types.js'
import { directResourceOf, setHome, type RootHolder } from '../roots.js'
import { revise } from '../observe/revision.js'
import type { Range } from './hook.js'

/** `handle` is what the edit wrote through. It may be one of Vue's proxies, which must see the way back too. */
type Write =
  | { type: 'value'; handle: EObject; feature: Feature; old: unknown }
  | { type: 'flag'; handle: EObject; feature: Feature; old: boolean }
  | { type: 'range'; handle: Storage; feature: Feature; old: Range }
  | { type: 'container'; handle: EObject; feature: Feature | undefined; old: EObject | undefined }
  | { type: 'home'; handle: EObject; feature: undefined; old: RootHolder | undefined }

export type Entry = Readonly<Write> & {
  readonly object: EObject
  /** Hot reload gives an object another class. */
  readonly info: ClassInfo
  /** The versions of the object before and after the write, once a history has the entry. */
  before: number
  after: number
}

export type EntryOf<Type extends Entry['type']> = Extract<Entry, { type: Type }>

function entry({ type, handle, feature, old }: Write, object: EObject): Entry {
  return { type, handle, feature, old, object, info: object.$$class, before: 0, after: 0 } as Entry
}

export function valueEntry(handle: EObject, feature: Feature): Entry {
  return entry({ type: 'value', handle, feature, old: (raw(handle) as Fields)[feature.slot] }, raw(handle))
}

export function flagEntry(handle: EObject, feature: Feature): Entry {
  return entry({ type: 'flag', handle, feature, old: !!(raw(handle) as Fields)[feature.setFlag!] }, raw(handle))
}

export function rangeEntry(handle: Storage, old: Range): Entry {
  const { owner, feature } = raw(handle).$
  return entry({ type: 'range', handle, feature, old }, owner)
}

export function containerEntry(handle: EObject): Entry {
  const child = raw(handle)
  return entry({ type: 'container', handle, feature: child.$$feature, old: child.$$container }, child)
}

export function homeEntry(object: EObject): Entry {
  return entry({ type: 'home', handle: object, feature: undefined, old: directResourceOf(object) }, object)
}

/** The entry that `restore` would make, for the model as it is now. */
export function inverseEntry({ type, handle, feature, old }: Entry): Entry {
  switch (type) {
    case 'value':
      return valueEntry(handle, feature)
    case 'flag':
      return flagEntry(handle, feature)
    case 'range':
      return rangeEntry(handle, { index: old.index, removed: old.added, added: old.removed })
    case 'container':
      return containerEntry(handle)
    case 'home':
      return homeEntry(handle)
  }
}

/** Takes a write back, at its own end only. The object must be as the write left it. */
export function restore({ type, handle, feature, old, object }: Entry): void {
  revise()
  if (type === 'home') setHome(object, old)
  else if (type === 'flag') (handle as Fields)[feature.setFlag!] = old
  else if (type === 'range') overwrite(handle, old.index, old.added.length, old.removed as unknown[])
  else if (type === 'value') {
    observer!.recordSet(handle, feature, old)
    ;(handle as Fields)[feature.slot] = old
  } else {
    observer!.recordMove(handle, old, feature)
    handle.$$container = old
    handle.$$feature = feature
  }
}
