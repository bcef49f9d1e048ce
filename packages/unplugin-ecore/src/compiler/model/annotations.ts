import type { Annotation, ModelElement, Named } from './types.js'

export const OWN_SOURCE = 'unplugin-ecore'
export const FORMERLY = 'formerly'

export function ownDetailsOf({ annotations }: Named): Annotation['details'] {
  return annotations.flatMap(({ source, details }) => (source === OWN_SOURCE ? details : []))
}

/** The names that older documents use for an element. They are URIs for a package, and for a class that has moved. */
export function formerNamesOf(part: ModelElement): string[] {
  const words = ownDetailsOf(part).flatMap(({ key, value }) => (key === FORMERLY && value.match(/\S+/g)) || [])
  const isUri = (word: string) => part.kind === 'package' || (part.kind === 'class' && word.includes('#'))
  return [...new Set(words.map((word) => (isUri(word) ? word : word.replaceAll('%20', ' '))))]
}

const OCL_SOURCE = /\/OCL(\/(Pivot|LPG|Debug))?$/
/** Eclipse UML2 puts OCL where EMF's own GenModel has Java. */
const UML2_GEN_MODEL = /\/uml2\/[\d.]+\/GenModel$/

export function oclDetailsOf({ annotations }: Named): Annotation['details'] {
  return annotations.flatMap(({ source = '', details }) =>
    OCL_SOURCE.test(source) ? details : UML2_GEN_MODEL.test(source) ? details.filter(({ key }) => key === 'body') : [],
  )
}
