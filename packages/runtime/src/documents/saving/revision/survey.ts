// Goes through the objects that are being saved, and finds the features that differ from what was loaded.

import type { EObject } from '../../../core/eobject.js'
import { valuesOf } from '../../../objects/access.js'
import { rulesOf } from '../../../objects/map-rules.js'
import { offsetOf } from '../../../objects/origin.js'
import { formOf, type ClassForm, type Field } from '../../class-form.js'
import { idOf } from '../../ids.js'
import { impliedValuesOf } from '../../implied-ends.js'
import type { Reading } from '../../original.js'
import { LEFT_OUT, type Saver } from '../saver.js'
import type { Comparison } from './compare.js'
import { markDirty, statementsFor, type Subject } from './subject.js'

export interface SurveyOptions {
  readonly saver: Saver
  readonly comparison: Comparison
  /** That of the document itself. */
  readonly base: Reading | undefined
  readingOf(object: EObject): Reading | undefined
  /** The field by which a root names its container in this format. */
  containerFieldOf(root: EObject, form: ClassForm): Field | undefined
}

export class Survey {
  readonly subjects = new Map<EObject, Subject>()
  private readonly options: SurveyOptions

  constructor(options: SurveyOptions) {
    this.options = options
    const pending = this.subjectsOf(options.saver.roots, undefined).map((subject) => ({ subject, depth: 0 }))
    for (let next; (next = pending.pop());) {
      const { subject, depth } = next
      this.compare(subject, depth)
      for (const field of formOf(subject.object.$$class).fields.values())
        if (!field.feature.computed && (field.feature.containment || field.feature.mapped))
          for (const child of this.subjectsOf(this.childrenOf(subject, field), subject))
            pending.push({ subject: child, depth: depth + 1 })
    }
  }

  /** Has a feature written anew. */
  change(subject: Subject, field: Field): void {
    if (!subject.changed?.has(field)) (subject.changed ??= new Map()).set(field, this.valueOf(subject, field))
    markDirty(subject)
  }

  private subjectsOf(objects: readonly EObject[], parent: Subject | undefined): Subject[] {
    let lastOffset = -1
    const subjects = objects.map((object) => {
      const reading = this.options.readingOf(object)
      const twin = reading?.log.twins.get(offsetOf(object))
      const statements = (twin && reading!.log.statements.get(twin)) ?? []
      const isAtHome = !!twin && (parent ? twin.$$container === parent.twin : reading === this.options.base)
      const isInOrder =
        isAtHome && twin.$$feature?.name === (parent && object.$$feature?.name) && offsetOf(object) > lastOffset
      if (isInOrder) lastOffset = offsetOf(object)
      const isDisplaced = !isInOrder || !!parent?.isDisplaced
      return { object, parent, reading, twin, statements, changed: undefined, isDisplaced, isDirty: false }
    })
    for (const subject of subjects) this.subjects.set(subject.object, subject)
    return subjects
  }

  private compare(subject: Subject, depth: number): void {
    const { saver, comparison, base } = this.options
    const { object, twin, reading, statements } = subject
    const form = formOf(object.$$class)
    for (const field of form.persistent) {
      if (twin ? !comparison.isAsLoaded(subject, field) || this.lacksDefault(subject, field) : true)
        this.change(subject, field)
    }
    // A file may also state what is not usually saved.
    for (const { field, says } of statements) {
      const own =
        says !== 'unread' && (field?.feature.transient || field?.feature.container) && form.fields.get(field.name)
      if (own && !comparison.isAsLoaded(subject, own)) this.change(subject, own)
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
      : this.options.containerFieldOf(object, formOf(object.$$class)) === field
    return container && isWanted ? container : LEFT_OUT
  }

  private childrenOf(subject: Subject, field: Field): EObject[] {
    const { object, changed, statements } = subject
    if (field.feature.mapped) return rulesOf(field.feature)!.childrenOf(object, field.feature)
    const isChanged = changed?.has(field)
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
