import { FragmentResolver } from '../documents/paths/fragment-resolver.js'
import { Registry } from '../documents/registry.js'
import type { Resource } from '../documents/resource.js'
import { documentAt } from '../ecore/describe.js'
import type { Metamodel } from '../objects/metamodel.js'
import { finders } from './link.js'

/** The document that stands for a package, for references to its classes and features. Ecore's needs no metamodel. */
export function packageAt(uri: string, metamodel?: Metamodel): Resource {
  const document = documentAt(uri, new Registry(metamodel))!
  const resolver = FragmentResolver.of(document)
  finders.set(document, (path) => resolver.find(path))
  return document
}
