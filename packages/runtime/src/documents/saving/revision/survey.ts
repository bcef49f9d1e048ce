// Goes through the objects that are being saved, and finds the features that differ from what was loaded.

import type { Fields } from '../../../core/class-info.js'
import type { EObject } from '../../../core/eobject.js'
import { valuesOf } from '../../../core/access.js'
import { rulesOf } from '../../../core/map-rules.js'
import { offsetOf } from '../../../objects/origin.js'
import { layoutOf, type ClassLayout, type Field } from '../../class-layout.js'
import { idOf } from '../../ids.js'
import { impliedValuesOf } from '../../implied-ends.js'
import type { Reading } from '../../original.js'
import { isUnusual } from '../../reading.js'
import { LEFT_OUT, type Saver } from '../saver.js'
import type { Comparison } from './compare.js'
import { markDirty, statementsFor, type Subject } from './subject.js'
import { Suspects } from './suspects.js'

export interface SurveyOptions {
  readonly saver: Saver
  readonly comparison: Comparison
  /** That of the document itself. */
  readonly base: Reading | undefined
  readonly hasSameRoots: boolean
  readingOf(object: EObject): Reading | undefined
  /** The field by which a root names its container in this format. */
  containerFieldOf(root: EObject, form: ClassLayout): Field | undefined
}

const NONE: readonly EObject[] = []

export class Survey {
  readonly subjects = new Map<EObject, Subject>()
  readonly byTwin = new Map<EObject, Subject>()
  private readonly options: SurveyOptions
  private readonly suspects = new Map<ClassLayout, Suspects>()

  constructor(options: SurveyOptions) {
    this.options = options
    const pending: Subject[] = []
    this.addSubjects(options.saver.roots, undefined, options.hasSameRoots, pending)
    for (let subject; (subject = pending.pop());) {
      const form = layoutOf(subject.object.$$class)
      const suspects = this.suspectsOf(subject, form)
      this.compare(subject, form, suspects)
      for (const field of suspects) {
        if (!field.feature.containment && !field.feature.mapped) continue
        const children = this.childrenOf(subject, field)
        if (children.length)
          this.addSubjects(children, subject, subject.keepsPosition && !subject.changed?.has(field), pending)
      }
    }
  }

  /** Has a feature written anew. */
  change(subject: Subject, field: Field): void {
    if (!subject.changed?.has(field)) (subject.changed ??= new Map()).set(field, this.valueOf(subject, field))
    markDirty(subject)
  }

  private addSubjects(
    objects: readonly EObject[],
    parent: Subject | undefined,
    keepsPosition: boolean,
    into: Subject[],
  ): void {
    const { base, readingOf } = this.options
    const depth = parent ? parent.depth + 1 : 0
    let lastOffset = -1
    for (const object of objects) {
      const reading = readingOf(object)
      const offset = offsetOf(object)
      const { twin, statements = [] } = reading?.log.accounts.get(offset) ?? {}
      const isAtHome = !!twin && (parent ? twin.$$container === parent.twin : reading === base)
      const isInOrder = isAtHome && twin.$$feature?.name === (parent && object.$$feature?.name) && offset > lastOffset
      if (isInOrder) lastOffset = offset
      const isDisplaced = !isInOrder || !!parent?.isDisplaced
      const subject: Subject = {
        object,
        parent,
        depth,
        reading,
        twin,
        statements,
        changed: undefined,
        implied: undefined,
        isDisplaced,
        keepsPosition,
        isDirty: false,
      }
      this.subjects.set(object, subject)
      if (twin) this.byTwin.set(twin, subject)
      into.push(subject)
    }
  }

  private suspectsOf({ object, twin }: Subject, form: ClassLayout): readonly Field[] {
    if (twin?.$$class !== form.info || this.options.saver.writesDefaults) return form.stored
    let suspects = this.suspects.get(form)
    if (!suspects) this.suspects.set(form, (suspects = new Suspects(form, twin)))
    return suspects.of(object, twin)
  }

  private compare(subject: Subject, form: ClassLayout, suspects: readonly Field[]): void {
    const { saver, comparison, base } = this.options
    const { object, twin, reading, statements, depth } = subject
    if (reading !== base && !saver.givesIds) base?.original.welcome(object)
    for (const field of suspects) {
      if (field.feature.transient) continue
      if (!twin || !comparison.isAsLoaded(subject, field) || this.lacksDefault(subject, field))
        this.change(subject, field)
      else if (hasImpliedValues(subject, field)) (subject.implied ??= []).push(field)
    }
    // A file may also state what is not usually saved.
    for (const { field, says } of reading?.log.hasUnusual ? statements : []) {
      const own = says !== 'unread' && field && isUnusual(field) && form.fields.get(field.name)
      if (own && !comparison.isAsLoaded(subject, own)) this.change(subject, own)
    }
    // A hot update may have taken a feature from its class.
    if (reading?.hasOldClasses)
      for (const { field, says } of statements)
        if (field && says !== 'unread' && !form.fields.has(field.name)) {
          ;(subject.changed ??= new Map()).set(field, LEFT_OUT)
          markDirty(subject)
        }
    const container = depth ? undefined : this.options.containerFieldOf(object, form)
    const isImplied =
      container && reading === base && impliedValuesOf(object, container.feature)?.has(object.$$container!)
    if (container && !isImplied && !statementsFor(statements, container).length) this.change(subject, container)

    const hadIds = !!twin && reading === base && idOf(object) === idOf(twin) && !subject.changed?.has(form.idField!)
    const id = saver.enter(object, form, depth, hadIds)
    if (!twin || id !== idOf(twin)) markDirty(subject)
  }

  private lacksDefault({ object, statements }: Subject, field: Field): boolean {
    const { saver } = this.options
    return (
      saver.writesDefaults &&
      !!field.codec &&
      !field.feature.many &&
      saver.valueOf(object, field) !== LEFT_OUT &&
      !statementsFor(statements, field).length
    )
  }

  private valueOf({ object, parent, statements }: Subject, field: Field): unknown {
    if (!field.feature.container) return this.options.saver.valueOf(object, field)
    const [container] = valuesOf<EObject>(object, field.feature)
    const isWanted = parent
      ? statementsFor(statements, field).some(({ href }) => href !== undefined && href.indexOf('#') <= 0)
      : this.options.containerFieldOf(object, layoutOf(object.$$class)) === field
    return container && isWanted ? container : LEFT_OUT
  }

  private childrenOf(subject: Subject, field: Field): readonly EObject[] {
    const { object, changed, statements } = subject
    if (field.feature.mapped) return rulesOf(field.feature)!.childrenOf(object, field.feature)
    const isChanged = changed?.has(field)
    if (!isChanged && (object as Fields)[field.feature.slot] === undefined) return NONE
    if (field.feature.transient && !isChanged && !statementsFor(statements, field).length) return []
    const value = isChanged ? changed!.get(field) : undefined
    const values = !isChanged
      ? valuesOf<EObject>(object, field.feature)
      : field.feature.many || value === LEFT_OUT
        ? value
        : [value]
    if (values === LEFT_OUT || !(values as EObject[]).length) return []
    return (values as EObject[]).filter((child) => child && !this.options.saver.isElsewhere(child))
  }
}

function hasImpliedValues({ twin, statements }: Subject, { feature, name, saved }: Field): boolean {
  if (saved || !(feature.opposite || feature.containment)) return false
  let unstated = valuesOf(twin!, feature).length
  for (let i = 0; unstated > 0 && i < statements.length; i++)
    if (statements[i]!.says === 'value' && statements[i]!.field!.name === name) unstated--
  return unstated > 0
}
