// What could not be read may still name objects. Such a name must not come to mean another object in silence.

import type { EObject } from '../../../core/eobject.js'
import { labelOf } from '../../../core/labels.js'
import { quote, SaveError, type Problem } from '../../../common/errors.js'
import { isGap } from '../../gaps.js'
import type { Reading } from '../../original.js'
import { FragmentResolver } from '../../paths/fragment-resolver.js'
import type { Statement } from '../../reading.js'
import { rebase } from '../../uri.js'
import type { Saver } from '../saver.js'
import { isTwinOf } from './same-values.js'

/** A word of a value or of text, with the character before it. Keys in brackets may have quotes. */
const WORD = /(^|["'\s>])((?:\[[^\]\s"]*\]|[^\s"'<>])+)(?=["'\s<]|$)/g
const RELATIVE_REFERENCE = /^[^:#]+\.\w+#/
/** A slash alone is a path only as a whole value. */
const PATH = /^#\/|^\/\d+$|^\/\d*\/./

export class KeptText {
  /** What has been changed in kept text, or no longer holds there. */
  readonly problems: Problem[] = []
  private readonly saver: Saver
  private readonly present: FragmentResolver
  private readonly counterpartOf: (twin: EObject, reading: Reading) => EObject | undefined
  private readonly resolvers = new Map<Reading, FragmentResolver>()

  constructor(saver: Saver, present: FragmentResolver, counterpartOf: KeptText['counterpartOf']) {
    this.saver = saver
    this.present = present
    this.counterpartOf = counterpartOf
  }

  /** The text of an unread statement, with its paths and relative references leading where they did. */
  revise(text: string, statement: Statement, reading: Reading): string {
    const { source } = reading.original
    const list = (message: string) =>
      this.problems.push(source.problem('unresolved-reference', message, statement.offset, statement.name))
    return text.replace(WORD, (all, before: string, word: string, at: number) => {
      if (RELATIVE_REFERENCE.test(word)) return before + rebase(word, source.uri, this.saver.base)
      const isWhole = before !== '' ? text[at + all.length] === before && /["']/.test(before) : word === text
      if (!PATH.test(word) && !(word === '/' && isWhole)) {
        if (this.namesLostObject(word.replace(/^#/, ''), reading))
          list(`Text that was kept unread names the ID ${quote(word)}, but its object no longer has it in this file`)
        return all
      }
      const path = word.replace(/^#/, '')
      const moved = this.follow(path, statement, reading)
      if (moved !== path) list(`Text that was kept unread had the path ${quote(path)}, which is now ${quote(moved)}`)
      return before + word.slice(0, -path.length) + moved
    })
  }

  /** The words of a list of references that still name an object of the file. */
  withoutLostIds(words: string, reading: Reading): string {
    return words.replace(/\s*([^\s]+)/g, (all, word) => (this.namesLostObject(word, reading) ? '' : all)).trimStart()
  }

  private namesLostObject(id: string, reading: Reading): boolean {
    const twin = id.startsWith('/') ? undefined : this.resolverOf(reading).find(id)
    return !!twin && !isTwinOf(twin, this.present.find(id), reading)
  }

  /** A path may go on into what could not be read, so its longest start that leads somewhere counts. */
  private follow(path: string, statement: Statement, reading: Reading): string {
    const loaded = this.resolverOf(reading)
    if (!loaded.find(path) && this.present.find(path) && !isGap(this.present.find(path)!))
      this.refuse(
        `${quote(path)}, which led nowhere, and would now lead to ${labelOf(this.present.find(path)!)}`,
        statement,
        reading,
      )
    for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) {
      const [start, rest] = [path.slice(0, end), path.slice(end)]
      const twin = loaded.find(start)
      if (!twin) continue
      if (rest && !rest.startsWith('/@') && !isGap(twin)) break
      const object = isGap(twin) ? reading.original.gaps[reading.gaps.indexOf(twin)] : this.counterpartOf(twin, reading)
      if (object && this.present.find(start) === object) break
      const moved = object && this.saver.pathOf(object)
      return moved
        ? moved + rest
        : this.refuse(`${quote(path)}, whose object is no longer in this file`, statement, reading)
    }
    return path
  }

  private refuse(path: string, { offset, name }: Statement, { original: { source } }: Reading): never {
    const { line, column, uri } = source.problem('unresolved-reference', '', offset, name)
    const advice = "Load it with its metamodel, or save with layout: 'emf' to drop what is unread"
    throw new SaveError(
      `${uri ? `${uri}:` : ''}${line}:${column}: Text that was kept unread has the path ${path}. ${advice}`,
    )
  }

  private resolverOf(reading: Reading): FragmentResolver {
    if (!this.resolvers.has(reading)) this.resolvers.set(reading, FragmentResolver.of(reading.resource))
    return this.resolvers.get(reading)!
  }
}
