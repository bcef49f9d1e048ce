import type { EObject } from '../../../core/eobject.js'
import { offsetOf, stampOf } from '../../../objects/origin.js'
import { addressOf } from '../../../objects/placeholder.js'
import { identityOf } from '../../../common/values/identity.js'
import type { Field } from '../../class-layout.js'
import { entryRulesOf } from '../../entries.js'
import type { Reading } from '../../original.js'

/** What two values of an attribute that a file spells alike have in common. */
export function attributeKeyOf({ type, feature }: Pick<Field, 'type'> & Partial<Field>, value: unknown): unknown {
  if (type === 'featureMap' && feature?.mapped) return entryRulesOf(feature)!.keyOf(value, attributeKeyOf)
  if (Object.is(value, -0)) return '\0-0'
  if (type !== 'object' || typeof value !== 'object' || !value) return identityOf(type, value) ?? undefined
  try {
    return `\0${JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `\0${part}` : part))}`
  } catch {
    return value
  }
}

/** The object that a placeholder has been found to stand for, or else the value itself. */
export function resolved(object: EObject): EObject {
  return addressOf(object)?.target ?? object
}

export function isTwinOf(twin: EObject, object: EObject | undefined, { original }: Reading): boolean {
  const place = object && stampOf(object)
  return place?.origin === original && place.offset === offsetOf(twin)
}
