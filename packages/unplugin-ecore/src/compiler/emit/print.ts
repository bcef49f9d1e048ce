import { createHash } from 'node:crypto'
import { basename } from 'node:path'
import { diskCache } from '../disk-cache.js'
import type { ModelFile } from '../model/types.js'
import type { ModelRules } from '../rules/rules.js'
import { commentText } from './docs.js'
import { emitModule } from './module.js'
import { printStatements, type Statement } from './morph.js'
import { GENERATED_MARK, type EmitOptions, type Flavour } from './options.js'
import { ModuleScope } from './scope.js'

/** An output file before it is printed. */
export interface OutputPlan {
  /** A digest covers the statements, not the model, so it also changes when another file affects them. */
  readonly groups: readonly { readonly statements: Statement[]; readonly digest: string }[]
  readonly scope: ModuleScope
}

/** The text of each group, by its digest. */
type PrintedGroups = ReadonlyMap<string, string>

/** A shorter output is printed about as fast as it is restored. */
const MIN_DISK_CACHE_LENGTH = 200_000
const lastPrinted = new Map<string, PrintedGroups>()

const digestOf = (value: unknown) => createHash('sha256').update(JSON.stringify(value)).digest('base64url')

export function plan(
  file: ModelFile,
  flavour: Flavour,
  options: EmitOptions,
  rules: ModelRules | undefined,
): OutputPlan {
  const scope = new ModuleScope(file, flavour, options, rules)
  return { groups: emitModule(scope).map((statements) => ({ statements, digest: digestOf(statements) })), scope }
}

/** Equal for plans that give the same text and source map. */
export function fingerprintOf({ groups, scope: { file, origins } }: OutputPlan): string {
  const offsets = [...origins.values()].map(({ offset }) => offset)
  return createHash('sha256')
    .update(JSON.stringify([file.path, groups.map(({ digest }) => digest), offsets]))
    .update(file.source.text)
    .digest('base64url')
}

/** Prints only the groups that have changed since the last run. Printing them all takes a fifth of UML's build. */
export function print({ groups, scope: { file, flavour } }: OutputPlan): string {
  const key = `printed ${flavour} ${file.path}`
  const earlier = lastPrinted.get(key) ?? (diskCache?.read(key) as PrintedGroups | undefined)
  const printed = new Map(
    groups.map(({ statements, digest }) => [digest, earlier?.get(digest) ?? printStatements(statements)]),
  )
  const origin = commentText(basename(file.path)).replaceAll('\n', ' ')
  const heading = `${GENERATED_MARK} from ${origin}. Edit the model, not this file.\n`
  const text = [heading, ...groups.map(({ digest }) => printed.get(digest))].join('\n')
  lastPrinted.set(key, printed)
  if (text.length > MIN_DISK_CACHE_LENGTH) diskCache?.write(key, printed)
  return text
}
