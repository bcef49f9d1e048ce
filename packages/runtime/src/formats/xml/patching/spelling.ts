// Between values and their spelling in XML.

const NAMED: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>', '&quot;': '"', '&apos;': "'" }
/** What spells one character. */
const UNIT = /&#?\w+;|\r\n|[^]/gu

export type EscapeContext = 'attribute' | 'text'

export function unescape(spelling: string, context: EscapeContext): string {
  return spelling.replace(/&#?\w+;|\r\n|[\t\r\n]/g, (unit) => characterOf(unit, context))
}

/** Spells `value`, and keeps the old spelling of the start and the end that it shares with the old value. */
export function respell(old: string, value: string, context: EscapeContext, escape: (text: string) => string): string {
  const units = old.match(UNIT) ?? []
  const [was, is] = [units.map((unit) => characterOf(unit, context)), [...value]]
  const shortest = Math.min(was.length, is.length)
  let [head, tail] = [0, 0]
  while (head < shortest && was[head] === is[head]) head++
  while (head + tail < shortest && was.at(-1 - tail) === is.at(-1 - tail)) tail++
  const middle = escape(is.slice(head, is.length - tail).join(''))
  const spelling = units.slice(0, head).join('') + middle + units.slice(units.length - tail).join('')
  // The characters on both sides of a joint may mean something else together.
  const isSound = unescape(spelling, context) === value && !(context === 'text' && spelling.includes(']]>'))
  return isSound ? spelling : escape(value)
}

function characterOf(unit: string, context: EscapeContext): string {
  if (unit.startsWith('&#')) return String.fromCodePoint(Number(unit.slice(2, -1).replace('x', '0x')))
  if (unit.startsWith('&')) return NAMED[unit] ?? unit
  if (context === 'attribute') return /^[\t\r\n]/.test(unit) ? ' ' : unit
  return unit.startsWith('\r') ? '\n' : unit
}
