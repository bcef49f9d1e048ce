// Which features of an object differ from its twin's.

import type { Fields } from '../../../core/class-info.js'
import type { EObject } from '../../../core/eobject.js'
import { valuesOf } from '../../../core/access.js'
import { originOf } from '../../../objects/origin.js'
import { addressOf } from '../../../objects/placeholder.js'
import { layoutOf, type Field } from '../../class-layout.js'
import { impliedValuesOf } from '../../implied-ends.js'
import type { Saver } from '../saver.js'
import { attributeKeyOf, isTwinOf, resolved } from './same-values.js'
import type { StatedReferences } from './stated-references.js'
import type { Subject } from './subject.js'

export class Comparison {
  private readonly saver: Saver
  private readonly references: StatedReferences

  constructor(saver: Saver, references: StatedReferences) {
    this.saver = saver
    this.references = references
  }

  isAsLoaded(subject: Subject, field: Field): boolean {
    if (this.storesTheSame(subject, field) && !field.saved) return true
    if (!field.saved) return false
    // Such a feature is saved as a view of several.
    const { object, twin } = subject
    const views = layoutOf(object.$$class).persistent.filter(({ saved }) => saved)
    if (views.every((view) => this.storesTheSame(subject, view))) return true
    const viewOf = (owner: EObject) => [field.saved!(owner as never) ?? []].flat()
    return this.areSame(subject, field, viewOf(twin!), viewOf(object))
  }

  private storesTheSame(subject: Subject, field: Field): boolean {
    const { feature } = field
    const { slot, setFlag, container } = feature
    const [twin, object] = [subject.twin as Fields, subject.object as Fields]
    if (setFlag && !twin[setFlag] !== !object[setFlag]) return false
    if (!container && Object.is(twin[slot], object[slot])) return true
    if (container || feature.mapped)
      return this.areSame(subject, field, valuesOf(twin, feature), valuesOf(object, feature))
    const [loaded, present] = [twin[slot], object[slot]]
    if (feature.many) return this.areSame(subject, field, (loaded ?? []) as unknown[], (present ?? []) as unknown[])
    if (loaded != null && present != null) return this.isSame(subject, field, loaded, present)
    return this.areSame(subject, field, valuesOf(twin, feature), valuesOf(object, feature))
  }

  private areSame(subject: Subject, field: Field, loaded: readonly unknown[], present: readonly unknown[]): boolean {
    const implied =
      field.feature.opposite && loaded.length < present.length && impliedValuesOf(subject.object, field.feature)
    const values = implied ? present.filter((value) => !implied.has(value as EObject)) : present
    if (loaded.length !== values.length) return false
    for (let i = 0; i < values.length; i++) if (!this.isSame(subject, field, loaded[i], values[i])) return false
    return true
  }

  private isSame({ object, reading }: Subject, field: Field, loaded: unknown, value: unknown): boolean {
    if (field.codec) return isSameData(field, loaded, value)
    const [twin, target] = [loaded as EObject, value as EObject]
    // The usual case, in which neither is a placeholder.
    if (isTwinOf(twin, target, reading!) && originOf(twin) === reading!.log)
      return !field.feature.containment || !this.saver.isElsewhere(target)
    if (addressOf(target)) this.saver.checkPlaceholder(object, field, target)
    if (field.feature.containment && !addressOf(resolved(twin)) === this.saver.isElsewhere(target)) return false
    return this.references.isSame(twin, target, reading!)
  }
}

function isSameData(field: Field, loaded: unknown, value: unknown): boolean {
  if (loaded instanceof Date && value instanceof Date) return loaded.getTime() === value.getTime()
  return Object.is(loaded, value) || Object.is(attributeKeyOf(field, loaded), attributeKeyOf(field, value))
}
