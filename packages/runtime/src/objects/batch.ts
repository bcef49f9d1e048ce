import { observer } from '../core/hooks/observer.js'

/** Makes several edits as one: listeners hear of them after the last. */
export function batch(edits: () => void): void {
  if (observer) observer.batch(edits)
  else edits()
}
