// Diagnostics for classes, features and opposites.

import { error, quote, warning } from '../diagnostic.js'

export const inheritanceCycle = error('inheritance-cycle', (names: string[]) => [
  `A class inherits from itself: ${names.map(quote).join(' → ')}`,
  'Remove one of these supertypes.',
])

export const invalidSupertype = error('invalid-supertype', (owner: string) => [
  `A supertype of ${quote(owner)} is not a class`,
  'A class cannot inherit from a data type, an enum, a type parameter or a wildcard.',
])

export const duplicateSupertype = warning('duplicate-supertype', (owner: string, supertype: string) => [
  `${quote(owner)} lists the supertype ${quote(supertype)} twice; the first is used`,
  'Remove the second.',
])

export const concreteInterface = warning('concrete-interface', (name: string) => [
  `The interface ${quote(name)} is not marked abstract; it is abstract all the same`,
  'Add abstract="true".',
])

export const severalIds = warning('several-ids', (owner: string, first: string, second: string) => [
  `${quote(owner)} has two ID attributes, ${quote(first)} and ${quote(second)}; the first identifies its objects`,
  'Remove iD="true" from one of them.',
])

export const incompleteMapEntry = warning('incomplete-map-entry', (name: string, missing: string) => [
  `The map entry ${quote(name)} has no feature ${quote(missing)}, so it is an ordinary class`,
  "Give it the features 'key' and 'value'.",
])

export const unmarkedMapEntry = warning('unmarked-map-entry', (name: string) => [
  `${quote(name)} inherits from a map entry but is not marked as one, so lists of it are ordinary lists`,
  'Add instanceClassName="java.util.Map$Entry".',
])

export const missingType = warning('missing-type', (name: string, used: string) => [
  `${quote(name)} has no type, so it holds ${used}`,
  'Set its eType.',
])

export const attributeOfClass = warning('attribute-of-class', (name: string, type: string) => [
  `The attribute ${quote(name)} has the class ${quote(type)} as its type, so it is read as a reference`,
  'Make it an EReference, or give it a data type.',
])

export const referenceToDataType = warning('reference-to-data-type', (name: string, type: string) => [
  `The reference ${quote(name)} has the data type ${quote(type)} as its type, so it is read as an attribute`,
  'Make it an EAttribute, or give it a class.',
])

export const invalidBound = warning('invalid-bound', (name: string, which: string, bound: number, used: number) => [
  `The ${which} bound of ${quote(name)} is ${bound}, so ${used} is used`,
  'A lower bound is 0 or more. An upper bound is 1 or more, -1 for no bound, or -2 for unspecified.',
])

export const crossedBounds = warning('crossed-bounds', (name: string, lower: number, upper: number) => [
  `The lower bound ${lower} of ${quote(name)} is above its upper bound ${upper}, so it is lowered to that`,
  'Raise upperBound, which is 1 unless it is set; -1 means no bound.',
])

export const repeatedVoid = warning('repeated-void', (name: string) => [
  `The operation ${quote(name)} has an upper bound but no type, so it returns nothing`,
  'Set its eType, or remove its upperBound.',
])

export const invalidDefault = warning(
  'invalid-default',
  (name: string, literal: string, reason: string, used?: string) => [
    `The default ${quote(literal)} of ${quote(name)} is invalid (${reason}), so it ${used === undefined ? 'has none' : `is ${quote(used)}`}, as in EMF`,
    'Correct or remove defaultValueLiteral.',
  ],
)

export const unsavedType = warning('unsaved-type', (name: string, type: string) => [
  `${quote(name)} is not transient, but its type ${quote(type)} is not serializable; only values that are text can be saved`,
  'Mark the attribute as transient, or give the type its own parse and print with the option dataTypes.',
])

export const featureMap = warning('feature-map', (name: string, others: number) => [
  `${quote(name)} is a feature map${others ? `, as are ${others} more in this file` : ''}; without ExtendedMetaData nothing says what it holds, so it is a plain list that cannot be saved`,
  'Annotate the map with the kind group, and its members with their group.',
])

export const foreignKey = warning('foreign-key', (name: string, key: string) => [
  `The key ${quote(key)} of ${quote(name)} is no attribute of its type, so it is ignored`,
  'Correct eKeys.',
])

export const notUnique = warning('not-unique', (name: string) => [
  `${quote(name)} has containment or an opposite, so its list is unique although it is marked otherwise`,
  'Remove unique="false".',
])

export const oneSidedOpposite = warning('one-sided-opposite', (name: string, opposite: string, paired: boolean) => [
  `${quote(name)} names ${quote(opposite)} as its opposite, but not the other way round; ${paired ? 'they are paired all the same' : 'the two are kept apart'}`,
  `Set the eOpposite of ${quote(opposite)} too.`,
])

export const mismatchedOpposite = warning('mismatched-opposite', (name: string, opposite: string, other: string) => [
  `${quote(name)} names ${quote(opposite)} as its opposite, but that belongs with ${quote(other)}; ${quote(name)} gets no opposite`,
  'Make the two ends name each other.',
])

export const foreignOpposite = warning('foreign-opposite', (name: string, opposite: string) => [
  `The opposite ${quote(opposite)} is no reference of the type of ${quote(name)}; the two are kept apart`,
  'Give each end the class of the other end as its type.',
])

export const inheritedOpposite = warning('inherited-opposite', (name: string, type: string, opposite: string) => [
  `The type ${quote(type)} of ${quote(name)} only inherits the opposite ${quote(opposite)}, which Eclipse's validator rejects; they are paired, so ${quote(name)} can come to hold objects of the supertype`,
  'Give each end the class of the other end as its type.',
])

export const doubleContainment = warning('double-containment', (name: string, opposite: string) => [
  `${quote(name)} and its opposite ${quote(opposite)} are both containments; each stays one, and they are kept apart`,
  'Remove containment="true" from the end that leads to the container.',
])

export const manyContainers = warning('many-containers', (name: string) => [
  `${quote(name)} leads to the container, of which there is at most one, so it is single-valued`,
  'Remove its upperBound.',
])

export const ownOpposite = warning('own-opposite', (name: string) => [
  `${quote(name)} is its own opposite, which Eclipse's validator rejects; here it is kept symmetric`,
  'Use two references if the model must also validate in Eclipse.',
])

export const transientOpposite = warning('transient-opposite', (name: string, opposite: string) => [
  `${quote(name)} is transient but its opposite ${quote(opposite)} is not; it is filled in when the opposite is loaded`,
  'Mark both ends as transient, or neither.',
])

export const containedElsewhere = warning('contained-elsewhere', (name: string, required: string, others: number) => [
  `${quote(name)} contains objects that ${quote(required)} requires to be contained elsewhere${others ? `, and ${others} more containments in this file have such a fault` : ''}; they can be added, but validate() reports them`,
  'Set the lower bound of the container reference to 0.',
])

export const unknownGroup = warning('unknown-group', (name: string, group: string) => [
  `${name} belongs to the group ${quote(group)}, which is no feature map of its class, so it is not filled in`,
  'Name a feature map by its name in XML, or give the feature a body with implement()',
])

export const unreadPattern = warning('unread-pattern', (type: string, pattern: string) => [
  `The pattern ${quote(pattern)} of ${type} cannot be turned into a regular expression, so validate() does not check it`,
  'Write it without Unicode blocks, or check it in a constraint',
])
