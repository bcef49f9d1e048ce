import { lineColumnAt, lineStartsIn, type LineColumn } from '#runtime/common/text/source'
import { memoized } from '../collections.js'

/** The text of one file, with line ends as `\n`. */
export interface SourceFile {
  readonly path: string
  readonly text: string
  /** Set for the earlier versions of a UML profile, which only old documents need and nobody can correct. */
  readonly suppressesWarnings?: boolean
}

export interface SourceLocation {
  readonly source: SourceFile
  readonly offset: number
  /** Narrows the start tag at `offset` to one of its attributes, if it has that. */
  readonly attribute?: string
}

/** The location of a diagnostic about a whole file, whose text is not known. */
export const startOfFile = (path: string): SourceLocation => ({ source: { path, text: '' }, offset: 0 })

const lineStartsOf = memoized(({ text }: SourceFile) => lineStartsIn(text))

function offsetOf({ source, offset, attribute }: SourceLocation): number {
  if (!attribute) return offset
  const next = /(?:<[^\s/>]+)?\s+(([^\s=/>]+)\s*=\s*(?:"[^"]*"|'[^']*'))/y
  next.lastIndex = offset
  for (let match = next.exec(source.text); match; match = next.exec(source.text))
    if (match[2] === attribute) return next.lastIndex - match[1]!.length
  return offset
}

export function positionOf(location: SourceLocation): LineColumn {
  return lineColumnAt(lineStartsOf(location.source), offsetOf(location))
}

const FRAME_WIDTH = 120

/** The line with its neighbours and a caret. Long lines are cut to the part around the column. */
export function frameOf(source: SourceFile, { line, column }: LineColumn): string {
  const starts = lineStartsOf(source)
  const skipped = column > FRAME_WIDTH - 20 ? column - FRAME_WIDTH / 2 : 0
  const gutter = String(line + 1).length
  const rows: string[] = []
  for (let row = Math.max(1, line - 1); row <= Math.min(starts.length, line + 1); row++) {
    const start = starts[row - 1]! + skipped
    const end = Math.min((starts[row] ?? Infinity) - 1, start + FRAME_WIDTH)
    // Control characters would misplace the caret, or act as terminal escape sequences.
    const text = source.text.slice(start, end).replace(/\p{Cc}/gu, ' ')
    rows.push(`${row === line ? '>' : ' '} ${String(row).padStart(gutter)} | ${text}`.trimEnd())
    if (row === line) rows.push(`  ${' '.repeat(gutter)} | ${' '.repeat(column - 1 - skipped)}^`)
  }
  return rows.join('\n')
}
