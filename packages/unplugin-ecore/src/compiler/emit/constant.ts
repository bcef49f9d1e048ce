import type { StatementStructures } from 'ts-morph'
import { commentOf, type Docs } from './docs.js'

export type Statement = StatementStructures | string

interface Constant {
  name: string
  isExported?: boolean
  docs?: Docs
  type?: string
  /** Without one, the constant is only declared. */
  initializer?: string | undefined
}

/** As text, since ts-morph's structure would indent an object literal twice. */
export function constant({ name, isExported, docs = [], type, initializer }: Constant): Statement {
  const head = `${commentOf(docs)}${isExported ? 'export ' : ''}${initializer ? '' : 'declare '}const ${name}`
  return `${head}${type ? `: ${type}` : ''}${initializer ? ` = ${initializer}` : ''};`
}
