// Calls users' listeners, in the order in which their changes were made.

export interface Subscription<Message> {
  readonly listener: (message: Message) => void
  active: boolean
}

const queue: [Subscription<never>, unknown][] = []
/** The edits of a listener queue up behind the others. */
let isDelivering = false

/** An edit shares its round with the edits that listeners make in answer to it. */
export let round = 0

export function enqueue<Message>(subscription: Subscription<Message>, message: Message): void {
  queue.push([subscription, message])
}

/** A listener that throws stops no other: the error comes out of the edit once all have been called. */
export function deliver(): void {
  if (isDelivering) return
  if (queue.length) callListeners()
  else round++
}

function callListeners(): void {
  const errors: unknown[] = []
  isDelivering = true
  for (const [{ listener, active }, message] of queue) {
    try {
      if (active) listener(message as never)
    } catch (error) {
      errors.push(error)
    }
  }
  isDelivering = false
  queue.length = 0
  round++
  if (errors.length) throw errors.length > 1 ? new AggregateError(errors, 'Several listeners threw') : errors[0]
}

/** Grows with each change to a watched object, so what was read from those at one revision is good until the next. */
export let revision = 0

export function revise(): void {
  revision++
}
