import { Output } from './output.js'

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

/** The blanks after the last line break. Nothing, if there is no break. */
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
