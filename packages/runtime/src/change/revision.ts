/** Grows with each change to a watched object, so what was read from those at one revision is good until the next. */
export let revision = 0

export function revise(): void {
  revision++
}
