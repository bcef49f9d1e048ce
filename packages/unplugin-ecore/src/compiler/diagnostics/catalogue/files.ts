// Diagnostics for reading files and resolving references.

import { error, quote, warning } from '../diagnostic.js'

const orElse = (suggestion: string | undefined, hint: string) =>
  suggestion === undefined ? hint : `Did you mean ${quote(suggestion)}?`

export const unreadableFile = error('unreadable-file', (reason: string) => [
  `The file cannot be read: ${reason}`,
  'Check its path and its permissions.',
])

export const limitExceeded = error('limit-exceeded', (what: string, limit: number) => [
  `The model exceeds the limit of ${limit.toLocaleString('en')} ${what}`,
  'Check that the file is the metamodel that you meant, or split it.',
])

export const wrongEncoding = error('wrong-encoding', (reason: string) => [
  reason,
  'The bytes of the file must match the encoding in its XML declaration, which is UTF-8 if it names none.',
])

export const misdeclaredEncoding = warning('misdeclared-encoding', () => [
  'The bytes are UTF-8, and are read as that, though the XML declaration names another encoding',
  'Change the declaration to encoding="UTF-8", since Eclipse goes by it.',
])

export const emptyFile = error('empty-file', () => [
  'The file is empty',
  'A metamodel holds at least one ecore:EPackage.',
])

export const mergeConflict = error('merge-conflict', () => [
  'The file has merge-conflict markers',
  'Resolve the conflict, and remove the lines that start with <<<<<<<, ======= and >>>>>>>.',
])

export const truncatedFile = error('truncated-file', (element: string | undefined) => [
  `The file is cut off: it ends ${element ? `inside the element ${quote(element)}` : 'before its first element'}`,
  'Save or fetch the file again, or add the missing end tags.',
])

export const malformedXml = error('malformed-xml', (reason: string) => [
  `The file is not well-formed XML: ${reason}`,
  'An .ecore file is XML. In a value, write & as &amp; and < as &lt;.',
])

export const unknownEntity = error('unknown-entity', (entity: string) => [
  `The entity ${quote(entity)} is not one of XML's own, and those of a DOCTYPE are never expanded`,
  'Write the text itself, or a character reference such as &#160;.',
])

export const doctypeDefaults = error('doctype-defaults', () => [
  'The DOCTYPE gives attributes default values, which are not applied',
  'Write the values in the tags, and remove them from the DOCTYPE.',
])

export const generatorModel = error('generator-model', () => [
  'This is a generator model (.genmodel), not a metamodel',
  'Use the .ecore file that its foreignModel element names.',
])

export const notAMetamodel = error('not-a-metamodel', (root: string, namespace: string) => [
  `This looks like an instance file, not a metamodel: its root is ${quote(root)} in ${namespace ? quote(namespace) : 'no namespace'}`,
  "A metamodel's root is an EPackage in 'http://www.eclipse.org/emf/2002/Ecore'. Open instances with loadXmi.",
])

export const foreignRoot = warning('foreign-root', (root: string) => [
  `The root element ${quote(root)} is no package or classifier, and is left out`,
  'Move it to a file of its own.',
])

export const looseClassifier = warning('loose-classifier', (name: string, packageName: string) => [
  `${quote(name)} is in no package, so it is put in one named ${quote(packageName)}`,
  'Move it into an EPackage.',
])

export const externalPart = warning('external-part', (uri: string) => [
  `This part of the model is stored in ${quote(uri)}, and is not exported from here`,
  'Import that file as well, or move the part into this one.',
])

export const unknownProperty = warning('unknown-property', (owner: string, name: string, suggestion?: string) => [
  `An ${owner} has no property ${quote(name)}, so it is ignored`,
  orElse(suggestion, 'Remove it, or move it into an annotation.'),
])

export const repeatedProperty = warning('repeated-property', (name: string) => [
  `${quote(name)} takes one value but has several, of which the last is used`,
  'Remove the others.',
])

export const unknownKind = error('unknown-kind', (element: string, found: string | undefined, kinds: string[]) => [
  found === undefined ? `${quote(element)} has no xsi:type` : `${quote(element)} cannot be of the kind ${quote(found)}`,
  `Set xsi:type to ${kinds.map((kind) => `ecore:${kind}`).join(' or ')}.`,
])

export const invalidValue = error('invalid-value', (name: string, value: string, expected: string) => [
  `${name} is ${quote(value)}, but must be ${expected}`,
  name === 'upperBound' ? 'Write -1 for no upper bound.' : 'Correct the value, or remove it to get the default.',
])

export const duplicateXmiId = warning('duplicate-xmi-id', (id: string) => [
  `Another element has the xmi:id ${quote(id)}; references go to the first`,
  'Give each element its own ID.',
])

export const spaceInReference = warning('space-in-reference', (uri: string) => [
  `${quote(uri)} is read as one reference, though spaces part references`,
  'Write each space of a name as %20, in all references of the file.',
])

export const missingKind = warning('missing-kind', (uri: string, kind: string) => [
  `Eclipse cannot open this file, since ${quote(uri)} does not say what kind of type it is; here it is read all the same`,
  `Write ${quote(`ecore:${kind} ${uri}`)}, and so for each type of another file.`,
])

export const ownUri = warning('own-uri', (uri: string) => [
  `${quote(uri)} is the URI of a package in this file, and is read as this file; Eclipse finds it only where the package is installed`,
  "Leave the URI out, and start the reference with '#'.",
])

/** How a missing file was looked for. */
export interface FailedLookup {
  readonly isUri: boolean
  /** The path that `uriMap` gives. */
  readonly mapped?: string | undefined
  /** The folders and archives that were searched. */
  readonly places?: readonly string[] | undefined
}

export const missingFile = error('missing-file', (uri: string, { isUri, mapped, places }: FailedLookup) => {
  if (mapped)
    return [
      `There is no file for ${quote(uri)}: uriMap leads to ${quote(mapped)}, which is not there`,
      'Correct that entry of uriMap. Its path starts at the folder of ecore.config.json, or for an option at the root.',
    ]
  const searched = places?.length ? `Searched ${places.map(quote).join(', ')}. ` : ''
  const advice = isUri
    ? 'Nothing is fetched from the network. Map this URI to a local file with uriMap'
    : 'Correct the path, which is relative to this file, or map it with uriMap'
  return [
    `There is no file for ${quote(uri)}`,
    `${searched}${advice} in ecore.config.json, or list the folder or jar that has it under workspace there.`,
  ]
})

export const ambiguousUri = warning('ambiguous-uri', (uri: string, chosen: string, rivals: readonly string[]) => [
  `${quote(uri)} is read as the nearest file, ${quote(chosen)}, though ${quote(rivals[0]!)} fits too and differs` +
    (rivals.length > 1 ? `, as do ${rivals.length - 1} more` : ''),
  'Choose one with uriMap in ecore.config.json.',
])

export const damagedPlugin = warning('damaged-plugin', (reason: string) => [
  `This is left out of the workspace: ${reason}`,
  'Repair or replace it if it has models that you need. Otherwise take it out of workspace in ecore.config.json, or ignore its folder.',
])

export const undefinedProfile = error('undefined-profile', (uri: string) => [
  'The profile has no definition, which is the Ecore package that Eclipse makes of its stereotypes',
  'Save it in Papyrus and agree to define it, or choose Profile > Define in the UML editor.' +
    (uri &&
      ` If it has an .ecore file for ${quote(uri)}, list that one's folder or jar under workspace in ecore.config.json.`),
])

export const notAnEcoreFile = error('not-an-ecore-file', (uri: string) => [
  `${quote(uri)} cannot be imported, since its name does not end in .ecore`,
  'Export that model as an .ecore file, and map this URI to it with uriMap in ecore.config.json.',
])

export const unresolvedType = error('unresolved-type', (uri: string, suggestion?: string) => [
  `The type ${quote(uri)} does not exist`,
  orElse(suggestion, "A type is named by its path from the root package, as in '#//sub/Name'."),
])

export const wrongTarget = error('wrong-target', (uri: string, expected: string) => [
  `${quote(uri)} is not ${expected}`,
  `Refer to ${expected} of a package.`,
])

export const unresolvedReference = warning(
  'unresolved-reference',
  (uri: string, expected: string, consequence: string, suggestion?: string) => [
    `${quote(uri)} does not lead to ${expected}, so ${consequence}`,
    orElse(suggestion, 'Correct the reference, or map its file with uriMap in ecore.config.json.'),
  ],
)
