import type { Fields } from '../core/class-info.js'
import { valuesOf } from '../core/access.js'
import { isObject } from '../core/arguments.js'
import { isHistory, type Subject } from './source.js'

/** All that a subject holds itself, in one flat array. A counter would miss what changed before anyone listened. */
export function ownState(subject: Subject): unknown[] {
  if (isHistory(subject)) return [subject, subject.canUndo, subject.canRedo, subject.isDirty]
  if (!isObject(subject)) return [subject, ...subject.contents]
  const state: unknown[] = [subject]
  for (const feature of subject.$$class.features) {
    if (feature.computed) continue
    const values = valuesOf(subject, feature)
    state.push(values.length, feature.setFlag && (subject as Fields)[feature.setFlag])
    for (const value of values) state.push(value)
  }
  return state
}
