import { SaveError } from '../../documents/errors.js'
import { MAX_SIZE, TOO_LARGE } from '../../documents/limits.js'

/** Deeper levels are indented no further, since the blanks of a deep tree would grow with the square of its depth. */
const DEEPEST_INDENT = 100
const INDENTS = /* @__PURE__ */ Array.from({ length: DEEPEST_INDENT + 1 }, (_, depth) => '  '.repeat(depth))
/** Short enough for the engine's young generation, which is far cheaper than its pages for large objects. */
const CHUNK_LENGTH = 16_000

export function indentOf(depth: number): string {
  return INDENTS[Math.min(depth, DEEPEST_INDENT)]!
}

/** Collects text. Joining as it goes lets the many short pieces die young, and only the whole is a large string. */
export class Output {
  private text = ''
  private pieces: string[] = []
  private waiting = 0

  add(text: string): void {
    this.pieces.push(text)
    if ((this.waiting += text.length) >= CHUNK_LENGTH) this.flush()
  }

  /** All that was added, after `head`. */
  finish(head = ''): string {
    this.flush()
    return head + this.text
  }

  private flush(): void {
    const chunk = this.pieces.join('')
    if (this.text.length + chunk.length > MAX_SIZE) throw new SaveError(TOO_LARGE)
    this.text += chunk
    this.pieces = []
    this.waiting = 0
  }
}
