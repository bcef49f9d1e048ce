// The ways in which a change can break saved files, each with its remedy.

import { quote } from '../compiler/diagnostics/diagnostic.js'
import { FORMERLY, OWN_SOURCE } from '../compiler/model/annotations.js'

/** How a change breaks saved files, and the remedy. */
export type FileEffect = readonly [effect: string, remedy: string]

const MIGRATE = 'Undo it, or first convert the files with a transformation.'
const VALIDATE = "Run 'unplugin-ecore validate' on the stored files, and fix those that it reports."

export function listed(names: readonly string[]): string {
  const shown = names.slice(0, 3).map(quote).join(', ')
  return names.length > 3 ? `${shown} and ${names.length - 3} more` : shown
}

function formerlyHint(names: readonly string[]): string {
  const value = names
    .map((name) => name.replaceAll(' ', '%20').replace(/[&<"\p{Cc}]/gu, (char) => `&#${char.charCodeAt(0)};`))
    .join(' ')
  return `<eAnnotations source="${OWN_SOURCE}"><details key="${FORMERLY}" value="${value}"/></eAnnotations>`
}

export const unknownName = (names: readonly string[], files = 'files'): FileEffect => [
  `${files} that have the earlier name no longer load`,
  `If it is the same thing, give it ${formerlyHint(names)}`,
]

export const takenName = (name: string, meant: string): FileEffect => [
  `${quote(name)} in a file is now read as ${quote(meant)}`,
  'Use a name again only once all files that have it in its earlier sense have been saved anew.',
]

export const unloadable = (which: string): FileEffect => [`${which} no longer load`, MIGRATE]
export const misread = (effect: string): FileEffect => [effect, MIGRATE]
export const invalid = (which: string): FileEffect => [`${which} are no longer valid`, VALIDATE]
export const maybeInvalid: FileEffect = ['files may no longer be valid', VALIDATE]

export const defaultMisread: FileEffect = [
  'every file that omits the value means something else',
  'Undo it, or first save the files with the option `defaults`, so that they state the value.',
]

export const formerNameLost: FileEffect = [
  'files that were not saved since then no longer load',
  "Keep it until 'unplugin-ecore validate' finds no former-name in any file.",
]

export const unknownUri = (uri: string): FileEffect => [
  'files that have the earlier URI no longer load',
  `Give the package ${formerlyHint([uri])}`,
]

export const unknownPath = (example: string): FileEffect => [
  'JSON files, which name a class by the way to it, no longer load',
  `Give each class its earlier URI, as in ${formerlyHint([example])}`,
]

export const lostReferences = misread('references that name an object by that value may no longer find it')
