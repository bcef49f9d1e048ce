/** Grows with each change while there is an observer, so what was worked out at one revision is good until the next. */
export let revision = 0

export function revise(): void {
  revision++
}
