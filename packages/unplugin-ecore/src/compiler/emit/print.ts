import { basename } from 'node:path'
import type { WriterFunction } from 'ts-morph'
import type { ModelFile } from '../model/types.js'
import type { Rules } from '../rules/rules.js'
import { commentText } from './docs.js'
import { emitModule } from './module.js'
import { printStatements } from './morph.js'
import { GENERATED_MARK, type EmitOptions, type Flavour } from './options.js'
import { Scope } from './scope.js'

const blankLine: WriterFunction = (writer) => void writer.blankLineIfLastNot()

export function print(
  file: ModelFile,
  flavour: Flavour,
  options: EmitOptions,
  rules: Rules | undefined,
): { text: string; scope: Scope } {
  const scope = new Scope(file, flavour, options, rules)
  const origin = commentText(basename(file.path)).replaceAll('\n', ' ')
  const heading = `${GENERATED_MARK} from ${origin}. Edit the model, not this file.`
  return { text: printStatements([heading, ...emitModule(scope).flatMap((group) => [blankLine, ...group])]), scope }
}
