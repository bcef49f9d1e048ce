import { relative } from 'node:path'
import { lineColumnAt, lineStartsIn, type LineColumn } from '#runtime/common/text/source'
import { memoized } from '../collections.js'

/** A diagnostic without its location. */
export interface DiagnosticMessage {
  /** Stable from release to release. */
  code: string
  /** An error stops the build. A warning says how the compiler recovered. */
  severity: 'error' | 'warning'
  message: string
  hint: string
}

export interface Diagnostic extends DiagnosticMessage {
  file: string
  /** Counts from 1, as does `column`. */
  line: number
  column: number
  /** The source lines around the location, with a caret. */
  frame: string
}

export type Reporter = (at: SourceLocation, problem: DiagnosticMessage) => void

export function diagnosticAt(at: SourceLocation, problem: DiagnosticMessage): Diagnostic {
  const position = positionOf(at)
  return { ...problem, file: at.source.path, ...position, frame: frameOf(at.source, position) }
}

function define(severity: DiagnosticMessage['severity']) {
  return <Args extends unknown[]>(code: string, word: (...args: Args) => [message: string, hint: string]) => {
    const make = (...args: Args): DiagnosticMessage => {
      const [message, hint] = word(...args)
      return { code, severity, message, hint }
    }
    return Object.assign(make, { code, severity })
  }
}

export const error = define('error')
export const warning = define('warning')

/** Quotes text from the model, shortened and escaped to fit on one line of a message. */
export function quote(text: string): string {
  const short = text.length > 200 ? `${text.slice(0, 200)}…` : text
  return `'${short.replace(/[\p{Cc}\u2028\u2029]/gu, (char) => `\\u{${char.charCodeAt(0).toString(16)}}`)}'`
}

interface FormatOptions {
  color?: boolean
  /** Paths are shown relative to this folder. */
  root?: string
}

/** A diagnostic, or an informational note. */
export type Remark = Omit<Diagnostic, 'severity'> & { severity: Diagnostic['severity'] | 'note' }

const [BOLD, DIM] = [1, 2]
const COLORS = { error: 31, warning: 33, note: 36 }

/** Formats a diagnostic for the terminal: location, code and message, then the code frame and the hint. */
export function formatDiagnostic(diagnostic: Remark, { color = false, root }: FormatOptions = {}): string {
  const { file, line, column, severity, code, message, frame, hint } = diagnostic
  const paint = (style: number, text: string) => (color ? `\x1b[${style}m${text}\x1b[0m` : text)
  const where = paint(BOLD, `${root === undefined ? file : relative(root, file)}:${line}:${column}`)
  const what = paint(COLORS[severity], `${severity} ${code}`)
  return `${where}: ${what}: ${message}\n${paint(DIM, frame)}\nhint: ${hint}`
}

// Locations in source files, and their code frames.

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

export function offsetOf({ source, offset, attribute }: SourceLocation): number {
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
