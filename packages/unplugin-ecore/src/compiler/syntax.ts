// Small pieces of TypeScript text. All text of a model reaches the output through these, or through `docs.ts`.

import { isIdentifier } from './model/identifiers.js'

const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t', '\\': '\\\\', "'": "\\'" }

export function string(text: string): string {
  // Also escapes `</script`, source-map comments and compiler directives, which tools look for in the raw text.
  const unsafe = /[\\'\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]|<(?=[/!])|@(?=ts-)|(?<=sourceMappingURL|sourceURL)=/gu
  const escape = (char: string) =>
    ESCAPES[char] ?? char.replace(/[^]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
  return `'${text.replace(unsafe, escape)}'`
}

/** The name of a member of a class or a type. */
export function memberName(key: string): string {
  return isIdentifier(key) ? key : string(key)
}

export function access(object: string, key: string): string {
  return isIdentifier(key) ? `${object}.${key}` : `${object}[${string(key)}]`
}

/** An entry of an object literal, where a plain `__proto__` would set the prototype. */
export function entry(key: string, value: string): string {
  return key === '__proto__' ? `['__proto__']: ${value}` : key === value ? key : `${memberName(key)}: ${value}`
}

const LINE_WIDTH = 100

function enclose(open: string, close: string, items: readonly string[], separator: string, padding: string): string {
  if (!items.length) return open + close
  const line = `${open}${padding}${items.join(`${separator} `)}${padding}${close}`
  if (line.length <= LINE_WIDTH && !line.includes('\n')) return line
  return `${open}\n${items.map((item) => `${indent(item)}${separator}\n`).join('')}${close}`
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ')
}

export const object = (entries: readonly string[]) => enclose('{', '}', entries, ',', ' ')
export const objectType = (members: readonly string[]) => enclose('{', '}', members, ';', ' ')
export const array = (items: readonly string[]) => enclose('[', ']', items, ',', '')
export const block = (statements: readonly string[]) => `{\n${indent(statements.join('\n'))}\n}`
export const angled = (items: readonly string[]) => (items.length ? `<${items.join(', ')}>` : '')
export const union = (items: readonly string[]) => items.join(' | ') || 'never'

/** An array literal, or for no items `false`, which `record` leaves out. */
export const arrayIfAny = (items: readonly string[]) => items.length > 0 && array(items)
export const stringsIfAny = (texts: readonly string[] = []) => arrayIfAny(texts.map(string))

/** An object literal that leaves out the entries whose value is `undefined` or `false`. */
export function record(values: Record<string, string | number | boolean | undefined>): string {
  const present = Object.entries(values).filter(([, value]) => value !== undefined && value !== false)
  return object(present.map(([key, value]) => `${key}: ${value}`))
}
