import type { EObject } from '../core/eobject.js'
import { show } from '../core/labels.js'
import { isDropped, type FeatureDraft, type EarlierObject, type EarlierState } from './draft.js'

const MOST_LINES = 50
const MOST_VALUES = 10

/** A line for the object if it is dropped, and else one for each feature that has lost values. */
export function lossesOf(
  object: EObject,
  earlier: ReadonlyMap<EObject, EarlierObject>,
  drafts: ReadonlyMap<string, FeatureDraft>,
): string[] {
  const { label, states } = earlier.get(object)!
  if (isDropped(object)) return [`${label}, with all its values`]
  const successors = new Map(Array.from(drafts.values(), (draft) => [draft.before, draft]))
  return states.flatMap((before) => {
    const gone = goneFrom(before, successors.get(before))
    const shown = gone.slice(0, MOST_VALUES).map((value) => earlier.get(value as EObject)?.label ?? showValue(value))
    return gone.length ? `${label}: ${before.feature.name} = ${withRest(shown, gone.length).join(', ')}` : []
  })
}

/** A default is no loss, and what becomes of a container is told at the container. */
function goneFrom({ feature, values, hasValue }: EarlierState, draft: FeatureDraft | undefined): readonly unknown[] {
  if (!hasValue || feature.container) return []
  return draft ? values.filter((value) => !draft.has(draft.converted.get(value) ?? value)) : values
}

function showValue(value: unknown): string {
  return value instanceof Date ? value.toJSON() : show(value)
}

function withRest(shown: string[], total: number): string[] {
  return total > shown.length ? [...shown, `and ${total - shown.length} more`] : shown
}

/** Tells the console what was dropped, and the page that there has been an update. */
export function report(dropped: string[]): void {
  const lines = withRest(dropped.slice(0, MOST_LINES), dropped.length)
  if (dropped.length)
    console.warn(
      ['[unplugin-ecore] The edited model has no place for these, so they were dropped:', ...lines].join('\n  '),
    )
  globalThis.dispatchEvent?.(new CustomEvent('unplugin-ecore:update', { detail: { dropped } }))
}
