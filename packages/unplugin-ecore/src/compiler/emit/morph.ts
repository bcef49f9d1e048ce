import type * as Morph from 'ts-morph'
import { load } from '../load.js'
import { commentOf, type Docs } from './docs.js'

const morph = load('ts-morph') as typeof Morph

export const { StructureKind } = morph

export type Statement = Morph.StatementStructures | string

/** What `createSourceFile` prints with. ts-morph does not declare it, so its version is pinned. */
interface ProjectInternals {
  readonly _context: {
    readonly structurePrinterFactory: {
      forSourceFile(options: { isAmbient: boolean }): {
        printText(writer: Morph.CodeBlockWriter, file: { statements: Statement[] }): void
      }
    }
  }
}

const project = new morph.Project({
  useInMemoryFileSystem: true,
  skipLoadingLibFiles: true,
  manipulationSettings: { indentationText: morph.IndentationText.TwoSpaces, quoteKind: morph.QuoteKind.Single },
})

/** Gives the text that `createSourceFile` would, which goes on to parse it and so takes twice as long. */
export function printStatements(statements: Statement[]): string {
  const { structurePrinterFactory } = (project as unknown as ProjectInternals)._context
  const writer = project.createWriter()
  structurePrinterFactory.forSourceFile({ isAmbient: false }).printText(writer, { statements })
  return writer.toString()
}

interface ConstantDeclaration {
  name: string
  isExported?: boolean
  docs?: Docs
  type?: string
  /** Without one, the constant is only declared. */
  initializer?: string | undefined
}

/** As text, since ts-morph's structure would indent an object literal twice. */
export function constant({ name, isExported, docs = [], type, initializer }: ConstantDeclaration): Statement {
  const head = `${commentOf(docs)}${isExported ? 'export ' : ''}${initializer ? '' : 'declare '}const ${name}`
  return `${head}${type ? `: ${type}` : ''}${initializer ? ` = ${initializer}` : ''};`
}
