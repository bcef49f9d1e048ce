import { keyFor } from '../model/identifiers.js'
import type {
  Classifier,
  ClassifierBase,
  Literal,
  ModelClass,
  ModelFeature,
  ModelFile,
  ModelOperation,
  ModelPackage,
  Named,
  Parameter,
  Typed,
} from '../model/types.js'
import type { PropertyReader } from './properties.js'
import type { ModelReader } from './reader.js'

export const CLASSIFIER_KINDS = ['EClass', 'EDataType', 'EEnum']

export function createPackage(
  named: Named,
  file: ModelFile,
  parent?: ModelPackage,
  nsURI = '',
  nsPrefix = '',
): ModelPackage {
  const names = { nsURI: nsURI || named.name, nsPrefix: nsPrefix || named.name }
  return { kind: 'package', ...named, file, parent, ...names, classifiers: [], subpackages: [], dialect: {} }
}

export function readPackage(reader: ModelReader, from: PropertyReader, parent: ModelPackage | undefined): ModelPackage {
  const named = reader.named(from, 'package')
  const owner = createPackage(named, reader.file, parent, from.text('nsURI'), from.text('nsPrefix'))
  owner.classifiers = reader.each(from, 'eClassifiers', CLASSIFIER_KINDS, (child, kind) =>
    readClassifier(reader, child, kind, owner),
  )
  owner.subpackages = reader.each(from, 'eSubpackages', ['EPackage'], (child) => readPackage(reader, child, owner))
  from.ignore('eFactoryInstance')
  return owner
}

export function readClassifier(
  reader: ModelReader,
  from: PropertyReader,
  kind: string,
  owner: ModelPackage,
): Classifier {
  const [className, typeName] = [from.text('instanceClassName'), from.text('instanceTypeName')]
  const common = {
    ...reader.named(from, 'classifier', 'Unnamed'),
    package: owner,
    instanceClass: typeName?.replace(/<.*>/, '') ?? className,
    typeParameters: [],
  }
  let classifier: Classifier
  if (kind === 'EClass') classifier = readClass(reader, from, common)
  else if (kind === 'EDataType')
    classifier = { kind: 'dataType', ...common, serializable: from.flag('serializable', true), custom: undefined }
  else {
    from.ignore('serializable')
    const literals = reader.each(from, 'eLiterals', ['EEnumLiteral'], (child) => readLiteral(reader, child))
    classifier = { kind: 'enum', ...common, literals }
  }
  reader.typeParameters(from, classifier)
  return classifier
}

function readLiteral(reader: ModelReader, from: PropertyReader): Literal {
  const named = reader.named(from, 'literal')
  return { kind: 'literal', ...named, literal: from.text('literal') ?? named.name, value: from.integer('value', 0) }
}

function readClass(reader: ModelReader, from: PropertyReader, common: ClassifierBase): ModelClass {
  const owner: ModelClass = {
    kind: 'class',
    ...common,
    abstract: from.flag('abstract'),
    interface: from.flag('interface'),
    supertypes: reader.types(from, 'eSuperTypes', 'eGenericSuperTypes', true),
    features: [],
    operations: [],
    mapEntry: false,
    methods: new Map(),
    bases: [],
    parent: undefined,
    bindings: new Map(),
    hasRequiredFeature: false,
  }
  const features = (name: string, ...kinds: string[]) =>
    reader.each(from, name, kinds, (child, kind) => readFeature(reader, child, kind, owner))
  owner.features = [
    ...features('eStructuralFeatures', 'EAttribute', 'EReference'),
    // Files from before EMF 2.0 list attributes and references separately.
    ...features('eAttributes', 'EAttribute'),
    ...features('eReferences', 'EReference'),
  ]
  owner.operations = reader.each(from, 'eOperations', ['EOperation'], (child) => readOperation(reader, child, owner))
  return owner
}

function readTyped(reader: ModelReader, from: PropertyReader, kind: 'feature' | 'operation' | 'parameter'): Typed {
  from.ignore('many', 'required')
  const { at, name, annotations } = reader.named(from, kind)
  return {
    at,
    name,
    annotations,
    type: reader.type(from, kind === 'feature'),
    lower: from.integer('lowerBound', 0),
    upper: from.integer('upperBound', 1),
    unique: from.flag('unique', true),
    ordered: from.flag('ordered', true),
  }
}

function readFeature(reader: ModelReader, from: PropertyReader, kind: string, owner: ModelClass): ModelFeature {
  const isReference = kind === 'EReference'
  const typed = readTyped(reader, from, 'feature')
  const feature: ModelFeature = {
    kind: isReference ? 'reference' : 'attribute',
    ...typed,
    owner,
    key: keyFor(typed.name),
    changeable: from.flag('changeable', true),
    transient: from.flag('transient'),
    derived: from.flag('derived'),
    volatile: from.flag('volatile'),
    unsettable: from.flag('unsettable'),
    defaultLiteral: from.text('defaultValueLiteral'),
    default: undefined,
    id: !isReference && from.flag('iD'),
    containment: isReference && from.flag('containment'),
    resolveProxies: isReference && from.flag('resolveProxies', true),
    opposite: undefined,
    keys: [],
  }
  if (isReference) {
    const opposite = from.uri('eOpposite')
    if (opposite) reader.links.push({ ...opposite, role: 'opposite', feature })
    for (const key of from.uris('eKeys')) reader.links.push({ ...key, role: 'key', feature })
  }
  return feature
}

function readOperation(reader: ModelReader, from: PropertyReader, owner: ModelClass): ModelOperation {
  const typed = readTyped(reader, from, 'operation')
  const readParameter = (child: PropertyReader): Parameter => ({
    kind: 'parameter',
    ...readTyped(reader, child, 'parameter'),
  })
  const operation: ModelOperation = {
    kind: 'operation',
    ...typed,
    owner,
    key: keyFor(typed.name),
    typeParameters: [],
    parameters: reader.each(from, 'eParameters', ['EParameter'], readParameter),
    exceptions: reader.types(from, 'eExceptions', 'eGenericExceptions', false),
  }
  reader.typeParameters(from, operation)
  return operation
}
