import { labelOf } from '../model/queries.js'
import type { Enum, ModelDataType, ModelFeature } from '../model/types.js'
import type { Dialect, Dialects, XmlDialect } from '../settings.js'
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
const KNOWN_DIALECTS: Dialects = {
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

/**
 * Merges all entries that name this URI, or another URI of the same package. The user's entries come last, and so take
 * precedence. The result's `uris` lists every URI of the package except `nsURI`.
 */
export function dialectOf(nsURI: string, own: Dialects = {}, otherUris: readonly string[] = []): Dialect {
  const entries = [KNOWN_DIALECTS, own]
    .flatMap((table) => Object.entries(table))
    .map(([uri, dialect]) => ({ ...dialect, uris: [uri, ...(dialect.uris ?? [])] }))
  const uris = new Set([nsURI, ...otherUris])
  for (const uri of uris) for (const entry of entries) if (entry.uris.includes(uri)) entry.uris.forEach(uris.add, uris)
  const joined = entries.filter((entry) => uris.has(entry.uris[0]!)).reduce<unknown>(join, {}) as Dialect
  return { ...joined, uris: [...uris].slice(1) }
}

/** Merges objects key by key. Any other value replaces the earlier one. */
function join(earlier: unknown, later: unknown): unknown {
  if (!isRecord(earlier) || !isRecord(later)) return later ?? earlier
  const joined = new Map(Object.entries(earlier))
  for (const [key, value] of Object.entries(later)) joined.set(key, join(joined.get(key), value))
  return Object.fromEntries(joined)
}

function isRecord(value: unknown): value is object {
  return typeof value === 'object' && value !== null && !Array.isArray(value)
}

function own<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined
}

export function xmiNameOf(feature: ModelFeature): string | undefined {
  return own(feature.owner.package.dialect.names, labelOf(feature))
}

export function spellingsOf(type: ModelDataType | Enum): Readonly<Record<string, string>> | undefined {
  return own(type.package.dialect.spellings, type.name)
}

export function lendsName({ owner, name }: ModelFeature): boolean {
  return own(owner.package.dialect.namedAfter, owner.name) === name
}
