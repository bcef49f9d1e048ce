// The two stacks of a history, and where on them the saved state lies.

import type { Entry } from './entry.js'

export type Step = Entry[]
export type Direction = 'undo' | 'redo'

export class Steps {
  readonly undo: Step[] = []
  readonly redo: Step[] = []
  private readonly limit: number
  /** How many steps lie between the saved state and the present one. `NaN` if no steps lead there. */
  private sinceSaved = 0

  constructor(limit: number) {
    this.limit = limit
  }

  get isDirty(): boolean {
    return this.sinceSaved !== 0
  }

  markSaved(): void {
    this.sinceSaved = 0
  }

  /** No undo or redo will give the saved state again. */
  loseSaved(): void {
    this.sinceSaved = NaN
  }

  add(step: Step): void {
    if (this.sinceSaved < 0) this.loseSaved()
    this.sinceSaved++
    this.redo.length = 0
    if (this.undo.push(step) > this.limit) this.undo.shift()
  }

  /** The last step of that stack has been taken back, by the entries of `inverse`. */
  turn(direction: Direction, inverse: Step): void {
    this[direction].pop()
    this[direction === 'undo' ? 'redo' : 'undo'].push(inverse)
    this.sinceSaved += direction === 'undo' ? -1 : 1
  }

  clear(): void {
    this.undo.length = this.redo.length = 0
  }
}
