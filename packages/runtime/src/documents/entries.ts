// The operations that documents need on feature maps. The descriptor of a feature map carries their implementation,
// so that a model without one does not bundle it.

import type { EObject } from '../core/eobject.js'
import type { Feature } from '../core/descriptors.js'
import type { ClassLayout, Field } from './class-layout.js'
import type { Registry } from './registry.js'

export interface EntryRules {
  /** The field for a value that a file gives to a view, or with a name, to a map. `holds` is the class of that value. */
  fieldFor(layout: ClassLayout, field: Field, registry: Registry, name?: string, holds?: ClassLayout): Field | undefined
  /** The field and the value of an entry. Returns `undefined` for anything else. */
  open(entry: unknown): [field: Field, value: unknown] | undefined
  /** A key that is equal for two entries that a file would write alike. */
  keyOf(entry: unknown, keyOfValue: (field: Pick<Field, 'type'>, value: unknown) => unknown): unknown
  /** Replaces placeholders in the entries of a view's map. */
  retarget(owner: EObject, view: Feature, targets: ReadonlyMap<EObject, EObject>): void
}

export function entryRulesOf({ mapped }: Feature): EntryRules | undefined {
  return mapped as EntryRules | undefined
}
