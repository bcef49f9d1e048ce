// How emfjson-jackson spells classes and maps.

import type { Field, ClassForm } from '../../documents/class-form.js'
import { escapeName } from '../../documents/paths/key-predicates.js'
import { unescapeUri } from '../../documents/uri.js'

export const CLASS_KEY = 'eClass'
export const REFERENCE_KEY = '$ref'
export const ID_KEY = '@id'

/** The URI of the class in its metamodel, which starts from the outermost package. */
export function classUriOf({ facts }: ClassForm): string {
  let path = escapeName(facts.name)
  let owner = facts.package
  for (; owner.parent; owner = owner.parent) path = `${escapeName(owner.name)}/${path}`
  return `${owner.nsURI}#//${path}`
}

/** A package's own URI may have a `#` in it, and a path has none. */
export function parseClassUri(uri: string): [nsURI: string, path: string[]] | undefined {
  const hash = uri.lastIndexOf('#')
  const fragment = uri.slice(hash + 1)
  if (hash < 0 || !/^\/\d*\/./.test(fragment)) return undefined
  return [uri.slice(0, hash), fragment.split('/').slice(2).map(unescapeUri)]
}

/** The two features of a map entry whose key is text. A map of those is a JSON object. */
export function mapFieldsOf({ facts, fields }: ClassForm): [key: Field, value: Field] | undefined {
  const key = fields.get('key')
  const value = fields.get('value')
  const isMap =
    facts.mapEntry && key?.feature.type === 'string' && !key.feature.many && value && !value.feature.computed
  return isMap ? [key, value] : undefined
}
