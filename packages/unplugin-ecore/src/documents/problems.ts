// The load and validation problems of a document, each with its position in the text.

import { existsSync } from 'node:fs'
import { nonFatalProblems, type Problem } from '#runtime/common/errors'
import { localPathOf } from '#runtime/common/files'
import { decodeXml } from '#runtime/common/text/decode'
import { linkStateOf } from '#runtime/documents/link-state'
import { originalOf, originalOfObject } from '#runtime/documents/original'
import type { Resource } from '#runtime/documents/resource'
import { resolveUri } from '#runtime/common/uri'
import { firstReferencesOf } from '#runtime/documents/sets/set-loader'
import { offsetOf } from '#runtime/documents/source-map'
import type { Constraint } from '#runtime/objects/validate/constraint'
import { validate } from '#runtime/objects/validate/validate'
import { addIfNew, getOrInsert } from '../compiler/collections.js'
import { frameOf, quote, type Diagnostic, type SourceFile } from '../compiler/diagnostics/diagnostic.js'
import { dialectOf } from '../compiler/dialects/index.js'
import type { Host } from '../compiler/host.js'
import { hasScheme } from '../compiler/resolve/locate.js'

/** A broken file can have a problem on every line. */
const MAX_SHOWN = 50

/** A problem of a load or of `validate`, or something that a conversion would lose. */
export interface DocumentProblem extends Omit<Problem, 'code'> {
  readonly code: string
  readonly severity: Diagnostic['severity']
  /** The path of the object that `validate` reports. */
  readonly path?: string
  /** The name of the invariant that it breaks. */
  readonly constraint?: string
}

const HINTS: Readonly<Record<string, string>> = {
  'unknown-package': 'Put the metamodel into the workspace, or give its file in the option uriMap.',
  'unknown-class': 'If the class was renamed, give its former name under `formerly` in the metamodel.',
  'unknown-feature': 'If the feature was renamed, give its former name under `formerly` in the metamodel.',
  'unresolved-reference': 'Correct the reference, or add what it refers to.',
  workspace: 'The option uriMap can name the file that is meant.',
  'former-name': "Save the file, or run 'unplugin-ecore convert FILE FILE'.",
  'missing-document': 'Correct the reference, or say in the option uriMap where that document is.',
  syntax: 'Correct the text of the document.',
  lost: 'Remove it, or pass --force to convert without it.',
  'left-out': 'The model is the same without it, but another tool may rely on it.',
}

/** Converts the first problems of a load to diagnostics. */
export function toDiagnostics(
  problems: readonly Problem[],
  severity: Diagnostic['severity'],
  file: string,
  host: Host,
): Diagnostic[] {
  const first = problems.slice(0, MAX_SHOWN).map((problem) => ({ ...problem, severity }))
  const shown = locateProblems(first, file, host)
  if (problems.length > MAX_SHOWN) shown.at(-1)!.hint += ` There are ${problems.length - MAX_SHOWN} more.`
  return shown
}

/** Adds a hint and a code frame to each problem. `file` is used for those that have no file of their own. */
export function locateProblems(problems: readonly DocumentProblem[], file: string, host: Host): Diagnostic[] {
  const sources = new Map<string | undefined, SourceFile>()
  return problems.map(({ uri, ...problem }) => {
    const source = getOrInsert(sources, uri, () => {
      const path = localPathOf(uri) ?? file
      return { path, text: textOf(host.readFile(path)) }
    })
    const hint = HINTS[problem.code] ?? 'Correct the document, or its metamodel.'
    return { ...problem, hint, file: source.path, frame: frameOf(source, problem) }
  })
}

function textOf(bytes: Uint8Array = new Uint8Array()): string {
  let text: string
  try {
    text = decodeXml(bytes, () => {}).join('')
  } catch {
    // The encoding error is the problem being reported, so decode leniently for its code frame.
    text = new TextDecoder().decode(bytes)
  }
  return text.replace(/\r\n?/g, '\n')
}

const MISSING_VALUE = /^(required|too-few)$/

const positionOf = ({ uri, line, column }: DocumentProblem) => `${uri} ${line}:${column}`

/** The problems of the load. Those that would fail a strict load are errors. */
export function loadProblemsOf({ problems }: Resource): DocumentProblem[] {
  const missing = new Set<string>()
  const isRepeat = ({ code, message }: Problem) => code === 'unknown-package' && !addIfNew(missing, message)
  return problems
    .filter((problem) => !isRepeat(problem))
    .map((problem) => ({ ...problem, severity: nonFatalProblems.has(problem) ? 'warning' : 'error' }))
}

export function problemsOf(resource: Resource, constraints: readonly Constraint[]): DocumentProblem[] {
  const ofLoad = loadProblemsOf(resource)
  // Validating a truncated document, or one without its classes, would only add follow-up errors.
  if (originalOf(resource)!.isIncomplete || ofLoad.some(({ code }) => code === 'unknown-package')) return ofLoad
  const unread = new Set(ofLoad.filter(({ code }) => /^(wrong-value|unresolved-reference)$/.test(code)).map(positionOf))
  // Do not also report an unreadable value as missing.
  const ofObjects = validationProblemsOf(resource, constraints).filter(
    (problem) => !MISSING_VALUE.test(problem.code) || !unread.has(positionOf(problem)),
  )
  const repeats = new Set(ofObjects.filter(({ code }) => code === 'duplicate-id').map(positionOf))
  const missing = missingDocumentsOf(resource)
  const missingPositions = new Set(missing.map(positionOf))
  const isDuplicate = (problem: DocumentProblem) =>
    problem.code === 'duplicate-id'
      ? repeats.has(positionOf(problem))
      : problem.code === 'workspace' && missingPositions.has(positionOf(problem))
  return [...ofLoad.filter((problem) => !isDuplicate(problem)), ...missing, ...ofObjects]
}

/** Validates the objects. A child that is saved in another file is reported in that file. */
function validationProblemsOf(resource: Resource, constraints: readonly Constraint[]): DocumentProblem[] {
  return validate(resource.contents, { constraints }).flatMap(
    ({ code, message, object, feature, path, constraint }): DocumentProblem | [] => {
      const { name, transient, opposite } = object.$$class.features.find(({ key }) => key === feature) ?? {}
      // No file can set a transient feature; a tool's Java code does.
      if (transient && !opposite && MISSING_VALUE.test(code)) return []
      // An object that the model's code created, such as an Ecore generic type, is reported at its container.
      let loaded = object
      while (!originalOfObject(loaded) && loaded.$$container) loaded = loaded.$$container
      const position = originalOfObject(loaded)!.source.problem('wrong-value', message, offsetOf(loaded), name)
      const severity =
        constraint !== undefined && isFromProse(object.$$class.descriptor.package.nsURI) ? 'warning' : 'error'
      return { ...position, code, severity, path, ...(constraint !== undefined && { constraint }) }
    },
  )
}

const withProse = new Map<string, boolean>()

/** Invariants from a specification's text only warn: UML's are violated even by the UML tool's own libraries. */
function isFromProse(nsURI: string): boolean {
  return getOrInsert(withProse, nsURI, () => !!dialectOf(nsURI).documentation)
}

/** References into missing files, which load as placeholders. One into a plug-in is only a warning. */
function missingDocumentsOf(resource: Resource): DocumentProblem[] {
  const { referencedDocuments } = linkStateOf(resource)
  return [...firstReferencesOf(resource)].flatMap(([written, { source, offset, field }]): DocumentProblem | [] => {
    if (
      !written ||
      referencedDocuments.has(written) ||
      existsSync(localPathOf(resolveUri(written, resource.uri)) ?? '')
    )
      return []
    const message = `${field.label} refers into ${quote(written)}, which was not found`
    const isOwn = !hasScheme(written) || /^(file:|platform:\/+resource\/)/.test(written)
    return {
      ...source.problem('workspace', message, offset, field.name),
      code: 'missing-document',
      severity: isOwn ? 'error' : 'warning',
    }
  })
}
