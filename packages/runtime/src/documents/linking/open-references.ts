// Placeholders can be copied, assigned and moved like any object, so an edited document must be searched for them.

import type { EObject } from '../../core/eobject.js'
import { valuesOf } from '../../core/access.js'
import { addressOf } from '../../objects/placeholder.js'
import { layoutOf } from '../class-layout.js'
import { linkStateOf, type OpenReference } from '../link-state.js'
import { objectsBelow, topsOf } from '../membership.js'
import type { Resource } from '../resource.js'
import { SourceText } from '../../common/text/source.js'
import { resolveUri, splitHref } from '../../common/uri.js'

/** The references of a document that hold a placeholder now. */
export function findOpenReferences(resource: Resource): OpenReference[] {
  const loaded = new Map(linkStateOf(resource).open.map((reference) => [addressOf(reference.placeholder), reference]))
  const noLocation = { source: new SourceText([''], resource.uri), offset: 0 }
  const found: OpenReference[] = []
  for (const owner of objectsBelow(topsOf(resource.contents)))
    for (const field of layoutOf(owner.$$class).references)
      for (const placeholder of valuesOf<EObject>(owner, field.feature)) {
        const address = addressOf(placeholder)
        if (!address) continue
        const { source, offset } = loaded.get(address) ?? noLocation
        found.push({ owner, field, placeholder, source, offset, target: undefined })
      }
  return found
}

/** The URIs of the documents that a document's placeholders stand in for. */
export function awaitedBy(resource: Resource): string[] {
  const bases = new Map<string, string | undefined>()
  for (const { placeholder } of linkStateOf(resource).open) {
    const { href, base } = addressOf(placeholder)!
    bases.set(splitHref(href)[0], base ?? resource.uri)
  }
  return Array.from(bases, ([written, base]) => resolveUri(written, base))
}
