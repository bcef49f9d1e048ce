// A JSON parser. `JSON.parse` rounds 64-bit integers, keeps no positions, and silently accepts a repeated key.

import { MAX_DEPTH, TOO_DEEP } from '../../common/errors.js'

export interface JsonNode {
  readonly kind: 'object' | 'array' | 'string' | 'number' | 'boolean' | 'null'
  /** The name under which an object has it. */
  readonly key: string
  /** Where it starts, with its name. */
  readonly offset: number
  /** Where its value starts. */
  readonly start: number
  /** A value that is cut off ends with the text. */
  end: number
  /** The value of a string, or the spelling of another scalar. */
  readonly text: string
  readonly children: JsonNode[]
}

export class JsonSyntaxError extends Error {
  readonly offset: number
  readonly code: 'syntax' | 'limit'

  constructor(message: string, offset: number, code: 'syntax' | 'limit' = 'syntax') {
    super(message)
    this.offset = offset
    this.code = code
  }
}

/** Each level of model objects takes up to two levels of JSON, and a list of references takes three more. */
const MAX_NESTING = 2 * MAX_DEPTH + 3
const NO_CHILDREN: JsonNode[] = []
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y
const PLAIN_RUN = /[ !#-[\]-\uffff]*/y
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y

/** Has the parser read one value within a text, and jump over those in it whose end is known. */
export interface JsonExcerpt {
  readonly start: number
  endAt(offset: number): number | undefined
}

/** Adds the document's value to `into` as soon as it starts, so that the part before a syntax error is available. */
export function parseJson(text: string, into: JsonNode[], excerpt?: JsonExcerpt): void {
  const scanner = new JsonScanner(text, excerpt?.start ?? 0)
  const open: JsonNode[] = []
  let parent: JsonNode | undefined
  do {
    const node = scanner.readMember(parent?.kind === 'object')
    ;(parent?.children ?? into).push(node)
    const end = parent && node.children !== NO_CHILDREN ? excerpt?.endAt(node.offset) : undefined
    if (end !== undefined) scanner.at = node.end = end
    else if (node.children !== NO_CHILDREN && !scanner.close(node)) {
      if (open.push((parent = node)) > MAX_NESTING) throw new JsonSyntaxError(TOO_DEEP, node.offset, 'limit')
      continue
    }
    while (parent && !scanner.skip(',')) {
      if (!scanner.close(parent)) scanner.fail(`a comma or ${closerOf(parent)}`)
      open.pop()
      parent = open.at(-1)
    }
  } while (parent)
  if (!excerpt && scanner.peek()) scanner.fail('the end of the file')
}

function closerOf(node: JsonNode): string {
  return node.kind === 'object' ? '}' : ']'
}

class JsonScanner {
  private readonly text: string
  at: number

  constructor(text: string, at: number) {
    this.at = at
    this.text = text
  }

  /** The next character that is not blank. */
  peek(): string {
    let code = this.text.charCodeAt(this.at)
    while (code === 32 || code === 10 || code === 13 || code === 9) code = this.text.charCodeAt(++this.at)
    return this.text.charAt(this.at)
  }

  skip(char: string): boolean {
    return this.peek() === char && ++this.at > 0
  }

  close(node: JsonNode): boolean {
    const isClosed = this.skip(closerOf(node))
    if (isClosed) node.end = this.at
    return isClosed
  }

  /** Of an object or array, reads only the opening bracket. */
  readMember(hasKey: boolean): JsonNode {
    if (this.peek() !== '"' && hasKey) this.fail('a name in double quotes')
    const offset = this.at
    const key = hasKey ? this.readString() : ''
    if (hasKey && !this.skip(':')) this.fail('a colon')
    const first = this.peek()
    const start = this.at
    if (first === '"') {
      const text = this.readString()
      return { kind: 'string', key, offset, start, end: this.at, text, children: NO_CHILDREN }
    }
    if (this.skip('{') || this.skip('['))
      return {
        kind: first === '{' ? 'object' : 'array',
        key,
        offset,
        start,
        end: this.text.length,
        text: '',
        children: [],
      }
    if (!this.pass(SCALAR)) this.fail('a value')
    const kind = first === 'n' ? 'null' : first === 't' || first === 'f' ? 'boolean' : 'number'
    return { kind, key, offset, start, end: this.at, text: this.text.slice(start, this.at), children: NO_CHILDREN }
  }

  fail(expected: string): never {
    const isCutOff = this.at >= this.text.length
    if (isCutOff) throw new JsonSyntaxError(`The file is cut off: expected ${expected}`, this.at)
    throw new JsonSyntaxError(`Malformed JSON: ${causeAt(this.text, this.at, expected)}`, this.at)
  }

  private readString(): string {
    const start = this.at++
    let hasEscapes = false
    while (this.pass(PLAIN_RUN) && this.text[this.at] !== '"') {
      if (!this.pass(ESCAPE)) this.fail(this.text[this.at] === '\\' ? 'a valid escape' : 'a closing quote')
      hasEscapes = true
    }
    this.at++
    return hasEscapes ? JSON.parse(this.text.slice(start, this.at)) : this.text.slice(start + 1, this.at - 1)
  }

  private pass(pattern: RegExp): boolean {
    pattern.lastIndex = this.at
    if (!pattern.test(this.text)) return false
    this.at = pattern.lastIndex
    return true
  }
}

/** Hints for common syntax errors, by the text at the error. */
const SYNTAX_HINTS: readonly [RegExp, string][] = [
  [/^(\/[/*]|#)/, 'JSON has no comments'],
  [/^'/, 'text takes double quotes'],
  [/^[+-]?(NaN|Infinity)\b/, 'write NaN and Infinity as text, in double quotes'],
  [/^(True|False|None|undefined|TRUE|FALSE|NULL)\b/, 'its only words are true, false and null'],
]

/** Names the cause of a syntax error at `offset`, where the parser `expected` something else. */
export function causeAt(text: string, offset: number, expected: string): string {
  const rest = text.slice(offset, offset + 12)
  if (expected === 'a valid escape') return `expected ${expected}; write a backslash as \\\\`
  if (expected === 'a closing quote')
    return `expected ${expected}${/^[\r\n]/.test(rest) ? '; write a line break as \\n' : ''}`
  const before = text.slice(Math.max(offset - 200, 0), offset)
  if (/^[\]}]/.test(rest) && /,\s*$/.test(before)) return `no comma may stand before ${rest[0]}`
  if (/^\d/.test(rest) && before.endsWith('0')) return 'a number cannot start with 0'
  if (expected === 'the end of the file' && /^[[{]/.test(rest))
    return 'a second value starts here; put several roots into one array'
  return SYNTAX_HINTS.find(([pattern]) => pattern.test(rest))?.[1] ?? `expected ${expected}`
}
