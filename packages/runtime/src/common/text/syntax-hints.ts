// A parser says what it expected. These say what has happened to the file, where that shows.

import { quote } from '../errors.js'

export interface SyntaxHint {
  readonly message: string
  readonly offset: number
}

const WHOLE_FILE: readonly [RegExp, string][] = [
  [/^version https:\/\/git-lfs/, "This is a pointer of Git LFS; fetch the file with 'git lfs pull'"],
  [/^(```|~~~)/, 'The text is in a code fence of Markdown; remove the lines of the fence'],
  [/^<(!doctype )?html[\s>]/i, 'This is a web page; download the raw file instead'],
]

/** Blanks, marks and controls that look like a space or like nothing. */
const UNSEEN = /(?![ \t\r\n])[\p{Z}\p{Cc}\p{Cf}]/u

/** `offset` is where the parser gave up. */
export function syntaxHintAt(text: string, offset: number): SyntaxHint | undefined {
  const start = Math.max(text.search(/\S/), 0)
  const [, message] = WHOLE_FILE.find(([pattern]) => pattern.test(text.slice(start, start + 40))) ?? []
  if (message) return { message, offset: start }
  const char = text[offset] ?? ''
  if (/[“”„‘’]/.test(char)) return { message: `Write a plain quote in place of the typographic ${char}`, offset }
  return UNSEEN.test(char)
    ? { message: `The invisible character ${codeOf(char)} is not allowed here`, offset }
    : undefined
}

/** For text that stands where none may. It may look like indentation, as a no-break space does. */
export function nameOfText(text: string): string {
  const [unseen] = /[^\s\p{Cf}]/u.test(text) ? [] : (UNSEEN.exec(text) ?? [])
  return unseen ? `The invisible character ${codeOf(unseen)}` : `The text ${quote(text.trim())}`
}

function codeOf(char: string): string {
  return `U+${char.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}`
}
