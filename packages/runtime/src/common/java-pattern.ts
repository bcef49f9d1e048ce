// OCL's regular expressions are Java's. This translates them, at build time for literals and else at run time.

const SPACE = ' \\t-\\r'
const PUNCTUATION = '!-\\/:-@\\[-\\x60\\{-~'

/** The members of Java's classes, which are ASCII where JavaScript's are not. */
const CLASSES: Record<string, string> = {
  s: SPACE,
  h: '\\t\\p{Zs}',
  v: '\\n-\\r\\x85\\u2028\\u2029',
  Lower: 'a-z',
  Upper: 'A-Z',
  ASCII: '\\0-\\x7f',
  Alpha: 'a-zA-Z',
  Digit: '0-9',
  Alnum: 'a-zA-Z0-9',
  Punct: PUNCTUATION,
  Graph: '!-~',
  Print: ' -~',
  Blank: ' \\t',
  Cntrl: '\\0-\\x1f\\x7f',
  XDigit: '0-9a-fA-F',
  Space: SPACE,
  javaLowerCase: '\\p{Lowercase}',
  javaUpperCase: '\\p{Uppercase}',
}
const ANCHORS: Record<string, string> = { A: '(?<![^])', z: '(?![^])', Z: '(?=\\n?(?![^]))', a: '\\x07', e: '\\x1b' }
const TOKEN =
  /\\Q[^]*?(?:\\E|$)|\\[pP](?:\{[^}]*\}|\w)|\\u[\da-fA-F]{4}|\\x[\da-fA-F]{2}|\\0[0-7]{1,3}|\\c\w|\\k<\w+>|\\[^]|\(\?(?:<\w+>|<?[=!]|[^])|\{\d+(?:,\d*)?\}|\[\^?|&&|[^]/gu

/** Escapes literal text, including whatever could end a string, a comment or a script in generated code. */
function plain(text: string): string {
  return text.replace(/[^\w !%&,:;=>~]/gu, (char) =>
    /[$()*+.?[\\\]^{|}]/.test(char) ? `\\${char}` : `\\u{${char.codePointAt(0)!.toString(16)}}`,
  )
}

/** The members of the class that an escape names, and whether it means all others. */
function classOf(token: string): [members: string, isNegated: boolean] | undefined {
  if (!/^\\[shvp]/i.test(token)) return undefined
  const name = /^\\p/i.test(token) ? token.slice(2).replace(/^\{(Is)?|\}$/g, '') : token[1]!.toLowerCase()
  if (!/^[\w=]+$/.test(name)) throw new Error(`${token} names no class`)
  const isScript = /^(Latin|Greek|Cyrillic|Han|Arabic|Hebrew)$/.test(name)
  const members = Object.hasOwn(CLASSES, name) ? CLASSES[name]! : `\\p{${isScript ? 'Script=' : ''}${name}}`
  return [members, /[A-Z]/.test(token[1]!)]
}

function escaped(token: string): string {
  if (token.startsWith('\\Q')) return plain(token.slice(2).replace(/\\E$/, ''))
  if (token.startsWith('\\0')) return plain(String.fromCharCode(parseInt(token.slice(1), 8)))
  return ANCHORS[token.slice(1)] ?? (/^\\[a-z\d]/i.test(token) ? token : plain(token.slice(1)))
}

/** Java's classes nest, and `&&` intersects them. `tokens` is the rest of the pattern, backwards. */
function characterClass(opening: string, tokens: string[]): string {
  const operands: string[] = []
  let [members, others] = ['', [] as string[]]
  for (let isFirst = true; ; isFirst = false) {
    const token = tokens.pop()
    if (token === undefined) throw new Error('a [ has no ]')
    const named = classOf(token)
    if (token === '&&' || (token === ']' && !isFirst)) {
      const isSimple = token === ']' && !operands.length && !others.length
      if (isSimple) return `${opening}${members}]`
      operands.push(`(?:${[`[${members}]`, ...others].join('|')})`)
      if (token === ']') break
      ;[members, others] = ['', []]
    } else if (token.startsWith('[')) others.push(characterClass(token, tokens))
    else if (named?.[1]) others.push(`[^${named[0]}]`)
    else if (named) members += named[0]
    else if (token === '-') {
      const isRange =
        members &&
        !/\\[dDwW]$|\\p\{[\w=]+\}$|-(\\u\{\w+\}|\\?.)$/.test(members) &&
        !/^(\]|\[|\\[dwshvp])/i.test(tokens.at(-1) ?? ']')
      members += isRange ? '-' : plain('-')
    } else members += token.startsWith('\\') ? escaped(token) : plain(token)
  }
  const all = operands.map((operand) => `(?=${operand})`).join('')
  return opening === '[' ? `(?:${all}[^])` : `(?:(?!${all})[^])`
}

/** Throws if the pattern is faulty, or needs what JavaScript lacks. */
export function fromJava(pattern: string, whole: boolean): RegExp {
  const [prefix = '', flags = ''] = /^\(\?([imsu]+)\)/.exec(pattern) ?? []
  const tokens: string[] = (pattern.slice(prefix.length).match(TOKEN) ?? []).reverse()
  let source = ''
  for (let token; (token = tokens.pop()) !== undefined;) {
    const named = classOf(token)
    const isQuantifier = /^([*+?]|\{\d.*)$/.test(token)
    if (isQuantifier && tokens.at(-1) === '+') throw new Error('JavaScript has no possessive quantifiers')
    if (/^\(\?[^:=!<]/.test(token)) throw new Error(`JavaScript has no groups that start with ${token}`)
    if (named) source += `[${named[1] ? '^' : ''}${named[0]}]`
    else if (token.startsWith('[')) source += characterClass(token, tokens)
    else if (token.startsWith('\\')) source += escaped(token)
    else source += isQuantifier || /^[().|^$]/.test(token) ? token : plain(token)
  }
  const allFlags = [...new Set(`${flags}u`)].join('')
  try {
    // Compiled unanchored first, so that a stray parenthesis cannot pair with one that anchoring adds.
    const inner = new RegExp(source, allFlags)
    if (!whole) return inner
  } catch (error) {
    throw new Error((error as Error).message.replace(/^.*: /s, '').toLowerCase())
  }
  return new RegExp(flags.includes('m') ? `(?<![^])(?:${source})(?![^])` : `^(?:${source})$`, allFlags)
}
