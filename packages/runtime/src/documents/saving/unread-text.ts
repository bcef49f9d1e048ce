// Text that could not be read may still name objects. Saving must not silently let such a name mean another object.

import { quote, SaveError, type Problem } from '../../common/errors.js'
import { rebase, unescapeUri } from '../../common/uri.js'
import { store, valuesOf } from '../../core/access.js'
import type { ConcreteClass } from '../../core/class-info.js'
import type { EObject } from '../../core/eobject.js'
import { labelOf } from '../../core/labels.js'
import { untracked } from '../../core/lifetime.js'
import { isClean } from '../../core/marks.js'
import { layoutOf } from '../class-layout.js'
import { hasGaps, isGap, withGaps } from '../gaps.js'
import { attributeIdOf } from '../ids.js'
import { computedIdOf, FragmentResolver } from '../paths/fragment-resolver.js'
import type { SourceEntry } from '../source-index.js'
import type { DocumentSourceMap } from '../source-map.js'
import type { ObjectState } from './object-state.js'
import { resolved } from './compare.js'
import type { Saver } from './saver.js'

/** A word of a value or of text, with the character before it. Keys in brackets may have quotes. */
const WORD = /(^|["'\s>])((?:\[[^\]\s"]*\]|[^\s"'<>])+)(?=["'\s<]|$)/g
const RELATIVE_REFERENCE = /^[^:#]+\.\w+#/
/** A slash alone is a path only as a whole value. */
const PATH = /^#\/|^\/\d+$|^\/\d*\/./

export class UnreadText {
  /** The paths that this save has changed in unread text, and the IDs there that have lost their object. */
  readonly problems: Problem[] = []
  private readonly saver: Saver
  private readonly present: FragmentResolver
  private readonly stateOf: (object: EObject) => ObjectState | undefined
  private readonly models = new Map<DocumentSourceMap, LoadedModel>()

  constructor(saver: Saver, present: FragmentResolver, stateOf: UnreadText['stateOf']) {
    this.saver = saver
    this.present = present
    this.stateOf = stateOf
  }

  /** The text of an unread entry, with its paths and relative references leading where they did. */
  revise(text: string, entry: SourceEntry, sourceMap: DocumentSourceMap): string {
    const { source } = sourceMap.original
    const report = (message: string) =>
      this.problems.push(source.problem('unresolved-reference', message, entry.offset, entry.name))
    return text.replace(WORD, (all, before: string, word: string, at: number) => {
      if (RELATIVE_REFERENCE.test(word)) return before + rebase(word, source.uri, this.saver.base)
      const isWhole = before !== '' ? text[at + all.length] === before && /["']/.test(before) : word === text
      if (!PATH.test(word) && !(word === '/' && isWhole)) {
        if (this.namesLostObject(word.replace(/^#/, ''), sourceMap))
          report(`Text that was kept unread names the ID ${quote(word)}, but its object no longer has it in this file`)
        return all
      }
      const path = word.replace(/^#/, '')
      const moved = this.follow(path, entry, sourceMap)
      if (moved !== path) report(`Text that was kept unread had the path ${quote(path)}, which is now ${quote(moved)}`)
      return before + word.slice(0, -path.length) + moved
    })
  }

  /** The words of a list of references that still name an object of the file. */
  withoutLostIds(words: string, sourceMap: DocumentSourceMap): string {
    return words.replace(/\s*([^\s]+)/g, (all, word) => (this.namesLostObject(word, sourceMap) ? '' : all)).trimStart()
  }

  private namesLostObject(id: string, sourceMap: DocumentSourceMap): boolean {
    const object =
      this.loadedModelOf(sourceMap).lostIds.get(id) ?? this.loadedModelOf(sourceMap).lostIds.get(unescapeUri(id))
    const present = object && this.present.find(id)
    return !!object && present !== object && !(present && sourceMap.original.links.repeatedIds.has(id))
  }

  /** A path may go on into what could not be read, so its longest start that leads somewhere counts. */
  private follow(path: string, entry: SourceEntry, sourceMap: DocumentSourceMap): string {
    const loaded = this.loadedModelOf(sourceMap)
    if (!loaded.find(path) && this.present.find(path) && !isGap(this.present.find(path)!))
      this.refuse(
        `${quote(path)}, which led nowhere, and would now lead to ${labelOf(this.present.find(path)!)}`,
        entry,
        sourceMap,
      )
    for (let end = path.length; end > 0; end = path.lastIndexOf('/', end - 1)) {
      const [start, rest] = [path.slice(0, end), path.slice(end)]
      const object = loaded.find(start)
      if (!object) continue
      if (rest && !rest.startsWith('/@') && !isGap(object)) break
      const isSaved = isGap(object) || !!this.stateOf(object)
      if (isSaved && this.present.find(start) === object) break
      const moved = isSaved && this.saver.pathOf(object)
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

  private loadedModelOf(sourceMap: DocumentSourceMap): LoadedModel {
    if (!this.models.has(sourceMap)) this.models.set(sourceMap, new LoadedModel(sourceMap, this.stateOf))
    return this.models.get(sourceMap)!
  }
}

/** Finds the objects that IDs and paths named when a text was loaded. */
class LoadedModel {
  /** By their loaded IDs: the objects that may have lost those, or have left the file. */
  readonly lostIds = new Map<string, EObject>()
  private readonly sourceMap: DocumentSourceMap
  private readonly roots: FragmentResolver
  private readonly steps = new Map<EObject, (segment: string) => EObject | undefined>()

  constructor(sourceMap: DocumentSourceMap, stateOf: (object: EObject) => ObjectState | undefined) {
    const { objects, layouts, ids } = sourceMap.index
    this.sourceMap = sourceMap
    this.roots = new FragmentResolver(sourceMap.roots, sourceMap.original.resource)
    for (const [node, object] of objects.entries()) {
      const layout = layouts[node]!
      if (stateOf(object)?.keepsIds) continue
      const baseline = (layout.idField ?? layout.computedIdField) && this.asLoaded(object)
      for (const id of baseline ? [computedIdOf(baseline), attributeIdOf(baseline, layout), ids[node]] : [ids[node]])
        if (id !== undefined) this.lostIds.set(id, object)
    }
  }

  find(path: string): EObject | undefined {
    const [, first, ...segments] = path.split('/')
    let object = this.roots.find(`/${first}`)
    for (const segment of segments) object &&= this.stepFrom(object)(segment)
    return object
  }

  private asLoaded(object: EObject): EObject {
    const node = isClean(object) ? undefined : this.sourceMap.nodeOf(object)
    return node === undefined ? object : this.sourceMap.recordOf(node).baseline
  }

  /** Segments are resolved in a scratch copy of the container, whose children have their loaded names and keys. */
  private stepFrom(container: EObject): (segment: string) => EObject | undefined {
    const node = this.sourceMap.nodeOf(container)
    if (node === undefined) return () => undefined
    let step = this.steps.get(container)
    if (step) return step
    const { baseline } = this.sourceMap.recordOf(node)
    const copy = untracked(() => new (baseline.$$class.model as ConcreteClass)(undefined as never))
    const objects = new Map([[copy, container]])
    for (const { feature } of layoutOf(baseline.$$class).stored) {
      const values = feature.target || feature.mapped ? valuesOf<EObject>(baseline, feature) : []
      for (const value of feature.containment && hasGaps(container)
        ? withGaps(container, feature, values.map(resolved))
        : values) {
        const loaded = feature.containment ? this.asLoaded(value) : value
        objects.set(loaded, this.sourceMap.objectFor(value))
        store(copy, feature, loaded)
      }
    }
    const resolver = new FragmentResolver([copy], undefined)
    step = (segment) => {
      const found = resolver.find(`//${segment}`)
      return objects.get(found!) ?? found
    }
    this.steps.set(container, step)
    return step
  }
}
