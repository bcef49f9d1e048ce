// Turns the regular expressions of XML Schema into JavaScript's, for the flag `u`.

import type { Classifier } from '../model/types.js'
import { xmlDetailOf } from './annotations.js'

const NAME_START = String.raw`:_\p{L}\p{Nl}`
const NAME = String.raw`${NAME_START}\p{Nd}\p{M}.\-\xB7`
const BLANK = String.raw` \t\n\r`
const NO_WORD = String.raw`\p{P}\p{Z}\p{C}`

const ESCAPES: Record<string, string> = {
  i: `[${NAME_START}]`,
  I: `[^${NAME_START}]`,
  c: `[${NAME}]`,
  C: `[^${NAME}]`,
  s: `[${BLANK}]`,
  S: `[^${BLANK}]`,
  w: `[^${NO_WORD}]`,
  W: `[${NO_WORD}]`,
}
const IN_CLASS: Record<string, string> = { d: String.raw`\p{Nd}`, D: String.raw`\P{Nd}`, n: '\\n', r: '\\r', t: '\\t' }

/** JavaScript has no escapes for Unicode blocks, so the common ones are listed as ranges. */
const BLOCKS: Record<string, string> = {
  BasicLatin: '\\x00-\\x7F',
  'Latin-1Supplement': '\\x80-\\xFF',
  'LatinExtended-A': '\\u0100-\\u017F',
  'LatinExtended-B': '\\u0180-\\u024F',
  Greek: '\\u0370-\\u03FF',
  Cyrillic: '\\u0400-\\u04FF',
}

const TOKEN = /\\[pP]\{[^}]*\}|\\[^]|-\[|[^]/gu

export interface Pattern {
  readonly written: string
  /** Undefined if the pattern cannot be translated. */
  readonly expression: string | undefined
}

/** The type's own patterns, of which a value must match one. EMF escapes their blanks and percent signs. */
export function patternsOf(type: Classifier): Pattern[] {
  return wordsOfFacet(type, 'pattern').map((written) => ({ written, expression: translate(written) }))
}

export function wordsOfFacet(type: Classifier, facet: string): string[] {
  const unescape = (word: string) => word.replace(/%(20|25|0[9AD])/g, (escape) => decodeURIComponent(escape))
  return xmlDetailOf(type, facet)?.split(' ').map(unescape) ?? []
}

function translate(pattern: string): string | undefined {
  const tokens = (pattern.match(TOKEN) ?? []).reverse()
  let expression = ''
  try {
    for (let token; (token = tokens.pop()) !== undefined;)
      if (token === '[') expression += classOf(tokens)
      else if (token === '-[') expression += `-${classOf(tokens)}`
      else if (token === '.') expression += '[^\\n\\r]'
      else if (token === '^' || token === '$') expression += `\\${token}`
      else expression += token[0] === '\\' ? (setOf(token) ?? `[${memberOf(token)}]`) : token
    // Throws if the translation is not a valid regular expression.
    RegExp(expression, 'u')
    return expression
  } catch {
    return undefined
  }
}

/** Translates an escape that needs a character class of its own. Undefined for any other token. */
function setOf(token: string): string | undefined {
  const [, letter, block] = /^\\([pP])\{Is(.*)\}$/.exec(token) ?? []
  if (block === undefined) return token.length === 2 && token[0] === '\\' ? ESCAPES[token[1]!] : undefined
  if (!Object.hasOwn(BLOCKS, block)) throw new SyntaxError(`Unknown block ${block}`)
  return `[${letter === 'P' ? '^' : ''}${BLOCKS[block]}]`
}

function memberOf(token: string): string {
  if (/^\\[pP]\{/.test(token)) return token
  if (token[0] !== '\\') return token.replace(/[[^]/, '\\$&')
  return IN_CLASS[token[1]!] ?? `\\u{${token.codePointAt(1)!.toString(16)}}`
}

/** Reads up to the closing bracket. Subtraction becomes a look-ahead. */
function classOf(tokens: string[]): string {
  const isNegated = tokens.at(-1) === '^' && !!tokens.pop()
  const sets: string[] = []
  let [members, without] = ['', '']
  for (let token; (token = tokens.pop()) !== ']';)
    if (token === undefined) throw new SyntaxError('Unclosed class')
    else if (token === '-[') without = `(?!${classOf(tokens)})`
    else if (setOf(token)) sets.push(setOf(token)!)
    else
      members +=
        token === '-' && (!members || tokens.at(-1) === ']' || members.endsWith('{Nd}')) ? '\\-' : memberOf(token)
  if (!sets.length && !without) return `[${isNegated ? '^' : ''}${members}]`
  const any = [...sets, ...(members ? [`[${members}]`] : [])].join('|')
  // A look-ahead cannot match one character in several ways, so unlike an alternation it never backtracks.
  return `(?:${without}(?${isNegated ? '!' : '='}${any})[^])`
}
