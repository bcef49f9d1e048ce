import { LoadError } from '../../../common/errors.js'
import type { Reader } from '../../../documents/loading/load.js'
import { decodeWindows1252, encodingOfXml } from '../../../common/text/decode.js'
import { readXml } from '../../xml/read.js'
import { SchemaReader } from './reader.js'

export const XML = 'xml'

const read: Reader = (...args) => {
  let reader!: SchemaReader
  const builder = readXml(XML, (made) => (reader = new SchemaReader(made)), ...args)
  reader.finish()
  return builder
}

/** Some tools declare UTF-8 and write their platform's encoding. That is a problem, but a lenient load reads on. */
export const readSchemaXml: Reader = (input, ...rest) => {
  try {
    return read(input, ...rest)
  } catch (error) {
    const [problem] = error instanceof LoadError ? error.problems : []
    const isMislabelled = input instanceof Uint8Array && encodingOfXml(input) === 'utf-8' && input[0]! < 0x80
    if (problem?.code !== 'encoding' || !isMislabelled) throw error
    const builder = read(decodeWindows1252(input), ...rest)
    builder.source.encoding = { name: 'windows-1252', hasMark: false }
    builder.problems.push({ ...problem, message: `${problem.message}. A lenient load reads it as windows-1252` })
    return builder
  }
}
