import { MAX_SIZE, SaveError, TOO_LARGE } from '../../common/errors.js'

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

/** Text, or what gives further pieces when its turn comes. A deep document thus needs no deep call stack. */
export type Piece = string | (() => readonly Piece[])

export function joinPieces(pieces: readonly Piece[]): string {
  const output = new Output()
  const pending = [...pieces].reverse()
  for (let next; (next = pending.pop()) !== undefined;) {
    if (typeof next === 'string') output.add(next)
    else for (let more = next(), i = more.length; i--;) pending.push(more[i]!)
  }
  return output.finish()
}

/** The blanks after the last line break. Absent if there is no break. */
export function indentIn(blank: string): string | undefined {
  const lineStart = Math.max(blank.lastIndexOf('\n'), blank.lastIndexOf('\r')) + 1
  return lineStart ? blank.slice(lineStart) : undefined
}

export function newlineOf(text: string): string {
  return /\r\n?|\n/.exec(text)?.[0] ?? '\n'
}

export function withNewline(text: string, newline: string): string {
  return text.replace(/\r\n?|\n/g, newline)
}

/** As in new documents, the indent of a very deep level stops growing. */
export function deeper(indent: string | undefined, unit: string | undefined): string | undefined {
  if (indent === undefined || unit === undefined) return undefined
  return indent.length >= 200 ? indent : indent + unit
}

export type Edit = readonly [start: number, end: number, text: string]

/** No two edits may overlap. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = ''
  let done = 0
  for (const [start, end, replacement] of [...edits].sort((a, b) => a[0] - b[0] || a[1] - b[1])) {
    result += text.slice(done, start) + replacement
    done = end
  }
  return result + text.slice(done)
}
