// Diagnostics in the forms that bundlers take. They count columns from 0.

import path from 'node:path'
import type { PartialMessage } from 'esbuild'
import { NAME } from '../common/installation.js'
import { formatDiagnostic, type Diagnostic } from '../compiler/diagnostics/diagnostic.js'

export interface RollupLog {
  message: string
  plugin: string
  pluginCode: string
  id: string
  loc: { file: string; line: number; column: number }
  frame: string
}

export function toRollupLog({ code, message, hint, file, line, column, frame }: Diagnostic): RollupLog {
  const loc = { file, line, column: column - 1 }
  return { message: `${message} [${code}]\n${hint}`, plugin: NAME, pluginCode: code, id: file, loc, frame }
}

/** Rollup and Vite stop at the first error, so its message includes the others. */
export function toRollupError([first, ...others]: readonly Diagnostic[], root: string): Error & RollupLog {
  const log = toRollupLog(first!)
  const message = [log.message, ...others.map((other) => formatDiagnostic(other, { root }))].join('\n\n')
  // The plugin's stack trace would distract from the position in the model.
  return Object.assign(new Error(), log, { message, stack: '' })
}

export function toEsbuildMessage(diagnostic: Diagnostic, root: string): PartialMessage {
  const { code, message, hint, file, line, column, frame } = diagnostic
  const [, row = '', indent = ''] = /^> +\d+ \| ?(.*)\n +\| ( *)\^/m.exec(frame) ?? []
  // The frame may show only the middle of a long line, which esbuild cannot draw.
  const lineText = indent.length === column - 1 ? row : ''
  // esbuild counts in bytes.
  const bytes = Buffer.byteLength(lineText.padEnd(column).slice(0, column - 1))
  return {
    id: code,
    text: `${message} [${code}]`,
    location: { file: path.relative(root, file), line, column: bytes, lineText },
    notes: [{ text: lineText || !row ? hint : `${frame}\n${hint}` }],
  }
}

export function toWebpackMessage(diagnostic: Diagnostic, root: string) {
  const { file, line, column } = diagnostic
  const loc = { start: { line, column: column - 1 } }
  return { message: formatDiagnostic(diagnostic, { root }), file: path.relative(root, file), loc }
}
