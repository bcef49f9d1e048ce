import type { Format } from '../../documents/sets/resource-set.js'
import { jsonFormat } from '../json/format.js'
import { readXmi } from './reader.js'
import { savedXmi } from './save.js'

const xmiFormat: Format = { read: readXmi, save: savedXmi }

/** Documents named `.json` are JSON, and all others are XMI. */
export function formatByName(uri: string): Format {
  return /\.json$/i.test(uri) ? jsonFormat : xmiFormat
}
