import type { Diagnostic } from '../compiler/diagnostics/diagnostic.js'
import type { SourceLocation } from '../compiler/diagnostics/source.js'

/** Stored files break if one that was sound may fail to load, load to other values, or be invalid. */
export type Breakage = 'files' | 'programs'

/** A difference between two versions of a metamodel, before it has a place. */
export interface MetamodelChange {
  /** Stable from release to release. */
  readonly code: string
  readonly message: string
  readonly breaks: readonly Breakage[]
  readonly hint: string
}

export interface Finding extends MetamodelChange, Omit<Diagnostic, keyof MetamodelChange | 'severity'> {
  readonly severity: 'error' | 'warning' | 'note'
  /** The version that the place is in. Only what is gone is shown in the old one. */
  readonly side: 'old' | 'new'
}

export type ReportChange = (at: SourceLocation, change: MetamodelChange) => void

/** What a change does to stored files, and what to do about that. */
export type FileEffect = readonly [effect: string, remedy: string]

interface ChangeDescription {
  readonly what: string
  readonly files?: FileEffect | false | undefined
  readonly programs?: boolean
  /** In place of the usual hint, where files do not break. */
  readonly advice?: string | false | undefined
}

export function change<Args extends unknown[]>(code: string, describe: (...args: Args) => ChangeDescription) {
  const make = (...args: Args): MetamodelChange => {
    const { what, files, programs, advice } = describe(...args)
    const breaks: Breakage[] = [...(files ? (['files'] as const) : []), ...(programs ? (['programs'] as const) : [])]
    if (files) return { code, message: `${what}, so ${files[0]}`, breaks, hint: files[1] }
    return {
      code,
      message: what,
      breaks,
      hint: advice || (programs ? 'Update the code that uses it.' : 'Nothing to do.'),
    }
  }
  return Object.assign(make, { code })
}
