// Expressions of TypeScript, with no more parentheses than they need.

import { access, block, string } from '../../syntax.js'
import type { Code } from '../library/signature.js'

export const PRECEDENCE = { arrow: 0, conditional: 1, equality: 5, prefix: 9, postfix: 10 }

const OPERATORS = ['??', '||', '&&', '=== !==', '< <= > >= instanceof', '+ -', '*']
const PRECEDENCE_OF = new Map(OPERATORS.flatMap((names, index) => names.split(' ').map((name) => [name, index + 2])))
const OPPOSITES: Record<string, string> = { '===': '!==', '!==': '===' }

interface Negatable extends Code {
  readonly negation?: Code
}

export const atom = (text: string): Code => ({ text, precedence: PRECEDENCE.postfix })

export function parenthesised({ text, precedence }: Code, needed: number): string {
  return precedence < needed ? `(${text})` : text
}

const listed = (items: readonly Code[]) => items.map(({ text }) => text).join(', ')

/** A dot after digits would be read as a part of the number. */
function target(code: Code): string {
  return /^\d+$/.test(code.text) ? `(${code.text})` : parenthesised(code, PRECEDENCE.postfix)
}

export function member(owner: Code, name: string, safe = false): Code {
  const step = access('', name)
  return atom(target(owner) + (safe ? `?.${step.replace(/^\./, '')}` : step))
}

export const call = (callee: Code, ...values: Code[]): Code => atom(`${target(callee)}(${listed(values)})`)
export const index = (items: Code, at: number): Code => atom(`${target(items)}[${at}]`)
export const array = (...items: Code[]): Code => atom(`[${listed(items)}]`)
export const spread = (items: Code): Code => atom(`...${items.text}`)
export const asserted = (value: Code): Code => atom(`${target(value)}!`)

export function cast(value: Code, type: string): Code {
  // The low precedence parenthesises the cast beside any operator that could be read as a part of the type.
  return { text: `${parenthesised(value, PRECEDENCE.prefix)} as ${type}`, precedence: PRECEDENCE.conditional }
}

export function binary(left: Code, operator: string, right: Code): Negatable {
  const precedence = PRECEDENCE_OF.get(operator)!
  // `??` cannot be mixed with `||` or `&&` without parentheses.
  const [before, after] =
    operator === '??'
      ? [PRECEDENCE.equality, PRECEDENCE.equality]
      : [precedence, /[|&]/.test(operator) ? precedence : precedence + 1]
  const emit = (symbol: string) => ({
    text: `${parenthesised(left, before)} ${symbol} ${parenthesised(right, after)}`,
    precedence,
  })
  return operator in OPPOSITES ? { ...emit(operator), negation: emit(OPPOSITES[operator]!) } : emit(operator)
}

export function prefix(operator: string, operand: Negatable): Negatable {
  if (operator === '!' && operand.negation) return { ...operand.negation, negation: operand }
  const wouldDecrement = operator === '-' && operand.text.startsWith('-')
  const text = wouldDecrement ? `(${operand.text})` : parenthesised(operand, PRECEDENCE.prefix)
  return { text: operator + text, precedence: PRECEDENCE.prefix, ...(operator === '!' && { negation: operand }) }
}

export function conditional(condition: Code, whenTrue: Code, whenFalse: Code): Code {
  const [test, first] = [condition, whenTrue].map((part) => parenthesised(part, PRECEDENCE.conditional + 1))
  return { text: `${test} ? ${first} : ${whenFalse.text}`, precedence: PRECEDENCE.conditional }
}

export function literal(value: string | number | bigint | boolean | RegExp | undefined): Code {
  if (typeof value === 'string') return atom(string(value))
  const text = typeof value === 'bigint' ? `${value}n` : String(value)
  return text.startsWith('-') ? { text, precedence: PRECEDENCE.prefix } : atom(text)
}

/** JavaScript's `undefined`, which holds OCL's null. */
export const UNDEFINED = literal(undefined)

/** A statement with a body, which goes without braces if it is one plain line. */
export function compound(head: string, lines: readonly string[]): string {
  const [only = '\n', second] = lines
  return `${head} ${second || /\n|^(if|for|const|let|try) /.test(only) ? block(lines) : only}`
}

export function arrow(parameters: string, lines: readonly string[], result: Code): Code {
  const short = result.text.startsWith('{') ? `(${result.text})` : result.text
  return {
    text: `(${parameters}) => ${lines.length ? block([...lines, `return ${result.text};`]) : short}`,
    precedence: PRECEDENCE.arrow,
  }
}

export function tryCatch(lines: readonly string[], error: Code, handler: string): string {
  return `try ${block(lines)} catch (${error.text}) ${block([handler])}`
}
