/** What people and other languages write where JSON has something else, by the text at the fault. */
const SLIPS: readonly [RegExp, string][] = [
  [/^(\/[/*]|#)/, 'JSON has no comments'],
  [/^'/, 'text takes double quotes'],
  [/^[+-]?(NaN|Infinity)\b/, 'write NaN and Infinity as text, in double quotes'],
  [/^(True|False|None|undefined|TRUE|FALSE|NULL)\b/, 'its only words are true, false and null'],
]

/** Names the cause of a fault at `offset`, where the parser `expected` something else. */
export function causeAt(text: string, offset: number, expected: string): string {
  const rest = text.slice(offset, offset + 12)
  if (expected === 'a valid escape') return `expected ${expected}; write a backslash as \\\\`
  if (expected === 'a closing quote')
    return `expected ${expected}${/^[\r\n]/.test(rest) ? '; write a line break as \\n' : ''}`
  const before = text.slice(Math.max(offset - 200, 0), offset)
  if (/^[\]}]/.test(rest) && /,\s*$/.test(before)) return `no comma may stand before ${rest[0]}`
  if (/^\d/.test(rest) && before.endsWith('0')) return 'a number cannot start with 0'
  if (expected === 'the end of the file' && /^[[{]/.test(rest))
    return 'a second value starts here; put several roots into one array'
  return SLIPS.find(([pattern]) => pattern.test(rest))?.[1] ?? `expected ${expected}`
}
