import { infoOf, type Class } from '../core/class-info.js'

/** The first of these model classes that is not a supertype of another among them. */
export function mostSpecific(types: readonly Class[]): Class | undefined {
  return types.find((type) => !types.some((other) => other !== type && infoOf(other).kinds.has(type)))
}
