import type { Package } from '../model/types.js'
import { constant } from './constant.js'
import type { Scope } from './scope.js'
import { record, string } from './syntax.js'

export function packageFactsOf(one: Package): Record<string, string> {
  return { name: string(one.name), nsURI: string(one.nsURI), nsPrefix: string(one.nsPrefix) }
}

export function packageConstantOf(one: Package, scope: Scope): string {
  const facts = () => record({ ...packageFactsOf(one), parent: one.parent && packageConstantOf(one.parent, scope) })
  return scope.local(one, `${one.name}$package`, (name) => constant({ name, initializer: facts() }))
}
