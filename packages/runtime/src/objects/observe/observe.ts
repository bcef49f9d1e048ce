import type { EObject } from '../../core/eobject.js'
import { raw } from '../../core/vue.js'
import { show } from '../../core/labels.js'
import type { Storage } from '../../core/list-types.js'
import { expectFunction, expectOptions, isObject } from '../../core/arguments.js'
import type { RootHolder } from '../roots.js'
import { join, leave, type Member } from './audience.js'
import type { Change, SpliceChange } from './change.js'
import { startRecording, stopRecording } from './recorder.js'

type RootsChange<Resource = RootHolder> = SpliceChange<Resource, 'contents', EObject>

/**
 * Calls `listener` with each change to an object, at whichever end it was made, once the edit is complete.
 * With `deep`, and for a resource, that takes in all that it contains at the time. Returns a function that stops it.
 */
export function observe<T extends EObject>(
  object: T,
  listener: (change: Change<T>) => void,
  options?: { deep?: false },
): () => void
export function observe(object: EObject, listener: (change: Change) => void, options: { deep?: boolean }): () => void
export function observe<Resource extends RootHolder>(
  resource: Resource,
  listener: (change: Change | RootsChange<Resource>) => void,
  options?: { deep?: true },
): () => void
export function observe(
  subject: EObject | RootHolder,
  listener: (change: never) => void,
  options: { deep?: boolean } = {},
): () => void {
  expectFunction('observe()', listener)
  expectOptions('observe()', options, { deep: ['boolean'] })
  const tell = listener as (change: Change | RootsChange) => void
  if (isObject(subject)) return subscribe(subject, tell, options.deep ?? false)
  const roots = (raw(subject)?.contents as unknown as Storage | undefined)?.$
  if (!roots) throw new TypeError(`Only a model object or a resource can be observed, not ${show(subject)}`)
  const stops = [
    subscribe(subject, tell, true),
    subscribe(roots.owner, (change) => tell({ ...change, object: subject } as RootsChange), false),
  ]
  return () => stops.forEach((stop) => stop())
}

function subscribe(subject: object, listener: (change: Change) => void, deep: boolean): () => void {
  const member: Member = { listener, deep, active: true }
  join(subject, member)
  startRecording()
  return () => {
    if (!member.active) return
    member.active = false
    leave(subject, member)
    stopRecording()
  }
}
