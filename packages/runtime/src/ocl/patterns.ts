import { invalid } from './invalid.js'
import { fromJava } from '../common/java-pattern.js'

/** Patterns may come from the model's data, so there is no end to them. */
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
