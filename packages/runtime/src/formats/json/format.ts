import type { Format } from '../../documents/sets/resource-set.js'
import { readJson } from './reader.js'
import { savedJson } from './save.js'

export const jsonFormat: Format = { read: readJson, save: savedJson }
