// A pair of models for each kind of change, with all that the comparison must find: `code`, or `code: what breaks`.

import {
  annotation,
  attribute,
  computed,
  containment,
  dataType,
  eClass,
  ecore,
  eEnum,
  element,
  extending,
  kindedUri,
  many,
  operation,
  opposite,
  parameter,
  reference,
  required,
  subpackage,
} from '../../../../test/support/ecore-text.js'
import { formerly } from './support.js'

const abstract = { abstract: true }
const ocl = (details) => annotation('http://www.eclipse.org/emf/2002/Ecore/OCL/Pivot', details)
const schema = (details) => annotation('http:///org/eclipse/emf/ecore/util/ExtendedMetaData', details)
const inA = (...members) => [eClass('A', ...members)]
const x = (...content) => inA(attribute('x', ...content))
const shapes = (...members) => [eClass('Shape'), eClass('Circle', extending('Shape')), ...inA(...members)]
const literal = (name, value, ...content) => element('eLiterals', { name, value }, ...content)
const colours = (...literals) => [
  element('eClassifiers', { 'xsi:type': 'ecore:EEnum', name: 'Colour' }, ...literals),
  ...x('Colour'),
]
const [red, green] = [literal('red', 0), literal('green', 1)]
const box = (argument) => [
  eClass(
    'Box',
    abstract,
    element('eTypeParameters', { name: 'T' }),
    attribute('x', null, element('eGenericType', { eTypeParameter: '#//Box/T' })),
  ),
  ...inA(
    element(
      'eGenericSuperTypes',
      { eClassifier: '#//Box' },
      element('eTypeArguments', { eClassifier: kindedUri(argument) }),
    ),
  ),
]
const entry = (...content) => [eClass('Entry', ...content, attribute('key'), attribute('value'))]
const owned = (...ends) => [
  eClass('B', ...ends),
  ...inA(reference('bs', 'B', many, containment, ends.length ? opposite('B/a') : {})),
]
const linked = (end) => [
  eClass('B', ...(end ? [reference('as', 'A', opposite('A/b'), end)] : [])),
  ...inA(reference('b', 'B', end ? opposite('B/as') : {})),
]
const grouped = (...views) =>
  inA(attribute('group', 'EFeatureMapEntry', many, schema({ kind: 'group', name: 'group:0' })), ...views)
const view = attribute('x', 'EString', many, computed, schema({ kind: 'element', name: 'x', group: '#group:0' }))
const limited = (maxLength) => [
  dataType('T', 'java.lang.String', schema({ baseType: 'http://www.eclipse.org/emf/2003/XMLType#string', maxLength })),
  ...x('T'),
]

export const CHANGES = [
  [
    'only documentation and order',
    inA(attribute('x'), attribute('y')),
    inA(attribute('y'), attribute('x', 'EString', annotation('doc', { a: 'b' }))),
    [],
  ],
  ['a new URI', inA(), [{ nsURI: 'urn:2' }, ...inA()], ['uri-changed: files']],
  ['a new URI with the former', inA(), [{ nsURI: 'urn:2' }, formerly('urn:model'), ...inA()], ['uri-changed']],
  ['a former URI dropped', [formerly('urn:0'), ...inA()], inA(), ['former-name-removed: files']],
  [
    'a new name and prefix',
    inA(),
    [{ name: 'other', nsPrefix: 'o' }, ...inA()],
    ['package-renamed: programs', 'prefix-changed'],
  ],
  ['a new subpackage', [], [subpackage('s', ...inA())], ['package-added']],
  ['a subpackage gone', [subpackage('s', ...inA())], [], ['package-removed: files programs']],
  [
    'a subpackage renamed, which JSON names',
    [subpackage('s', ...inA())],
    [subpackage('t', { nsURI: 'urn:s' }, ...inA())],
    ['package-renamed: files programs'],
  ],
  [
    'a subpackage renamed with the former',
    [subpackage('s', ...inA())],
    [subpackage('t', { nsURI: 'urn:s' }, formerly('s'), ...inA())],
    ['package-renamed: programs'],
  ],
  [
    'a subpackage moved',
    [subpackage('s', ...inA()), subpackage('t')],
    [subpackage('t', subpackage('s', ...inA()))],
    ['package-moved: files programs'],
  ],

  ['a new class', [], inA(), ['class-added']],
  ['a class gone', inA(), [], ['class-removed: files programs']],
  [
    'an abstract class gone, whose feature stays',
    [eClass('S', abstract, attribute('x')), ...inA(extending('S'))],
    x(),
    ['class-removed: programs', 'feature-moved', 'supertype-removed: programs'],
  ],
  ['a class renamed', x(), [eClass('B', attribute('x'))], ['class-renamed: files programs']],
  ['a class renamed with the former', x(), [eClass('B', formerly('A'), attribute('x'))], ['class-renamed: programs']],
  [
    'an abstract class renamed',
    inA(abstract, attribute('x')),
    [eClass('B', abstract, attribute('x'))],
    ['class-renamed: programs'],
  ],
  [
    'a class replaced by an unlike one',
    x(),
    [eClass('Other', attribute('y'))],
    ['class-added', 'class-removed: files programs'],
  ],
  ['a class moved', [...inA(), subpackage('s')], [subpackage('s', ...inA())], ['class-moved: files programs']],
  [
    'a class moved with the former',
    [...inA(), subpackage('s')],
    [subpackage('s', ...inA(formerly('urn:model#//A')))],
    ['class-moved: programs'],
  ],
  ['a former class name dropped', inA(formerly('Z')), inA(), ['former-name-removed: files']],
  ['a class made abstract', inA(), inA(abstract), ['abstract-changed: files programs']],
  ['a class made concrete', inA(abstract), inA(), ['abstract-changed']],
  [
    'a namesake in another package',
    [subpackage('s', ...inA())],
    [subpackage('s', ...inA()), subpackage('t', ...inA())],
    ['export-changed: programs', 'package-added'],
  ],
  [
    'a new supertype',
    [eClass('S', attribute('x')), ...inA()],
    [eClass('S', attribute('x')), ...inA(extending('S'))],
    ['supertype-added'],
  ],
  [
    'a supertype gone with its feature',
    [eClass('S', attribute('x')), ...inA(extending('S'))],
    [eClass('S', attribute('x')), ...inA()],
    ['feature-removed: files programs', 'supertype-removed: programs'],
  ],
  [
    'a supertype gone that a reference needs',
    shapes(reference('r', 'Shape')),
    [eClass('Shape'), eClass('Circle'), ...inA(reference('r', 'Shape'))],
    ['supertype-removed: programs', 'type-changed: files'],
  ],
  [
    'a map entry no more',
    entry({ instanceClassName: 'java.util.Map$Entry' }),
    entry(),
    ['map-entry-changed: files programs'],
  ],
  [
    'a wider type argument',
    box('EIntegerObject'),
    box('ELongObject'),
    ['generics-changed: programs', 'type-changed: programs'],
  ],
  [
    'a narrower type argument',
    box('EString'),
    box('ELongObject'),
    ['generics-changed: programs', 'type-changed: files programs'],
  ],

  ['a new feature', inA(), x(), ['feature-added']],
  ['a new required feature', inA(), x('EString', required), ['feature-added: files programs']],
  ['a new required feature with a default', inA(), x('EInt', required), ['feature-added']],
  ['a feature gone', x(), inA(), ['feature-removed: files programs']],
  ['a computed feature gone', x('EString', computed), inA(), ['feature-removed: programs']],
  [
    'a feature gone from an abstract leaf',
    inA(abstract, attribute('x')),
    inA(abstract),
    ['feature-removed: files programs'],
  ],
  ['a feature renamed', x(), inA(attribute('y')), ['feature-renamed: files programs']],
  [
    'a feature renamed with the former',
    x(),
    inA(attribute('y', 'EString', formerly('x'))),
    ['feature-renamed: programs'],
  ],
  [
    'a former name kept as a computed feature',
    x(),
    inA(attribute('y', 'EString', formerly('x')), attribute('x', 'EString', computed)),
    ['feature-added', 'feature-renamed: programs'],
  ],
  ['a former feature name dropped', x('EString', formerly('w')), x(), ['former-name-removed: files']],
  [
    'a feature replaced by one of another type',
    x(),
    inA(attribute('y', 'EInt')),
    ['feature-added', 'feature-removed: files programs'],
  ],
  [
    'a feature moved up',
    [eClass('S'), ...inA(extending('S'), attribute('x'))],
    [eClass('S', attribute('x')), ...inA(extending('S'))],
    ['feature-moved'],
  ],
  [
    'a required feature moved up',
    [eClass('S'), ...inA(extending('S'), attribute('x', 'EString', required))],
    [eClass('S', attribute('x', 'EString', required)), ...inA(extending('S'))],
    ['feature-added: files programs', 'feature-moved'],
  ],
  [
    'a feature moved down from an abstract class',
    [eClass('S', abstract, attribute('x')), ...inA(extending('S'))],
    [eClass('S', abstract), ...inA(extending('S'), attribute('x'))],
    ['feature-removed: programs'],
  ],
  [
    'a feature moved down from a concrete class',
    [eClass('S', attribute('x')), ...inA(extending('S'))],
    [eClass('S'), ...inA(extending('S'), attribute('x'))],
    ['feature-removed: files programs'],
  ],
  ['an attribute made a reference', x(), inA(reference('x', 'A')), ['kind-changed: files programs']],
  ['a new XML name', x('EString', schema({ name: 'a' })), x('EString', schema({ name: 'b' })), ['form-changed: files']],

  ['a JSON name dropped', x('EString', annotation('JsonProperty', { value: 'a' })), x(), ['form-changed: files']],
  [
    'a default that files can clear made required',
    x('EString', { defaultValueLiteral: 'a' }),
    x('EString', required, { defaultValueLiteral: 'a' }),
    ['bounds-changed: files'],
  ],
  [
    'a list made an ID, which validation holds to that',
    x('EString', many),
    x('EString', many, { iD: true }),
    ['id-changed: files'],
  ],
  ['a view of a feature map gone', grouped(view), grouped(), ['feature-removed: files programs']],
  ['a stricter facet', limited(5), limited(3), ['type-changed: files']],
  ['a looser facet', limited(3), limited(5), []],
  ['a wider number', x('EInt'), x('EDouble'), ['type-changed']],
  ['a wider number that is a bigint', x('EInt'), x('ELong'), ['type-changed: programs']],
  ['a number that rounds', x('EInt'), x('EFloat'), ['type-changed: files programs']],
  [
    'a number that is no longer 0 if omitted',
    x('EInt'),
    x('EIntegerObject'),
    ['default-changed: files programs', 'type-changed'],
  ],
  [
    'a default that can no longer be cleared',
    x('EIntegerObject', { defaultValueLiteral: 1 }),
    x('EInt', { defaultValueLiteral: 1 }),
    ['type-changed: files'],
  ],
  [
    'a wider ID, which is spelled otherwise',
    x('EInt', { iD: true }),
    x('EDouble', { iD: true }),
    ['type-changed: files'],
  ],
  [
    'a data type with another Java class',
    [dataType('T', 'java.lang.String'), ...x('T')],
    [dataType('T', 'java.util.Date'), ...x('T')],
    ['type-changed: files programs'],
  ],
  [
    'a data type renamed',
    [dataType('T', 'int'), ...x('T')],
    [dataType('U', 'int'), ...x('U')],
    ['type-renamed: programs'],
  ],
  ['a data type for an enum', [dataType('T', 'int')], [eEnum('U', 'a')], ['type-added', 'type-removed: programs']],
  ['a new default', x('EInt'), x('EInt', { defaultValueLiteral: 5 }), ['default-changed: files programs']],
  ['the same default in other words', x('EDouble'), x('EDouble', { defaultValueLiteral: '0.0' }), []],
  [
    'a new default of a transient feature',
    x('EInt', { transient: true }),
    x('EInt', { transient: true, defaultValueLiteral: 5 }),
    ['default-changed: programs'],
  ],
  ['a list made single', x('EString', many), x(), ['bounds-changed: files programs']],
  ['a value made a list', x(), x('EString', many), ['bounds-changed: files programs']],
  ['a longer list', x('EString', { upperBound: 2 }), x('EString', many), ['bounds-changed']],
  ['a shorter list', x('EString', many), x('EString', { upperBound: 2 }), ['bounds-changed: files']],
  ['a value made required', x(), x('EString', required), ['bounds-changed: files programs']],
  ['a value made optional', x('EString', required), x(), ['bounds-changed: programs']],
  ['a feature made transient', x(), x('EString', { transient: true }), ['flag-changed: files']],
  ['a feature made computed', x(), x('EString', computed), ['flag-changed: files programs']],
  ['a feature made read-only', x(), x('EString', { changeable: false }), ['flag-changed: programs']],
  [
    'a required default made unsettable',
    x('EInt', required),
    x('EInt', required, { unsettable: true }),
    ['flag-changed: files'],
  ],
  ['an ID no more', x('EString', { iD: true }), x(), ['id-changed: files']],
  ['a new attribute that is the ID', inA(), x('EString', { iD: true }), ['feature-added']],

  ['a wider reference', shapes(reference('r', 'Circle')), shapes(reference('r', 'Shape')), ['type-changed: programs']],
  [
    'a narrower reference',
    shapes(reference('r', 'Shape')),
    shapes(reference('r', 'Circle')),
    ['type-changed: files programs'],
  ],
  [
    'a wider containment, whose class files omit',
    shapes(reference('r', 'Circle', containment)),
    shapes(reference('r', 'Shape', containment)),
    ['type-changed: files programs'],
  ],
  [
    'a reference made a containment',
    shapes(reference('r', 'Shape')),
    shapes(reference('r', 'Shape', containment)),
    ['kind-changed: files programs'],
  ],
  [
    'a new container',
    owned(),
    owned(reference('a', 'A', required, opposite('A/bs'))),
    ['feature-added', 'opposite-changed'],
  ],
  ['a new opposite for many', linked(), linked(many), ['feature-added', 'opposite-changed']],
  ['a new opposite for one', linked(), linked({}), ['feature-added', 'opposite-changed: files']],
  [
    'new keys',
    inA(attribute('x'), reference('r', 'A', many, containment)),
    inA(attribute('x'), reference('r', 'A', many, containment, { eKeys: '#//A/x' })),
    ['keys-changed: files'],
  ],

  ['a literal at the end', colours(red), colours(red, green), ['literal-added']],
  [
    'a literal in front, which is the new default',
    colours(red),
    colours(green, red),
    ['default-changed: files programs', 'literal-added'],
  ],
  ['a literal gone', colours(red, green), colours(red), ['literal-removed: files programs']],
  ['a literal renamed', colours(red), colours(literal('crimson', 0)), ['literal-renamed: files programs']],
  [
    'a literal renamed with the former',
    colours(red),
    colours(literal('crimson', 0, formerly('red'))),
    ['literal-renamed: programs'],
  ],
  [
    'a literal renamed that keeps its spelling',
    colours(red),
    colours(literal('crimson', 0, { literal: 'red' })),
    ['literal-renamed: programs'],
  ],
  [
    'a literal spelled otherwise',
    colours(literal('red', 0, { literal: 'R' })),
    colours(red),
    ['literal-changed: files'],
  ],
  ['a literal with another number', colours(red), colours(literal('red', 7)), ['literal-changed']],

  ['a new operation', inA(), inA(operation('f')), ['operation-added']],
  ['an operation gone', inA(operation('f')), inA(), ['operation-removed: programs']],
  ['an operation renamed', inA(operation('f')), inA(operation('g')), ['operation-renamed: programs']],
  ['a new parameter', inA(operation('f')), inA(operation('f', null, parameter('p'))), ['operation-changed: programs']],
  ['a new invariant', x(), inA(ocl({ named: 'x <> null' }), attribute('x')), ['invariant-changed: files']],
  ['an invariant gone', inA(ocl({ named: 'x <> null' }), attribute('x')), x(), ['invariant-changed']],
  [
    'an invariant that follows a rename',
    inA(ocl({ named: 'x <> null' }), attribute('x')),
    inA(ocl({ named: 'y\n<>null -- needed' }), attribute('y', 'EString', formerly('x'))),
    ['feature-renamed: programs'],
  ],
  [
    'another formula for a computed feature',
    x('EInt', computed, ocl({ derivation: '1' })),
    x('EInt', computed, ocl({ derivation: '2' })),
    ['formula-changed'],
  ],
  [
    'another formula for a stored feature',
    x('EInt', ocl({ derivation: '1' })),
    x('EInt', ocl({ derivation: '2' })),
    ['formula-changed: files'],
  ],
  [
    'a new subset',
    inA(reference('r', 'A', many), reference('s', 'A', many)),
    inA(
      reference('r', 'A', many),
      reference('s', 'A', many, element('eAnnotations', { source: 'subsets', references: '#//A/r' })),
    ),
    ['relation-changed: programs'],
  ],
].map(([name, old, now, found]) => ({ name, old: ecore(...old), now: ecore(...now), found }))
