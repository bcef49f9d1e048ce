import { basename } from 'node:path'
import { IndentationText, Project, QuoteKind, type CodeBlockWriter, type SourceFile } from 'ts-morph'
import type { ModelFile } from '../model/types.js'
import { commentText } from './docs.js'
import { emitModule } from './module.js'
import { GENERATED_MARK, type EmitOptions, type Flavour } from './options.js'
import { Scope } from './scope.js'

/** Prints all structures in one go: ts-morph parses the file anew after each addition. */
export function print(file: ModelFile, flavour: Flavour, options: EmitOptions): { printed: SourceFile; scope: Scope } {
  const scope = new Scope(file, flavour, options)
  const project = new Project({
    useInMemoryFileSystem: true,
    skipLoadingLibFiles: true,
    manipulationSettings: { indentationText: IndentationText.TwoSpaces, quoteKind: QuoteKind.Single },
  })
  const origin = commentText(basename(file.path)).replaceAll('\n', ' ')
  const blankLine = (writer: CodeBlockWriter) => void writer.blankLineIfLastNot()
  const statements = [
    `${GENERATED_MARK} from ${origin}. Edit the model, not this file.`,
    ...emitModule(scope).flatMap((group) => [blankLine, ...group]),
  ]
  return { printed: project.createSourceFile('model.ts', { statements }), scope }
}
