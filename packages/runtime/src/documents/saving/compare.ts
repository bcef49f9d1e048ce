// Tells whether a feature of an object has the values of its baseline.

import { identityOf } from '../../common/values/identity.js'
import { valuesOf } from '../../core/access.js'
import type { Fields } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import { addressOf } from '../../objects/placeholder.js'
import { layoutOf, type Field } from '../class-layout.js'
import { entryRulesOf } from '../entries.js'
import { impliedValuesOf } from '../link-state.js'
import type { ObjectState } from './object-state.js'
import type { OriginalReferences } from './original-references.js'
import type { Saver } from './saver.js'

export class BaselineComparison {
  private readonly saver: Saver
  private readonly references: OriginalReferences

  constructor(saver: Saver, references: OriginalReferences) {
    this.saver = saver
    this.references = references
  }

  isAsLoaded(state: ObjectState, field: Field): boolean {
    if (!field.saved) return this.storesTheSame(state, field)
    // A dialect computes what is saved of this feature from several stored ones.
    const { object, baseline } = state
    const views = layoutOf(object.$$class).persistent.filter(({ saved }) => saved)
    if (views.every((view) => this.storesTheSame(state, view))) return true
    const viewOf = (owner: EObject) => [field.saved!(owner as never) ?? []].flat()
    return this.areSame(state, field, viewOf(baseline!), viewOf(object))
  }

  private storesTheSame(state: ObjectState, field: Field): boolean {
    const { feature } = field
    const { slot, setFlag, container } = feature
    const [baseline, object] = [state.baseline as Fields, state.object as Fields]
    if (setFlag && !baseline[setFlag] !== !object[setFlag]) return false
    if (container) {
      const place = state.sourceMap!.placeOf(state.node)
      const loaded = place.containment?.opposite === feature.key ? [place.container] : []
      return this.areSame(state, field, loaded, valuesOf(object, feature))
    }
    // One object in both may be a placeholder or a child that has left the file, so that needs a closer look.
    const isHeld = !field.codec && !feature.many && object[slot] !== undefined
    if (!isHeld && Object.is(baseline[slot], object[slot])) return true
    return this.areSame(state, field, valuesOf(baseline, feature), valuesOf(object, feature))
  }

  private areSame(state: ObjectState, field: Field, loaded: readonly unknown[], present: readonly unknown[]): boolean {
    const implied =
      field.feature.opposite && loaded.length < present.length && impliedValuesOf(state.object, field.feature)
    const values = implied ? present.filter((value) => !implied.has(value as EObject)) : present
    if (loaded.length !== values.length) return false
    for (let i = 0; i < values.length; i++) if (!this.isSame(state, field, loaded[i], values[i])) return false
    return true
  }

  private isSame({ object, sourceMap }: ObjectState, field: Field, loaded: unknown, value: unknown): boolean {
    if (field.codec) return isSameData(field, loaded, value)
    const [baseline, target] = [
      field.saved ? sourceMap!.objectFor(loaded as EObject) : (loaded as EObject),
      value as EObject,
    ]
    // The usual case, in which neither is a placeholder.
    if (baseline === target && !addressOf(target)) return !field.feature.containment || !this.saver.isElsewhere(target)
    if (addressOf(target)) this.saver.checkPlaceholder(object, field, target)
    if (field.feature.containment && !addressOf(baseline) === this.saver.isElsewhere(target)) return false
    return this.references.isSame(baseline, target, sourceMap!)
  }
}

function isSameData(field: Field, loaded: unknown, value: unknown): boolean {
  if (loaded instanceof Date && value instanceof Date) return loaded.getTime() === value.getTime()
  return Object.is(loaded, value) || Object.is(attributeKeyOf(field, loaded), attributeKeyOf(field, value))
}

/** A key that is equal for two values of an attribute if a file would spell them alike. */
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
