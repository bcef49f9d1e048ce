// Holds changes back until the model is consistent, then tells listeners in the order in which they happened.

import { journal } from '../history/hook.js'

export interface Subscription<News> {
  readonly listener: (news: News) => void
  active: boolean
}

const queue: [Subscription<never>, unknown][] = []
/** The edits of a listener queue up behind the others. */
let isDelivering = false

/** Batches under way. */
export let batches = 0
/** An edit shares its round with the edits that listeners make in answer to it. */
export let round = 0

export function enqueue<News>(subscription: Subscription<News>, news: News): void {
  queue.push([subscription, news])
}

/** Gives a function that takes back all that is queued from now on. */
export function markQueue(): () => void {
  const { length } = queue
  return () => void (queue.length = length)
}

/** A listener that throws stops no other: the error comes out of the edit once all have been told. */
export function flush(): void {
  journal?.edited(batches)
  if (batches || isDelivering) return
  if (queue.length) deliver()
  else round++
}

function deliver(): void {
  const errors: unknown[] = []
  isDelivering = true
  for (const [{ listener, active }, news] of queue) {
    try {
      if (active) listener(news as never)
    } catch (error) {
      errors.push(error)
    }
  }
  isDelivering = false
  queue.length = 0
  round++
  if (errors.length) throw errors.length > 1 ? new AggregateError(errors, 'Several listeners threw') : errors[0]
}

export function batch(edits: () => void): void {
  batches++
  try {
    edits()
  } finally {
    batches--
    flush()
  }
}
