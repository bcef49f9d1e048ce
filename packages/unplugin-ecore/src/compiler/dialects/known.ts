import type { Dialects, XmlDialect } from '../settings.js'
import { SYSML_BASICS, SYSML_FORMULAS, UML_FORMULAS } from './formulas.js'

const uml = (version: string, name: string) => `http://www.eclipse.org/uml2/${version}/${name}`
const notation = (version: string) => `http://www.eclipse.org/gmf/runtime/${version}/notation`

const UNLIMITED = { UnlimitedNatural: { '*': '-1' } }
const GENERATED = 'Package Class Feature Operation Parameter TypeParameter DataType Enum EnumLiteral'.split(' ')

/** Eclipse BPMN2's package URIs are the XML namespaces with `-XMI` appended. */
function bpmn(path: string, xml: XmlDialect = {}): Dialects {
  const namespace = `http://www.omg.org/spec/${path}`
  return { [`${namespace}-XMI`]: { uris: [namespace], xml: { namespace, references: 'qname', ...xml } } }
}

/** The only place that knows particular metamodels. `dialects` in `ecore.config.json` adds to it. */
export const KNOWN_DIALECTS: Dialects = {
  [uml('5.0.0', 'UML')]: {
    uris: ['2.0.0', '2.1.0', '3.0.0', '4.0.0'].map((version) => uml(version, 'UML')),
    // Before 4.0.0 the primitive types were part of this package.
    spellings: UNLIMITED,
    documentation: 'uml',
    formulas: UML_FORMULAS,
  },
  [uml('5.0.0', 'Types')]: { uris: [uml('4.0.0', 'Types')], spellings: UNLIMITED },
  'https://www.omg.org/spec/SysML/20250201': { documentation: 'sysml', formulas: SYSML_FORMULAS, subsetsByType: true },
  'http://www.eclipse.org/syson/sysml': { formulas: { ...SYSML_BASICS, ...SYSML_FORMULAS }, subsetsByType: true },
  [uml('5.0.0', 'UML/Profile/Standard')]: {
    uris: [uml('4.0.0', 'UML/Profile/L2'), uml('4.0.0', 'UML/Profile/L3'), uml('schemas', 'Standard/1')],
  },
  [notation('1.0.3')]: {
    uris: ['1.0.0', '1.0.1', '1.0.2'].map(notation),
    names: { 'View.persistedChildren': 'children', 'Diagram.persistedEdges': 'edges' },
  },
  'http://www.eclipse.org/emf/2002/GenModel': {
    namedAfter: Object.fromEntries(GENERATED.map((kind) => [`Gen${kind}`, `ecore${kind}`])),
  },
  'http://aadl.info/AADL/2.0': { spellings: { DirectionType: { 'in out': 'inOut' } } },
  ...bpmn('BPMN/20100524/MODEL', {
    imports: {
      root: 'Definitions',
      targetNamespace: 'targetNamespace',
      list: 'imports',
      namespace: 'namespace',
      location: 'location',
      type: 'importType',
    },
    order: {
      BaseElement: ['documentation', 'extensionValues'],
      Process: ['auditing', 'monitoring', 'properties', 'laneSets', 'flowElements'],
    },
  }),
  ...bpmn('BPMN/20100524/DI'),
  ...bpmn('DD/20100524/DI'),
  ...bpmn('DD/20100524/DC'),
}
