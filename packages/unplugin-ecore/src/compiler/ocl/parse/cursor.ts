import { quote } from '../../diagnostics/diagnostic.js'
import { Fault } from '../fault.js'
import { tokenize, type Token } from './tokens.js'

/** How deep an expression may nest. Each operator or step of a chain is a level too. */
export const MAX_DEPTH = 400

export function tooDeep(offset: number): Fault {
  return new Fault(offset, `it nests more than ${MAX_DEPTH} levels deep`, 'Move a part of it into an operation.')
}

/** The parser's place among the tokens. */
export class Cursor {
  readonly #text: string
  readonly #tokens: Token[]
  #index = 0
  #depth = 0

  constructor(text: string, start: number) {
    this.#text = text
    this.#tokens = tokenize(text, start)
  }

  peek(ahead = 0): Token {
    return this.#tokens[this.#index + ahead] ?? this.#tokens.at(-1)!
  }

  next(): Token {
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

  name(): Token {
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
    if (kind === 'fault') throw new Fault(offset, text)
    if (kind === 'end') throw new Fault(this.#text.trimEnd().length, `it ends where ${expected} should follow`)
    throw new Fault(offset, `${quote(text)} stands where ${expected} should`)
  }
}
