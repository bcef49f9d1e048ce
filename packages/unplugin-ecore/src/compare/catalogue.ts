// Every change that a comparison can find.

import { quote, type Diagnostic, type SourceLocation } from '../compiler/diagnostics/diagnostic.js'
import * as effects from './effects.js'
import type { FileEffect } from './effects.js'

/** What a change can break. Files break if a valid one may fail to load, load other values, or become invalid. */
export type Breakage = 'files' | 'programs'

/** A difference between two versions of a metamodel, without its position. */
export interface MetamodelChange {
  /** Stable from release to release. */
  readonly code: string
  readonly message: string
  readonly breaks: readonly Breakage[]
  readonly hint: string
}

export interface Finding extends MetamodelChange, Omit<Diagnostic, keyof MetamodelChange | 'severity'> {
  readonly severity: 'error' | 'warning' | 'note'
  /** The version that the position refers to. Only removals are shown in the old one. */
  readonly side: 'old' | 'new'
}

export type ReportChange = (at: SourceLocation, change: MetamodelChange) => void

interface ChangeDescription {
  readonly what: string
  readonly files?: FileEffect | false | undefined
  readonly programs?: boolean
  /** Replaces the default hint of a change that does not break files. */
  readonly advice?: string | false | undefined
}

function change<Args extends unknown[]>(code: string, describe: (...args: Args) => ChangeDescription) {
  const make = (...args: Args): MetamodelChange => {
    const { what, files, programs, advice } = describe(...args)
    const breaks: Breakage[] = [...(files ? (['files'] as const) : []), ...(programs ? (['programs'] as const) : [])]
    if (files) return { code, message: `${what}, so ${files[0]}`, breaks, hint: files[1] }
    const hint = advice || (programs ? 'Update the code that uses it.' : 'Nothing to do.')
    return { code, message: what, breaks, hint }
  }
  return Object.assign(make, { code })
}

type MaybeEffect = FileEffect | false | undefined

const EFFECT_OF_LOSS = { package: 'with objects of its classes', class: 'with its objects', literal: 'that have it' }

const added = (code: string, kind: string) =>
  change(code, (name: string) => ({ what: `The ${kind} ${quote(name)} is new` }))

const removed = (code: string, kind: keyof typeof EFFECT_OF_LOSS) =>
  change(code, (name: string, isInFiles: boolean) => ({
    what: `The ${kind} ${quote(name)} is gone`,
    files: isInFiles && effects.unloadable(`files ${EFFECT_OF_LOSS[kind]}`),
    programs: true,
  }))

const removedFromCode = (code: string, kind: string) =>
  change(code, (name: string) => ({ what: `The ${kind} ${quote(name)} is gone`, programs: true }))

const renamed = (code: string, kind: string) =>
  change(code, (before: string, after: string, isGuess: boolean, files?: MaybeEffect) => ({
    what: `The ${kind} ${quote(before)} ${isGuess ? 'seems to be' : 'is'} called ${quote(after)} now`,
    files,
    programs: true,
  }))

export const packageAdded = added('package-added', 'package')
export const packageRemoved = removed('package-removed', 'package')
export const packageRenamed = renamed('package-renamed', 'package')

export const packageUnreferenced = change('package-unreferenced', (name: string) => ({
  what: `The model no longer refers to the package ${quote(name)}`,
  programs: true,
  advice: 'Where files have objects of its classes, pass that metamodel to the loader too.',
}))

export const packageMoved = change('package-moved', (name: string, files: MaybeEffect) => ({
  what: `The package ${quote(name)} has another parent`,
  files,
  programs: true,
}))

export const uriChanged = change('uri-changed', (name: string, before: string, after: string, files: MaybeEffect) => ({
  what: `The URI of the package ${quote(name)} was ${quote(before)} and is ${quote(after)}`,
  files,
}))

export const prefixChanged = change('prefix-changed', (name: string, after: string) => ({
  what: `The package ${quote(name)} has the prefix ${quote(after)} now`,
}))

export const formerNameRemoved = change('former-name-removed', (label: string, name: string) => ({
  what: `${quote(label)} no longer answers to ${quote(name)}`,
  files: effects.formerNameLost,
}))

export const formChanged = change('form-changed', (label: string, aspect: string, isInFiles: boolean) => ({
  what: `The ${aspect} of ${quote(label)} has changed`,
  files: isInFiles && effects.unloadable('files in the earlier form'),
}))

export const classAdded = added('class-added', 'class')
export const classRemoved = removed('class-removed', 'class')
export const classRenamed = renamed('class-renamed', 'class')

export const classMoved = change('class-moved', (name: string, to: string, files: MaybeEffect) => ({
  what: `The class ${quote(name)} is in the package ${quote(to)} now`,
  files,
  programs: true,
}))

export const abstractChanged = change('abstract-changed', (name: string, isAbstract: boolean) => ({
  what: `The class ${quote(name)} is ${isAbstract ? 'abstract now' : 'no longer abstract'}`,
  files: isAbstract && effects.unloadable('files with its objects'),
  programs: isAbstract,
}))

export const supertypeAdded = change('supertype-added', (name: string, supertype: string) => ({
  what: `The class ${quote(name)} is a ${quote(supertype)} now`,
}))

export const supertypeRemoved = change('supertype-removed', (name: string, supertype: string) => ({
  what: `The class ${quote(name)} is no longer a ${quote(supertype)}`,
  programs: true,
}))

export const mapEntryChanged = change('map-entry-changed', (name: string, isEntry: boolean) => ({
  what: `The class ${quote(name)} is ${isEntry ? 'a map entry now' : 'no longer a map entry'}`,
  files: isEntry ? effects.invalid('files that repeat a key') : effects.unloadable('JSON files with such a map'),
  programs: true,
}))

export const genericsChanged = change('generics-changed', (name: string) => ({
  what: `The type parameters of ${quote(name)}, or the arguments of its supertypes, have changed`,
  programs: true,
}))

export const exportChanged = change('export-changed', (label: string, before: string, after: string) => ({
  what: `In code, ${quote(label)} was ${quote(before)} and is ${quote(after)}`,
  programs: true,
}))

export const typeAdded = added('type-added', 'type')
export const typeRenamed = renamed('type-renamed', 'type')
export const typeRemoved = removedFromCode('type-removed', 'type')

export const literalAdded = added('literal-added', 'literal')
export const literalRemoved = removed('literal-removed', 'literal')
export const literalRenamed = renamed('literal-renamed', 'literal')

export const literalChanged = change('literal-changed', (label: string, how: string, files: MaybeEffect) => ({
  what: `The literal ${quote(label)} ${how}`,
  files,
}))

export const featureRenamed = renamed('feature-renamed', 'feature')

export const featureAdded = change('feature-added', (label: string, lacking: readonly string[], programs: boolean) => ({
  what: `The ${lacking.length ? 'required ' : ''}feature ${quote(label)} is new${lacking.length ? ` to ${effects.listed(lacking)}` : ''}`,
  files: lacking.length > 0 && [
    'files with such objects are no longer valid',
    'Give it a default or a lower bound of 0, or add the value to the files.',
  ],
  programs,
}))

export const featureRemoved = change(
  'feature-removed',
  (label: string, from: readonly string[], files: MaybeEffect) => ({
    what: `The feature ${quote(label)} is gone${from.length ? ` from ${effects.listed(from)}` : ''}`,
    files,
    programs: true,
  }),
)

export const featureMoved = change('feature-moved', (label: string, owner: string) => ({
  what: `The feature ${quote(label)} is declared by ${quote(owner)} now`,
}))

export const kindChanged = change(
  'kind-changed',
  (label: string, before: string, after: string, isStored: boolean) => ({
    what: `${quote(label)} was ${before} and is ${after}`,
    files: isStored && effects.unloadable('files that give it a value'),
    programs: true,
  }),
)

export const typeChanged = change(
  'type-changed',
  (label: string, before: string, after: string, files: MaybeEffect, programs: boolean) => ({
    what:
      before === after
        ? `The type ${quote(after)} of ${quote(label)} has other values now`
        : `The type of ${quote(label)} was ${quote(before)} and is ${quote(after)}`,
    files,
    programs,
  }),
)

export const defaultChanged = change(
  'default-changed',
  (label: string, before: string | undefined, after: string | undefined, files: MaybeEffect) => ({
    what: `${quote(label)} had ${before === undefined ? 'no default' : `the default ${quote(before)}`} and has ${after === undefined ? 'none' : quote(after)}`,
    files,
    programs: true,
  }),
)

export const boundsChanged = change(
  'bounds-changed',
  (label: string, before: string, after: string, files: MaybeEffect, programs: boolean) => ({
    what: `The bounds of ${quote(label)} were ${before} and are ${after}`,
    files,
    programs,
  }),
)

export const flagChanged = change(
  'flag-changed',
  (label: string, flag: string, isOn: boolean, files: MaybeEffect, programs: boolean) => ({
    what: `${quote(label)} is ${isOn ? `${flag} now` : `no longer ${flag}`}`,
    files,
    programs,
  }),
)

export const oppositeChanged = change(
  'opposite-changed',
  (label: string, after: string | undefined, files: MaybeEffect, programs: boolean) => ({
    what: `${quote(label)} has ${after === undefined ? 'no opposite' : `the opposite ${quote(after)}`} now`,
    files,
    programs,
  }),
)

export const idChanged = change('id-changed', (name: string, after: string | undefined, files: MaybeEffect) => ({
  what: `Objects of ${quote(name)} have ${after === undefined ? 'no ID' : `the ID ${quote(after)}`} now`,
  files,
}))

export const keysChanged = change('keys-changed', (label: string, isStricter: boolean) => ({
  what: `The keys of ${quote(label)} have changed`,
  files: isStricter && effects.invalid('files in which two of its objects agree in them'),
}))

export const operationAdded = added('operation-added', 'operation')
export const operationRenamed = renamed('operation-renamed', 'operation')
export const operationRemoved = removedFromCode('operation-removed', 'operation')

export const operationChanged = change('operation-changed', (label: string) => ({
  what: `The parameters or the result of ${quote(label)} have changed`,
  programs: true,
}))

export const invariantChanged = change('invariant-changed', (label: string, how: string, isStricter: boolean) => ({
  what: `The invariant ${quote(label)} ${how}`,
  files: isStricter && effects.maybeInvalid,
}))

export const formulaChanged = change(
  'formula-changed',
  (label: string, how: string, files: MaybeEffect, programs: boolean) => ({
    what: `The formula of ${quote(label)} ${how}`,
    files,
    programs,
  }),
)

export const relationChanged = change('relation-changed', (label: string, relation: string, files: MaybeEffect) => ({
  what: `The annotation ${quote(relation)} of ${quote(label)} has changed`,
  files,
  programs: true,
}))
