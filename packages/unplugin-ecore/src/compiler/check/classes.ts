import * as names from '../diagnostics/catalogue/names.js'
import { concreteInterface } from '../diagnostics/catalogue/structure.js'
import type { Report } from '../diagnostics/diagnostic.js'
import { attributeOf, classesOf, detailOf, erasureOf, GEN_MODEL, isMany, repeatsOf } from '../model/queries.js'
import type { Class, Feature, ModelFile, Typed } from '../model/types.js'

export function checkClasses(file: ModelFile, report: Report): void {
  for (const one of classesOf(file)) {
    if (one.interface && !one.abstract) report(attributeOf(one, 'interface'), concreteInterface(one.name))
    if (one.operations.length) checkOperations(one, report)
  }
}

function checkOperations({ name, operations, features }: Class, report: Report): void {
  const signatures = new Map(
    operations.map((operation) => [operation, signatureOf(operation.name, operation.parameters)]),
  )
  for (const [repeat] of repeatsOf(operations, (operation) => signatures.get(operation)))
    report(repeat.at, names.duplicateOperation(repeat.name, name))

  const accessors = new Map(
    features.flatMap((feature) => javaAccessorsOf(feature).map((signature) => [signature, feature])),
  )
  for (const [operation, signature] of signatures) {
    const feature = accessors.get(signature)
    if (feature && detailOf(operation, GEN_MODEL, 'suppressedVisibility') !== 'true')
      report(operation.at, names.accessorOperation(operation.name, feature.name))
  }
}

/** As Java sees it, with generics erased. */
function signatureOf(name: string, parameters: readonly Typed[]): string {
  const erase = (parameter: Typed) => {
    const type = erasureOf(parameter.type)
    return [type?.instanceClass ?? (type && `${type.package.nsURI}#${type.name}`), isMany(parameter)]
  }
  return JSON.stringify([name, parameters.map(erase)])
}

function javaAccessorsOf(feature: Feature): string[] {
  const name = feature.name.charAt(0).toUpperCase() + feature.name.slice(1)
  const isFlag = erasureOf(feature.type)?.instanceClass === 'boolean' && !isMany(feature)
  const accessors = {
    Get: signatureOf(`${isFlag ? 'is' : 'get'}${name}`, []),
    Set: feature.changeable && !isMany(feature) && signatureOf(`set${name}`, [feature]),
    IsSet: feature.unsettable && signatureOf(`isSet${name}`, []),
    Unset: feature.unsettable && feature.changeable && signatureOf(`unset${name}`, []),
  }
  return Object.entries(accessors).flatMap(([kind, signature]) =>
    signature && detailOf(feature, GEN_MODEL, `suppressed${kind}Visibility`) !== 'true' ? signature : [],
  )
}
