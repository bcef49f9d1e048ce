import { relative } from 'node:path'
import type { Diagnostic } from './diagnostic.js'

export interface FormatOptions {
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
