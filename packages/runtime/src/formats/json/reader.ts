import type { EObject } from '../../core/eobject.js'
import type { Field, ClassForm } from '../../documents/class-form.js'
import { LoadError, messageOf, quote } from '../../documents/errors.js'
import { Builder } from '../../documents/loading/builder.js'
import type { Registry } from '../../documents/registry.js'
import { Source } from '../../documents/source.js'
import { store, storeNothing } from '../../objects/one-end.js'
import { decodeJson } from '../text/decode.js'
import { piecesOf } from '../text/input.js'
import { CLASS_KEY, ID_KEY, mapFieldsOf, parseClassUri, REFERENCE_KEY } from './conventions.js'
import { JsonFault, parseJson, type JsonNode } from './parse.js'
import { parseAny, spellingOf } from './values.js'

/** An object that has been made, and the members that are to fill it. */
interface Unfilled {
  readonly object: EObject
  readonly form: ClassForm
  readonly members: readonly JsonNode[]
}

export function readJson(input: string | Uint8Array, registry: Registry, uri: string | undefined): Builder {
  const source = new Source(piecesOf(input, decodeJson, uri), uri)
  const builder = new Builder(source, registry)
  const document: JsonNode[] = []
  try {
    parseJson(source.text, document)
  } catch (error) {
    if (!(error instanceof JsonFault)) throw error
    if (error.code === 'limit') throw new LoadError([source.problemAt('limit', error.message, error.offset)])
    builder.problems.push(source.syntaxProblem(error.message, error.offset, 'JSON'))
    builder.isIncomplete = true
  }
  new JsonReader(builder).read(document[0]?.kind === 'array' ? document[0].children : document)
  return builder
}

class JsonReader {
  private readonly builder: Builder
  private readonly classes = new Map<string, ClassForm>()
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
    if (!stated && !builder.isIncomplete)
      builder.report('unknown-class', `A root must be an object that names its class in "${CLASS_KEY}"`, node.offset)
    const form = stated && this.classNamed(stated)
    this.adopt(builder.create(form, node.offset), form, node.children)
  }

  private fill({ object, form, members }: Unfilled): void {
    const { builder } = this
    const seen = new Set<string>()
    for (const member of members) {
      const { key, kind, offset } = member
      if (seen.size === seen.add(key).size) builder.report('wrong-value', `${quote(key)} is given twice`, offset)
      else if (key === ID_KEY) {
        if (kind === 'string' || kind === 'number') builder.identify(object, member.text, offset, key)
        else if (kind !== 'null') builder.report('wrong-value', `"${ID_KEY}" takes text`, offset)
      } else if (key !== CLASS_KEY) {
        const field = builder.findField(form, key, offset)
        if (field) this.readFeature(object, form, field, member)
      }
    }
  }

  private readFeature(object: EObject, form: ClassForm, field: Field, node: JsonNode): void {
    const { many, containment } = field.feature
    if (node.kind === 'null') return this.builder.addNothing(object, field, node.offset)
    if (!many) return this.readValue(object, form, field, node)
    storeNothing(object, field.feature)
    if (node.kind === 'array') {
      for (const item of node.children) this.readValue(object, form, field, item)
      return
    }
    const entryForm = containment && node.kind === 'object' ? this.builder.declaredClass(field, node.offset) : undefined
    if (!entryForm || !mapFieldsOf(entryForm)) return this.refuse(field, 'an array', node)
    for (const member of node.children) {
      const key: JsonNode = { kind: 'string', key: 'key', offset: member.offset, text: member.key, children: [] }
      this.adopt(this.builder.create(entryForm, member.offset, object, field), entryForm, [
        key,
        { ...member, key: 'value' },
      ])
    }
  }

  private readValue(object: EObject, form: ClassForm, field: Field, node: JsonNode): void {
    if (!field.codec) return this.readTarget(object, field, node)
    if (node.kind === 'null') return store(object, field.feature, undefined)
    if (field.type === 'object') {
      try {
        store(object, field.feature, parseAny(node))
      } catch (error) {
        this.builder.report('wrong-value', `${field.label} has a wrong value: ${messageOf(error)}`, node.offset)
      }
    } else if (node.kind === 'object' || node.kind === 'array') this.refuse(field, 'a plain value', node)
    else this.builder.addText(object, form, field, spellingOf(field, node), node.offset)
  }

  private readTarget(owner: EObject, field: Field, node: JsonNode): void {
    const { builder } = this
    const { containment } = field.feature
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
    const form = stated
      ? builder.classFor(field, this.classNamed(stated))
      : reference
        ? undefined
        : builder.declaredClass(field, node.offset)
    if (!reference) return this.adopt(builder.create(form, node.offset, owner, field), form, node.children)
    for (const member of node.children)
      if (member !== reference && member !== stated)
        builder.report('unknown-feature', `A reference has no ${quote(member.key)}`, member.offset)
    if (!stated || form) builder.addReference(owner, field, reference.text, form, reference.offset)
    else if (containment) builder.leaveGap(owner, field)
  }

  private adopt(object: EObject | undefined, form: ClassForm | undefined, members: readonly JsonNode[]): void {
    if (object && form) this.found.push({ object, form, members })
  }

  private classNamed({ text, offset }: JsonNode): ClassForm | undefined {
    let form = this.classes.get(text)
    if (form) return form
    const name = parseClassUri(text)
    if (!name) return this.builder.report('unknown-class', `${quote(text)} is not of the form nsURI#//Name`, offset)
    form = this.builder.findClass(...name, offset)
    if (form) this.classes.set(text, form)
    return form
  }

  private refuse(field: Field, wanted: string, { offset }: JsonNode): void {
    this.builder.report('wrong-value', `${field.label} takes ${wanted} here`, offset)
  }
}

function memberOf({ children }: JsonNode, key: string): JsonNode | undefined {
  return children.find((child) => child.key === key)
}
