import type { ValueKind } from '../core/descriptors.js'
import { parseValue } from '../common/values/parse.js'
import { ecoreDataTypes } from './built-ins.js'
import { EDataType, EEnum, type EClassifier } from './ecore.generated.js'

/** The value that generated classes start with; for an enum, its `EEnumLiteral`. A literal that does not parse is ignored. */
export function defaultValueOf(type: EClassifier, literal: string | undefined): unknown {
  if (type instanceof EEnum)
    return (literal === undefined ? undefined : type.getEEnumLiteralByLiteral(literal)) ?? type.eLiterals[0]
  if (!(type instanceof EDataType)) return undefined
  const { instanceClass } = type
  const kind = (ecoreDataTypes().find((known) => known.instanceClass === instanceClass)?.type ?? 'string') as ValueKind
  try {
    if (literal !== undefined) return parseValue(kind, literal)
  } catch {
    // The type's own default follows.
  }
  // A primitive has the name of its kind.
  return instanceClass === kind ? parseValue(kind, '0') : undefined
}
