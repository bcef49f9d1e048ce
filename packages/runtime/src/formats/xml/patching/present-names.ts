// Replaces the former names in a saved text. Patching has already rewritten the paths that had any.

import { append } from '../../../common/collections.js'
import { escapeAttribute, escapeText, freePrefix } from '../../../common/xml/characters.js'
import { isXmiUri, splitName, XSI_URI } from '../../../common/xml/namespaces.js'
import { presentNameOf, type FormerNames } from '../../../documents/former-names.js'
import { ROOTS, type SourceEntry } from '../../../documents/source-index.js'
import type { DocumentSourceMap } from '../../../documents/source-map.js'
import { applyEdits, type Edit } from '../../text/output.js'
import { unescape } from './spelling.js'
import {
  attributesOf,
  prefixDeclaredBy,
  xmlTreeOf,
  type AttributeSyntax,
  type XmlElement,
  type XmlTree,
} from './tree.js'

export function withPresentNames(sourceMap: DocumentSourceMap, former: FormerNames): string {
  return new Renaming(sourceMap, former).result()
}

class Renaming {
  private readonly tree: XmlTree
  private readonly former: FormerNames
  private readonly entries = new Map<number, SourceEntry[]>()
  private readonly isOfSchema: boolean
  private readonly edits: Edit[] = []
  /** By URI: the prefixes for the packages that classes have moved to. */
  private readonly declared = new Map<string, string>()

  constructor(sourceMap: DocumentSourceMap, former: FormerNames) {
    this.isOfSchema = sourceMap.original.format === 'xml'
    this.tree = xmlTreeOf(sourceMap)
    this.former = former
    for (const entry of sourceMap.allEntries()) append(this.entries, entry.offset, entry)
  }

  result(): string {
    const { text, top } = this.tree
    for (const element of this.tree.walk()) this.rename(element)
    const afterName = top!.start + 1 + top!.name.length
    for (const [uri, prefix] of this.declared)
      this.edits.push([afterName, afterName, ` xmlns:${prefix}="${this.escape(uri)}"`])
    return applyEdits(text, this.edits)
  }

  private rename(element: XmlElement): void {
    const { name, start, tagEnd, contentEnd, end } = element
    const entries = this.entries.get(tagEnd) ?? []
    const own = entries.find((entry) => entry.name === undefined)
    const present = own?.field === ROOTS ? this.className(name, element) : this.featureName(name, own)
    this.replace(start + 1, name, present)
    if (contentEnd < end) this.replace(contentEnd + 2, name, present)
    const content = entries.find((entry) => entry.name === '#text') ?? own
    const literal = content?.field?.formerLiterals?.get(content.text?.trim() ?? '')?.literal
    if (literal !== undefined) this.edits.push([tagEnd, contentEnd, escapeText(literal, this.tree.xmlVersion)])

    let at = start + 1 + name.length
    for (const attribute of attributesOf(element)) {
      const entry = entries.find((one) => one.name === attribute.name)
      at += attribute.blank.length
      this.replace(at, attribute.name, this.featureName(attribute.name, entry))
      at += attribute.name.length + attribute.equals.length + 1
      this.replace(at, attribute.value, this.valueOf(attribute, entry, element))
      at += attribute.value.length + 1
    }
  }

  private valueOf({ name, value }: AttributeSyntax, entry: SourceEntry | undefined, element: XmlElement): string {
    const revise = (present: (word: string) => string | undefined, words = /\S+/g) =>
      value.replace(words, (spelling) => {
        const word = unescape(spelling, 'attribute')
        const replacement = present(word) ?? word
        return replacement === word ? spelling : this.escape(replacement)
      })
    const field = entry?.field
    if (field?.codec)
      return revise((word) => field.formerLiterals?.get(word)?.literal, field.feature.many ? /\S+/g : /\S(.*\S)?/s)
    if (field) return revise((word) => (/^[^/#]+:[^/#]+$/.test(word) ? this.className(word, element) : word))
    const [prefix, local] = splitName(name)
    const uri = prefix && element.bindings.uriOf(prefix)
    if (local === 'type' && (uri === XSI_URI || isXmiUri(uri))) return revise((word) => this.className(word, element))
    const hasUris = prefixDeclaredBy(name) !== undefined || (uri === XSI_URI && local === 'schemaLocation')
    return hasUris ? revise((word) => this.former.uris.get(word)) : value
  }

  private featureName(name: string, entry: SourceEntry | undefined): string {
    const [, local] = splitName(name)
    return name.slice(0, -local.length) + presentNameOf(local, entry?.field, this.isOfSchema)
  }

  private className(name: string, { bindings }: XmlElement): string {
    const [prefix, local] = splitName(name)
    const { descriptor, hasMoved } = this.former.classes.get(`${bindings.uriOf(prefix)}#${local}`) ?? {}
    if (!descriptor) return name
    const { nsURI, nsPrefix } = descriptor.package
    const present = !hasMoved ? prefix : bindings.prefixFor((uri) => uri === nsURI) || this.declare(nsURI, nsPrefix)
    return present ? `${present}:${descriptor.name}` : descriptor.name
  }

  private declare(uri: string, wanted: string): string {
    const isTaken = (prefix: string) =>
      this.tree.text.includes(`xmlns:${prefix}`) || [...this.declared.values()].includes(prefix)
    if (!this.declared.has(uri)) this.declared.set(uri, freePrefix(wanted, { has: isTaken }))
    return this.declared.get(uri)!
  }

  private replace(start: number, old: string, text: string): void {
    if (text !== old) this.edits.push([start, start + old.length, text])
  }

  /** Escapes a value for either kind of quotes. */
  private escape(value: string): string {
    return escapeAttribute(value, this.tree.xmlVersion).replaceAll("'", '&apos;')
  }
}
