import { addIfNew, getOrInsert } from '../collections.js'
import * as files from '../diagnostics/catalogue/files.js'
import type { Reporter } from '../diagnostics/diagnostic.js'
import type { ModelElement } from '../model/types.js'
import type { PendingLink } from '../read/reader.js'
import type { FileSet, OpenFile, OpenResult } from './file-set.js'

const ROLES = {
  classifier: { expected: 'a class, an enum or a data type', consequence: 'it is read as any type' },
  parameter: { expected: 'a type parameter', consequence: 'it is read as any type' },
  opposite: { expected: 'a reference', consequence: 'there is no opposite' },
  key: { expected: 'an attribute', consequence: 'the key is ignored' },
  annotation: { expected: 'anything', consequence: "the annotation's reference is ignored" },
  definition: { expected: 'a package', consequence: 'the profile has no stereotypes' },
}

/** Each suggestion searches the whole file, so only the first unresolved references get one. */
const MAX_SUGGESTIONS = 100

/** Resolves the references of every file in the set, which opens further files on the way. */
export function link(fileSet: FileSet, report: Reporter): void {
  for (const from of fileSet.files) linkFile(fileSet, from, report)
}

function linkFile(fileSet: FileSet, from: OpenFile, report: Reporter): void {
  const opened = new Map<string, OpenResult>()
  /** The URIs of files with essential targets. If one is missing, its other references get no warnings. */
  const needed = new Set<string>()
  const reported = new Set<string>()
  const isFirst = (key: string) => addIfNew(reported, key)
  let suggestions = 0

  const isAnnotation = (link: PendingLink) => Number(link.role === 'annotation')
  const { links } = from
  for (const link of links) if ('essential' in link && link.essential) needed.add(link.uri.split('#', 1)[0]!)
  for (const link of links.toSorted((a, b) => isAnnotation(a) - isAnnotation(b))) {
    if (link.isJoined && isFirst('joined')) report(link.at, files.spaceInReference(link.uri))
    const hash = link.uri.indexOf('#')
    const [uri, fragment] = [link.uri.slice(0, Math.max(hash, 0)), link.uri.slice(hash + 1)]
    if (link.role === 'definition') followDefinition(link)
    else if (link.role === 'annotation' && uri) checkExistence(link, uri, fragment)
    else if (follow(link, uri, fragment)) checkKind(link, uri)
    else if ('type' in link) link.type.broken = true
  }

  function followDefinition({ uri, at }: PendingLink): void {
    const { file } = from
    const target = fileSet.open(uri, from)
    if (typeof target === 'object' && target.file.packages.length) file.references.add((file.reexports = target.file))
    else if (target !== 'failed') report(at, files.undefinedProfile(uri))
  }

  /** Hand-written files omit the kind of every reference, so each file gets one warning. */
  function checkKind(link: PendingLink, uri: string): void {
    if (link.role !== 'classifier' || !uri || link.hasKind || !isFirst('kind')) return
    const kind = { class: 'EClass', dataType: 'EDataType', enum: 'EEnum' }[link.type.classifier!.kind]
    report(link.at, files.missingKind(link.uri, kind))
  }

  /** The targets of annotations do not affect the generated code, so no file is opened just for them. */
  function checkExistence(link: PendingLink, uri: string, fragment: string): void {
    const target = opened.get(uri)
    if (typeof target === 'object' && !target.file.builtIn) {
      const element = target.fragments.find(fragment)
      if (element) bind(link, target.parts.get(element))
      else if (isFirst(`annotation ${uri}`)) warn(link)
    } else if (!needed.has(uri) && isFirst(`annotation ${uri}`) && !fileSet.locate(uri, from)) warn(link)
  }

  function follow(link: PendingLink, uri: string, fragment: string): boolean {
    const target = getOrInsert(opened, uri, () => fileSet.open(uri, from))
    const essential = 'essential' in link && link.essential
    if (typeof target === 'string') {
      if (target === 'failed' || essential !== needed.has(uri) || !isFirst(`missing ${uri}`)) return false
      if (!essential) warn(link)
      else if (target === 'not-ecore') report(link.at, files.notAnEcoreFile(uri))
      else if (fileSet.isFirstToMiss(uri, from))
        report(link.at, files.missingFile(uri, fileSet.failedLookupOf(uri, from)))
      return false
    }

    const ambiguity = isFirst(`rivals ${uri}`) && fileSet.ambiguityOf(uri, from)
    if (ambiguity) report(link.at, ambiguity)
    if (uri && isFirst(`own ${uri}`) && fileSet.locate(uri, from) === from) report(link.at, files.ownUri(uri))
    // The built-in metamodels order their elements unlike Eclipse's files, so a positional fragment would mislead.
    const element = target.file.builtIn && fragment.includes('/@') ? undefined : target.fragments.find(fragment)
    if (element && bind(link, target.parts.get(element))) {
      if (target !== from) from.file.references.add(target.file)
      return true
    }
    const near = element || suggestions++ >= MAX_SUGGESTIONS ? undefined : target.fragments.suggest(fragment)
    const suggestion = near && `${uri}#${near}`
    if (!essential) warn(link, suggestion)
    else if (element) report(link.at, files.wrongTarget(link.uri, ROLES[link.role].expected))
    else report(link.at, files.unresolvedType(link.uri, suggestion))
    return false
  }

  function warn({ at, uri, role }: PendingLink, suggestion?: string): void {
    report(at, files.unresolvedReference(uri, ROLES[role].expected, ROLES[role].consequence, suggestion))
  }
}

/** Stores the link's target, or returns false if that is of the wrong kind. */
function bind(link: PendingLink, part: ModelElement | undefined): boolean {
  if (link.role === 'classifier' && part && 'package' in part) link.type.classifier = part
  else if (link.role === 'parameter' && part?.kind === 'typeParameter') link.type.parameter = part
  else if (link.role === 'opposite' && part?.kind === 'reference') link.feature.opposite = part
  else if (link.role === 'key' && part?.kind === 'attribute') link.feature.keys.push(part)
  else if (link.role === 'annotation') link.reference.part = part
  else return false
  return true
}
