// Tells cheaply whether a model has rules at all. One that has none loads nothing else of this folder or of `ocl`.

import { classesOf, classifiersOf, packagesOf } from '../model/queries.js'
import type { Annotation, Classifier, ModelFile, Named } from '../model/types.js'

const OCL_SOURCE = /\/OCL(\/(Pivot|LPG|Debug))?$/
/** Eclipse UML2 puts OCL where EMF's own GenModel has Java. */
const UML2_GEN_MODEL = /\/uml2\/[\d.]+\/GenModel$/

export function oclDetailsOf({ annotations }: Named): Annotation['details'] {
  return annotations.flatMap(({ source = '', details }) =>
    OCL_SOURCE.test(source) ? details : UML2_GEN_MODEL.test(source) ? details.filter(({ key }) => key === 'body') : [],
  )
}

function withMembers(one: Classifier): Named[] {
  return one.kind === 'class' ? [one, ...one.features, ...one.operations] : [one]
}

export function hasOcl(file: ModelFile): boolean {
  return (
    packagesOf(file).some(({ dialect }) => dialect.documentation || dialect.formulas) ||
    classifiersOf(file).some((one) => withMembers(one).some((part) => oclDetailsOf(part).length))
  )
}

export function hasSubsets(file: ModelFile): boolean {
  const isRelation = ({ source = '' }: Annotation) => /^(union|subsets|redefines)$/.test(source)
  return classesOf(file).some(({ features }) => features.some(({ annotations }) => annotations.some(isRelation)))
}
