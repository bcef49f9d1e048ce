// What could not be read may still name objects. Such a name must not come to mean another object in silence.

import { quote, SaveError, type Problem } from '../../common/errors.js'
import type { EObject } from '../../core/eobject.js'
import { labelOf } from '../../core/labels.js'
import { isGap } from '../gaps.js'
import type { DocumentSourceMap } from '../original.js'
import { FragmentResolver } from '../paths/fragment-resolver.js'
import type { SourceEntry } from '../source-entries.js'
import { rebase } from '../../common/uri.js'
import { isBaselineOf } from './original-references.js'
import type { Saver } from './saver.js'

/** A word of a value or of text, with the character before it. Keys in brackets may have quotes. */
const WORD = /(^|["'\s>])((?:\[[^\]\s"]*\]|[^\s"'<>])+)(?=["'\s<]|$)/g
const RELATIVE_REFERENCE = /^[^:#]+\.\w+#/
/** A slash alone is a path only as a whole value. */
const PATH = /^#\/|^\/\d+$|^\/\d*\/./

export class UnreadText {
  /** What has been changed in kept text, or no longer holds there. */
  readonly problems: Problem[] = []
  private readonly saver: Saver
  private readonly present: FragmentResolver
  private readonly counterpartOf: (baseline: EObject, sourceMap: DocumentSourceMap) => EObject | undefined
  private readonly resolvers = new Map<DocumentSourceMap, FragmentResolver>()

  constructor(saver: Saver, present: FragmentResolver, counterpartOf: UnreadText['counterpartOf']) {
    this.saver = saver
    this.present = present
    this.counterpartOf = counterpartOf
  }

  /** The text of an unread statement, with its paths and relative references leading where they did. */
  revise(text: string, entry: SourceEntry, sourceMap: DocumentSourceMap): string {
    const { source } = sourceMap.original
    const list = (message: string) =>
      this.problems.push(source.problem('unresolved-reference', message, entry.offset, entry.name))
    return text.replace(WORD, (all, before: string, word: string, at: number) => {
      if (RELATIVE_REFERENCE.test(word)) return before + rebase(word, source.uri, this.saver.base)
      const isWhole = before !== '' ? text[at + all.length] === before && /["']/.test(before) : word === text
      if (!PATH.test(word) && !(word === '/' && isWhole)) {
        if (this.namesLostObject(word.replace(/^#/, ''), sourceMap))
          list(`Text that was kept unread names the ID ${quote(word)}, but its object no longer has it in this file`)
        return all
      }
      const path = word.replace(/^#/, '')
      const moved = this.follow(path, entry, sourceMap)
      if (moved !== path) list(`Text that was kept unread had the path ${quote(path)}, which is now ${quote(moved)}`)
      return before + word.slice(0, -path.length) + moved
    })
  }

  /** The words of a list of references that still name an object of the file. */
  withoutLostIds(words: string, sourceMap: DocumentSourceMap): string {
    return words.replace(/\s*([^\s]+)/g, (all, word) => (this.namesLostObject(word, sourceMap) ? '' : all)).trimStart()
  }

  private namesLostObject(id: string, sourceMap: DocumentSourceMap): boolean {
    const baseline = id.startsWith('/') ? undefined : this.resolverOf(sourceMap).find(id)
    return !!baseline && !isBaselineOf(baseline, this.present.find(id), sourceMap)
  }

  /** A path may go on into what could not be read, so its longest start that leads somewhere counts. */
  private follow(path: string, entry: SourceEntry, sourceMap: DocumentSourceMap): string {
    const loaded = this.resolverOf(sourceMap)
    if (!loaded.find(path) && this.present.find(path) && !isGap(this.present.find(path)!))
      this.refuse(
        `${quote(path)}, which led nowhere, and would now lead to ${labelOf(this.present.find(path)!)}`,
        entry,
        sourceMap,
      )
    for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) {
      const [start, rest] = [path.slice(0, end), path.slice(end)]
      const baseline = loaded.find(start)
      if (!baseline) continue
      if (rest && !rest.startsWith('/@') && !isGap(baseline)) break
      const object = isGap(baseline)
        ? sourceMap.original.gaps[sourceMap.gaps.indexOf(baseline)]
        : this.counterpartOf(baseline, sourceMap)
      if (object && this.present.find(start) === object) break
      const moved = object && this.saver.pathOf(object)
      return moved
        ? moved + rest
        : this.refuse(`${quote(path)}, whose object is no longer in this file`, entry, sourceMap)
    }
    return path
  }

  private refuse(path: string, { offset, name }: SourceEntry, { original: { source } }: DocumentSourceMap): never {
    const { line, column, uri } = source.problem('unresolved-reference', '', offset, name)
    const advice = "Load it with its metamodel, or save with layout: 'emf' to drop what is unread"
    throw new SaveError(
      `${uri ? `${uri}:` : ''}${line}:${column}: Text that was kept unread has the path ${path}. ${advice}`,
    )
  }

  private resolverOf(sourceMap: DocumentSourceMap): FragmentResolver {
    if (!this.resolvers.has(sourceMap)) this.resolvers.set(sourceMap, FragmentResolver.of(sourceMap.resource))
    return this.resolvers.get(sourceMap)!
  }
}
