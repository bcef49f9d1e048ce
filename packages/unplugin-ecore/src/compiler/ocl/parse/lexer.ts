import { quote } from '../../diagnostics/diagnostic.js'
import { OclError } from '../error.js'

export interface OclToken {
  /** A `word` may be a keyword; a `name` is escaped, so it never is. The text of an `error` is its message. */
  readonly kind: 'word' | 'name' | 'number' | 'string' | 'symbol' | 'error' | 'end'
  readonly text: string
  readonly offset: number
}

const BLANK = /\s+|--.*|\/\*[^]*?\*\//y
// A dot belongs to a number only between digits, which leaves `1.5.min(2)` and `1..4` their other dots.
const PATTERNS = [
  ['number', /\d+(?:\.\d+)?(?:[eE][+-]?\d+)?/y],
  ['word', /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy],
  ['symbol', /\?->|\?\.|->|::|\.\.|<>|<=|>=|[-+*/=<>.,:;|(){}[\]?]/y],
] as const
const ESCAPE = /\\(?:u([\da-fA-F]{4})|x([\da-fA-F]{2})|([^]))/g
const ESCAPED: Record<string, string> = { b: '\b', t: '\t', n: '\n', f: '\f', r: '\r', '"': '"', "'": "'", '\\': '\\' }

/** The last token is an `end` or an `error`. An error is reported only if the parser reaches it. */
function tokenize(text: string, start: number): OclToken[] {
  const tokens: OclToken[] = []
  for (let offset = start; ;) {
    for (BLANK.lastIndex = offset; BLANK.test(text);) offset = BLANK.lastIndex
    const [kind, value, end] = readToken(text, offset)
    tokens.push({ kind, text: value, offset })
    if (kind === 'end' || kind === 'error') return tokens
    offset = end
  }
}

type Lexeme = [kind: OclToken['kind'], text: string, end: number]

function readToken(text: string, offset: number): Lexeme {
  if (offset >= text.length) return ['end', '', offset]
  if (text.startsWith('/*', offset)) return ['error', 'this comment has no end', offset]
  if (text.startsWith("_'", offset)) return readQuoted('name', text, offset + 1)
  if (text[offset] === "'") return readQuoted('string', text, offset)
  if (text[offset] === '"') return readQuoted('name', text, offset)
  for (const [kind, pattern] of PATTERNS) {
    pattern.lastIndex = offset
    if (pattern.test(text)) return [kind, text.slice(offset, pattern.lastIndex), pattern.lastIndex]
  }
  if (text.startsWith('@pre', offset)) return ['error', "'@pre' has a meaning in postconditions only", offset]
  return ['error', `${quote(String.fromCodePoint(text.codePointAt(offset)!))} has no meaning here`, offset]
}

function readQuoted(kind: 'name' | 'string', text: string, open: number): Lexeme {
  let close = open + 1
  while (close < text.length && text[close] !== text[open]) close += text[close] === '\\' ? 2 : 1
  if (close >= text.length) return ['error', `this ${kind} has no closing quote`, open]
  // An unknown escape stays as it is written, as the authors of patterns such as '\d' mean it.
  const value = text
    .slice(open + 1, close)
    .replace(ESCAPE, (all, unit?: string, byte?: string, char?: string) =>
      char === undefined ? String.fromCharCode(parseInt(unit ?? byte!, 16)) : (ESCAPED[char] ?? all),
    )
  return [kind, value, close + 1]
}

/** How deep an expression may nest. Each operator or step of a chain is a level too. */
export const MAX_DEPTH = 400

export function tooDeep(offset: number): OclError {
  return new OclError(offset, `it nests more than ${MAX_DEPTH} levels deep`, 'Move a part of it into an operation.')
}

/** The parser's position in the tokens. */
export class TokenStream {
  readonly #text: string
  readonly #tokens: OclToken[]
  #index = 0
  #depth = 0

  constructor(text: string, start: number) {
    this.#text = text
    this.#tokens = tokenize(text, start)
  }

  peek(ahead = 0): OclToken {
    return this.#tokens[this.#index + ahead] ?? this.#tokens.at(-1)!
  }

  next(): OclToken {
    const token = this.peek()
    this.#index++
    return token
  }

  /** Whether this symbol or keyword comes next. */
  sees(text: string, ahead = 0): boolean {
    const token = this.peek(ahead)
    return token.text === text && (token.kind === 'symbol' || token.kind === 'word')
  }

  seesName(ahead = 0): boolean {
    const { kind } = this.peek(ahead)
    return kind === 'word' || kind === 'name'
  }

  get isAtLineStart(): boolean {
    return this.#text[this.peek().offset - 1] === '\n'
  }

  take(text: string): boolean {
    return this.sees(text) && !!this.next()
  }

  expect(text: string): void {
    if (!this.take(text)) this.fail(quote(text))
  }

  name(): OclToken {
    return this.seesName() ? this.next() : this.fail('a name')
  }

  /** Items with commas between, up to and with `close`. */
  list<T>(close: string, item: () => T): T[] {
    const items: T[] = []
    if (this.take(close)) return items
    do items.push(item())
    while (this.take(','))
    this.expect(close)
    return items
  }

  nested<T>(parse: () => T): T {
    if (++this.#depth > MAX_DEPTH) throw tooDeep(this.peek().offset)
    const parsed = parse()
    this.#depth--
    return parsed
  }

  fail(expected: string): never {
    const { kind, text, offset } = this.peek()
    if (kind === 'error') throw new OclError(offset, text)
    if (kind === 'end') throw new OclError(this.#text.trimEnd().length, `it ends where ${expected} should follow`)
    throw new OclError(offset, `${quote(text)} stands where ${expected} should`)
  }
}
