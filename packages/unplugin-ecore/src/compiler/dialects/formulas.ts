// OCL for members that their tools compute in Java, and corrections of published formulas that many others depend on.

const first = (values: string) => `${values}->any(true)`
const container = (type: string) => first(`oclContainer()->selectByKind(${type})`)
const PUBLIC = 'select(visibility = VisibilityKind::public)'
const owned = (type: string) => `ownedRelationship->selectByKind(${type})`

export const UML_FORMULAS = {
  'Element.getModel()': first('OrderedSet{self}->closure(owner)->selectByKind(Model)'),
  'Element.getNearestPackage()': first('OrderedSet{self}->closure(owner)->selectByKind(Package)'),
  // The published formulas reject every import, and take O(n⁴) time to do so.
  'Package.visibleMembers()': `
    OrderedSet{self}->closure(packageImport->${PUBLIC}.importedPackage)
      ->collect(packagedElement->${PUBLIC}->union(elementImport->${PUBLIC}.importedElement))`,
  'Package.makesVisible()': 'ownedMember->includes(el) or visibleMembers()->includes(el)',
  'Namespace.getImportedMembers()': `
    let own = ownedMember in
    elementImport.importedElement->union(packageImport.importedPackage.visibleMembers())->reject(imported |
      own->exists(member | member = imported or (member.name = imported.name and
        (member.oclIsKindOf(imported.oclType()) or imported.oclIsKindOf(member.oclType())))))`,
  'Namespace.membersAreDistinguishable()': `
    let named = member->select(name <> null), aliased = elementImport->select(alias <> null).importedElement in
    named->forAll(a, b | a.name <> b.name or a = b or aliased->includes(a) or aliased->includes(b) or a.isDistinguishableFrom(b, self))`,
  'Package.nestingPackage': container('Package'),
  'Type.package': container('Package'),
  'Parameter.operation': container('Operation'),
  'Property.class': container('Class'),
  'Property.default': 'defaultValue.stringValue()',
  'Property.isAttribute()': 'owningAssociation = null and owner.oclIsKindOf(Classifier)',
  'Property.isNavigable()': 'isAttribute() or association.navigableOwnedEnd->includes(self)',
  'Property.getOtherEnd()': 'opposite',
  'Property.subsettingContext()':
    'if association = null then owner->selectByKind(Type) else association.memberEnd->excluding(self).type endif',
  // The published formula never ends on an inheritance cycle, which is what an invariant uses it to detect.
  'Classifier.allParents()': 'parents()->closure(parents())',
  'Classifier.directlyUsedInterfaces()': 'clientDependency->selectByKind(Usage).supplier->selectByKind(Interface)',
  'Behavior.getContext()': `
    let classifier = ${first('owner->closure(owner)->selectByKind(BehavioredClassifier)')} in
    if owner->selectByKind(Class).nestedClassifier->includes(self) then null
    else if classifier.oclIsKindOf(Behavior) and classifier.oclAsType(Behavior).context <> null
    then classifier.oclAsType(Behavior).context else classifier endif endif`,
  'Extension.metaclassEnd()': first('memberEnd->excludingAll(ownedEnd)'),
  'Message.getMessageKind()': `
    if sendEvent <> null then if receiveEvent <> null then MessageKind::complete else MessageKind::lost endif
    else if receiveEvent <> null then MessageKind::found else MessageKind::unknown endif endif`,
  // The published invariants treat an unset enum as null, but in Ecore it reads as its first literal.
  'NamedElement.visibility_needs_ownership()':
    'namespace = null and owner <> null implies visibility = VisibilityKind::public',
  'Parameter.object_effect()': 'type->selectByKind(DataType)->notEmpty() implies effect = ParameterEffectKind::create',
  'Parameter.in_and_out()': `
    effect = ParameterEffectKind::delete implies
      direction = ParameterDirectionKind::_'in' or direction = ParameterDirectionKind::inout`,
  // The published forms of these two fail where there is no association.
  'Stereotype.binaryAssociationsOnly()': 'ownedAttribute.association->excluding(null)->forAll(memberEnd->size() = 2)',
  'ConnectorEnd.multiplicity()': 'definingEnd = null or compatibleWith(definingEnd)',
  'Activity.node': 'ownedNode->union(structuredNode)',
  'Activity.group': 'ownedGroup->union(structuredNode)',
  'ActivityNode.activity': container('Activity'),
  'ActivityGroup.inActivity': container('Activity'),
}

const RESULT = 'featureMembership->selectByKind(ReturnParameterMembership).ownedMemberParameter'

export const SYSML_FORMULAS = {
  'Element.escapedName()': String.raw`
    let plain = if name = null then shortName else name endif in
    if plain = null or plain.matches('[a-zA-Z_]\\w*') then plain
    else '\'' + plain.substituteAll('\\', '\\\\').substituteAll('\'', '\\\'') + '\'' endif`,
  'MembershipImport.importedElement': 'importedMembership.memberElement',
  'NamespaceImport.importedElement': 'importedNamespace',
  'MembershipImport.importedMemberships()': `
    importedMembership->asOrderedSet()->union(
      importedElement->selectByKind(Namespace)->select(inner | isRecursive and excluded->excludes(inner))
        .visibleMemberships(excluded, true, isImportAll))`,
  'NamespaceImport.importedMemberships()':
    'importedNamespace->excludingAll(excluded).visibleMemberships(excluded, isRecursive, isImportAll)',
  'Namespace.visibleMemberships()': `
    let own = membershipsOfVisibility(if includeAll then null else VisibilityKind::public endif, excluded) in
    if not isRecursive then own
    else own->union(
      ownedMember->selectByKind(Namespace)->select(includeAll or owningMembership.visibility = VisibilityKind::public)
        ->collect(inner | inner.visibleMemberships(excluded->including(self), true, includeAll))) endif`,
  'Type.ownedSpecialization': `${owned('Specialization')}->select(specific = null or specific = self)`,
  'Type.ownedConjugator': first(owned('Conjugation')),
  'Type.isConjugated': 'ownedConjugator <> null',
  'Type.inheritedFeature': 'inheritedMembership->selectByKind(FeatureMembership).ownedMemberFeature',
  'Type.directionOf()': 'directionOfExcluding(feature, Set{})',
  'Type.allRedefinedFeaturesOf()': 'membership.memberElement->selectByKind(Feature).allRedefinedFeatures()',
  'Type.inheritableMemberships()': `
    let passed = excludedTypes->including(self) in
    supertypes(excludeImplied)->excludingAll(passed).nonPrivateMemberships(excludedNamespaces, passed, excludeImplied)`,
  'Feature.owningType': 'owningFeatureMembership.owningType',
  'Feature.endOwningType': 'if isEnd then owningType else null endif',
  'Feature.featuringType': 'owningType->union(ownedTypeFeaturing.featuringType)',
  'Feature.ownedTyping': owned('FeatureTyping'),
  'Feature.typingFeatures()': `
    if isConjugated then ownedConjugator.originalType->selectByKind(Feature)
    else ownedSubsetting->reject(oclIsKindOf(CrossSubsetting)).subsettedFeature
      ->union(chainingFeature->reverse()->any(true)) endif`,
  'Feature.type': `
    let all = OrderedSet{self}->closure(typingFeatures()).ownedTyping.type->asOrderedSet() in
    all->reject(general | all->exists(other | other <> general and other.specializes(general)))`,
  'FeatureValue.featureWithValue': 'owningRelatedElement->selectByKind(Feature)',
  'Expression.result': RESULT,
  'Function.result': RESULT,
  'Function.expression': 'step->selectByKind(Expression)',
  'PartUsage.partDefinition': 'type->selectByKind(PartDefinition)',
  'Definition.ownedInterface': 'ownedFeature->selectByKind(InterfaceUsage)',
  'Usage.nestedEnumeration': 'ownedFeature->selectByKind(EnumerationUsage)',
  'Usage.nestedInterface': 'ownedFeature->selectByKind(InterfaceUsage)',
}

/** Additional formulas for a SysML metamodel that has no documentation to take them from. */
export const SYSML_BASICS = {
  'Element.name': 'declaredName',
  'Element.shortName': 'declaredShortName',
  'Element.owner': 'owningRelationship.owningRelatedElement',
  'Element.ownedElement': 'ownedRelationship.ownedRelatedElement',
  'Element.owningNamespace': 'owningMembership.owningRelatedElement->selectByKind(Namespace)',
  'Element.documentation': 'ownedElement->selectByKind(Documentation)',
  'Element.qualifiedName': `
    if owningNamespace = null or escapedName() = null then null
    else if owningNamespace.owner = null then escapedName()
    else owningNamespace.qualifiedName?.concat('::' + escapedName()) endif endif`,
  'Namespace.ownedMember': `${owned('OwningMembership')}.ownedRelatedElement`,
  'Type.ownedFeature': `${owned('FeatureMembership')}.ownedRelatedElement->selectByKind(Feature)`,
}
