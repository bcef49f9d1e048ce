import { erasureOf } from '../model/queries.js'
import type { Class } from '../model/types.js'
import type { Scope } from './scope.js'
import { entry, object } from './syntax.js'
import { valueTypeOf } from './values.js'

/** The types that a class gives to inherited attributes by binding their type parameter, as `Box<ELong>` does. */
export function boundTypesOf(one: Class, scope: Scope): string | undefined {
  const entries = [...one.bindings].flatMap(([parameter, argument]) => {
    const type = erasureOf(argument)
    if (!type || type.kind === 'class' || parameter.owner.kind !== 'class') return []
    return parameter.owner.features
      .filter((feature) => feature.kind === 'attribute' && feature.type?.parameter === parameter)
      .map(({ key }) => entry(key, valueTypeOf(type, scope)))
  })
  return entries.length ? object(entries) : undefined
}
