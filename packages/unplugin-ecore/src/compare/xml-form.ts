import { detailOf, EXTENDED_METADATA } from '../compiler/model/queries.js'
import type { Class, Feature, Package } from '../compiler/model/types.js'
import * as changes from './catalogue.js'
import type { Tell } from './change.js'

const KEYS = ['name', 'kind', 'namespace', 'wildcards', 'qualified']

/** What the annotations of an XML Schema say of a part. Names with a colon, as of wildcards, stand in no file. */
export function compareXmlForm<T extends Package | Class | Feature>(
  tell: Tell,
  [old, now]: readonly [T, T],
  label: string,
  isInFiles: boolean,
): void {
  const key = KEYS.find((key) => {
    const [before, after] = [old, now].map((part) => detailOf(part, EXTENDED_METADATA, key))
    if (key !== 'name') return before !== after
    return (before ?? after) !== undefined && (before ?? old.name) !== (after ?? now.name) && !before?.includes(':')
  })
  const hadForm = old.kind === 'package' || old.annotations.some(({ source }) => source === EXTENDED_METADATA)
  if (key) tell(now.at, changes.formChanged(label, `XML ${key}`, isInFiles && hadForm))
}
