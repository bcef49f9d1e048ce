import { observer } from '../core/hooks/observer.js'
import { journal } from './history/hook.js'

/** Makes several edits as one: listeners hear of them after the last, and they are one step of a history. */
export function batch(edits: () => void): void {
  if (observer) observer.batch(edits)
  else edits()
}

/** A batch that nobody would want to undo, such as putting loaded objects in the place of their placeholders. */
export function upkeep(edits: () => void): void {
  batch(() => {
    journal?.disclaim()
    edits()
  })
}
