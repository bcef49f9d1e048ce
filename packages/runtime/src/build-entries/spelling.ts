// What the compiler must read just as the loaders do.

export type { ValueKind } from '../core/facts.js'
export { slipIn } from '../documents/slips.js'
export { Source } from '../documents/source.js'
export { decodeXml, EncodingError } from '../formats/text/decode.js'
export { findAttributeDefault, findBareAmpersand } from '../formats/xml/faults.js'
export { meantUri, XMI_URI, XSI_URI } from '../formats/xml/namespace-uris.js'
export { scanXml } from '../formats/xml/scan.js'
export { normalizeDate } from '../values/dates.js'
export { parseValue } from '../values/parse.js'
export type { Limits } from '../values/simple-types.js'
