import { basename } from 'node:path'
import * as files from '../diagnostics/catalogue/files.js'
import type { Reporter, SourceFile } from '../diagnostics/diagnostic.js'
import { ECORE_URI, GEN_MODEL } from '../model/queries.js'
import type { BuiltIn, ModelElement, ModelFile, ModelPackage } from '../model/types.js'
import { CLASSIFIER_KINDS, createPackage, readClassifier, readPackage } from './declarations.js'
import { PropertyReader } from './properties.js'
import { ModelReader, type PendingLink } from './reader.js'
import { isXmiNamespace, valueOf, type ParsedElement } from './xml.js'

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

// A UML profile has no .ecore file. Each time it is defined, Eclipse puts a package into one of its annotations.

const UML = /^https?:\/\/(www\.eclipse\.org\/uml2\/[\d.]+\/UML|(www|schema)\.omg\.org\/spec\/UML\/[^/]+)$/
const DEFINITIONS = 'http://www.eclipse.org/uml2/2.0.0/UML'

/**
 * The latest version of each profile becomes a package of the file, and the earlier ones its subpackages. Undefined if
 * there is no profile among the roots.
 */
function readProfiles(
  reader: ModelReader,
  roots: readonly ParsedElement[],
): { roots: ParsedElement[]; links: PendingLink[] } | undefined {
  const { file, report } = reader
  const profiles = profilesAmong(roots)
  if (!profiles.length) return undefined
  const versions = profiles.map(definitionsOf).filter((found) => found.length)
  if (!versions.length) return { roots: [], links: [linkToDefinition(profiles[0]!, roots, file.source)] }

  const read = (element: ParsedElement, source: SourceFile, parent?: ModelPackage) => {
    const from = new PropertyReader(element, source, report)
    return reader.part(from, ['EPackage'], () => readPackage(reader, from, parent))!
  }
  const earlierSource = { ...file.source, suppressesWarnings: true }
  for (const [latest, ...earlier] of versions) {
    const owner = read(latest!, file.source)
    file.packages.push(owner)
    for (const [index, element] of earlier.entries()) {
      const name = `v${earlier.length - 1 - index}`
      owner.subpackages.push(Object.assign(read(element, earlierSource, owner), { name, isEarlierVersion: true }))
    }
  }
  // Annotations point at the profile's UML elements, which are not read. An earlier version may refer to deleted types.
  const links = reader.links
    .filter(({ role }) => role !== 'annotation')
    .map((link) => (link.at.source === earlierSource && 'essential' in link ? { ...link, essential: false } : link))
  return { roots: versions.flat(), links }
}

/** A profile with generated Java code has its package in a separate .ecore file, which it names by URI. */
function linkToDefinition(profile: ParsedElement, roots: readonly ParsedElement[], source: SourceFile): PendingLink {
  const stereotype = roots.find((root) => valueOf(root, 'nsURI') && valueOf(root, 'base_Package') === profile.id)
  const uri = (stereotype ? valueOf(stereotype, 'nsURI') : valueOf(profile, 'URI')) ?? ''
  return { role: 'definition', uri, at: { source, offset: profile.offset }, hasKind: true }
}

/** The element's UML metaclass, if it states one. */
function umlKindOf(element: ParsedElement): string | undefined {
  const { name, namespace } = element.type ?? element
  return UML.test(namespace) ? name : undefined
}

/** The profiles among these elements and in their packages, outer ones first. */
function profilesAmong(elements: readonly ParsedElement[]): ParsedElement[] {
  return elements.flatMap((element) => {
    const kind = umlKindOf(element)
    const inner = /^(Profile|Package|Model)$/.test(kind ?? '') ? profilesAmong(element.children) : []
    return kind === 'Profile' ? [element, ...inner] : inner
  })
}

/** The versions of a profile's package, the latest first. */
function definitionsOf(profile: ParsedElement): ParsedElement[] {
  return profile.children
    .filter((child) => child.name === 'eAnnotations' && valueOf(child, 'source') === DEFINITIONS)
    .flatMap(({ children }) => children)
    .filter(({ name, type }) => name === 'contents' && type?.name === 'EPackage' && type.namespace === ECORE_URI)
}
