import { Builder } from '../../documents/loading/builder.js'
import type { Reader } from '../../documents/loading/load.js'
import { decodeXml, encodingOfXml, type EncodingError } from '../../common/text/decode.js'
import { sourceOf } from '../text/encoding.js'
import { createAttributeLocator, parseXml, type XmlHandler } from '../../common/xml/parse.js'

/** Reads a document in a format that is XML, with that format's handler. */
export function readXml(
  format: string,
  handlerFor: (builder: Builder) => XmlHandler,
  ...[input, registry, uri, first]: Parameters<Reader>
): Builder {
  let doubt: EncodingError | undefined
  const decode = (bytes: Uint8Array) => decodeXml(bytes, (found) => (doubt = found))
  const source =
    first?.source ?? sourceOf(input, uri, { decode, encodingOf: encodingOfXml, pinpoint: createAttributeLocator() })
  const builder = new Builder(source, registry, format, first)
  if (doubt) builder.links.warnings.push(source.problemAt('encoding', doubt.message, doubt.before.length))
  const fault = parseXml(source, handlerFor(builder))
  if (fault) builder.problems.push(fault)
  builder.isIncomplete = fault !== undefined
  return builder
}
