// Converts between values and their spelling in XML, which may have entity and character references.

import { append } from '../../../common/collections.js'

const NAMED: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&apos;': "'" }
/** The spelling of one character. */
const UNIT = /&#?\w+;|\r\n|[^]/gu

/** The characters that end a line, a word and a character. Unchanged text is matched in that order. */
const ENDINGS = [/\n/, /\s/, /[^]/]

export type EscapeContext = 'attribute' | 'text'

export function unescape(spelling: string, context: EscapeContext): string {
  return spelling.replace(/&#?\w+;|\r\n|[\t\r\n]/g, (unit) => characterOf(unit, context))
}

/** Spells `value`, and keeps the old spelling of all that it shares with the old value. */
export function respell(old: string, value: string, context: EscapeContext, escape: (text: string) => string): string {
  const units = old.match(UNIT) ?? []
  const [was, is] = [units.map((unit) => characterOf(unit, context)), [...value]]
  const shortest = Math.min(was.length, is.length)
  let [head, tail] = [0, 0]
  while (head < shortest && was[head] === is[head]) head++
  while (head + tail < shortest && was.at(-1 - tail) === is.at(-1 - tail)) tail++
  const middle = spellLike(units.slice(head, units.length - tail), is.slice(head, is.length - tail), context, escape)
  const joined = units.slice(0, head).join('') + middle + units.slice(units.length - tail).join('')
  const spelling = context === 'text' ? joined.replaceAll(']]>', ']]&gt;') : joined
  // A carriage return and a line feed that were apart would be read as one line break.
  return unescape(spelling, context) === value ? spelling : escape(value)
}

/** Takes the spelling of each line from an equal old line, then that of the remaining words, then of characters. */
function spellLike(
  units: string[],
  characters: string[],
  context: EscapeContext,
  escape: (text: string) => string,
): string {
  let olds = [units]
  /** A string has been spelled, and an array holds characters that have not. */
  let parts: (string | string[])[] = [characters]
  for (const ending of units.length ? ENDINGS : []) {
    const unused = new Set(olds.flatMap((old) => splitAfter(old, (unit) => ending.test(characterOf(unit, context)))))
    const pools = new Map<string, string[][]>()
    for (const old of [...unused].reverse()) {
      const key = unescape(old.join(''), context)
      append(pools, key, old)
    }
    const match = (piece: string[]) => {
      const old = pools.get(piece.join(''))?.pop()
      return old && unused.delete(old) ? old.join('') : piece
    }
    parts = parts.flatMap((part) =>
      typeof part === 'string' ? part : splitAfter(part, (char) => ending.test(char)).map(match),
    )
    olds = [...unused]
  }
  return parts.map((part) => (typeof part === 'string' ? part : escape(part.join('')))).join('')
}

function splitAfter(items: readonly string[], isEnd: (item: string) => boolean): string[][] {
  const pieces: string[][] = []
  for (const [index, item] of items.entries())
    if (index && !isEnd(items[index - 1]!)) pieces.at(-1)!.push(item)
    else pieces.push([item])
  return pieces
}

function characterOf(unit: string, context: EscapeContext): string {
  if (unit.startsWith('&#')) return String.fromCodePoint(Number(unit.slice(2, -1).replace('x', '0x')))
  if (unit.startsWith('&')) return NAMED[unit] ?? unit
  if (context === 'attribute') return /^[\t\r\n]/.test(unit) ? ' ' : unit
  return unit.startsWith('\r') ? '\n' : unit
}
