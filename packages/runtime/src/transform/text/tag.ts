import { Snippet, toSnippet, type Content } from './snippet.js'

/** The literal pieces of one line of a template. A value goes between each two. */
type Line = string[]

const linesByTemplate = /* @__PURE__ */ new WeakMap<TemplateStringsArray, Line[]>()

/**
 * The tag for templates. A template that starts with a line break loses its margin and its blank last line.
 * Each line of a value gets the indentation of the line that it is put in. A line of empty values is left out.
 */
export function text(strings: TemplateStringsArray, ...values: Content[]): Snippet {
  if (!strings?.raw) throw new TypeError('text is a tag: write text`…`, without parentheses')
  if (!linesByTemplate.has(strings)) linesByTemplate.set(strings, toLines(strings))
  const parts = values.map(toSnippet)
  const lines: string[] = []
  let position = 0
  for (const pieces of linesByTemplate.get(strings)!) {
    const indentation = indentationOf(pieces[0]!)
    let line = pieces[0]!
    for (let i = 1; i < pieces.length; i++) line += indent(parts[position++]!.$text, indentation) + pieces[i]
    const isEmpty = pieces.length > 1 && isBlank(line) && line === pieces.join('')
    if (!isEmpty) lines.push(line)
  }
  return new Snippet(
    lines.join('\n'),
    parts.filter((part) => part.$text),
  )
}

function toLines(strings: TemplateStringsArray): Line[] {
  const lines: Line[] = [[]]
  for (const [index, string] of strings.entries()) {
    if (string === undefined) throw new SyntaxError(`Write a backslash as \\\\ in the template ${strings.raw[index]}`)
    const [first, ...rest] = string.split('\n')
    lines.at(-1)!.push(first!)
    for (const piece of rest) lines.push([piece])
  }
  // The raw text tells the layout of the source file from a `\n` that is meant.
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
