// Path segments that pick a child by the values of its keys: `@items[name='a',tags=['b','c']]`.

import type { EObject } from '../../core/eobject.js'
import { valuesOf } from '../../core/access.js'
import { layoutOf } from '../class-layout.js'
import type { Renames } from '../former-names.js'
import { escapeUri, unescapeUri } from '../../common/uri.js'

const RESERVED = /[^!$(-+\-.\d;=?-~\x7f-\uffff]/g

/** The text between the brackets for this object, or `undefined` if its class lacks one of the keys. */
export function predicateOf(object: EObject, keys: readonly string[]): string | undefined {
  const { fields } = layoutOf(object.$$class)
  const parts: string[] = []
  for (const key of keys) {
    const { feature, codec } = fields.get(key) ?? {}
    if (!feature || !codec) return undefined
    const values = valuesOf(object, feature).map((value) =>
      value == null ? 'null' : `'${escapeName(codec.print(value))}'`,
    )
    parts.push(`${key}=${feature.many ? `[${values.join()}]` : (values[0] ?? 'null')}`)
  }
  return parts.join()
}

/** A predicate as `predicateOf` would write it, and the keys that it names. */
export function parsePredicate(text: string): { predicate: string; keys: string[] } {
  const quoted = /'[^']*'|"[^"]*"/g
  return {
    predicate: text.replace(quoted, (value) => `'${escapeName(unescapeUri(value.slice(1, -1)))}'`),
    keys: text
      .replace(quoted, '')
      .split(',')
      .flatMap((part) => (part.includes('=') ? part.slice(0, part.indexOf('=')) : [])),
  }
}

/** A parsed predicate for objects like `sample`, with the present names of keys and literals. It adds to `renames`. */
export function withPresentNames(predicate: string, sample: EObject, renames: Renames): string {
  const { fields, formerFields } = layoutOf(sample.$$class)
  return predicate.replace(/([^,=]+)=(\[(?:'[^']*'|[^\]'])*\]|'[^']*'|null)/g, (part, key: string, values: string) => {
    const field = formerFields?.get(key) ?? fields.get(key)
    if (!field) return part
    if (field.name !== key) renames.push([key, field.label])
    const present = values.replace(/'([^']*)'/g, (quoted, value: string) => {
      const renamed = field.formerLiterals?.get(unescapeUri(value))
      if (renamed) renames.push([unescapeUri(value), renamed.literal])
      return renamed ? `'${escapeName(renamed.literal)}'` : quoted
    })
    return `${field.name}=${present}`
  })
}

/** Escapes what EMF escapes of a name or value in a path. */
export function escapeName(text: string): string {
  return escapeUri(text, RESERVED)
}
