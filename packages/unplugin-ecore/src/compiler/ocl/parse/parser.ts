import {
  COLLECTION_KINDS,
  type CollectionKind,
  type Declaration,
  type MemberSyntax,
  type NameSyntax,
  type Syntax,
  type TypeSyntax,
} from './ast.js'
import { Cursor } from './lexer.js'

/** Loosest first. All group to the left. */
const LEVELS = ['implies', 'xor', 'or', 'and', '= <>', '< > <= >=', '+ -', '* / div mod']
const LEVEL_OF = new Map(LEVELS.flatMap((names, level) => names.split(' ').map((name) => [name, level])))
const CONSTANTS = ['true', 'false', 'null', 'invalid', '*'] as const
const KEYWORDS = new Set(['and', 'else', 'elseif', 'endif', 'implies', 'in', 'or', 'then', 'xor'])
const NAVIGATIONS = ['.', '->', '?.', '?->']

/** Parses the text from `start` to its end. */
export function parse(text: string, start = 0): Syntax {
  return new Parser(text, start, false).whole()
}

/** Parses one of several expressions with nothing between them, of which each starts a line. */
export function parseFirst(text: string, start = 0): Syntax {
  return new Parser(text, start, true).whole()
}

class Parser {
  readonly #at: Cursor
  readonly #isOneOfSeveral: boolean

  constructor(text: string, start: number, isOneOfSeveral: boolean) {
    this.#at = new Cursor(text, start)
    this.#isOneOfSeveral = isOneOfSeveral
  }

  whole(): Syntax {
    const expression = this.#expression()
    if (this.#at.peek().kind !== 'end' && !this.#mayEndHere()) this.#at.fail('an operator or the end')
    return expression
  }

  #mayEndHere(): boolean {
    return this.#isOneOfSeveral && this.#at.isAtLineStart
  }

  #expression(loosest = 0): Syntax {
    for (let left = this.#at.nested(() => this.#unary()); ;) {
      const { text: name, offset } = this.#at.peek()
      const level = LEVEL_OF.get(name) ?? -1
      if (level < loosest || !this.#at.take(name)) return left
      left = { kind: 'operator', offset, name, operands: [left, this.#expression(level + 1)] }
    }
  }

  #unary(): Syntax {
    const { text: name, offset } = this.#at.peek()
    if (this.#at.take('not') || this.#at.take('-'))
      return { kind: 'operator', offset, name, operands: [this.#at.nested(() => this.#unary())] }
    if (this.#at.take('let')) return this.#let()
    let source = this.#primary()
    while (NAVIGATIONS.some((symbol) => this.#at.sees(symbol))) {
      const symbol = this.#at.next().text
      source = this.#member(this.#path(), source, symbol)
    }
    return source
  }

  #let(): Syntax {
    const variable = this.#declaration(true)
    const hasMore = this.#at.take(',')
    if (!hasMore) this.#at.expect('in')
    const body = hasMore ? this.#at.nested(() => this.#let()) : this.#expression()
    return { kind: 'let', offset: variable.offset, variable, body }
  }

  #if(offset: number): Syntax {
    const condition = this.#expression()
    this.#at.expect('then')
    const start = { kind: 'if', offset, condition, whenTrue: this.#expression() } as const
    const next = this.#at.peek().offset
    if (this.#at.take('elseif')) return { ...start, whenFalse: this.#at.nested(() => this.#if(next)) }
    this.#at.expect('else')
    const whenFalse = this.#expression()
    this.#at.expect('endif')
    return { ...start, whenFalse }
  }

  #primary(): Syntax {
    const at = this.#at
    const { kind, text, offset } = at.peek()
    if (kind === 'number') return { kind, offset, text: at.next().text }
    if (kind === 'string') {
      let joined = ''
      while (at.peek().kind === 'string') joined += at.next().text
      return { kind, offset, text: joined }
    }
    const constant = CONSTANTS.find((one) => at.take(one))
    if (constant) return { kind: 'constant', offset, text: constant }
    if (at.take('if')) return this.#if(offset)
    if (at.take('(')) {
      const inner = this.#expression()
      at.expect(')')
      return inner
    }
    if (!at.seesName() || (kind === 'word' && KEYWORDS.has(text))) at.fail('an expression')
    if (at.sees('Tuple') && at.sees('{', 1)) {
      at.next()
      at.next()
      return { kind: 'tuple', offset, parts: at.list('}', () => this.#declaration(true)) }
    }
    const type = this.#bareType()
    if (type.kind === 'name') return this.#seesArguments() ? this.#member(type, undefined, '.') : type
    if (type.kind !== 'collectionType' || !at.take('{')) return type
    const item = () => ({ first: this.#expression(), last: at.take('..') ? this.#expression() : undefined })
    return { kind: 'collection', offset, collection: type.collection, item: type.item, items: at.list('}', item) }
  }

  #seesArguments(): boolean {
    return this.#at.sees('(') && !this.#mayEndHere()
  }

  #member({ path, offset }: NameSyntax, source: Syntax | undefined, symbol: string): MemberSyntax {
    const [arrow, safe] = [symbol.endsWith('>'), symbol.startsWith('?')]
    const isCall = this.#seesArguments() && this.#at.take('(')
    const variables = isCall ? this.#variables() : []
    const values = isCall ? this.#at.list(')', () => this.#expression()) : undefined
    return { kind: 'member', offset, source, arrow, safe, name: path.at(-1)!, variables, arguments: values }
  }

  #variables(): Declaration[] {
    const at = this.#at
    let last = 0
    while (at.seesName(last) && at.sees(',', last + 1)) last += 2
    if (!at.seesName(last) || !['|', ':', ';'].some((symbol) => at.sees(symbol, last + 1))) return []
    const variables: Declaration[] = []
    do variables.push(this.#declaration(false))
    while (at.take(',') || at.take(';'))
    at.expect('|')
    return variables
  }

  #declaration(needsValue: boolean): Declaration {
    const { text: name, offset } = this.#at.name()
    const type = this.#at.take(':') ? this.#type() : undefined
    if (needsValue) this.#at.expect('=')
    return { offset, name, type, value: needsValue || this.#at.take('=') ? this.#expression() : undefined }
  }

  /** Pivot lets bounds follow a type, as in `String[?]`. They change no value. */
  #type(): TypeSyntax {
    const type = this.#at.nested(() => this.#bareType())
    if (this.#at.take('[')) {
      const isBound = () => this.#at.peek().kind === 'number' || /^(\.\.|[*+?|])$/.test(this.#at.peek().text)
      while (isBound()) this.#at.next()
      this.#at.expect(']')
    }
    return type
  }

  #bareType(): TypeSyntax {
    const at = this.#at
    const { text, offset } = at.peek()
    if ((at.sees('Tuple') || at.sees('TupleType')) && at.sees('(', 1)) {
      at.next()
      at.next()
      return { kind: 'tupleType', offset, parts: at.list(')', () => this.#declaration(false)) }
    }
    if (!COLLECTION_KINDS.some((kind) => at.sees(kind)) || !(at.sees('(', 1) || at.sees('{', 1))) return this.#path()
    at.next()
    const type = { kind: 'collectionType', offset, collection: text as CollectionKind } as const
    if (!at.take('(')) return type
    const item = this.#type()
    at.expect(')')
    return { ...type, item }
  }

  #path(): NameSyntax {
    const { kind, text, offset } = this.#at.name()
    const path = [text]
    while (this.#at.take('::')) path.push(this.#at.name().text)
    return { kind: 'name', offset, path, escaped: kind === 'name' }
  }
}
