import { SaveError } from './errors.js'
import { MAX_SIZE, TOO_LARGE } from './limits.js'

/** Deeper levels are indented no further, since the blanks of a deep tree would grow with the square of its depth. */
const DEEPEST_INDENT = 100
const INDENTS = /* @__PURE__ */ Array.from({ length: DEEPEST_INDENT + 1 }, (_, depth) => '  '.repeat(depth))
const PIECES_PER_CHUNK = 512

export function indentOf(depth: number): string {
  return INDENTS[Math.min(depth, DEEPEST_INDENT)]!
}

/** Collects text. Joining as it goes lets the many short pieces die young. */
export class Output {
  private readonly chunks: string[] = []
  private pieces: string[] = []
  private size = 0

  add(text: string): void {
    if ((this.size += text.length) > MAX_SIZE) throw new SaveError(TOO_LARGE)
    if (this.pieces.push(text) < PIECES_PER_CHUNK) return
    this.chunks.push(this.pieces.join(''))
    this.pieces = []
  }

  /** All that was added, after `head`. */
  finish(head = ''): string {
    return [head, ...this.chunks, ...this.pieces].join('')
  }
}
