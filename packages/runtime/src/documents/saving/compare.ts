// Tells whether a feature of an object has the values of its baseline.

import { rebase } from '../../common/uri.js'
import { identityOf } from '../../common/values/identity.js'
import { valuesOf } from '../../core/access.js'
import type { Fields } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import { isClean } from '../../core/marks.js'
import { addressOf } from '../../objects/placeholder.js'
import { layoutOf, type Field } from '../class-layout.js'
import { entryRulesOf } from '../entries.js'
import { attributeIdOf, idOf } from '../ids.js'
import { impliedValuesOf, type ReferencedDocument } from '../link-state.js'
import { FragmentResolver } from '../paths/fragment-resolver.js'
import type { Resource } from '../resource.js'
import type { SourceEntry } from '../source-index.js'
import type { DocumentSourceMap } from '../source-map.js'
import type { ObjectState } from './object-state.js'
import type { Saver } from './saver.js'

export class BaselineComparison {
  private readonly saver: Saver
  private readonly references: OriginalReferences

  constructor(saver: Saver, references: OriginalReferences) {
    this.saver = saver
    this.references = references
  }

  isAsLoaded(state: ObjectState, field: Field): boolean {
    if (!field.saved) return this.storesTheSame(state, field)
    // A dialect computes what is saved of this feature from several stored ones.
    const { object, baseline } = state
    const views = layoutOf(object.$$class).persistent.filter(({ saved }) => saved)
    if (views.every((view) => this.storesTheSame(state, view))) return true
    const viewOf = (owner: EObject) => [field.saved!(owner as never) ?? []].flat()
    return this.areSame(state, field, viewOf(baseline!), viewOf(object))
  }

  private storesTheSame(state: ObjectState, field: Field): boolean {
    const { feature } = field
    const { slot, setFlag, container } = feature
    const [baseline, object] = [state.baseline as Fields, state.object as Fields]
    if (setFlag && !baseline[setFlag] !== !object[setFlag]) return false
    if (container) {
      const place = state.sourceMap!.placeOf(state.node)
      const loaded = place.containment?.opposite === feature.key ? [place.container] : []
      return this.areSame(state, field, loaded, valuesOf(object, feature))
    }
    // One object in both may be a placeholder or a child that has left the file, so that needs a closer look.
    const isHeld = !field.codec && !feature.many && object[slot] !== undefined
    if (!isHeld && Object.is(baseline[slot], object[slot])) return true
    return this.areSame(state, field, valuesOf(baseline, feature), valuesOf(object, feature))
  }

  private areSame(state: ObjectState, field: Field, loaded: readonly unknown[], present: readonly unknown[]): boolean {
    const implied =
      field.feature.opposite && loaded.length < present.length && impliedValuesOf(state.object, field.feature)
    const values = implied ? present.filter((value) => !implied.has(value as EObject)) : present
    if (loaded.length !== values.length) return false
    for (let i = 0; i < values.length; i++) if (!this.isSame(state, field, loaded[i], values[i])) return false
    return true
  }

  private isSame({ object, sourceMap }: ObjectState, field: Field, loaded: unknown, value: unknown): boolean {
    if (field.codec) return isSameData(field, loaded, value)
    const [baseline, target] = [
      field.saved ? sourceMap!.objectFor(loaded as EObject) : (loaded as EObject),
      value as EObject,
    ]
    // The usual case, in which neither is a placeholder.
    if (baseline === target && !addressOf(target)) return !field.feature.containment || !this.saver.isElsewhere(target)
    if (addressOf(target)) this.saver.checkPlaceholder(object, field, target)
    if (field.feature.containment && !addressOf(baseline) === this.saver.isElsewhere(target)) return false
    return this.references.isSame(baseline, target, sourceMap!)
  }
}

function isSameData(field: Field, loaded: unknown, value: unknown): boolean {
  if (field.type === 'date' && loaded instanceof Date && value instanceof Date)
    return loaded.getTime() === value.getTime()
  return Object.is(loaded, value) || Object.is(attributeKeyOf(field, loaded), attributeKeyOf(field, value))
}

/** A key that is equal for two values of an attribute if a file would spell them alike. */
export function attributeKeyOf({ type, feature }: Pick<Field, 'type'> & Partial<Field>, value: unknown): unknown {
  if (type === 'featureMap' && feature?.mapped) return entryRulesOf(feature)!.keyOf(value, attributeKeyOf)
  if (Object.is(value, -0)) return '\0-0'
  if (type !== 'object' || typeof value !== 'object' || !value) return identityOf(type, value) ?? undefined
  try {
    return `\0${JSON.stringify(value, (_, part) => (typeof part === 'bigint' ? `\0${part}` : part))}`
  } catch {
    return value
  }
}

/** The part of a reference before its `#`, and the part after. An ID or a path alone has only the second. */
function partsOf(href: string): [document: string, fragment: string] {
  const hash = href.indexOf('#')
  return [href.slice(0, Math.max(hash, 0)), href.slice(hash + 1)]
}

function hasFormerNames(href: string, { original }: DocumentSourceMap): boolean {
  return !!original.links.formerNames?.hrefs.has(href)
}

/** Resolves the references of a loaded text in the edited model. One that still reaches its target keeps its spelling. */
export class OriginalReferences {
  /** Resolves fragments in the file that is being saved. */
  readonly own: FragmentResolver
  private readonly saver: Saver
  private readonly others = new Map<Resource, FragmentResolver>()

  constructor(saver: Saver) {
    this.saver = saver
    this.own = new FragmentResolver(saver.roots, saver.document)
  }

  targetOf(href: string, sourceMap: DocumentSourceMap): EObject | undefined {
    const [document, fragment] = partsOf(href)
    if (!document) return this.own.find(fragment)
    const other = this.neighbourOf(href, sourceMap)?.document
    if (other && !this.others.has(other)) this.others.set(other, FragmentResolver.of(other))
    const target = other && this.others.get(other)!.find(fragment)
    // Loading could not follow a path that leads through another document back into this one.
    return target && other !== this.saver.document && this.saver.isInFile(target) ? undefined : target
  }

  /** Whether a baseline's value stands for the value that its object has. */
  isSame(loaded: EObject, value: EObject, sourceMap: DocumentSourceMap): boolean {
    const object = resolved(value)
    const [address, present] = [addressOf(loaded), addressOf(object)]
    if (!address) return loaded === object
    if (present) return present.href === address.href && present.base === address.base
    return this.targetOf(address.href, sourceMap) === object
  }

  /** Whether a reference of a clean object needs neither another spelling nor an error. */
  isUnchanged(href: string, loaded: EObject, sourceMap: DocumentSourceMap): boolean {
    const address = addressOf(loaded)
    if (address && !(isClean(loaded) && this.isSame(loaded, loaded, sourceMap))) return false
    return this.stillResolves({ href, value: loaded }, sourceMap)
  }

  /** Whether an object is in the file with its loaded ID or, if it has none, at the path that a reference has for it. */
  namesAsLoaded(target: EObject, href: string, sourceMap: DocumentSourceMap): boolean {
    if (!this.saver.isInFile(target)) return false
    const node = sourceMap.nodeOf(target)!
    const nameOf = (object: EObject, id: string | undefined) => id ?? attributeIdOf(object, layoutOf(object.$$class))
    const name = nameOf(target, idOf(target))
    if (name !== nameOf(sourceMap.recordOf(node).baseline, sourceMap.index.ids[node])) return false
    return name !== undefined || this.own.find(partsOf(href)[1]) === target
  }

  /** Whether a reference, in the file that is being saved, would lead to the object that it led to. */
  stillResolves({ href, value, field }: Partial<SourceEntry>, sourceMap: DocumentSourceMap): boolean {
    if (hasFormerNames(href!, sourceMap)) return false
    const loaded = value as EObject
    const [document, fragment] = partsOf(href!)
    const base = sourceMap.original.source.uri
    if (addressOf(loaded)) {
      const neighbour = this.neighbourOf(href!, sourceMap)
      if (neighbour && (neighbour.uri !== neighbour.document.uri || neighbour.document === this.saver.document))
        return false
      const { target } = addressOf(loaded)!
      if (document && target && this.saver.isInFile(target)) return false
      return !document || rebase(href!, base, this.saver.base) === href
    }
    // A child that is written elsewhere in the file moves into its container.
    if (field?.feature.containment || (document && base !== this.saver.base)) return false
    // A path still finds a child that has become the root of another document, but would not after loading.
    if (this.own.find(fragment) !== loaded || !this.saver.isInFile(loaded)) return false
    const hasNewId = this.saver.givesIds && idOf(loaded) !== sourceMap.index.ids[sourceMap.nodeOf(loaded)!]
    return !(hasNewId && fragment.startsWith('/'))
  }

  /** The reference to write. Into another document, it keeps a fragment that still leads to the target. */
  spell(
    owner: EObject,
    field: Field,
    target: EObject,
    old: SourceEntry | undefined,
    sourceMap: DocumentSourceMap | undefined,
  ): string {
    const href = this.saver.hrefOf(owner, field, target)
    const [document] = partsOf(href)
    const isStillThere = document && old?.href && partsOf(old.href)[0] && this.targetOf(old.href, sourceMap!) === target
    return isStillThere && !hasFormerNames(old.href!, sourceMap!) ? `${document}#${partsOf(old.href!)[1]}` : href
  }

  private neighbourOf(href: string, { original }: DocumentSourceMap): ReferencedDocument | undefined {
    return original.links.referencedDocuments.get(partsOf(href)[0])
  }
}

/** The object that a placeholder has been found to stand for, or else the value itself. */
export function resolved(object: EObject): EObject {
  return addressOf(object)?.target ?? object
}
