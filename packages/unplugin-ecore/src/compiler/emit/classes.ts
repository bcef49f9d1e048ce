import type {
  ClassDeclarationStructure,
  ClassMemberStructures,
  MethodDeclarationStructure,
  OptionalKind,
  PropertyDeclarationStructure,
} from 'ts-morph'
import { classOf, isComputed, superclassesOf } from '../model/queries.js'
import { allFeaturesOf, ancestryOf, inherits } from '../model/hierarchy.js'
import type { GenericType, Method, ModelClass, ModelFeature } from '../model/types.js'
import { access, angled, array, arrayIfAny, memberName, object, record, string, union } from '../syntax.js'
import { boundTypesOf, descriptorOf, emitFeatureDescriptor, hasSlot, packageConstantOf } from './descriptors.js'
import { isView, isWritable } from './feature-maps.js'
import { accessorsOf, fieldsNameOf, fieldsOf, initializerOf, initPropertyOf, isPlainValue } from './features.js'
import { constant, StructureKind, type Statement } from './morph.js'
import { methodOf } from './operations.js'
import type { ModuleScope, NameUse } from './scope.js'
import { TypePrinter } from './types.js'
import { classXmlOf } from './xml-descriptors.js'

export function emitClass(one: ModelClass, scope: ModuleScope): Statement[] {
  const name = scope.nameOf(one, 'value')
  const brand = scope.declare(`${name}$brand`)
  const outside = new TypePrinter(scope)
  scope.origins.set(name, one.at)
  for (const member of [...one.features, ...one.operations])
    scope.origins.set(`${name}.${memberName(member.key)}`, member.at)

  const descriptors = scope.isAmbient ? [] : one.features.map((feature) => emitFeatureDescriptor(feature, scope))
  if (!scope.isTyped) return [...descriptors, declarationOf(one, outside)]
  return [
    ...descriptors,
    constant({ name: brand, type: 'unique symbol' }),
    initOf(one, outside),
    ...(scope.isAmbient ? [] : fieldsInterfaceOf(one, outside)),
    ...outside.declare(one.typeParameters, (types, typeParameters): Statement[] => {
      const declaration = {
        ...declarationOf(one, types),
        typeParameters,
        properties: [brandPropertyOf(one, brand, types)],
      }
      const mixins = one.bases.filter((base) => base !== one.parent).map((base) => baseOf(base, 'type', types))
      return mixins.length
        ? [declaration, { kind: StructureKind.Interface, name, isExported: true, typeParameters, extends: mixins }]
        : [declaration]
    }),
  ]
}

function baseOf(base: GenericType, use: NameUse, types: TypePrinter): string {
  return types.scope.nameOf(classOf(base)!, use) + types.argumentsOf(base)
}

/** The features that a supertype's constructor requires and this one does not, since they are redefined here. */
function relaxedIn(one: ModelClass, { rules }: ModuleScope): ModelFeature[] {
  const wasRequired = (feature: ModelFeature) =>
    superclassesOf(one).some((supertype) => inherits(supertype, feature.owner) && rules!.requires(supertype, feature))
  return rules?.redefinedIn(one).filter(wasRequired) ?? []
}

function requiresInit(one: ModelClass, { rules }: ModuleScope): boolean {
  return one.hasRequiredFeature && (!rules || allFeaturesOf(one).some((feature) => rules.requires(one, feature)))
}

function relationsOf(one: ModelClass, { rules }: ModuleScope): string | undefined {
  if (!rules) return undefined
  const inherited = new Set(superclassesOf(one).flatMap((supertype) => rules.redefinedIn(supertype)))
  const redefined = rules.redefinedIn(one).filter((feature) => !inherited.has(feature))
  const keysOf = (features: readonly ModelFeature[]) => features.map(({ key }) => string(key))
  const subsets = rules.storedSubsetsOf(one).map((pair) => array(keysOf(pair)))
  const fields = { subsets: arrayIfAny(subsets), redefined: arrayIfAny(keysOf(redefined)) }
  return subsets.length || redefined.length ? `$.relations(${record(fields)})` : undefined
}

function initOf(one: ModelClass, outside: TypePrinter): Statement {
  return outside.declare(one.typeParameters, (types, typeParameters) => {
    const properties = one.features
      .filter((feature) => !isComputed(feature) || (isView(feature) && isWritable(feature)))
      .map((feature) => initPropertyOf(one, feature, types))
    const relaxed = relaxedIn(one, types.scope)
    properties.push(...relaxed.map((feature) => initPropertyOf(one, feature, types.inheritedBy(one))))
    // An empty interface would accept any object, so it gets a property that nobody can give.
    if (!properties.length && !one.bases.length) properties.push({ name: '$', hasQuestionToken: true, type: 'never' })
    const omitted = union(relaxed.map(({ key }) => string(key)))
    const bases = one.bases
      .map((base) => types.scope.initOf(classOf(base)!) + types.argumentsOf(base))
      .map((base) => (relaxed.length ? `${types.scope.global('Omit')}<${base}, ${omitted}>` : base))
    const name = types.scope.initOf(one)
    return { kind: StructureKind.Interface, name, isExported: true, typeParameters, extends: bases, properties }
  })
}

/** The interface that types a class's slots. `initialize` creates them at run time. */
function fieldsInterfaceOf(one: ModelClass, outside: TypePrinter): Statement[] {
  if (!one.features.some(hasSlot)) return []
  return outside.declare(one.typeParameters, (types, typeParameters) => {
    const properties = one.features.flatMap((feature) => fieldsOf(feature, types))
    if (one.features.some(isPlainValue)) properties.push({ name: '$$mark', type: 'unknown' })
    return [{ kind: StructureKind.Interface, name: fieldsNameOf(one, types.scope), typeParameters, properties }]
  })
}

function brandPropertyOf(
  one: ModelClass,
  brand: string,
  types: TypePrinter,
): OptionalKind<PropertyDeclarationStructure> {
  const parameters = one.typeParameters.map((parameter) => types.ofParameter(parameter))
  const type = brandOf(one, parameters)
  return { name: `[${brand}]`, isReadonly: true, hasDeclareKeyword: !types.scope.isAmbient, type }
}

function declarationOf(one: ModelClass, types: TypePrinter): ClassDeclarationStructure {
  const { scope } = types
  const { isAmbient } = scope
  const typeArguments = types.ofParameters(one.typeParameters)
  // Overrides change only behaviour, so declaration files leave them out.
  const rules = isAmbient ? undefined : scope.rules
  const accessors = [
    ...one.features.flatMap((feature) => accessorsOf(one, feature, types)),
    ...(rules?.overriddenFeaturesOf(one) ?? []).flatMap((feature) => accessorsOf(one, feature, types.inheritedBy(one))),
  ]
  const overridden = (rules?.overriddenMethodsOf(one) ?? []).map(([key, declarer]): [string, Method] => {
    const parent = classOf(one.parent)
    const overrides = !!parent && [...ancestryOf(parent)].some(({ methods }) => methods.has(key))
    return [key, { ...declarer.methods.get(key)!, overrides }]
  })
  const ofKind = <Kind extends ClassMemberStructures['kind']>(kind: Kind) =>
    accessors.filter((member): member is Extract<ClassMemberStructures, { kind: Kind }> => member.kind === kind)
  return {
    kind: StructureKind.Class,
    name: scope.nameOf(one, 'value'),
    docs: scope.docs(one),
    isExported: true,
    hasDeclareKeyword: isAmbient,
    isAbstract: one.abstract || one.interface,
    extends: one.parent ? baseOf(one.parent, 'value', types) : '$.EObject',
    ctors: scope.isTyped ? [constructorOf(one, typeArguments, scope)] : [],
    getAccessors: ofKind(StructureKind.GetAccessor),
    setAccessors: ofKind(StructureKind.SetAccessor),
    methods: [
      ...[...one.methods, ...overridden].flatMap(([key, method]) => methodOf(one, key, method, types)),
      ...(isAmbient ? [] : [describe(one, scope)]),
    ],
  }
}

function constructorOf(one: ModelClass, typeArguments: string, scope: ModuleScope) {
  const init = { name: 'init', hasQuestionToken: !requiresInit(one, scope), type: scope.initOf(one) + typeArguments }
  const statements = scope.isAmbient ? [] : [relaxedIn(one, scope).length ? 'super(init as never);' : 'super(init);']
  return { parameters: [init], statements }
}

/** Makes the class nominal, its type arguments included, and tells `implement` which members take a body. */
function brandOf(one: ModelClass, parameters: string[]): string {
  const computed = one.features.filter(isComputed).map(({ key }) => string(key))
  const operations = [...one.methods.keys()].map(string)
  const names = operations.length ? [union(computed), union(operations)] : computed.length ? [union(computed)] : []
  return `$.Brand${angled(names)}${parameters.length ? ` & { readonly arguments?: readonly [${parameters.join(', ')}] }` : ''}`
}

/** A method, not a field: its body runs only once all modules are ready, and bundlers can drop the class. */
function describe(one: ModelClass, scope: ModuleScope): MethodDeclarationStructure {
  const fields = {
    name: string(one.name),
    package: packageConstantOf(one.package, scope),
    version: one.features.some(isPlainValue) && 2,
    abstract: one.abstract || one.interface,
    mapEntry: one.mapEntry,
    supertypes: arrayIfAny(superclassesOf(one).map((supertype) => scope.nameOf(supertype, 'value'))),
    features: arrayIfAny(one.features.map((feature) => descriptorOf(feature, scope))),
    boundTypes: boundTypesOf(one, scope),
    relations: relationsOf(one, scope),
    xml: classXmlOf(one, scope, (feature) => descriptorOf(feature, scope)),
    bodies: scope.file.builtIn === 'ecore' && access(scope.importFrom('./bodies.js', 'bodies', 'value'), one.name),
  }
  const entries = Object.entries(fields).flatMap(([key, value]) => (value ? `${key}: ${value}` : []))
  const initializer = initializerOf(one, scope)
  if (initializer) entries.push(initializer)
  return {
    kind: StructureKind.Method,
    name: '$describe',
    isStatic: true,
    hasOverrideKeyword: true,
    returnType: '$.ClassFacts',
    statements: [`return ${object(entries)};`],
  }
}
