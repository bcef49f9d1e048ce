import type { EnclosingFunction } from '../../model/formulas.js'
import { isIdentifier } from '../../model/identifiers.js'
import { memberName, objectType } from '../../syntax.js'
import type { Code, CodeBuilder, Global, Helper } from '../library/signature.js'
import { mentions, type Expr, type Variable } from '../typecheck/tree.js'
import { isOrdered, type Type } from '../types.js'
import * as code from './code.js'
import { FlowFacts } from './flow.js'

const PLAIN_TYPES = {
  boolean: 'boolean',
  integer: 'number',
  unlimited: 'number',
  real: 'number',
  big: 'bigint',
  decimal: 'string',
  string: 'string',
  any: 'unknown',
  void: 'undefined',
  invalid: 'never',
}

/** What all blocks of one function share. */
interface FunctionState {
  readonly enclosing: EnclosingFunction
  readonly taken: string[]
  readonly variables: Map<Variable, { code: Code; isLazy: boolean }>
  readonly write: (node: Expr, w: BlockWriter) => Code
}

/** One block of statements. Writing an expression adds those that it needs, and gives the code of its value. */
export class BlockWriter implements CodeBuilder {
  readonly lines: string[] = []
  facts: FlowFacts
  /** The block's code may throw, which is how OCL's invalid is represented. */
  mayFail = false
  readonly #shared: FunctionState

  constructor(shared: FunctionState, facts = new FlowFacts((variable) => shared.variables.get(variable)?.code.text)) {
    this.#shared = shared
    this.facts = facts
  }

  get enclosing(): EnclosingFunction {
    return this.#shared.enclosing
  }

  value(node: Expr): Code {
    return this.#shared.write(node, this)
  }

  /** A block within this one. Whether it may fail counts here only after `adopt`. */
  block(facts = this.facts): BlockWriter {
    return new BlockWriter(this.#shared, facts)
  }

  adopt(block: BlockWriter): string[] {
    this.mayFail ||= block.mayFail
    return block.lines
  }

  /** A function that gives the value of the node. */
  closure(node: Expr, ...parameters: Variable[]): Code {
    const block = this.block()
    const names = parameters.map(
      (parameter) => `${block.declare(parameter, node).text}: ${this.typeText(parameter.type)}`,
    )
    const result = block.value(node)
    return code.arrow(names.join(', '), this.adopt(block), result)
  }

  fresh(wanted: string): Code {
    const name = this.enclosing.names.inner(wanted, this.#shared.taken)
    this.#shared.taken.push(name)
    return code.atom(name)
  }

  bind(variable: Variable, value: Code, isLazy = false): void {
    this.#shared.variables.set(variable, { code: value, isLazy })
  }

  /** Names a variable. One that `within` does not use starts with `_`, for `noUnusedLocals`. */
  declare(variable: Variable, within: Expr | undefined): Code {
    const name = this.fresh(within && !mentions(within, variable) ? `_${variable.name}` : variable.name)
    this.bind(variable, name)
    return name
  }

  read(variable: Variable): Code {
    const { code: value, isLazy } = this.#shared.variables.get(variable)!
    this.mayFail ||= isLazy
    return isLazy ? code.call(value) : value
  }

  /** The value under a name, so that it can be used twice. */
  temporary(value: Code, wanted: string): Code {
    if (isIdentifier(value.text)) return value
    const name = this.fresh(wanted)
    this.lines.push(`const ${name.text} = ${value.text};`)
    return name
  }

  typeText(type: Type): string {
    const text = this.#bareTypeText(type)
    return type.optional && type.kind !== 'any' && type.kind !== 'void' ? `${text} | undefined` : text
  }

  /** The type of an array that is being filled. */
  arrayText(item: Type): string {
    const text = this.typeText(item)
    return /^[\w$.]+$/.test(text) ? `${text}[]` : `(${text})[]`
  }

  #bareTypeText(type: Type): string {
    const { names } = this.enclosing
    switch (type.kind) {
      case 'collection':
        return `readonly ${this.arrayText(type.item)}`
      case 'tuple':
        return objectType([...type.parts].map(([name, part]) => `${memberName(name)}: ${this.typeText(part)}`))
      case 'object':
      case 'enum':
        return type.of ? names.nameOf(type.of, 'type') : '$.EObject'
      case 'class':
        return `${names.ocl()}.OclType`
      case 'date':
        return names.global('Date')
      default:
        return PLAIN_TYPES[type.kind]
    }
  }

  helper(name: Helper, ...values: Code[]): Code {
    return code.call(this.#helper(name), ...values)
  }

  failing(name: Helper, ...values: Code[]): Code {
    this.mayFail = true
    return this.helper(name, ...values)
  }

  #helper(name: Helper): Code {
    return code.atom(`${this.enclosing.names.ocl()}.${name}`)
  }

  global(name: Global): Code {
    return code.atom(this.enclosing.names.global(name))
  }

  method(target: Code, name: string, ...values: Code[]): Code {
    return code.call(code.member(target, name), ...values)
  }

  typed(value: Code, type: Type): Code {
    return code.cast(value, this.typeText(type))
  }

  equality(type: Type): Code[] {
    if (!/^(collection|tuple|date|any|decimal)$/.test(type.kind)) return []
    if (type.kind === 'date' || type.kind === 'any') return [this.#helper('same')]
    const [a, b] = [this.fresh('a'), this.fresh('b')]
    const text = this.typeText(type)
    return [code.arrow(`${a.text}: ${text}, ${b.text}: ${text}`, [], this.same(a, b, type))]
  }

  /** Emits an equality test. It may evaluate `a` and `b` repeatedly, unless the type is a non-optional collection. */
  same(a: Code, b: Code, type: Type): Code {
    const equal = this.#sameIfNotNull(a, b, type)
    if (!type.optional || !/^(collection|tuple|decimal)$/.test(type.kind)) return equal
    const isNull = (value: Code) => code.binary(value, '===', code.UNDEFINED)
    return code.conditional(code.binary(isNull(a), '||', isNull(b)), code.binary(a, '===', b), equal)
  }

  #sameIfNotNull(a: Code, b: Code, type: Type): Code {
    switch (type.kind) {
      case 'collection':
        return this.helper(isOrdered(type) ? 'sameSequence' : 'sameBag', a, b, ...this.equality(type.item))
      case 'tuple':
        return [...type.parts]
          .map(([name, part]) => this.same(code.member(a, name), code.member(b, name), part))
          .reduce((all, one) => (all.text === 'true' ? one : code.binary(all, '&&', one)), code.literal(true))
      case 'decimal':
        return code.binary(code.call(this.global('Number'), a), '===', code.call(this.global('Number'), b))
      default:
        return type.kind === 'date' || type.kind === 'any' ? this.helper('same', a, b) : code.binary(a, '===', b)
    }
  }

  readonly call = code.call
  readonly member = code.member
  readonly index = code.index
  readonly binary = code.binary
  readonly prefix = code.prefix
  readonly literal = code.literal
  readonly array = code.array
  readonly spread = code.spread
}
