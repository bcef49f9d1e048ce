// What the compiler must read just as the loaders do.

export type { ValueKind } from '../core/descriptors.js'
export { syntaxHintAt } from '../common/text/syntax-hints.js'
export { Source } from '../common/text/source.js'
export { decodeXml, EncodingError } from '../common/text/decode.js'
export { findAttributeDefault, findBareAmpersand } from '../common/xml/faults.js'
export { meantUri, XMI_URI, XSI_URI } from '../common/xml/namespace-uris.js'
export { scanXml } from '../common/xml/scan.js'
export { normalizeDate } from '../common/values/dates.js'
export { parseValue } from '../common/values/parse.js'
export type { Limits } from '../common/values/simple-types.js'
