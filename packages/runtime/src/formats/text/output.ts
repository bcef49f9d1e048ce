import { SaveError } from '../../common/errors.js'
import { MAX_SIZE, TOO_LARGE } from '../../common/limits.js'

/** Deeper levels are indented no further, since the blanks of a deep tree would grow with the square of its depth. */
const DEEPEST_INDENT = 100
const INDENTS = /* @__PURE__ */ Array.from({ length: DEEPEST_INDENT + 1 }, (_, depth) => '  '.repeat(depth))
/** Short enough for the engine's young generation, which is far cheaper than its pages for large objects. */
const CHUNK_LENGTH = 16_000

export function indentOf(depth: number): string {
  return INDENTS[Math.min(depth, DEEPEST_INDENT)]!
}

/**
 * Collects text. `+=` only links the pieces, and `join` copies them into one string now and then, so that they die
 * young. A save takes a tenth less time than with an array of all the pieces of a chunk.
 */
export class Output {
  private text = ''
  private chunk = ''

  add(text: string): void {
    if (this.chunk.length + text.length < CHUNK_LENGTH) this.chunk += text
    else this.flush(text)
  }

  /** All that was added, after `head`. */
  finish(head = ''): string {
    this.flush('')
    return head + this.text
  }

  private flush(last: string): void {
    if (this.text.length + this.chunk.length + last.length > MAX_SIZE) throw new SaveError(TOO_LARGE)
    this.text += [this.chunk, last].join('')
    this.chunk = ''
  }
}
