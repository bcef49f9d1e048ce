// Diagnostics in the forms that bundlers take. They count columns from 0.

import type { PartialMessage } from 'esbuild'
import { formatDiagnostic } from '../compiler/diagnostics/format.js'
import type { Diagnostic } from '../compiler/index.js'
import { readIfPresent } from '../project/generated-files.js'
import { NAME } from '../project/installation.js'
import path from 'node:path'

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

/** Rollup and Vite stop at the first error, so that one brings the others along. */
export function toRollupError([first, ...others]: readonly Diagnostic[], root: string): Error & RollupLog {
  const log = toRollupLog(first!)
  const message = [log.message, ...others.map((other) => formatDiagnostic(other, { root }))].join('\n\n')
  // Our own stack would only hide the place in the model.
  return Object.assign(new Error(), log, { message, stack: '' })
}

export function toEsbuildMessage(diagnostic: Diagnostic, root: string): PartialMessage {
  const { code, message, hint, file, line, column } = diagnostic
  const lineText = readIfPresent(file)?.split(/\r\n?|\n/, line)[line - 1] ?? ''
  return {
    id: code,
    text: `${message} [${code}]`,
    // esbuild counts in bytes.
    location: {
      file: path.relative(root, file),
      line,
      column: Buffer.byteLength(lineText.slice(0, column - 1)),
      lineText,
    },
    notes: [{ text: hint }],
  }
}
