// XMLType and XMLNamespace, which metamodels derived from an XML Schema refer to.

import { ECORE_URI, XML_NAMESPACE_URI, XML_TYPE_URI } from '../model/queries.js'
import type { ParsedElement } from '../read/xml.js'
import {
  attribute,
  contents,
  dataTypes,
  DERIVED,
  eClass,
  element,
  ePackage,
  inXml,
  MANY,
  reference,
  REQUIRED,
} from './define.js'

const featureMap = (name: string, values = {}) =>
  attribute(name, `${ECORE_URI}#//EFeatureMapEntry`, { ...MANY, unique: false, ...values })
const stringMap = (name: string) => contents(name, `${ECORE_URI}#//EStringToStringMapEntry`, { transient: true })
const UNSPECIFIED = { ...DERIVED, upperBound: -2 }

export function defineXmlType(): ParsedElement {
  return ePackage('type', XML_TYPE_URI, 'ecore.xml.type', [
    eClass('AnyType', undefined, [
      inXml(featureMap('mixed'), { name: ':mixed', kind: 'elementWildcard' }),
      inXml(featureMap('any', DERIVED), { name: ':1', kind: 'elementWildcard' }),
      inXml(featureMap('anyAttribute'), { name: ':2', kind: 'attributeWildcard' }),
    ]),
    eClass('SimpleAnyType', 'AnyType', [
      attribute('rawValue', 'String', DERIVED),
      attribute('value', 'AnySimpleType', DERIVED),
      reference('instanceType', `${ECORE_URI}#//EDataType`, REQUIRED),
    ]),
    eClass('ProcessingInstruction', undefined, [attribute('data', 'String'), attribute('target', 'String', REQUIRED)]),
    eClass('XMLTypeDocumentRoot', undefined, [
      featureMap('mixed'),
      stringMap('xMLNSPrefixMap'),
      stringMap('xSISchemaLocation'),
      attribute('cDATA', 'String', UNSPECIFIED),
      attribute('comment', 'String', UNSPECIFIED),
      contents('processingInstruction', 'ProcessingInstruction', UNSPECIFIED),
      attribute('text', 'String', UNSPECIFIED),
    ]),
    ...dataTypes({
      boolean: 'Boolean',
      byte: 'Byte',
      double: 'Double',
      float: 'Float',
      int: 'Int UnsignedShort',
      long: 'Long UnsignedInt',
      short: 'Short UnsignedByte',
      'byte[]': 'Base64Binary HexBinary',
      'java.lang.Boolean': 'BooleanObject',
      'java.lang.Byte': 'ByteObject',
      'java.lang.Double': 'DoubleObject',
      'java.lang.Float': 'FloatObject',
      'java.lang.Integer': 'IntObject UnsignedShortObject',
      'java.lang.Long': 'LongObject UnsignedIntObject',
      'java.lang.Object': 'AnySimpleType',
      'java.lang.Short': 'ShortObject UnsignedByteObject',
      'java.lang.String': 'AnyURI ENTITY ID IDREF Language Name NCName NMTOKEN NormalizedString String Token',
      'java.math.BigDecimal': 'Decimal',
      'java.math.BigInteger':
        'Integer NegativeInteger NonNegativeInteger NonPositiveInteger PositiveInteger UnsignedLong',
      'java.util.List': 'ENTITIES ENTITIESBase IDREFS IDREFSBase NMTOKENS NMTOKENSBase',
      'javax.xml.datatype.Duration': 'Duration',
      'javax.xml.datatype.XMLGregorianCalendar': 'Date DateTime GDay GMonth GMonthDay GYear GYearMonth Time',
      'javax.xml.namespace.QName': 'NOTATION QName',
    }),
  ])
}

export function defineXmlNamespace(): ParsedElement {
  const literals = ['default', 'preserve'].map((name, value) => element('eLiterals', 'EEnumLiteral', { name, value }))
  return ePackage('namespace', XML_NAMESPACE_URI, 'xml', [
    element('eClassifiers', 'EEnum', { name: 'SpaceType' }, literals),
    ...dataTypes({
      'java.lang.String': 'LangType LangTypeNull',
      'org.eclipse.emf.common.util.Enumerator': 'SpaceTypeObject',
    }),
  ])
}
