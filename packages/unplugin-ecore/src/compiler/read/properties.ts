import * as files from '../diagnostics/catalogue/files.js'
import type { Reporter, SourceFile, SourceLocation } from '../diagnostics/diagnostic.js'
import { closest } from '../diagnostics/suggest.js'
import { ECORE_URI } from '../model/queries.js'
import { isXmiNamespace, valueOf, type ParsedElement } from './xml.js'

/** A reference as it is written. */
export interface UriReference {
  readonly uri: string
  readonly at: SourceLocation
  /** The class of its target is stated, as in `ecore:EClass other.ecore#//A`. */
  readonly hasKind: boolean
  /** The URI contains unescaped spaces, at which Eclipse would split it into several references. */
  readonly isJoined?: boolean
}

/** Reads the properties of one element, and remembers which, so that it can report the rest as unknown. */
export class PropertyReader {
  readonly element: ParsedElement
  readonly at: SourceLocation
  readonly #report: Reporter
  readonly #asked: string[] = []

  constructor(element: ParsedElement, source: SourceFile, report: Reporter) {
    this.element = element
    this.at = { source, offset: element.offset }
    this.#report = report
  }

  /** The element's Ecore class. If `kinds` has only one, the element need not state it. */
  kind<Kind extends string>(kinds: Kind[]): Kind | undefined {
    const { name, namespace } = this.element
    const type = this.element.type ?? (namespace === ECORE_URI && name.startsWith('E') ? this.element : undefined)
    const kind = type
      ? kinds.find((one) => one === type.name && type.namespace === ECORE_URI)
      : kinds.length === 1 && kinds[0]
    if (!kind) this.#report(this.at, files.unknownKind(name, type && `${type.namespace}#//${type.name}`, kinds))
    return kind || undefined
  }

  text(name: string): string | undefined {
    const inChildren = this.children(name).length
    const inAttribute = this.element.attributes.get(name)
    if (inChildren + Number(inAttribute !== undefined) > 1) this.#report(this.at, files.repeatedProperty(name))
    return inChildren ? valueOf(this.element, name) : inAttribute
  }

  flag(name: string, otherwise = false): boolean {
    const text = this.#matching(name, /^\s*(true|false)\s*$/i, 'true or false')
    return text === undefined ? otherwise : /true/i.test(text)
  }

  integer(name: string, otherwise: number): number {
    return Number(this.#matching(name, /^\s*[+-]?\d{1,10}\s*$/, 'an integer') ?? otherwise)
  }

  children(name: string): PropertyReader[] {
    this.#asked.push(name)
    const found: PropertyReader[] = []
    for (const child of this.element.children)
      if (child.name === name) found.push(new PropertyReader(child, this.at.source, this.#report))
    return found
  }

  child(name: string): PropertyReader | undefined {
    return this.#last(name, this.children(name))
  }

  uris(name: string): UriReference[] {
    const written = this.element.attributes.get(name)
    const inAttribute = written
      ? splitUris(written, { source: this.at.source, offset: this.at.offset, attribute: name })
      : []
    const children = this.children(name)
    if (!children.length) return inAttribute
    const uriIn = ({ attributes, text }: ParsedElement) => attributes.get('href') ?? text.trim()
    const inChildren = children
      .filter(({ element }) => !element.nil)
      .map(({ element, at }) => ({ uri: uriIn(element), at, hasKind: !!element.type }))
    return [...inAttribute, ...inChildren]
  }

  uri(name: string): UriReference | undefined {
    return this.#last(name, this.uris(name))
  }

  /** Names properties that are valid but have no effect on the generated code. */
  ignore(...names: string[]): void {
    this.#asked.push(...names)
  }

  reportUnknown(kind: string): void {
    const unknown = (at: SourceLocation, name: string) =>
      this.#report(at, files.unknownProperty(kind, name, closest(name, this.#asked)))
    for (const name of this.element.attributes.keys())
      if (!this.#asked.includes(name)) unknown({ ...this.at, attribute: name }, name)
    for (const { name, namespace, offset } of this.element.children)
      if (!this.#asked.includes(name) && !isXmiNamespace(namespace)) unknown({ ...this.at, offset }, name)
  }

  #last<T>(name: string, values: T[]): T | undefined {
    if (values.length > 1) this.#report({ ...this.at, attribute: name }, files.repeatedProperty(name))
    return values.at(-1)
  }

  #matching(name: string, pattern: RegExp, expected: string): string | undefined {
    const text = this.text(name)
    if (text === undefined || pattern.test(text)) return text
    this.#report({ ...this.at, attribute: name }, files.invalidValue(name, text, expected))
    return undefined
  }
}

function splitUris(text: string, at: SourceLocation): UriReference[] {
  if (!/\s/.test(text)) return [{ uri: text, at, hasKind: false }]
  const words = text.split(/\s+/).filter(Boolean)
  const isKind = (index: number) =>
    /^([\w.-]+:\w+|E[A-Z]\w+)$/.test(words[index] ?? '') && !!words[index + 1]?.includes('#')
  const uris: UriReference[] = []
  for (const [index, word] of words.entries()) {
    if (isKind(index)) continue
    // Old tools do not escape the spaces in a name, so such a word continues the previous path.
    const start = /^\/|#\//.test(uris.at(-1)?.uri ?? '') && !/^\/|#/.test(word) ? uris.pop() : undefined
    uris.push(
      start ? { ...start, uri: `${start.uri} ${word}`, isJoined: true } : { uri: word, at, hasKind: isKind(index - 1) },
    )
  }
  return uris
}
