// How emfjson-jackson spells classes, keys and maps.

import type { Feature } from '../../core/descriptors.js'
import type { Field, ClassLayout } from '../../documents/class-layout.js'
import { escapeName } from '../../documents/paths/key-predicates.js'
import { unescapeUri } from '../../common/uri.js'

export const CLASS_KEY = 'eClass'
export const REFERENCE_KEY = '$ref'
export const ID_KEY = '@id'

/** The URI of the class in its metamodel, which starts from the outermost package. */
export function classUriOf(
  { descriptor }: Pick<ClassLayout, 'descriptor'>,
  namespaceOf = (nsURI: string) => nsURI,
): string {
  let path = escapeName(descriptor.name)
  let owner = descriptor.package
  for (; owner.parent; owner = owner.parent) path = `${escapeName(owner.name)}/${path}`
  return `${namespaceOf(owner.nsURI)}#//${path}`
}

/** A package's own URI may have a `#` in it, and a path has none. */
export function parseClassUri(uri: string): [nsURI: string, path: string[]] | undefined {
  const hash = uri.lastIndexOf('#')
  const fragment = uri.slice(hash + 1)
  if (hash < 0 || !/^\/\d*\/./.test(fragment)) return undefined
  return [uri.slice(0, hash), fragment.split('/').slice(2).map(unescapeUri)]
}

const javaKeys = /* @__PURE__ */ new WeakMap<ClassLayout, Map<string, Field>>()

/** The fields by the other keys that annotations give them. A feature's own name always means that feature. */
export function javaKeysOf(layout: ClassLayout): ReadonlyMap<string, Field> {
  let keys = javaKeys.get(layout)
  if (keys) return keys
  const fields = [...layout.fields.values()].filter(({ feature }) => !feature.computed && annotatedKeyOf(feature))
  const isFree = (field: Field, key: string) =>
    !layout.fields.has(key) &&
    !isReserved(key) &&
    fields.every((other) => other === field || annotatedKeyOf(other.feature) !== key)
  const entries = fields.map((field): [string, Field] => [annotatedKeyOf(field.feature)!, field])
  javaKeys.set(layout, (keys = new Map(entries.filter(([key, field]) => isFree(field, key)))))
  return keys
}

/** The name of the feature that a member with this key gives. */
export function nameFor(layout: ClassLayout, key: string): string {
  return (javaKeysOf(layout).get(key) ?? layout.formerFields?.get(key))?.name ?? key
}

export function keyOf(layout: ClassLayout, field: Field): string {
  const key = annotatedKeyOf(field.feature)
  return key && javaKeysOf(layout).get(key) === field ? key : field.name
}

export function isReserved(key: string): boolean {
  return key === CLASS_KEY || key === ID_KEY || key === REFERENCE_KEY
}

function annotatedKeyOf({ jsonName, xmlName }: Feature): string | undefined {
  return jsonName ?? xmlName
}

/** The two features of a map entry whose key is text. A map of those is a JSON object. */
export function mapFieldsOf({ descriptor, fields }: ClassLayout): [key: Field, value: Field] | undefined {
  const key = fields.get('key')
  const value = fields.get('value')
  const isMap =
    descriptor.mapEntry && key?.feature.type === 'string' && !key.feature.many && value && !value.feature.computed
  return isMap ? [key, value] : undefined
}
