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
  for (const from of fileSet.files) new Linker(fileSet, from, report).run()
}

class Linker {
  readonly #fileSet: FileSet
  readonly #from: OpenFile
  readonly #report: Reporter
  readonly #opened = new Map<string, OpenResult>()
  /** The URIs of files with essential targets. If one is missing, its other references get no warnings. */
  readonly #needed = new Set<string>()
  readonly #reported = new Set<string>()
  #suggestions = 0

  constructor(fileSet: FileSet, from: OpenFile, report: Reporter) {
    this.#fileSet = fileSet
    this.#from = from
    this.#report = report
  }

  run(): void {
    const isAnnotation = (link: PendingLink) => Number(link.role === 'annotation')
    const { links } = this.#from
    for (const link of links) if ('essential' in link && link.essential) this.#needed.add(link.uri.split('#', 1)[0]!)
    for (const link of links.toSorted((a, b) => isAnnotation(a) - isAnnotation(b))) {
      if (link.isJoined && this.#isFirst('joined')) this.#report(link.at, files.spaceInReference(link.uri))
      const hash = link.uri.indexOf('#')
      const [uri, fragment] = [link.uri.slice(0, Math.max(hash, 0)), link.uri.slice(hash + 1)]
      if (link.role === 'definition') this.#followDefinition(link)
      else if (link.role === 'annotation' && uri) this.#checkExistence(link, uri, fragment)
      else if (this.#follow(link, uri, fragment)) this.#checkKind(link, uri)
      else if ('type' in link) link.type.broken = true
    }
  }

  #followDefinition({ uri, at }: PendingLink): void {
    const { file } = this.#from
    const target = this.#fileSet.open(uri, this.#from)
    if (typeof target === 'object' && target.file.packages.length) file.references.add((file.reexports = target.file))
    else if (target !== 'failed') this.#report(at, files.undefinedProfile(uri))
  }

  /** Hand-written files omit the kind of every reference, so each file gets one warning. */
  #checkKind(link: PendingLink, uri: string): void {
    if (link.role !== 'classifier' || !uri || link.hasKind || !this.#isFirst('kind')) return
    const kind = { class: 'EClass', dataType: 'EDataType', enum: 'EEnum' }[link.type.classifier!.kind]
    this.#report(link.at, files.missingKind(link.uri, kind))
  }

  /** The targets of annotations do not affect the generated code, so no file is opened just for them. */
  #checkExistence(link: PendingLink, uri: string, fragment: string): void {
    const target = this.#opened.get(uri)
    if (typeof target === 'object' && !target.file.builtIn) {
      const element = target.fragments.find(fragment)
      if (element) bind(link, target.parts.get(element))
      else if (this.#isFirst(`annotation ${uri}`)) this.#warn(link)
    } else if (!this.#needed.has(uri) && this.#isFirst(`annotation ${uri}`) && !this.#fileSet.locate(uri, this.#from))
      this.#warn(link)
  }

  #follow(link: PendingLink, uri: string, fragment: string): boolean {
    const target = getOrInsert(this.#opened, uri, () => this.#fileSet.open(uri, this.#from))
    const essential = 'essential' in link && link.essential
    if (typeof target === 'string') {
      if (target === 'failed' || essential !== this.#needed.has(uri) || !this.#isFirst(`missing ${uri}`)) return false
      if (!essential) this.#warn(link)
      else if (target === 'not-ecore') this.#report(link.at, files.notAnEcoreFile(uri))
      else if (this.#fileSet.isFirstToMiss(uri, this.#from))
        this.#report(link.at, files.missingFile(uri, this.#fileSet.failedLookupOf(uri, this.#from)))
      return false
    }

    const ambiguity = this.#isFirst(`rivals ${uri}`) && this.#fileSet.ambiguityOf(uri, this.#from)
    if (ambiguity) this.#report(link.at, ambiguity)
    if (uri && this.#isFirst(`own ${uri}`) && this.#fileSet.locate(uri, this.#from) === this.#from)
      this.#report(link.at, files.ownUri(uri))
    // The built-in metamodels order their elements unlike Eclipse's files, so a positional fragment would mislead.
    const element = target.file.builtIn && fragment.includes('/@') ? undefined : target.fragments.find(fragment)
    if (element && bind(link, target.parts.get(element))) {
      if (target !== this.#from) this.#from.file.references.add(target.file)
      return true
    }
    const near = element || this.#suggestions++ >= MAX_SUGGESTIONS ? undefined : target.fragments.suggest(fragment)
    const suggestion = near && `${uri}#${near}`
    if (!essential) this.#warn(link, suggestion)
    else if (element) this.#report(link.at, files.wrongTarget(link.uri, ROLES[link.role].expected))
    else this.#report(link.at, files.unresolvedType(link.uri, suggestion))
    return false
  }

  #warn({ at, uri, role }: PendingLink, suggestion?: string): void {
    this.#report(at, files.unresolvedReference(uri, ROLES[role].expected, ROLES[role].consequence, suggestion))
  }

  #isFirst(key: string): boolean {
    return addIfNew(this.#reported, key)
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
