// Drives the reader of a format that is XML: over a whole document, and later over the text of single objects.

import { decodeXml, encodingOfXml, type EncodingError } from '../../common/text/decode.js'
import { SourceText } from '../../common/text/source.js'
import type { Attribute } from '../../common/xml/namespaces.js'
import { createAttributeLocator, parseXml } from '../../common/xml/parse.js'
import { scanXml, type XmlHandler } from '../../common/xml/scan.js'
import type { EObject } from '../../core/eobject.js'
import type { ClassLayout, Field } from '../../documents/class-layout.js'
import { BaselineBuilder } from '../../documents/loading/baseline-builder.js'
import { Builder } from '../../documents/loading/builder.js'
import type { Reader } from '../../documents/loading/load.js'
import { Original } from '../../documents/original.js'
import type { Registry } from '../../documents/registry.js'
import { reparsers, type DocumentSourceMap, type Reparser } from '../../documents/source-map.js'
import { sourceOf } from '../text/encoding.js'
import { xmlTreeOf, type Bindings, type XmlElement } from './patching/tree.js'

/** What the reader of such a format does besides handling the parser's events. */
export interface XmlReader extends XmlHandler {
  /** Puts a prefix in force that is declared outside the text that is parsed again. */
  declare(prefix: string, uri: string): void
  /** Takes the place of `open` for the start tag of the object that is parsed again. */
  reopen(baseline: EObject, layout: ClassLayout, ...tag: Parameters<XmlHandler['open']>): void
  /** Takes the place of all events of one of that object's children. */
  skipChild(field: Field, offset: number): void
}

export function readXml<Handler extends XmlReader>(
  format: string,
  Handler: new (builder: Builder) => Handler,
  ...[input, registry, uri, isScratch]: Parameters<Reader>
): [Builder, Handler] {
  let doubt: EncodingError | undefined
  const decode = (bytes: Uint8Array) => decodeXml(bytes, (found) => (doubt = found))
  const source = sourceOf(input, uri, { decode, encodingOf: encodingOfXml, pinpoint: createAttributeLocator() })
  const builder = new Builder(new Original(source, format), registry, isScratch)
  if (doubt) builder.links.warnings.push(source.problemAt('encoding', doubt.message, doubt.before.length))
  const handler = new Handler(builder)
  const error = parseXml(source, handler)
  if (error) builder.problems.push(error)
  builder.isIncomplete = error !== undefined
  reparsers.set(builder.original, reparserOf(Handler, registry))
  return [builder, handler]
}

function reparserOf(Handler: new (builder: Builder) => XmlReader, registry: Registry): Reparser {
  return {
    recordsOf(sourceMap) {
      const builder = new BaselineBuilder(sourceMap, registry)
      const tree = xmlTreeOf(sourceMap)
      const readers = new Map<Bindings | undefined, XmlReader>()
      const readerUnder = (bindings: Bindings | undefined) => {
        let reader = readers.get(bindings)
        if (reader) return reader
        readers.set(bindings, (reader = new Handler(builder)))
        for (const [prefix, uri] of bindings?.inScope() ?? []) reader.declare(prefix, uri)
        return reader
      }
      return (node) =>
        builder.read(node, (baseline, layout) => {
          const offset = sourceMap.index.offsetOf(node)
          const element = tree.elementAt(offset)
          const reader = readerUnder(element?.parent?.bindings)
          reparse(sourceMap, element, reader, (name, attributes) =>
            reader.reopen(baseline, layout, name, attributes, offset),
          )
        })
    },
  }
}

/** Parses an element in which each child that is an object has been cut out. Without an element, it is the document. */
function reparse(
  sourceMap: DocumentSourceMap,
  element: XmlElement | undefined,
  reader: XmlReader,
  reopen: (name: string, attributes: readonly Attribute[]) => void,
): void {
  const { text, top, xmlVersion } = xmlTreeOf(sourceMap)
  const children = element?.children ?? [top!]
  const nodes = children.map(({ tagEnd }) => sourceMap.nodeAt(tagEnd))
  let outline = (xmlVersion === '1.0' ? '' : `<?xml version="${xmlVersion}"?>`) + (element ? '' : '<_>')
  let [at, end] = [(element ?? top!).start, (element ?? top!).end]
  for (let i = 0; i < children.length && at < end; i++) {
    if (nodes[i] === undefined) continue
    outline += `${text.slice(at, children[i]!.start)}<_/>`
    at = children[i]!.end
    if (sourceMap.original.isIncomplete && !isClosed(children[i]!, sourceMap.index.endOf(nodes[i]!))) end = at
  }
  let [depth, count, isSkipped] = [0, 0, false]
  scanXml(new SourceText([outline + text.slice(at, end) + (element ? '' : '</_>')], undefined), {
    open(name, attributes) {
      if (!depth++) return reopen(name, attributes)
      const [{ tagEnd }, node] = depth === 2 ? [children[count]!, nodes[count++]] : [children[count - 1]!]
      isSkipped = node !== undefined
      if (isSkipped) reader.skipChild(sourceMap.index.fields[node!]!, tagEnd)
      else reader.open(name, attributes, tagEnd)
    },
    close(offset) {
      depth--
      if (!isSkipped) reader.close(offset)
      isSkipped = false
    },
    text: reader.text.bind(reader),
    ignoresBlanks: reader.ignoresBlanks?.bind(reader),
    cdata: reader.cdata?.bind(reader),
    comment: reader.comment?.bind(reader),
    instruction: reader.instruction?.bind(reader),
  })
}

/** Whether loading went on after this element. It stops at a misspelt end tag too. */
function isClosed({ tree, name, tagEnd, contentEnd }: XmlElement, end: number): boolean {
  return end === tagEnd || (end >= 0 && tree.text.slice(contentEnd + 2, end - 1).trimEnd() === name)
}
