import { createHash } from 'node:crypto'
import { basename } from 'node:path'
import type { WriterFunction } from 'ts-morph'
import type { ModelFile } from '../model/types.js'
import type { Rules } from '../rules/rules.js'
import type { Statement } from './constant.js'
import { commentText } from './docs.js'
import { emitModule } from './module.js'
import { printStatements } from './morph.js'
import { GENERATED_MARK, type EmitOptions, type Flavour } from './options.js'
import { Scope } from './scope.js'

/** An output file before it is printed. */
export interface Plan {
  readonly groups: readonly Statement[][]
  readonly scope: Scope
}

const blankLine: WriterFunction = (writer) => void writer.blankLineIfLastNot()

export function plan(file: ModelFile, flavour: Flavour, options: EmitOptions, rules: Rules | undefined): Plan {
  const scope = new Scope(file, flavour, options, rules)
  return { groups: emitModule(scope), scope }
}

/**
 * Equal for plans that give the same text and source map. It is taken of what would be printed, not of the model, so
 * it holds whatever the emitter asks of other files.
 */
export function fingerprintOf({ groups, scope: { file, origins } }: Plan): string {
  const places = [...origins.values()].map(({ offset }) => offset)
  return createHash('sha256')
    .update(JSON.stringify([file.path, groups, places]))
    .update(file.source.text)
    .digest('base64url')
}

export function print({ groups, scope }: Plan): string {
  const origin = commentText(basename(scope.file.path)).replaceAll('\n', ' ')
  const heading = `${GENERATED_MARK} from ${origin}. Edit the model, not this file.`
  return printStatements([heading, ...groups.flatMap((group) => [blankLine, ...group])])
}
