import { frameOf, positionOf, type SourceLocation } from './source.js'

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
