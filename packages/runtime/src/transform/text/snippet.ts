import { getOrInsert } from '../../common/collections.js'
import { describeValue, toList } from '../errors.js'
import type { RuleFrame } from '../run/context.js'

/** What can go into text. `false`, `null` and `undefined` are nothing; a list has a line for each item. */
export type Content = string | number | bigint | Snippet | false | null | undefined | Iterable<Content>

/** Text that knows which templates made it. `String(snippet)` is the plain text. */
export class Snippet {
  /** @internal */
  readonly $text: string
  /** @internal The snippets within this one. */
  readonly $parts: readonly Snippet[]
  /** @internal The call of a template that returned it. */
  readonly $origin: RuleFrame | undefined

  /** @internal */
  constructor(text: string, parts: readonly Snippet[] = [], origin?: RuleFrame) {
    this.$text = text
    this.$parts = parts
    this.$origin = origin
  }

  toString(): string {
    return this.$text
  }

  toJSON(): string {
    return this.$text
  }
}

export const EMPTY: Snippet = /* @__PURE__ */ new Snippet('')

export function toSnippet(content: Content): Snippet {
  if (content instanceof Snippet) return content
  if (content === false || content == null) return EMPTY
  if (typeof content === 'string' || typeof content === 'number' || typeof content === 'bigint')
    return new Snippet(String(content))
  if (typeof content === 'object' && Symbol.iterator in content) return join(content, '\n')
  throw new TypeError(`Text cannot hold ${describeValue(content)}. Turn it into a string first.`)
}

/** Puts the separator between the items, and leaves out the empty ones. */
export function join(items: Iterable<Content>, separator: string): Snippet {
  const parts = toList(items, 'join() takes')
    .map(toSnippet)
    .filter((part) => part.$text)
  return new Snippet(parts.map((part) => part.$text).join(separator), parts)
}

/** The calls of templates whose text is in a snippet, outer ones first. */
export function originsOf(snippet: Snippet): RuleFrame[] {
  const origins: RuleFrame[] = []
  const pending = [snippet]
  for (let next; (next = pending.pop());) {
    if (next.$origin) origins.push(next.$origin)
    for (let i = next.$parts.length; i--;) pending.push(next.$parts[i]!)
  }
  return origins
}

/** The text of a whole file. A plain string is kept as it is; other content gets a final line break. */
export function toDocument(content: Content): string {
  if (typeof content === 'string') return content
  const { $text } = toSnippet(content)
  return !$text || $text.endsWith('\n') ? $text : `${$text}\n`
}

/** The literal pieces of one line of a template. A value goes between each two. */
type Line = string[]

const linesByTemplate = /* @__PURE__ */ new WeakMap<TemplateStringsArray, Line[]>()

/**
 * The tag for templates. A template that starts with a line break loses its margin and its blank last line.
 * Each line of a value gets the indentation of the line that it is put in. A line of empty values is left out.
 */
export function text(strings: TemplateStringsArray, ...values: Content[]): Snippet {
  if (!strings?.raw) throw new TypeError('text is a tag: write text`…`, without parentheses')
  const parts = values.map(toSnippet)
  const lines: string[] = []
  let position = 0
  for (const pieces of getOrInsert(linesByTemplate, strings, toLines)) {
    const indentation = indentationOf(pieces[0]!)
    let line = pieces[0]!
    for (let i = 1; i < pieces.length; i++) line += indent(parts[position++]!.$text, indentation) + pieces[i]
    const isEmpty = pieces.length > 1 && isBlank(line) && line === pieces.join('')
    if (!isEmpty) lines.push(line)
  }
  const nonEmpty = parts.filter((part) => part.$text)
  return new Snippet(lines.join('\n'), nonEmpty)
}

function toLines(strings: TemplateStringsArray): Line[] {
  const lines: Line[] = [[]]
  for (const [index, string] of strings.entries()) {
    if (string === undefined) throw new SyntaxError(`Write a backslash as \\\\ in the template ${strings.raw[index]}`)
    const [first, ...rest] = string.split('\n')
    lines.at(-1)!.push(first!)
    for (const piece of rest) lines.push([piece])
  }
  // Only the raw text distinguishes a line break in the source file from an escaped `\n`.
  const [firstLine, ...sourceLines] = strings.raw.join('_').split('\n')
  if (!sourceLines.length || !isBlank(firstLine!)) return lines
  lines.shift()
  if (isBlank(sourceLines.at(-1)!)) lines.pop()
  const margin = marginOf(sourceLines)
  return lines.map(([first, ...rest]) => [first!.slice(Math.min(margin, indentationOf(first!).length)), ...rest])
}

function marginOf(lines: string[]): number {
  return Math.min(...lines.filter((line) => !isBlank(line)).map((line) => indentationOf(line).length))
}

/** Leaves empty lines empty. */
function indent(value: string, indentation: string): string {
  return indentation ? value.replace(/\n(?!\r?\n|$)/g, `\n${indentation}`) : value
}

function indentationOf(line: string): string {
  return /^[ \t]*/.exec(line)![0]
}

function isBlank(line: string): boolean {
  return /^[ \t]*$/.test(line)
}
