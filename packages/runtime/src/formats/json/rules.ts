// What holds for all JSON that is written, in a new document or in a loaded one.

import type { EObject } from '../../core/eobject.js'
import { layoutOf, type ClassLayout, type Field } from '../../documents/class-layout.js'
import { messageOf } from '../../common/errors.js'
import { idOf } from '../../documents/ids.js'
import { LEFT_OUT, type Saver } from '../../documents/saving/saver.js'
import { getValue } from '../../core/access.js'
import { isPlaceholder } from '../../objects/placeholder.js'
import { printDate } from '../../common/values/dates.js'
import { isReserved, keyOf, mapFieldsOf } from './conventions.js'
import { jsonOf, printAny } from './values.js'

export function checkedKeyOf(saver: Saver, owner: EObject, form: ClassLayout, field: Field): string {
  const key = keyOf(form, field)
  if (isReserved(key)) saver.refuse(owner, `the format keeps the name of ${field.label} for its own use`)
  return key
}

/** The JSON for one value of an attribute. */
export function printValue(saver: Saver, owner: EObject, field: Field, value: unknown): string {
  if (value == null) return 'null'
  if (field.type !== 'object') {
    const spelling = saver.print(owner, field, value)
    // Java reads no zone, and a server's own is UTC.
    return jsonOf(field, field.type === 'date' ? printDate(value as Date, 0) : spelling)
  }
  try {
    return printAny(value)
  } catch (error) {
    return saver.refuse(owner, `${field.label} has a wrong value: ${messageOf(error)}`)
  }
}

/** The format leaves containers out, but nothing else would tell of one that is not loaded. */
export function containerFieldOf(saver: Saver, root: EObject, form: ClassLayout): Field | undefined {
  return root.$$container && isPlaceholder(root.$$container) ? saver.containerFieldOf(root, form) : undefined
}

export interface PlainMap {
  readonly keys: readonly string[]
  readonly valueField: Field
}

/** A list of children as a JSON object, unless they are no entries of a map, or that would lose something of them. */
export function plainMapOf(saver: Saver, field: Field, entries: readonly EObject[]): PlainMap | undefined {
  const form = entries[0] && layoutOf(entries[0].$$class)
  const fields = form?.key === field.target && mapFieldsOf(form)
  if (!form || !fields || !fields.every((each) => form.persistent.includes(each))) return undefined
  if (!entries.every((entry) => entry?.$$class === form.info)) return undefined
  const [keyField, valueField] = fields
  const keys = entries.map((entry) => getValue(entry, keyField.feature))
  const isPlain = (entry: EObject, i: number) =>
    typeof keys[i] === 'string' &&
    idOf(entry) === undefined &&
    !saver.isElsewhere(entry) &&
    form.persistent.every((each) => fields.includes(each) || saver.valueOf(entry, each) === LEFT_OUT) &&
    !(valueField.feature.setFlag && saver.valueOf(entry, valueField) === LEFT_OUT)
  return entries.every(isPlain) && new Set(keys).size === keys.length
    ? { keys: keys as string[], valueField }
    : undefined
}
