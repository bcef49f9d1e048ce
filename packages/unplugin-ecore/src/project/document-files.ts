// Which files are imported as documents.

import { readFileSync } from 'node:fs'
import path from 'node:path'
import { writeAtomically } from '#runtime/common/files'
import { readIfPresent } from '../common/files.js'
import { scratchFolderOf } from '../common/installation.js'
import { isModel, withSlashes } from '../common/paths.js'
import { nodeHost } from '../compiler/host.js'
import { load } from '../compiler/load.js'
import { extensionsOf } from '../options/check.js'
import { findConfig, parseConfig, SettingsError } from '../options/config.js'
import { hashOf } from './inputs.js'

const STAND_IN = /[/\\]unplugin-ecore(?:-\w+)?[/\\]stand-ins[/\\][\da-f]{16}[/\\][^/\\]+\.xmi$/

type Picomatch = { makeRe(glob: string, options: { dot: boolean }): RegExp }

export class DocumentFiles {
  /** Those of the option `documents`, for absolute paths. */
  readonly globs: readonly string[]
  /** Each with its dot. */
  readonly extensions: readonly string[]
  /** Finds what the globs do, in a path with slashes. */
  readonly patterns: readonly RegExp[]

  /** A tool must know the endings before it reads a file, so only the config file of the root counts. */
  constructor(root: string, given: readonly string[] = []) {
    this.globs = [...given.map((glob) => anchored(glob, root)), ...configuredIn(root)]
    this.extensions = [...new Set(['.xmi', ...this.globs.flatMap(extensionsOf)])]
    this.patterns = this.globs.map((glob) => (load('picomatch') as Picomatch).makeRe(glob, { dot: true }))
  }

  has(file: string): boolean {
    return file.endsWith('.xmi') || this.isConfigured(file)
  }

  /** Such a file is a document whatever the app's other rules make of it. */
  isConfigured(file: string): boolean {
    return isStandIn(file) || (!isModel(file) && this.patterns.some((pattern) => pattern.test(withSlashes(file))))
  }

  /** Whether it is ours to compile, now that the app's own rules have made `content` of it. */
  shouldCompile(file: string, content: string | Uint8Array): boolean {
    if (this.isConfigured(file)) return true
    const bytes = this.has(file) ? nodeHost.readFile(file) : undefined
    return !!bytes && textOf(bytes) === textOf(content)
  }
}

function textOf(content: string | Uint8Array): string {
  return new TextDecoder().decode(Buffer.from(content))
}

function configuredIn(root: string): string[] {
  const config = findConfig(root, nodeHost)
  try {
    return (config && parseConfig(config).documents?.map((glob) => anchored(glob, path.dirname(config.path)))) ?? []
  } catch (error) {
    // It is reported with the first model.
    if (error instanceof SettingsError) return []
    throw error
  }
}

function anchored(glob: string, folder: string): string {
  if (glob.startsWith('**/') || path.isAbsolute(glob)) return glob
  if (!glob.includes('/')) return `**/${glob}`
  const [steps] = /^(\.\.?\/)*/.exec(glob)!
  const start = withSlashes(path.resolve(folder, steps)).replace(/[*?!+@|()[\]{}]/g, '\\$&')
  return `${start.replace(/\/$/, '')}/${glob.slice(steps.length)}`
}

export function isStandIn(file: string): boolean {
  return STAND_IN.test(file)
}

/**
 * A document may refer to one that no tool would hand us, or that is a model when imported. A file that holds its path
 * is imported in its stead. A query would do in bundlers, but `require` and Jest have none.
 */
export function standInFor(document: string, root: string): string {
  const folder = Buffer.from(hashOf(document), 'base64url').toString('hex', 0, 8)
  const name = path.basename(document).replace(/[^\w.-]/g, '_')
  const standIn = path.join(scratchFolderOf(root), 'stand-ins', folder, `${name}.xmi`)
  if (readIfPresent(standIn) !== document) writeAtomically(standIn, document)
  return nodeHost.realPath(standIn)
}

/** The document that an imported file is, or stands in for. */
export function documentBehind(file: string): string {
  return isStandIn(file) ? readFileSync(file, 'utf8') : file
}
