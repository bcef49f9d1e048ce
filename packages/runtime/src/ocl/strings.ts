import { fromJava } from '../common/java-pattern.js'
import { isObject } from '../core/arguments.js'
import type { Class } from '../core/class-info.js'
import { labelOf } from '../core/labels.js'
import { checkRange, invalid } from './invalid.js'

/** Counts from 1, and includes its end. */
export function substring(text: string, first: number, last: number): string {
  checkRange(first, last, text.length)
  return text.slice(first - 1, last)
}

export function substituteFirst(text: string, from: string, to: string): string {
  return text.includes(from) ? text.replace(from, () => to) : invalid(`'${from}' is not in the text`)
}

export function tokenize(text: string, delimiters = ' \t\n\r\f', withDelimiters = false): string[] {
  const tokens = ['']
  for (const char of text)
    if (delimiters.includes(char)) tokens.push(withDelimiters ? char : '', '')
    else tokens[tokens.length - 1] += char
  return tokens.filter(Boolean)
}

export function toInteger(text: string): number | undefined {
  return /^[+-]?\d+$/.test(text) ? Number(text) : undefined
}

export function toReal(text: string): number | undefined {
  return /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i.test(text) ? Number(text) : undefined
}

/** Prints as Pivot does: always with a fraction, and with an exponent only if it is small. */
export function realToString(value: number): string {
  if (Number.isInteger(value)) return `${BigInt(value)}.0`
  return Math.abs(value) < 1e-3
    ? value
        .toExponential()
        .replace(/^(-?\d)e/, '$1.0e')
        .toUpperCase()
    : String(value)
}

export function toString(value: unknown): string {
  if (value === undefined) return 'null'
  if (value === Infinity) return '*'
  if (isObject(value)) return labelOf(value)
  if (typeof value === 'function') return (value as Class).$describe().name
  if (value instanceof Date) return String(value.toJSON())
  if (Array.isArray(value)) return `{${value.map(toString).join(', ')}}`
  if (value?.constructor !== Object) return String(value)
  const parts = Object.entries(value).map(([name, part]) => `${name} = ${toString(part)}`)
  return `Tuple{${parts.join(', ')}}`
}

/** Patterns may come from the model's data, so their cache is bounded. */
const MAX_KNOWN = 500
const known = /* @__PURE__ */ new Map<string, RegExp>()

function compile(pattern: string, use: 'whole' | 'first' | 'every'): RegExp {
  const key = use + pattern
  if (!known.has(key))
    try {
      if (known.size >= MAX_KNOWN) known.clear()
      const compiled = fromJava(pattern, use === 'whole')
      known.set(key, use === 'every' ? new RegExp(compiled, `${compiled.flags}g`) : compiled)
    } catch (error) {
      invalid(`the pattern '${pattern}' cannot be used: ${(error as Error).message}`)
    }
  return known.get(key)!
}

/** Java escapes with a backslash, and calls the whole match `$0`. */
function replacementFromJava(replacement: string): string {
  return replacement.replace(/\\([^])|\$(?:\{(\w+)\}|(0)|(?!\d))/g, (_, char?: string, name?: string, zero?: string) =>
    name ? `$<${name}>` : zero ? '$&' : char && char !== '$' ? char : '$$',
  )
}

export function matches(text: string, pattern: string): boolean {
  return compile(pattern, 'whole').test(text)
}

export function replaceAll(text: string, pattern: string, replacement: string): string {
  return text.replace(compile(pattern, 'every'), replacementFromJava(replacement))
}

export function replaceFirst(text: string, pattern: string, replacement: string): string {
  return text.replace(compile(pattern, 'first'), replacementFromJava(replacement))
}
