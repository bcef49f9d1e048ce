import type * as Morph from 'ts-morph'
import { load } from '../load.js'

const morph = load('ts-morph') as typeof Morph

export const { StructureKind } = morph

/** Prints all structures in one go: adding them one by one would parse the file anew each time. */
export function printStatements(statements: (Morph.StatementStructures | Morph.WriterFunction | string)[]): string {
  const project = new morph.Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    manipulationSettings: { indentationText: morph.IndentationText.TwoSpaces, quoteKind: morph.QuoteKind.Single },
  })
  // ts-morph would go on to parse what it has printed, at a greater cost. The last statement leaves with the text.
  let text: string | undefined
  const leave: Morph.WriterFunction = (writer) => {
    text = writer.newLineIfLastNot().toString()
    throw leave
  }
  try {
    return project.createSourceFile('model.ts', { statements: [...statements, leave] }).getFullText()
  } catch (error) {
    if (text === undefined) throw error
    return text
  }
}
