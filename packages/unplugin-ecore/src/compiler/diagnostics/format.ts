import { relative } from 'node:path'
import type { Diagnostic } from './diagnostic.js'

export interface FormatOptions {
  color?: boolean
  /** Paths are shown relative to this folder. */
  root?: string
}

const [BOLD, DIM, RED, YELLOW] = [1, 2, 31, 33]

/** A diagnostic as text for a person: place, code and message, then the frame and the hint. */
export function formatDiagnostic(diagnostic: Diagnostic, { color = false, root }: FormatOptions = {}): string {
  const { file, line, column, severity, code, message, frame, hint } = diagnostic
  const paint = (style: number, text: string) => (color ? `\x1b[${style}m${text}\x1b[0m` : text)
  const where = paint(BOLD, `${root === undefined ? file : relative(root, file)}:${line}:${column}`)
  const what = paint(severity === 'error' ? RED : YELLOW, `${severity} ${code}`)
  return `${where}: ${what}: ${message}\n${paint(DIM, frame)}\nhint: ${hint}`
}
