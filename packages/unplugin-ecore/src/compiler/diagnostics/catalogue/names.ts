// Diagnostics for names, URIs and annotations.

import { error, quote, warning } from '../diagnostic.js'

export const missingName = warning('missing-name', (kind: string, given: string) => [
  `This ${kind} has no name, so it is called ${quote(given)}`,
  'Give it a name.',
])

export const malformedName = warning('malformed-name', (name: string, used: string) => [
  `The name ${quote(name)} is no identifier, so it is ${used} in TypeScript`,
  'Use letters, digits and _, and start with a letter.',
])

export const duplicateClass = error('duplicate-class', (name: string, packageName: string) => [
  `The package ${quote(packageName)} has two classes named ${quote(name)}, which no saved file could tell apart`,
  'Rename or remove one of them.',
])

export const duplicateName = warning('duplicate-name', (kind: string, name: string, owner: string) => [
  `${quote(owner)} has another ${kind} named ${quote(name)}, so one of them gets a different name in TypeScript`,
  'Rename or remove one of them.',
])

export const duplicateLiteral = warning('duplicate-literal', (literal: string, first: string) => [
  `Two literals are spelled ${quote(literal)} in files, which is always read as ${quote(first)}`,
  'Give each its own literal.',
])

export const malformedUri = warning('malformed-uri', (uri: string) => [
  `${quote(uri)} is not a well-formed URI; it is used as it stands`,
  'Write a space as %20 and a percent sign as %25.',
])

export const malformedPrefix = warning('malformed-prefix', (prefix: string, used: string) => [
  `XML does not allow the namespace prefix ${quote(prefix)}, so ${quote(used)} is used`,
  "Use letters, digits, '_', '-' and '.', and start with a letter, but not with 'xml'.",
])

export const duplicateUri = warning('duplicate-uri', (uri: string, first: string) => [
  `The package ${quote(first)} has the URI ${quote(uri)} too; both keep it, so files tell their classes apart by name alone`,
  'Give each package its own nsURI.',
])

export const duplicateDetail = warning('duplicate-detail', (key: string) => [
  `The annotation has the key ${quote(key)} twice; the first is used`,
  'Remove one of the entries.',
])

export const unknownDetail = warning('unknown-detail', (key: string) => [
  `An annotation with the source 'unplugin-ecore' has no key ${quote(key)}, so this entry is ignored`,
  "The key for earlier names is 'formerly'.",
])

export const takenFormerName = warning('taken-former-name', (name: string, meant: string) => [
  `In a file, ${quote(name)} is read as ${quote(meant)}, so this former name has no effect there`,
  'Use a name again only once all files that have it in its earlier sense have been saved anew.',
])

export const duplicateFeature = error('duplicate-feature', (owner: string, first: string, second: string) => [
  `${quote(owner)} has both ${quote(first)} and ${quote(second)}, which differ but need the same property`,
  'Rename one of them.',
])

export const mergedFeature = warning('merged-feature', (owner: string, first: string, second: string) => [
  `${quote(owner)} has the same feature twice, as ${quote(first)} and ${quote(second)}; its objects have it once`,
  'Declare it once, in a common supertype.',
])

export const renamedFeature = warning(
  'renamed-feature',
  (renamed: string, key: string, other: string, inFiles: boolean) => [
    `${quote(renamed)} clashes with ${quote(other)}, so it is called ${quote(key)}${inFiles ? ', in saved files too' : ''}`,
    'Rename one of them.',
  ],
)

export const renamedOperation = warning('renamed-operation', (renamed: string, key: string, others: number) => [
  `The operation ${quote(renamed)} has the name of a feature, so it is called ${quote(key)}${others ? `; ${others} more in this file get a _ likewise` : ''}`,
  'An object has one property of each name. Rename the operation to choose another.',
])

export const duplicateOperation = warning('duplicate-operation', (name: string, owner: string) => [
  `${quote(owner)} has two operations ${quote(name)} with the same parameter types; they share one body`,
  'Remove one of them.',
])

export const accessorOperation = warning('accessor-operation', (operation: string, feature: string) => [
  `In Java, the operation ${quote(operation)} would clash with an accessor of ${quote(feature)}; here both are kept`,
  'Rename the operation if the model must also validate in Eclipse.',
])
