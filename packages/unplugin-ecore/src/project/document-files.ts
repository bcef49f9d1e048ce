// Which files are imported as documents.

import { readFileSync } from 'node:fs'
import path from 'node:path'
import { writeAtomically } from '#runtime/common/files'
import { CompileError } from '../common/diagnostics.js'
import { readIfPresent } from '../common/files.js'
import { scratchFolderOf } from '../common/installation.js'
import { isModel, withSlashes } from '../common/paths.js'
import { nodeHost } from '../compiler/host.js'
import { load } from '../compiler/load.js'
import { extensionsOf } from '../options/check.js'
import { findConfig, parseConfig } from '../options/config.js'
import { hashOf } from './inputs.js'

const STAND_IN = /[/\\]unplugin-ecore(?:-\w+)?[/\\]stand-ins[/\\][\da-f]{16}[/\\][^/\\]+\.xmi$/

type Picomatch = { makeRe(glob: string, options: { dot: boolean }): RegExp }

export class DocumentFiles {
  /** The globs of the option `documents`, rewritten to match absolute paths. */
  readonly globs: readonly string[]
  /** The extensions of all documents, each with its dot. The first is `.xmi`. */
  readonly extensions: readonly string[]
  /** The globs as regular expressions, for paths with forward slashes. */
  readonly patterns: readonly RegExp[]

  /** Only the root's config file applies, since a bundler needs the extensions before it reads any file. */
  constructor(root: string, given: readonly string[] = []) {
    this.globs = [...given.map((glob) => anchored(glob, root)), ...configuredIn(root)]
    this.extensions = [...new Set(['.xmi', ...this.globs.flatMap(extensionsOf)])]
    this.patterns = this.globs.map((glob) => (load('picomatch') as Picomatch).makeRe(glob, { dot: true }))
  }

  has(file: string): boolean {
    return file.endsWith('.xmi') || this.isConfigured(file)
  }

  /** Whether the file is a stand-in or matches the option `documents`, which overrides the app's own loaders. */
  isConfigured(file: string): boolean {
    return isStandIn(file) || (!isModel(file) && this.patterns.some((pattern) => pattern.test(withSlashes(file))))
  }

  /** Whether to compile the file, given the `content` from the app's loaders: not if they changed an `.xmi` file. */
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
    // The error is reported when the first model is compiled.
    if (error instanceof CompileError) return []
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
 * Writes a stand-in: an `.xmi` file that contains the document's path. It is imported instead of a referenced document
 * that bundlers would not pass to the plugin, or would pass as a model. `require` and Jest rule out a query string.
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
