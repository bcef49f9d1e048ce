import { basename } from 'node:path'
import * as files from '../diagnostics/catalogue/files.js'
import type { Reporter } from '../diagnostics/diagnostic.js'
import type { SourceFile } from '../diagnostics/source.js'
import { ECORE_URI, GEN_MODEL } from '../model/queries.js'
import type { BuiltIn, ModelElement, ModelFile, ModelPackage } from '../model/types.js'
import { CLASSIFIER_KINDS, createPackage, readClassifier, readPackage } from './declarations.js'
import { readProfiles } from './profile.js'
import { PropertyReader } from './properties.js'
import { ModelReader, type PendingLink } from './reader.js'
import { isXmiNamespace, type ParsedElement } from './xml.js'

/** A file whose references are not resolved yet. */
export interface ReadFile {
  readonly file: ModelFile
  readonly roots: readonly ParsedElement[]
  readonly parts: ReadonlyMap<ParsedElement, ModelElement>
  readonly links: readonly PendingLink[]
}

/** Undefined if the file holds no metamodel. */
export function readFile(
  source: SourceFile,
  root: ParsedElement,
  report: Reporter,
  builtIn?: BuiltIn,
): ReadFile | undefined {
  const file: ModelFile = { path: source.path, source, builtIn, packages: [], references: new Set() }
  const reader = new ModelReader(file, report)
  const roots = isXmiNamespace(root.namespace)
    ? root.children.filter(({ namespace }) => !isXmiNamespace(namespace))
    : [root]
  const ofProfiles = readProfiles(reader, roots)
  if (ofProfiles) return { file, parts: reader.parts, ...ofProfiles }
  const kindOf = ({ type, ...element }: ParsedElement) =>
    (type ?? element).namespace === ECORE_URI ? (type ?? element).name : ''

  if (!roots.some((element) => ['EPackage', ...CLASSIFIER_KINDS].includes(kindOf(element)))) {
    const { name, namespace, offset } = roots[0] ?? root
    const problem = roots[0] ? files.notAMetamodel(name, namespace) : files.emptyFile()
    report({ source, offset }, namespace === GEN_MODEL ? files.generatorModel() : problem)
    return undefined
  }

  /** The package for classifiers that stand at the root of the file. */
  let loose: ModelPackage | undefined
  for (const element of roots) {
    const from = new PropertyReader(element, source, report)
    if (kindOf(element) === 'EPackage')
      file.packages.push(reader.part(from, ['EPackage'], () => readPackage(reader, from, undefined))!)
    else if (CLASSIFIER_KINDS.includes(kindOf(element))) {
      const name = `${basename(file.path, '.ecore')}_root`
      const owner = (loose ??= createPackage({ at: from.at, name, annotations: [] }, file))
      const classifier = reader.part(from, CLASSIFIER_KINDS, (_, kind) => readClassifier(reader, from, kind, owner))!
      owner.classifiers.push(classifier)
      if (classifier.kind === 'class') report(from.at, files.looseClassifier(classifier.name, owner.name))
    } else if (kindOf(element) !== 'EAnnotation') report(from.at, files.foreignRoot(element.name))
  }
  if (loose) file.packages.push(loose)
  return { file, roots, parts: reader.parts, links: reader.links }
}
