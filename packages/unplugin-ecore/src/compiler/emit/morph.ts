import type * as Morph from 'ts-morph'
import { load } from '../load.js'
import { commentOf, type Docs } from './docs.js'

const morph = load('ts-morph') as typeof Morph

export const { StructureKind } = morph

export type Statement = Morph.StatementStructures | string

/**
 * The only private part of ts-morph that we use: the printer behind `createSourceFile`. ts-morph's version is pinned
 * for its sake, and test/compiler/printing.test.ts compares the two.
 */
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

/**
 * Returns the text that `createSourceFile` would, without parsing it again. For the 1.6 MB of UML.ecore's TypeScript,
 * that takes 0.5 s of CPU time instead of 1.7 s (median of five cold runs on Node 20).
 */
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

/** A `const` statement. It is text, since ts-morph's structure would indent an object literal twice. */
export function constant({ name, isExported, docs = [], type, initializer }: ConstantDeclaration): Statement {
  const head = `${commentOf(docs)}${isExported ? 'export ' : ''}${initializer ? '' : 'declare '}const ${name}`
  return `${head}${type ? `: ${type}` : ''}${initializer ? ` = ${initializer}` : ''};`
}
