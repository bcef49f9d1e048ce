import { LoadError, quote, TOO_LARGE, type Problem } from '../errors.js'

/** Finds the offset of the attribute or member `name` of the node that a reader reported at `offset`. */
export type MemberLocator = (text: string, offset: number, name: string | undefined) => number

/** How a text was stored. */
export interface Encoding {
  /** `ascii`, `latin1`, or a name that `TextDecoder` gives. */
  readonly name: string
  /** Whether a byte-order mark came first. */
  readonly hasMark: boolean
  /** The file itself, where its encoding may spell one character in several ways. */
  readonly bytes?: Uint8Array
}

/** The text of a document. Readers note offsets only; lines are counted when a problem needs them. */
export class SourceText {
  pieces: readonly string[]
  readonly uri: string | undefined
  encoding: Encoding = { name: 'utf-8', hasMark: false }
  private readonly pinpoint: MemberLocator | undefined
  private lineStarts: number[] | undefined

  constructor(pieces: readonly string[], uri: string | undefined, pinpoint?: MemberLocator) {
    this.pieces = pieces
    this.uri = uri
    this.pinpoint = pinpoint
  }

  /** The joined text replaces the pieces, so that the document is not held twice. */
  get text(): string {
    if (this.pieces.length !== 1) this.pieces = [this.pieces.join('')]
    return this.pieces[0]!
  }

  /** The start of the text, to `offset` at least. */
  head(offset: number): string {
    const [first = ''] = this.pieces
    return offset <= first.length ? first : this.text
  }

  /** A problem at a node that the reader reported, or at its member `name`. */
  problem(code: Problem['code'], message: string, offset: number, name?: string): Problem {
    return this.problemAt(code, message, this.pinpoint?.(this.text, offset, name) ?? offset)
  }

  /** A problem at an exact offset. */
  problemAt(code: Problem['code'], message: string, offset: number): Problem {
    this.lineStarts ??= lineStartsIn(this.text)
    return { code, message, uri: this.uri, ...lineColumnAt(this.lineStarts, offset) }
  }

  /** A syntax error. A recognisable cause, such as a merge conflict, replaces the parser's message. */
  syntaxProblem(fault: string, offset: number, format: 'XMI' | 'JSON'): Problem {
    const { text } = this
    const conflict = text.search(/^<{7}( |$)/m)
    if (conflict >= 0) return this.problemAt('syntax', 'The file has the markers of a merge conflict', conflict)
    const start = text.search(/\S/)
    if (start < 0) return this.problemAt('syntax', 'The file is empty', 0)
    const hint = syntaxHintAt(text, offset)
    if (hint) return this.problemAt('syntax', hint.message, hint.offset)
    const isOtherFormat = format === 'XMI' ? '{['.includes(text[start]!) : text[start] === '<'
    const loader = format === 'XMI' ? 'loadJson' : 'loadXmi'
    if (isOtherFormat) return this.problemAt('syntax', `This is not ${format}; read it with ${loader}`, start)
    return this.problemAt('syntax', fault, offset)
  }
}

/** Both count from 1. */
export interface LineColumn {
  line: number
  column: number
}

export function lineColumnAt(lineStarts: readonly number[], offset: number): LineColumn {
  let line = 0
  for (let end = lineStarts.length; end - line > 1;) {
    const middle = (line + end) >>> 1
    if (lineStarts[middle]! <= offset) line = middle
    else end = middle
  }
  return { line: line + 1, column: offset - lineStarts[line]! + 1 }
}

export function lineStartsIn(text: string): number[] {
  const starts = [0]
  const lines = text.includes('\r') ? text.replace(/\r(?!\n)/g, '\n') : text
  for (let start = 0; (start = lines.indexOf('\n', start) + 1);) starts.push(start)
  return starts
}

export function tooLarge(uri: string | undefined): LoadError {
  return new LoadError([{ code: 'limit', message: TOO_LARGE, uri, line: 1, column: 1 }])
}

/** The likely cause of a syntax error, which helps more than what the parser expected. */
export interface SyntaxHint {
  readonly message: string
  readonly offset: number
}

const WHOLE_FILE: readonly [RegExp, string][] = [
  [/^version https:\/\/git-lfs/, "This is a pointer of Git LFS; fetch the file with 'git lfs pull'"],
  [/^(```|~~~)/, 'The text is in a code fence of Markdown; remove the lines of the fence'],
  [/^<(!doctype )?html[\s>]/i, 'This is a web page; download the raw file instead'],
]

/** Characters that look like a space or are invisible. */
const INVISIBLE = /(?![ \t\r\n])[\p{Z}\p{Cc}\p{Cf}]/u

/** `offset` is where the parser gave up. */
export function syntaxHintAt(text: string, offset: number): SyntaxHint | undefined {
  const start = Math.max(text.search(/\S/), 0)
  const [, message] = WHOLE_FILE.find(([pattern]) => pattern.test(text.slice(start, start + 40))) ?? []
  if (message) return { message, offset: start }
  const char = text[offset] ?? ''
  if (/[“”„‘’]/.test(char)) return { message: `Write a plain quote in place of the typographic ${char}`, offset }
  return INVISIBLE.test(char)
    ? { message: `The invisible character ${codeOf(char)} is not allowed here`, offset }
    : undefined
}

/** Describes stray text for a message. It may look like indentation, as a no-break space does. */
export function nameOfText(text: string): string {
  const [invisible] = /[^\s\p{Cf}]/u.test(text) ? [] : (INVISIBLE.exec(text) ?? [])
  return invisible ? `The invisible character ${codeOf(invisible)}` : `The text ${quote(text.trim())}`
}

function codeOf(char: string): string {
  return `U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`
}
