import { LoadError, messageOf, quote } from '../../common/errors.js'
import { decodeJson, encodingOfJson } from '../../common/text/decode.js'
import type { Converter } from '../../core/descriptors.js'
import type { EObject } from '../../core/eobject.js'
import { storeNothing } from '../../core/access.js'
import type { ClassLayout, Field } from '../../documents/class-layout.js'
import { BaselineBuilder } from '../../documents/loading/baseline-builder.js'
import { Builder } from '../../documents/loading/builder.js'
import type { Reader } from '../../documents/loading/load.js'
import { Original } from '../../documents/original.js'
import type { Registry } from '../../documents/registry.js'
import { ROOTS } from '../../documents/source-index.js'
import { reparsers, type Reparser } from '../../documents/source-map.js'
import { sourceOf } from '../text/encoding.js'
import { CLASS_KEY, ID_KEY, javaKeysOf, mapFieldsOf, parseClassUri, REFERENCE_KEY } from './conventions.js'
import { JsonSyntaxError, parseJson, type JsonNode } from './parse.js'
import { isMapMember, jsonTreeOf } from './patching/tree.js'
import { literalReferredTo, parseAny, spellingOf } from './rules.js'

/** An object that has been made, and the members that are to fill it. */
interface Unfilled {
  readonly node: number
  readonly object: EObject
  readonly layout: ClassLayout
  readonly members: readonly JsonNode[]
}

const SIRIUS_WEB =
  "This is Sirius Web's JSON, which is another format than emfjson-jackson's; download the model as XMI"

export const JSON_FORMAT = 'json'

export const readJson: Reader = (input, registry, uri, isScratch) => {
  const source = sourceOf(input, uri, { decode: decodeJson, encodingOf: encodingOfJson })
  const builder = new Builder(new Original(source, JSON_FORMAT), registry, isScratch)
  const document: JsonNode[] = []
  try {
    parseJson(source.text, document)
  } catch (error) {
    if (!(error instanceof JsonSyntaxError)) throw error
    if (error.code === 'limit') throw new LoadError([source.problemAt('limit', error.message, error.offset)])
    builder.problems.push(source.syntaxProblem(error.message, error.offset, 'JSON'))
    builder.isIncomplete = true
  }
  new JsonReader(builder).read(document[0]?.kind === 'array' ? document[0].children : document)
  reparsers.set(builder.original, reparserOf(registry))
  return builder
}

function reparserOf(registry: Registry): Reparser {
  return {
    recordsOf(sourceMap) {
      const builder = new BaselineBuilder(sourceMap, registry)
      const reader = new JsonReader(builder)
      return (node) =>
        builder.read(node, (object, layout) => {
          const value = jsonTreeOf(sourceMap).nodeAt(sourceMap.index.offsetOf(node))!
          reader.fill({
            node,
            object,
            layout,
            members: isMapMember(sourceMap, node) ? membersOfEntry(value) : value.children,
          })
        })
    },
  }
}

class JsonReader {
  private readonly builder: Builder
  private readonly classes = new Map<string, ClassLayout>()
  /** The children of the object being filled. */
  private found: Unfilled[] = []

  constructor(builder: Builder) {
    this.builder = builder
  }

  /** Fills objects in the order of the file. */
  read(roots: readonly JsonNode[]): void {
    for (const root of roots) this.readRoot(root)
    const stack: Unfilled[] = []
    for (;;) {
      while (this.found.length) stack.push(this.found.pop()!)
      const next = stack.pop()
      if (!next) return
      this.fill(next)
    }
  }

  private readRoot(node: JsonNode): void {
    const { builder } = this
    const stated = node.kind === 'object' ? memberOf(node, CLASS_KEY) : undefined
    builder.begin(ROOTS, node.offset)
    if (!stated && memberOf(node, 'ns') && memberOf(node, 'content'))
      builder.report('unsupported', SIRIUS_WEB, node.offset)
    else if (!stated && !builder.isIncomplete)
      builder.report('unknown-class', `A root must be an object that names its class in "${CLASS_KEY}"`, node.offset)
    const layout = stated && this.classNamed(stated)
    this.adopt(builder.create(layout, node.offset), layout, node)
  }

  fill({ node, object, layout, members }: Unfilled): void {
    const { builder } = this
    builder.node = node
    const javaKeys = javaKeysOf(layout)
    const seen = new Set<string>()
    for (const member of members) {
      const { key, kind, offset } = member
      const name = javaKeys.get(key)?.name ?? key
      if (seen.size === seen.add(layout.formerFields?.get(name)?.name ?? name).size) {
        builder.begin(undefined, offset)
        builder.report('wrong-value', `${quote(key)} is given twice`, offset)
      } else if (key === ID_KEY) {
        if (kind === 'string' || kind === 'number') builder.identify(object, member.text, offset, key)
        else if (kind !== 'null') builder.report('wrong-value', `"${ID_KEY}" takes text`, offset)
      } else if (isFeatureMap(layout.fields.get(name)))
        this.readEntries(object, layout, layout.fields.get(name)!, member)
      else if (key !== CLASS_KEY) {
        const field = builder.findField(layout, name, offset)
        if (field) this.readFeature(object, layout, field, member)
        else builder.begin(undefined, offset)
      }
    }
  }

  private readFeature(object: EObject, layout: ClassLayout, field: Field, node: JsonNode): void {
    const { many, containment } = field.feature
    const { builder } = this
    const hasItems = many && node.children.length > 0
    if (!hasItems) builder.begin(field, node.offset)
    if (node.kind === 'null') return builder.addNothing(object, field, node.offset)
    if (!many) return this.readValue(object, layout, field, node)
    storeNothing(object, field.feature)
    const entryLayout = containment && node.kind === 'object' ? builder.declaredClass(field, node.offset) : undefined
    if (node.kind !== 'array' && !(entryLayout && mapFieldsOf(entryLayout))) {
      if (hasItems) builder.begin(field, node.offset)
      return this.refuse(field, 'an array', node)
    }
    if (!hasItems) builder.addEmpty(object, field)
    for (const item of node.children) {
      builder.begin(field, item.offset)
      if (!entryLayout) this.readValue(object, layout, field, item)
      else if (!builder.addLoadedChild(object, item.offset))
        this.adopt(builder.create(entryLayout, item.offset, object, field), entryLayout, item, membersOfEntry(item))
    }
  }

  private readEntries(object: EObject, layout: ClassLayout, map: Field, node: JsonNode): void {
    const { builder } = this
    for (const item of node.kind === 'array' ? node.children : [node]) {
      builder.begin(map, item.offset)
      const [name, value] = [memberOf(item, 'feature'), memberOf(item, 'value')]
      if (item === node || name?.kind !== 'string' || !value || item.children.length > 2) {
        this.refuse(map, 'an array of objects with "feature" and "value"', item)
        continue
      }
      const stated = memberOf(value, CLASS_KEY)
      const holds = stated && this.classNamed(stated)
      const field = stated && !holds ? undefined : builder.findField(layout, map.name, item.offset, name.text, holds)
      if (field && value.kind === 'null') builder.addValue(object, field, undefined)
      else if (field) this.readValue(object, layout, field, value)
    }
  }

  private readValue(object: EObject, layout: ClassLayout, field: Field, node: JsonNode): void {
    const { builder } = this
    if (!field.codec) return this.readTarget(object, field, node)
    if (node.kind === 'null') return builder.addValue(object, field, undefined)
    if (field.type === 'object' || ((field.type as Converter).isUntyped && node.kind !== 'string')) {
      try {
        return builder.addValue(object, field, parseAny(node))
      } catch (error) {
        return builder.report('wrong-value', `${field.label} has a wrong value: ${messageOf(error)}`, node.offset)
      }
    }
    const text =
      node.kind === 'object' || node.kind === 'array' ? literalReferredTo(field, node) : spellingOf(field, node)
    if (text === undefined) this.refuse(field, 'a plain value', node)
    else builder.addText(object, layout, field, text, node.offset)
  }

  private readTarget(owner: EObject, field: Field, node: JsonNode): void {
    const { builder } = this
    const { containment } = field.feature
    if (builder.addLoadedChild(owner, node.offset)) return
    const reference = node.kind === 'object' ? memberOf(node, REFERENCE_KEY) : undefined
    if (reference ? reference.kind !== 'string' : !containment || node.kind !== 'object') {
      if (containment) builder.leaveGap(owner, field)
      return this.refuse(
        field,
        containment && !reference ? 'an object' : `an object with text in "${REFERENCE_KEY}"`,
        node,
      )
    }
    const stated = memberOf(node, CLASS_KEY)
    const layout = stated
      ? builder.classFor(field, this.classNamed(stated))
      : reference
        ? undefined
        : builder.declaredClass(field, node.offset)
    if (!reference) return this.adopt(builder.create(layout, node.offset, owner, field), layout, node)
    for (const member of node.children)
      if (member !== reference && member !== stated)
        builder.report('unknown-feature', `A reference has no ${quote(member.key)}`, member.offset)
    if (!stated || layout) builder.addReference(owner, field, reference.text, layout, reference.offset)
    else if (containment) builder.leaveGap(owner, field)
  }

  /** Queues an object that has just been made for filling. */
  private adopt(
    object: EObject | undefined,
    layout: ClassLayout | undefined,
    value: JsonNode,
    members = value.children,
  ): void {
    if (!object || !layout) return
    this.found.push({ node: this.builder.node, object, layout, members })
    this.builder.close(value.end)
  }

  private classNamed({ text, offset }: JsonNode): ClassLayout | undefined {
    let layout = this.classes.get(text)
    if (layout) return layout
    const name = parseClassUri(text)
    if (!name) return this.builder.report('unknown-class', `${quote(text)} is not of the form nsURI#//Name`, offset)
    layout = this.builder.findClass(...name, offset)
    if (layout) this.classes.set(text, layout)
    return layout
  }

  private refuse(field: Field, wanted: string, { offset }: JsonNode): void {
    this.builder.report('wrong-value', `${field.label} takes ${wanted} here`, offset)
  }
}

/** A member of a map is an entry. Its value goes by an offset of its own, since it may be an object too. */
function membersOfEntry(member: JsonNode): JsonNode[] {
  return [
    { ...member, kind: 'string', key: 'key', text: member.key, children: [] },
    { ...member, key: 'value', offset: member.start, children: member.children },
  ]
}

function isFeatureMap(field: Field | undefined): boolean {
  return field?.type === 'featureMap' && !!field.feature.mapped && !field.feature.computed
}

function memberOf({ children }: JsonNode, key: string): JsonNode | undefined {
  return children.find((child) => child.key === key)
}
