// A model for each diagnostic. The line that the diagnostic must point at is the last one that holds `at`.

import {
  annotation,
  attribute,
  containment,
  dataType,
  eClass,
  ECORE,
  ecore,
  eEnum,
  element,
  extending,
  many,
  NAMESPACES,
  operation,
  opposite,
  parameter,
  reference,
  required,
  subpackage,
  kindedUri,
} from '../../../../test/support/ecore-text.js'

const EXTENDED_METADATA = 'http:///org/eclipse/emf/ecore/util/ExtendedMetaData'
const generic = (tag, type, ...content) => element(tag, { eClassifier: kindedUri(type) }, ...content)
const argument = (type, ...content) => generic('eTypeArguments', type, ...content)
const typeParameter = (name, ...content) => element('eTypeParameters', { name }, ...content)
const box = (...bounds) =>
  eClass(
    'Box',
    typeParameter('T', ...bounds),
    attribute('item', null, element('eGenericType', { eTypeParameter: '#//Box/T' })),
  )
const holder = (...content) => eClass('A', reference('x', null, element('eGenericType', ...content)))
const roots = (...content) => element('xmi:XMI', NAMESPACES, element('ecore:EPackage', { name: 'p' }), ...content)
const pair = (first, second) =>
  ecore(eClass('A', reference('b', 'B', ...first)), eClass('B', reference('a', 'A', ...second)))
const [toA, toB] = [opposite('B/a'), opposite('A/b')]
const ENTRY = { instanceClassName: 'java.util.Map$Entry' }
const BOX = { eClassifier: '#//Box' }

export const FAULTS = [
  ['limit-exceeded', ecore('<a>'.repeat(300) + '</a>'.repeat(300)), '<a>'],
  ['wrong-encoding', Buffer.from(ecore(eClass('A'), eClass('Größe')), 'latin1'), 'Gr'],
  ['misdeclared-encoding', ecore(eClass('A'), eClass('Größe')).replace('UTF-8', 'ISO-8859-1'), 'Größe'],
  ['empty-file', ' ', ' '],
  ['merge-conflict', ecore('<<<<<<< HEAD', eClass('A'), '=======', eClass('B'), '>>>>>>> topic'), '<<<<<<<'],
  ['truncated-file', ecore(eClass('A'), eClass('Last')).slice(0, -20), 'Last'],
  ['malformed-xml', ecore('<eAnnotations source="a & b"/>', eClass('A', attribute('x'))), ' & '],
  ['unknown-entity', ecore('<eAnnotations source="a&nbsp;b"/>'), '&nbsp;'],
  ['doctype-defaults', ecore().replace('\n', '\n<!DOCTYPE a [\n<!ATTLIST a b CDATA "c">]>\n'), 'ATTLIST'],
  ['generator-model', '<genmodel:GenModel xmlns:genmodel="http://www.eclipse.org/emf/2002/GenModel"/>', 'GenModel'],
  ['not-a-metamodel', '<?xml version="1.0"?>\n<casino:Casino xmlns:casino="urn:casino"/>', 'Casino'],
  ['foreign-root', roots('<other:Thing xmlns:other="urn:other"/>'), 'Thing'],
  ['loose-classifier', roots(element('ecore:EClass', { name: 'Loose' })), 'Loose'],
  ['external-part', ecore(element('eSubpackages', { href: 'part.ecore#/' })), 'part.ecore'],
  ['unknown-property', ecore(eClass('A', attribute('x', 'EString', { upperbound: -1 }))), 'upperbound', "'upperBound'"],
  ['unknown-property', ecore(element('eAnnotations', '<detail key="a"/>')), '<detail ', "'details'"],
  ['unknown-property', ecore(element('eAnnotations', '<details key="a" valu="b"/>')), 'valu', "'value'"],
  ['repeated-property', ecore(eClass('A', '<name>B</name>')), 'name="A"'],
  ['unknown-kind', ecore(element('eClassifiers', { name: 'Kindless' })), 'Kindless'],
  ['invalid-value', ecore(eClass('A', attribute('x', 'EString', { upperBound: '*' }))), '"*"', '-1'],
  ['duplicate-xmi-id', ecore(eClass('A', { 'xmi:id': 'one' }), eClass('B', { 'xmi:id': 'one' })), 'name="B"'],
  ['space-in-reference', ecore(subpackage('a b', eClass('B')), eClass('A', reference('x', '#//a b/B'))), 'a b/B'],
  ['missing-kind', ecore(eClass('A', attribute('x', null, { eType: `${ECORE}#//EInt` }))), 'EInt', 'ecore:EDataType'],
  ['own-uri', ecore(eClass('B'), eClass('A', extending('urn:model#//B'))), 'urn:model#'],
  ['missing-file', ecore(eClass('A', extending('http://example.org/base#//B'))), 'example.org', 'uriMap'],
  ['not-an-ecore-file', ecore(eClass('A', extending('base.xcore#//B'))), 'base.xcore'],
  ['unresolved-type', ecore(eClass('Casino'), eClass('A', reference('x', 'Casnio'))), 'Casnio', "'#//Casino'"],
  ['unresolved-type', ecore(eClass('A', attribute('x', 'EStrnig'))), 'EStrnig', "Ecore#//EString'"],
  [
    'unresolved-type',
    ecore(subpackage('sub', eClass('Deep')), eClass('A', reference('x', 'Deep'))),
    '#//Deep',
    "'#//sub/Deep'",
  ],
  ['unresolved-type', ecore(eClass('A', extending(`${ECORE}#//@eClassifiers.3`))), '@eClassifiers'],
  ['wrong-target', ecore(eClass('A', attribute('x'), reference('y', 'A/x'))), '#//A/x'],
  ['unresolved-reference', pair([opposite('B/aa')], []), 'B/aa', "'#//B/a'"],
  ['unresolved-reference', ecore(eClass('A', operation('run', 'Gone'))), 'Gone'],
  ['unresolved-reference', ecore(element('eAnnotations', { source: 'a', references: 'gone.ecore#/' })), 'gone'],

  ['missing-name', ecore(eClass(undefined)), 'ecore:EClass'],
  ['malformed-name', ecore(eClass('Order Line')), 'Order Line'],
  ['duplicate-class', ecore(eClass('A'), eClass('A')), 'name="A"'],
  ['duplicate-name', ecore(eClass('A'), dataType('A', 'int')), 'EDataType'],
  ['duplicate-name', ecore(eEnum('E', 'a', 'a')), 'name="a"'],
  ['duplicate-name', ecore(eClass('A', operation('run', null, parameter('p'), parameter('p')))), 'name="p"'],
  ['duplicate-name', ecore(eClass('A', typeParameter('T'), typeParameter('T'))), 'name="T"'],
  ['duplicate-name', ecore(subpackage('s', { nsURI: 'urn:1' }), subpackage('s')), 'name="s"'],
  ['duplicate-literal', ecore(eEnum('E', { name: 'a', literal: 'x' }, { name: 'b', literal: 'x' })), 'name="b"'],
  ['malformed-uri', ecore({ nsURI: 'a b' }), 'a b'],
  ['malformed-uri', ecore(annotation('100%', {})), '100%'],
  ['malformed-uri', ecore(annotation('a|b', {})), 'a|b'],
  ['malformed-prefix', ecore({ nsPrefix: 'a:b' }), 'a:b'],
  ['duplicate-uri', ecore(subpackage('sub', { nsURI: 'urn:model' })), 'urn:model'],
  [
    'duplicate-detail',
    ecore(element('eAnnotations', { source: 's' }, '<details key="k"/>', '<details key="k"/>')),
    'key="k"',
  ],
  ['duplicate-feature', ecore(eClass('A', attribute('x'), attribute('x', 'EInt'))), 'name="x"'],
  ['merged-feature', ecore(eClass('A', attribute('x')), eClass('B', extending('A'), attribute('x'))), 'name="x"'],
  [
    'merged-feature',
    ecore(eClass('A', attribute('x')), eClass('B', attribute('x')), eClass('C', extending('A', 'B'))),
    'name="C"',
  ],
  [
    'renamed-feature',
    ecore(eClass('A', attribute('x')), eClass('B', attribute('x', 'EInt')), eClass('C', extending('A', 'B'))),
    'name="x"',
  ],
  ['renamed-operation', ecore(eClass('A', attribute('x'), operation('x'))), 'eOperations name'],
  ['duplicate-operation', ecore(eClass('A', operation('run', 'EInt'), operation('run', 'EString'))), 'name="run"'],
  ['accessor-operation', ecore(eClass('A', attribute('size'), operation('getSize'))), 'getSize'],

  ['inheritance-cycle', ecore(eClass('A', extending('B')), eClass('B', extending('A'))), 'name="B"'],
  ['invalid-supertype', ecore(eClass('A', extending('EString'))), 'name="A"'],
  ['duplicate-supertype', ecore(eClass('A'), eClass('B', extending('A', 'A'))), 'name="B"'],
  ['concrete-interface', ecore(eClass('A', { interface: true })), 'interface'],
  [
    'several-ids',
    ecore(eClass('A', attribute('x', 'EString', { iD: true }), attribute('y', 'EString', { iD: true }))),
    'name="y"',
  ],
  ['incomplete-map-entry', ecore(eClass('A', ENTRY, attribute('key'))), 'name="A"'],
  [
    'unmarked-map-entry',
    ecore(eClass('A', ENTRY, attribute('key'), attribute('value')), eClass('B', extending('A'))),
    'name="B"',
  ],
  ['missing-type', ecore(eClass('A', attribute('x', null))), 'name="x"'],
  ['missing-type', ecore(eClass('A', reference('x', null))), 'name="x"'],
  ['attribute-of-class', ecore(eClass('A', attribute('x', 'A'))), 'name="x"'],
  ['reference-to-data-type', ecore(eClass('A', reference('x', 'EInt', containment))), 'name="x"'],
  ['invalid-bound', ecore(eClass('A', attribute('x', 'EString', { lowerBound: -1 }))), 'name="x"'],
  ['invalid-bound', ecore(eClass('A', attribute('x', 'EString', { upperBound: 0 }))), 'name="x"'],
  ['crossed-bounds', ecore(eClass('A', attribute('x', 'EString', { lowerBound: 2 }))), 'name="x"'],
  ['repeated-void', ecore(eClass('A', operation('run', null, many))), 'name="run"'],
  ['invalid-default', ecore(eClass('A', attribute('x', 'EInt', { defaultValueLiteral: 'ten' }))), 'ten'],
  ['invalid-default', ecore(eEnum('E', 'a'), eClass('A', attribute('x', 'E', { defaultValueLiteral: 'zz' }))), 'zz'],
  ['unsaved-type', ecore(eClass('A', attribute('x', 'EResource'))), 'name="x"'],
  ['feature-map', ecore(eClass('A', attribute('mixed', 'EFeatureMapEntry', many))), 'mixed'],
  [
    'unknown-group',
    ecore(
      eClass(
        'A',
        attribute('x', 'EString', { derived: true, transient: true }, annotation(EXTENDED_METADATA, { group: '#all' })),
      ),
    ),
    'name="x"',
  ],
  [
    'unread-pattern',
    ecore(
      dataType('T', 'java.lang.String', annotation(EXTENDED_METADATA, { pattern: '\\p{IsThai}' })),
      eClass('A', annotation(EXTENDED_METADATA, { name: 'a' })),
    ),
    'name="T"',
  ],
  [
    'foreign-key',
    ecore(eClass('B'), eClass('A', attribute('id'), reference('x', 'B', containment, { eKeys: '#//A/id' }))),
    'eKeys',
  ],
  ['not-unique', ecore(eClass('A', reference('x', 'A', many, containment, { unique: false }))), 'unique'],
  ['one-sided-opposite', pair([toA], []), 'eOpposite'],
  [
    'mismatched-opposite',
    ecore(eClass('B', reference('a', 'A', toB)), eClass('A', reference('b', 'B', toA), reference('c', 'B', toA))),
    'name="c"',
  ],
  ['foreign-opposite', ecore(eClass('B', reference('a', 'A')), eClass('A', reference('b', 'A', toA))), 'eOpposite'],
  ['double-containment', pair([toA, containment], [toB, containment]), 'name="a"'],
  ['many-containers', pair([toA, containment], [toB, many]), 'name="a"'],
  [
    'inherited-opposite',
    ecore(
      eClass('A', reference('b', 'B', toA)),
      eClass('Sub', extending('A')),
      eClass('B', reference('a', 'Sub', toB)),
    ),
    'A/b',
  ],
  ['own-opposite', ecore(eClass('A', reference('spouse', 'A', opposite('A/spouse')))), 'spouse'],
  ['transient-opposite', pair([toA], [toB, { transient: true }]), 'transient'],
  [
    'contained-elsewhere',
    ecore(
      eClass('B', reference('a', 'A', toB, required)),
      eClass('A', reference('b', 'B', toA, containment), reference('c', 'B', containment)),
    ),
    'name="c"',
  ],

  ['ambiguous-generic-type', ecore(box(), holder(BOX, generic('eUpperBound', 'Box'))), '<eGenericType'],
  [
    'ambiguous-generic-type',
    ecore(box(), holder(BOX, element('eTypeArguments', generic('eUpperBound', 'A'), generic('eLowerBound', 'A')))),
    '<eTypeArguments',
  ],
  ['misplaced-wildcard', ecore(holder(generic('eUpperBound', 'A'))), '<eGenericType'],
  [
    'misplaced-wildcard',
    ecore(box(), eClass('A', generic('eGenericSuperTypes', 'Box', '<eTypeArguments/>'))),
    '<eTypeArguments',
  ],
  ['unknown-detail', ecore(eClass('A', annotation('unplugin-ecore', { formely: 'B' }))), 'formely', 'formerly'],
  ['taken-former-name', ecore(eClass('A', annotation('unplugin-ecore', { formerly: 'B' })), eClass('B')), 'formerly'],
  ['wrong-argument-count', ecore(box(), holder(BOX, argument('A'), argument('A'))), '<eGenericType'],
  ['parameter-out-of-scope', ecore(box(), holder({ eTypeParameter: '#//Box/T' })), '<eGenericType'],
  ['circular-bound', ecore(box(element('eBounds', { eTypeParameter: '#//Box/T' }))), '<eBounds'],
  [
    'argument-out-of-bounds',
    ecore(eClass('B'), eClass('Box', typeParameter('T', generic('eBounds', 'B'))), holder(BOX, argument('A'))),
    '<eTypeArguments',
  ],
  ['primitive-argument', ecore(box(), holder(BOX, argument('EInt'))), '<eTypeArguments'],
  [
    'overruled-arguments',
    ecore(
      box(),
      eClass('A', generic('eGenericSuperTypes', 'Box', argument('EString'))),
      eClass('B', extending('A'), generic('eGenericSuperTypes', 'Box', argument('EDate'))),
    ),
    '<eGenericSuperTypes',
  ],
  [
    'conflicting-supertypes',
    ecore(
      box(),
      eClass('A', generic('eGenericSuperTypes', 'Box', argument('EString'))),
      eClass('B', generic('eGenericSuperTypes', 'Box', argument('EDate'))),
      eClass('C', extending('A', 'B')),
    ),
    'name="C"',
  ],
].map(([code, text, at, hint = '']) => ({ code, text, at, hint }))
