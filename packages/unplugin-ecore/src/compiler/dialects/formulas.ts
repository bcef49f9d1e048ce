// OCL for members that their tools work out in Java, and for a few whose published formula is faulty.

const container = (type: string) => `oclContainer()->selectByKind(${type})->any(true)`

export const UML_FORMULAS = {
  'Property.class': container('Class'),
  'Parameter.operation': container('Operation'),
  'Type.package': container('Package'),
  'Package.nestingPackage': container('Package'),
  'ActivityNode.activity': container('Activity'),
  'ActivityGroup.inActivity': container('Activity'),
  'Activity.node': 'ownedNode->union(structuredNode)',
  'Activity.group': 'ownedGroup->union(structuredNode)',
}

export const SYSML_FORMULAS = {
  'Element.escapedName()': String.raw`
    let plain : String = if name = null then shortName else name endif in
    if plain = null or plain.matches('[a-zA-Z_]\\w*') then plain
    else '\'' + plain.substituteAll('\\', '\\\\').substituteAll('\'', '\\\'') + '\''
    endif`,
}

/** For a metamodel of SysML that comes without documentation. */
export const SYSML_BASICS = {}
