import type { Class } from '../core/class-info.js'
import type { ClassDescriptor } from '../core/descriptors.js'
import type { Field } from './class-layout.js'
import { quote, type Problem } from '../common/errors.js'
import type { SourceText } from '../common/text/source.js'

/** Where a name stands in a file. */
export interface NameLocation {
  readonly source: SourceText
  readonly offset: number
  readonly name?: string | undefined
}

export type Renames = [former: string, present: string][]

/** A class that a file has reached by former names. */
export interface FormerClass {
  readonly type: Class
  readonly renames: Renames
  /** Whether the class has moved to another package. */
  readonly hasMoved: boolean
}

const LISTED = 10

/** The names in one document that its metamodel has since changed. They are reported as one problem, at the first. */
export class FormerNames {
  /** The references whose paths have former names, as they are written. */
  readonly hrefs = new Set<string>()
  /** The renamed and moved classes, by the URI and the path that the file has for each. */
  readonly classes = new Map<string, { readonly descriptor: ClassDescriptor; readonly hasMoved: boolean }>()
  /** From the former URI of a package to its present one. */
  readonly uris = new Map<string, string>()
  private readonly renames = new Set<string>()
  private readonly warnings: Problem[]
  private problem: { -readonly [Key in keyof Problem]: Problem[Key] } | undefined

  constructor(warnings: Problem[]) {
    this.warnings = warnings
  }

  note(former: string, present: string, { source, offset, name }: NameLocation): void {
    const { renames } = this
    if (renames.size === renames.add(`${quote(former)} is now ${present}`).size) return
    if (!this.problem) this.warnings.push((this.problem = source.problem('former-name', '', offset, name)))
    // A path into another document is followed only when that is loaded, so the list may grow later.
    const more = renames.size > LISTED ? `, and ${renames.size - LISTED} more` : ''
    this.problem.message = `The file has former names, which saving replaces: ${[...renames].slice(0, LISTED).join(', ')}${more}`
  }

  noteClass(
    nsURI: string,
    path: readonly string[],
    { type, renames, hasMoved }: FormerClass,
    location: NameLocation,
  ): void {
    this.classes.set(`${nsURI}#${path.join('/')}`, { descriptor: type.$describe(), hasMoved })
    for (const [former, present] of renames) {
      if (former === nsURI) this.noteUri(former, present, location)
      else this.note(former, present, location)
    }
  }

  noteUri(former: string, present: string, location: NameLocation): void {
    this.uris.set(former, present)
    this.note(former, present, location)
  }

  notePath(href: string, renames: Renames, location: NameLocation): void {
    this.hrefs.add(href)
    for (const [former, present] of renames) this.note(former, present, location)
  }
}

/** The name under which to save a feature that a file calls `name`. */
export function presentNameOf(name: string, field: Field | undefined, isOfSchema = false): string {
  const { formerly, xmlName, xmiName } = field?.feature ?? {}
  if (!formerly?.includes(name) || name === xmlName || name === xmiName) return name
  return (isOfSchema && xmlName) || field!.name
}
