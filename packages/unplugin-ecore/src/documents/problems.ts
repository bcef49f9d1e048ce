// All that is wrong with a loaded document, each at its place in the text.

import { existsSync } from 'node:fs'
import { nonFatalProblems, type Problem } from '#runtime/common/errors'
import { linkStateOf } from '#runtime/documents/link-state'
import { originalOf, originalOfObject } from '#runtime/documents/original'
import type { Resource } from '#runtime/documents/resource'
import { resolveUri, splitHref } from '#runtime/documents/uri'
import { offsetOf } from '#runtime/objects/origin'
import { hrefOf } from '#runtime/objects/placeholder'
import type { Constraint } from '#runtime/objects/validate/constraint'
import { validate } from '#runtime/objects/validate/validate'
import { addIfNew } from '../common/diagnostics.js'
import { quote } from '../compiler/diagnostics/diagnostic.js'
import { dialectOf } from '../compiler/dialects/index.js'
import { hasScheme } from '../compiler/resolve/locate.js'
import { pathOf, type DocumentProblem } from './diagnostics.js'

const MISSING_VALUE = /^(required|too-few)$/

const positionOf = ({ uri, line, column }: DocumentProblem) => `${uri} ${line}:${column}`

/** What would fail a strict load is an error. */
export function loadProblemsOf({ problems }: Resource): DocumentProblem[] {
  const missing = new Set<string>()
  const isRepeat = ({ code, message }: Problem) => code === 'unknown-package' && !addIfNew(missing, message)
  return problems
    .filter((problem) => !isRepeat(problem))
    .map((problem) => ({ ...problem, severity: nonFatalProblems.has(problem) ? 'warning' : 'error' }))
}

export function problemsOf(resource: Resource, constraints: readonly Constraint[]): DocumentProblem[] {
  const ofLoad = loadProblemsOf(resource)
  // Half a text, or objects without their classes, would give a flood of consequences.
  if (originalOf(resource)!.isIncomplete || ofLoad.some(({ code }) => code === 'unknown-package')) return ofLoad
  const unread = new Set(ofLoad.filter(({ code }) => /^(wrong-value|unresolved-reference)$/.test(code)).map(positionOf))
  // A value that could not be read is missing too.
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

/** A child that is kept in another file is reported there. */
function validationProblemsOf(resource: Resource, constraints: readonly Constraint[]): DocumentProblem[] {
  return validate(resource.contents, { constraints }).flatMap(
    ({ code, message, object, feature, path, constraint }): DocumentProblem | [] => {
      const { name, transient, opposite } = object.$$class.features.find(({ key }) => key === feature) ?? {}
      // No file can give it a value; a tool's Java does.
      if (transient && !opposite && MISSING_VALUE.test(code)) return []
      // The model's own code may have made the object, as Ecore's does for generic types.
      let loaded = object
      while (!originalOfObject(loaded) && loaded.$$container) loaded = loaded.$$container
      const place = originalOfObject(loaded)!.source.problem('wrong-value', message, offsetOf(loaded), name)
      const severity =
        constraint !== undefined && isFromProse(object.$$class.descriptor.package.nsURI) ? 'warning' : 'error'
      return { ...place, code, severity, path, ...(constraint !== undefined && { constraint }) }
    },
  )
}

const withProse = new Map<string, boolean>()

/** The invariants in the text of a specification such as UML's are broken by that tool's own libraries. */
function isFromProse(nsURI: string): boolean {
  if (!withProse.has(nsURI)) withProse.set(nsURI, !!dialectOf(nsURI).documentation)
  return withProse.get(nsURI)!
}

/** A load leaves such references as placeholders, and does not fail. What a plug-in would have may be out of reach. */
function missingDocumentsOf(resource: Resource): DocumentProblem[] {
  const { open, referencedDocuments } = linkStateOf(resource)
  const reported = new Set(['', ...referencedDocuments.keys()])
  return open.flatMap(({ placeholder, source, offset, field }): DocumentProblem | [] => {
    const [written] = splitHref(hrefOf(placeholder)!)
    if (!addIfNew(reported, written) || existsSync(pathOf(resolveUri(written, resource.uri)) ?? '')) return []
    const message = `${field.label} refers into ${quote(written)}, which was not found`
    const isOwn = !hasScheme(written) || /^(file:|platform:\/+resource\/)/.test(written)
    return {
      ...source.problem('workspace', message, offset, field.name),
      code: 'missing-document',
      severity: isOwn ? 'error' : 'warning',
    }
  })
}
