// Holds changes back until the model is consistent, then tells listeners in the order in which they happened.

import type { Change } from './change.js'

export interface Subscription {
  readonly listener: (change: Change) => void
  readonly deep: boolean
  active: boolean
}

const queue: [Subscription, Change][] = []
/** Batches under way. Delivering counts as one, so the edits of a listener queue up behind the others. */
let holds = 0

export function enqueue(subscription: Subscription, change: Change): void {
  queue.push([subscription, change])
}

/** A listener that throws stops no other: the error comes out of the edit once all have been told. */
export function flush(): void {
  if (holds || !queue.length) return
  const errors: unknown[] = []
  holds++
  for (const [subscription, change] of queue) {
    const { listener, active } = subscription
    try {
      if (active) listener(change)
    } catch (error) {
      errors.push(error)
    }
  }
  holds--
  queue.length = 0
  if (errors.length) throw errors.length > 1 ? new AggregateError(errors, 'Several listeners threw') : errors[0]
}

export function batch(edits: () => void): void {
  holds++
  try {
    edits()
  } finally {
    holds--
    flush()
  }
}
