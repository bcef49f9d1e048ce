import type { Package } from '../model/types.js'
import { CLASSIFIER_KINDS, readClassifier } from './classifiers.js'
import type { Properties } from './properties.js'
import type { Reader } from './reader.js'

export function readPackage(reader: Reader, from: Properties, parent: Package | undefined): Package {
  const named = reader.named(from, 'package')
  const owner: Package = {
    kind: 'package',
    ...named,
    file: reader.file,
    parent,
    nsURI: from.text('nsURI') || named.name,
    nsPrefix: from.text('nsPrefix') || named.name,
    classifiers: [],
    subpackages: [],
    dialect: {},
  }
  owner.classifiers = reader.each(from, 'eClassifiers', CLASSIFIER_KINDS, (child, kind) =>
    readClassifier(reader, child, kind, owner),
  )
  owner.subpackages = reader.each(from, 'eSubpackages', ['EPackage'], (child) => readPackage(reader, child, owner))
  from.ignore('eFactoryInstance')
  return owner
}
