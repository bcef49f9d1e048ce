import { ECORE_URI, XML_NAMESPACE_URI, XML_TYPE_URI } from '../model/queries.js'
import type { BuiltIn } from '../model/types.js'
import type { ParsedElement } from '../read/xml.js'
import {
  attribute,
  COMPUTED,
  container,
  contents,
  dataTypes,
  DERIVED,
  eClass,
  element,
  ePackage,
  inXml,
  MANY,
  operation,
  reference,
  REQUIRED,
} from './define.js'

export interface BuiltInModel {
  readonly id: BuiltIn
  readonly uri: string
  /** The name of its file in Eclipse. */
  readonly fileName: string
  define(): ParsedElement
}

export const BUILT_INS: readonly BuiltInModel[] = [
  { id: 'ecore', uri: ECORE_URI, fileName: 'Ecore.ecore', define: defineEcore },
  { id: 'xml-type', uri: XML_TYPE_URI, fileName: 'XMLType.ecore', define: defineXmlType },
  { id: 'xml-namespace', uri: XML_NAMESPACE_URI, fileName: 'XMLNamespace.ecore', define: defineXmlNamespace },
]

// Ecore in terms of itself. Features stand in the order in which EMF writes them to files.

const ABSTRACT = { abstract: true }
const flag = (name: string, byDefault?: true) => attribute(name, 'EBoolean', { defaultValueLiteral: byDefault })
const text = (name: string) => attribute(name, 'EString')
const view = (name: string, type: string) => reference(name, type, { ...COMPUTED, ...MANY })
const single = (name: string, type: string) => reference(name, type, { containment: true })

const elements = () => [
  eClass('EObject', undefined, []),
  eClass(
    'EModelElement',
    undefined,
    [
      contents('eAnnotations', 'EAnnotation', { opposite: 'eModelElement' }),
      operation('getEAnnotation', 'EAnnotation?', { source: 'EString' }),
    ],
    ABSTRACT,
  ),
  eClass('EAnnotation', 'EModelElement', [
    text('source'),
    contents('details', 'EStringToStringMapEntry'),
    reference('eModelElement', 'EModelElement', { opposite: 'eAnnotations', transient: true }),
    contents('contents', 'EObject'),
    reference('references', 'EObject', MANY),
  ]),
  eClass('EStringToStringMapEntry', undefined, [text('key'), text('value')], {
    instanceClassName: 'java.util.Map$Entry',
  }),
  eClass('ENamedElement', 'EModelElement', [text('name')], ABSTRACT),
  eClass('EPackage', 'ENamedElement', [
    text('nsURI'),
    text('nsPrefix'),
    reference('eFactoryInstance', 'EFactory', { opposite: 'ePackage', transient: true }),
    contents('eClassifiers', 'EClassifier', { opposite: 'ePackage' }),
    contents('eSubpackages', 'EPackage', { opposite: 'eSuperPackage' }),
    container('eSuperPackage', 'EPackage', 'eSubpackages'),
    operation('getEClassifier', 'EClassifier?', { name: 'EString' }),
  ]),
  eClass('EFactory', 'EModelElement', [
    reference('ePackage', 'EPackage', { opposite: 'eFactoryInstance', transient: true, ...REQUIRED }),
  ]),
]

const classifiers = () => [
  eClass(
    'EClassifier',
    'ENamedElement',
    [
      text('instanceClassName'),
      attribute('instanceClass', 'EJavaClass', COMPUTED),
      attribute('defaultValue', 'EJavaObject', COMPUTED),
      text('instanceTypeName'),
      container('ePackage', 'EPackage', 'eClassifiers'),
      contents('eTypeParameters', 'ETypeParameter'),
    ],
    ABSTRACT,
  ),
  eClass('EClass', 'EClassifier', [
    flag('abstract'),
    flag('interface'),
    reference('eSuperTypes', 'EClass', MANY),
    contents('eOperations', 'EOperation', { opposite: 'eContainingClass' }),
    view('eAllAttributes', 'EAttribute'),
    view('eAllReferences', 'EReference'),
    view('eReferences', 'EReference'),
    view('eAttributes', 'EAttribute'),
    view('eAllContainments', 'EReference'),
    view('eAllOperations', 'EOperation'),
    view('eAllStructuralFeatures', 'EStructuralFeature'),
    view('eAllSuperTypes', 'EClass'),
    reference('eIDAttribute', 'EAttribute', COMPUTED),
    contents('eStructuralFeatures', 'EStructuralFeature', { opposite: 'eContainingClass' }),
    contents('eGenericSuperTypes', 'EGenericType'),
    view('eAllGenericSuperTypes', 'EGenericType'),
    operation('isSuperTypeOf', 'EBoolean', { someClass: 'EClass' }),
    operation('getEStructuralFeature', 'EStructuralFeature?', { featureName: 'EString' }),
  ]),
  eClass('EDataType', 'EClassifier', [flag('serializable', true)]),
  eClass('EEnum', 'EDataType', [
    contents('eLiterals', 'EEnumLiteral', { opposite: 'eEnum' }),
    operation('getEEnumLiteral', 'EEnumLiteral?', { name: 'EString' }),
    operation('getEEnumLiteral', 'EEnumLiteral?', { value: 'EInt' }),
    operation('getEEnumLiteralByLiteral', 'EEnumLiteral?', { literal: 'EString' }),
  ]),
  eClass('EEnumLiteral', 'ENamedElement', [
    attribute('value', 'EInt'),
    attribute('instance', 'EEnumerator', { transient: true }),
    text('literal'),
    container('eEnum', 'EEnum', 'eLiterals'),
  ]),
  eClass('ETypeParameter', 'ENamedElement', [contents('eBounds', 'EGenericType')]),
  eClass('EGenericType', undefined, [
    single('eUpperBound', 'EGenericType'),
    contents('eTypeArguments', 'EGenericType'),
    reference('eRawType', 'EClassifier', COMPUTED),
    single('eLowerBound', 'EGenericType'),
    reference('eTypeParameter', 'ETypeParameter'),
    reference('eClassifier', 'EClassifier'),
  ]),
]

const typedElements = () => [
  eClass(
    'ETypedElement',
    'ENamedElement',
    [
      flag('ordered', true),
      flag('unique', true),
      attribute('lowerBound', 'EInt'),
      attribute('upperBound', 'EInt', { defaultValueLiteral: 1 }),
      attribute('many', 'EBoolean', COMPUTED),
      attribute('required', 'EBoolean', COMPUTED),
      reference('eType', 'EClassifier'),
      single('eGenericType', 'EGenericType'),
    ],
    ABSTRACT,
  ),
  eClass(
    'EStructuralFeature',
    'ETypedElement',
    [
      flag('changeable', true),
      flag('volatile'),
      flag('transient'),
      text('defaultValueLiteral'),
      attribute('defaultValue', 'EJavaObject', COMPUTED),
      flag('unsettable'),
      flag('derived'),
      container('eContainingClass', 'EClass', 'eStructuralFeatures'),
    ],
    ABSTRACT,
  ),
  eClass('EAttribute', 'EStructuralFeature', [flag('iD'), reference('eAttributeType', 'EDataType', COMPUTED)]),
  eClass('EReference', 'EStructuralFeature', [
    flag('containment'),
    attribute('container', 'EBoolean', COMPUTED),
    flag('resolveProxies', true),
    reference('eOpposite', 'EReference'),
    reference('eReferenceType', 'EClass', COMPUTED),
    reference('eKeys', 'EAttribute', MANY),
  ]),
  eClass('EOperation', 'ETypedElement', [
    container('eContainingClass', 'EClass', 'eOperations'),
    contents('eTypeParameters', 'ETypeParameter'),
    contents('eParameters', 'EParameter', { opposite: 'eOperation' }),
    reference('eExceptions', 'EClassifier', MANY),
    contents('eGenericExceptions', 'EGenericType'),
  ]),
  eClass('EParameter', 'ETypedElement', [container('eOperation', 'EOperation', 'eParameters')]),
]

const valueTypes = () => [
  ...dataTypes({
    boolean: 'EBoolean',
    byte: 'EByte',
    char: 'EChar',
    double: 'EDouble',
    float: 'EFloat',
    int: 'EInt',
    long: 'ELong',
    short: 'EShort',
    'byte[]': 'EByteArray',
    'java.lang.Boolean': 'EBooleanObject',
    'java.lang.Byte': 'EByteObject',
    'java.lang.Character': 'ECharacterObject',
    'java.lang.Class': 'EJavaClass<T>',
    'java.lang.Double': 'EDoubleObject',
    'java.lang.Float': 'EFloatObject',
    'java.lang.Integer': 'EIntegerObject',
    'java.lang.Long': 'ELongObject',
    'java.lang.Object': 'EJavaObject',
    'java.lang.Short': 'EShortObject',
    'java.lang.String': 'EString',
    'java.math.BigDecimal': 'EBigDecimal',
    'java.math.BigInteger': 'EBigInteger',
    'java.util.Date': 'EDate',
  }),
  ...dataTypes(
    {
      'java.lang.reflect.InvocationTargetException': 'EInvocationTargetException',
      'java.util.Map': 'EMap<K,V>',
      'org.eclipse.emf.common.util.DiagnosticChain': 'EDiagnosticChain',
      'org.eclipse.emf.common.util.EList': 'EEList<E>',
      'org.eclipse.emf.common.util.Enumerator': 'EEnumerator',
      'org.eclipse.emf.common.util.TreeIterator': 'ETreeIterator<E>',
      'org.eclipse.emf.ecore.resource.Resource': 'EResource',
      'org.eclipse.emf.ecore.resource.ResourceSet': 'EResourceSet',
      'org.eclipse.emf.ecore.util.FeatureMap': 'EFeatureMap',
      'org.eclipse.emf.ecore.util.FeatureMap$Entry': 'EFeatureMapEntry',
    },
    { serializable: false },
  ),
]

function defineEcore(): ParsedElement {
  return ePackage('ecore', ECORE_URI, 'ecore', [...elements(), ...classifiers(), ...typedElements(), ...valueTypes()])
}

// XMLType and XMLNamespace, which metamodels derived from an XML Schema refer to.

const featureMap = (name: string, values = {}) =>
  attribute(name, `${ECORE_URI}#//EFeatureMapEntry`, { ...MANY, unique: false, ...values })
const stringMap = (name: string) => contents(name, `${ECORE_URI}#//EStringToStringMapEntry`, { transient: true })
const UNSPECIFIED = { ...DERIVED, upperBound: -2 }

function defineXmlType(): ParsedElement {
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

function defineXmlNamespace(): ParsedElement {
  const literals = ['default', 'preserve'].map((name, value) => element('eLiterals', 'EEnumLiteral', { name, value }))
  return ePackage('namespace', XML_NAMESPACE_URI, 'xml', [
    element('eClassifiers', 'EEnum', { name: 'SpaceType' }, literals),
    ...dataTypes({
      'java.lang.String': 'LangType LangTypeNull',
      'org.eclipse.emf.common.util.Enumerator': 'SpaceTypeObject',
    }),
  ])
}
