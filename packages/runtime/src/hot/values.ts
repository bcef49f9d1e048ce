import type { Converter, ValueType } from '../core/descriptors.js'
import { codecOf } from '../common/values/codec.js'

/** What a value becomes when its attribute gets another type: itself if it fits, or one that reads the same, or nothing. */
export function convert(value: unknown, from: ValueType, to: ValueType): unknown {
  if (from === to || to === 'object' || (isConverter(from) && isConverter(to) && from.parse === to.parse)) return value
  if (!isConverter(to) && attempt(() => codecOf(to).print(value)) !== undefined) return value
  return attempt(() => {
    const text = textOf(value, from)
    const converted = codecOf(to).parse(text)
    return textOf(converted, to) === text ? converted : undefined
  })
}

function isConverter(type: ValueType): type is Converter {
  return typeof type === 'object' && 'parse' in type
}

/** Not as in files, where the same number is `1` in one type and `1.0` in another. */
function textOf(value: unknown, type: ValueType): string {
  return typeof value === 'object' || isConverter(type) ? codecOf(type).print(value) : String(value)
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch {
    return undefined
  }
}
