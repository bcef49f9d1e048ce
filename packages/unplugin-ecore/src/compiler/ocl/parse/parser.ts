import {
  COLLECTION_KINDS,
  type Ast,
  type CollectionKind,
  type MemberAst,
  type NameAst,
  type TypeAst,
  type VariableAst,
} from './ast.js'
import { TokenStream } from './lexer.js'

/** Binary operators, lowest precedence first. All are left-associative. */
const LEVELS = ['implies', 'xor', 'or', 'and', '= <>', '< > <= >=', '+ -', '* / div mod']
const LEVEL_OF = new Map(LEVELS.flatMap((names, level) => names.split(' ').map((name) => [name, level])))
const CONSTANTS = ['true', 'false', 'null', 'invalid', '*'] as const
const KEYWORDS = new Set(['and', 'else', 'elseif', 'endif', 'implies', 'in', 'or', 'then', 'xor'])
const NAVIGATIONS = ['.', '->', '?.', '?->']

/** Parses from `start` to the end, or with `isOneOfSeveral`, the first of expressions that line breaks separate. */
export function parse(text: string, start = 0, isOneOfSeveral = false): Ast {
  return new Parser(text, start, isOneOfSeveral).whole()
}

class Parser {
  readonly #tokens: TokenStream
  readonly #isOneOfSeveral: boolean

  constructor(text: string, start: number, isOneOfSeveral: boolean) {
    this.#tokens = new TokenStream(text, start)
    this.#isOneOfSeveral = isOneOfSeveral
  }

  whole(): Ast {
    const expression = this.#expression()
    if (this.#tokens.peek().kind !== 'end' && !this.#mayEndHere()) this.#tokens.fail('an operator or the end')
    return expression
  }

  #mayEndHere(): boolean {
    return this.#isOneOfSeveral && this.#tokens.isAtLineStart
  }

  #expression(loosest = 0): Ast {
    for (let left = this.#tokens.nested(() => this.#unary()); ;) {
      const { text: name, offset } = this.#tokens.peek()
      const level = LEVEL_OF.get(name) ?? -1
      if (level < loosest || !this.#tokens.take(name)) return left
      left = { kind: 'operator', offset, name, operands: [left, this.#expression(level + 1)] }
    }
  }

  #unary(): Ast {
    const { text: name, offset } = this.#tokens.peek()
    if (this.#tokens.take('not') || this.#tokens.take('-'))
      return { kind: 'operator', offset, name, operands: [this.#tokens.nested(() => this.#unary())] }
    if (this.#tokens.take('let')) return this.#let()
    let source = this.#primary()
    while (NAVIGATIONS.some((symbol) => this.#tokens.sees(symbol))) {
      const symbol = this.#tokens.next().text
      source = this.#member(this.#path(), source, symbol)
    }
    return source
  }

  #let(): Ast {
    const variable = this.#declaration(true)
    const hasMore = this.#tokens.take(',')
    if (!hasMore) this.#tokens.expect('in')
    const body = hasMore ? this.#tokens.nested(() => this.#let()) : this.#expression()
    return { kind: 'let', offset: variable.offset, variable, body }
  }

  #if(offset: number): Ast {
    const condition = this.#expression()
    this.#tokens.expect('then')
    const start = { kind: 'if', offset, condition, whenTrue: this.#expression() } as const
    const next = this.#tokens.peek().offset
    if (this.#tokens.take('elseif')) return { ...start, whenFalse: this.#tokens.nested(() => this.#if(next)) }
    this.#tokens.expect('else')
    const whenFalse = this.#expression()
    this.#tokens.expect('endif')
    return { ...start, whenFalse }
  }

  #primary(): Ast {
    const tokens = this.#tokens
    const { kind, text, offset } = tokens.peek()
    if (kind === 'number') return { kind, offset, text: tokens.next().text }
    if (kind === 'string') {
      let joined = ''
      while (tokens.peek().kind === 'string') joined += tokens.next().text
      return { kind, offset, text: joined }
    }
    const constant = CONSTANTS.find((one) => tokens.take(one))
    if (constant) return { kind: 'constant', offset, text: constant }
    if (tokens.take('if')) return this.#if(offset)
    if (tokens.take('(')) {
      const inner = this.#expression()
      tokens.expect(')')
      return inner
    }
    if (!tokens.seesName() || (kind === 'word' && KEYWORDS.has(text))) tokens.fail('an expression')
    if (tokens.sees('Tuple') && tokens.sees('{', 1)) {
      tokens.next()
      tokens.next()
      return { kind: 'tuple', offset, parts: tokens.list('}', () => this.#declaration(true)) }
    }
    const type = this.#bareType()
    if (type.kind === 'name') return this.#seesArguments() ? this.#member(type, undefined, '.') : type
    if (type.kind !== 'collectionType' || !tokens.take('{')) return type
    const item = () => ({ first: this.#expression(), last: tokens.take('..') ? this.#expression() : undefined })
    return { kind: 'collection', offset, collection: type.collection, item: type.item, items: tokens.list('}', item) }
  }

  #seesArguments(): boolean {
    return this.#tokens.sees('(') && !this.#mayEndHere()
  }

  #member({ path, offset }: NameAst, source: Ast | undefined, symbol: string): MemberAst {
    const [arrow, safe] = [symbol.endsWith('>'), symbol.startsWith('?')]
    const isCall = this.#seesArguments() && this.#tokens.take('(')
    const variables = isCall ? this.#variables() : []
    const values = isCall ? this.#tokens.list(')', () => this.#expression()) : undefined
    return { kind: 'member', offset, source, arrow, safe, name: path.at(-1)!, variables, arguments: values }
  }

  #variables(): VariableAst[] {
    const tokens = this.#tokens
    let last = 0
    while (tokens.seesName(last) && tokens.sees(',', last + 1)) last += 2
    if (!tokens.seesName(last) || !['|', ':', ';'].some((symbol) => tokens.sees(symbol, last + 1))) return []
    const variables: VariableAst[] = []
    do variables.push(this.#declaration(false))
    while (tokens.take(',') || tokens.take(';'))
    tokens.expect('|')
    return variables
  }

  #declaration(needsValue: boolean): VariableAst {
    const { text: name, offset } = this.#tokens.name()
    const type = this.#tokens.take(':') ? this.#type() : undefined
    if (needsValue) this.#tokens.expect('=')
    return { offset, name, type, value: needsValue || this.#tokens.take('=') ? this.#expression() : undefined }
  }

  /** Pivot lets bounds follow a type, as in `String[?]`. They change no value. */
  #type(): TypeAst {
    const type = this.#tokens.nested(() => this.#bareType())
    if (this.#tokens.take('[')) {
      const isBound = () => this.#tokens.peek().kind === 'number' || /^(\.\.|[*+?|])$/.test(this.#tokens.peek().text)
      while (isBound()) this.#tokens.next()
      this.#tokens.expect(']')
    }
    return type
  }

  #bareType(): TypeAst {
    const tokens = this.#tokens
    const { text, offset } = tokens.peek()
    if ((tokens.sees('Tuple') || tokens.sees('TupleType')) && tokens.sees('(', 1)) {
      tokens.next()
      tokens.next()
      return { kind: 'tupleType', offset, parts: tokens.list(')', () => this.#declaration(false)) }
    }
    if (!COLLECTION_KINDS.some((kind) => tokens.sees(kind)) || !(tokens.sees('(', 1) || tokens.sees('{', 1)))
      return this.#path()
    tokens.next()
    const type = { kind: 'collectionType', offset, collection: text as CollectionKind } as const
    if (!tokens.take('(')) return type
    const item = this.#type()
    tokens.expect(')')
    return { ...type, item }
  }

  #path(): NameAst {
    const { kind, text, offset } = this.#tokens.name()
    const path = [text]
    while (this.#tokens.take('::')) path.push(this.#tokens.name().text)
    return { kind: 'name', offset, path, escaped: kind === 'name' }
  }
}
