import type { Diagnostic } from '../compiler/diagnostics/diagnostic.js'
import type { SourceLocation } from '../compiler/diagnostics/source.js'

/** Stored files break if one that was sound may fail to load, load to other values, or be invalid. */
export type Broken = 'files' | 'programs'

/** A difference between two versions of a metamodel, before it has a place. */
export interface Change {
  /** Stable from release to release. */
  readonly code: string
  readonly message: string
  readonly breaks: readonly Broken[]
  readonly hint: string
}

export interface Finding extends Change, Omit<Diagnostic, keyof Change | 'severity'> {
  readonly severity: 'error' | 'warning' | 'note'
  /** The version that the place is in. Only what is gone is shown in the old one. */
  readonly side: 'old' | 'new'
}

export type Tell = (at: SourceLocation, change: Change) => void

/** What a change does to stored files, and what to do about that. */
export type Harm = readonly [effect: string, remedy: string]

interface Wording {
  readonly what: string
  readonly files?: Harm | false | undefined
  readonly programs?: boolean
  /** In place of the usual hint, where files do not break. */
  readonly advice?: string | false | undefined
}

export function change<Args extends unknown[]>(code: string, word: (...args: Args) => Wording) {
  const make = (...args: Args): Change => {
    const { what, files, programs, advice } = word(...args)
    const breaks: Broken[] = [...(files ? (['files'] as const) : []), ...(programs ? (['programs'] as const) : [])]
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
