import type { EObject } from '../../core/eobject.js'
import { layoutOf, type Field, type ClassLayout } from '../../documents/class-layout.js'
import { LEFT_OUT, type Saver } from '../../documents/saving/saver.js'
import { getValue, valuesOf } from '../../core/access.js'
import { indentOf, Output } from '../text/output.js'
import { CLASS_KEY, classUriOf, ID_KEY, REFERENCE_KEY } from './conventions.js'
import { checkedKeyOf, containerFieldOf, plainMapOf, printValue } from './rules.js'

/** Finished JSON, or what opens a further object or array when its turn comes. */
type PendingValue = string | (() => Block)

/** An object or array. Its members are made on demand, so that a large document needs no deep stack and no full tree. */
interface Block {
  readonly brackets: '{}' | '[]'
  readonly size: number
  member(index: number): [key: string | undefined, value: PendingValue]
}

/** Writes a new document. */
export function writeJson(saver: Saver): string {
  const text = print(new JsonWriter(saver).document())
  saver.finish()
  return text
}

function print(document: PendingValue): string {
  const output = new Output()
  const open: { block: Block; done: number }[] = []
  const add = (before: string, value: PendingValue) => {
    if (typeof value === 'string') return output.add(before + value)
    const block = value()
    output.add(before + (block.size ? block.brackets[0] : block.brackets))
    if (block.size) open.push({ block, done: 0 })
  }
  add('', document)
  for (let top = open.at(-1); top; top = open.at(-1)) {
    if (top.done < top.block.size) {
      const comma = top.done ? ',' : ''
      const [key, value] = top.block.member(top.done++)
      add(`${comma}\n${indentOf(open.length)}${key === undefined ? '' : `${JSON.stringify(key)}: `}`, value)
    } else output.add(`\n${indentOf(open.length - 1)}${open.pop()!.block.brackets[1]}`)
  }
  output.add('\n')
  return output.finish()
}

function arrayOf<T>(items: readonly T[], valueOf: (item: T) => PendingValue): PendingValue {
  return () => ({ brackets: '[]', size: items.length, member: (i) => [undefined, valueOf(items[i]!)] })
}

class JsonWriter {
  private readonly saver: Saver
  private readonly classUris = new Map<ClassLayout, string>()

  constructor(saver: Saver) {
    this.saver = saver
  }

  document(): PendingValue {
    const { roots } = this.saver
    const rootOf = (root: EObject) => () => this.object(root, true, 0)
    return roots.length === 1 ? rootOf(roots[0]!) : arrayOf(roots, rootOf)
  }

  private object(object: EObject, statesClass: boolean, depth: number): Block {
    const { saver } = this
    const layout = layoutOf(object.$$class)
    const id = saver.enter(object, layout, depth)
    const members: [string, PendingValue][] = []
    if (statesClass) members.push([CLASS_KEY, this.classOf(layout)])
    if (id !== undefined) members.push([ID_KEY, JSON.stringify(id)])
    const containerField = depth ? undefined : containerFieldOf(saver, object, layout)
    if (containerField)
      members.push([containerField.name, this.value(object, containerField, object.$$container, true, depth)])
    for (const field of layout.persistent) {
      const value = saver.valueOf(object, field)
      if (value === LEFT_OUT) continue
      members.push([checkedKeyOf(saver, object, layout, field), this.feature(object, field, value, false, depth)])
    }
    return { brackets: '{}', size: members.length, member: (i) => members[i]! }
  }

  private feature(owner: EObject, field: Field, value: unknown, statesClass: boolean, depth: number): PendingValue {
    if (!field.feature.many) return this.value(owner, field, value, statesClass, depth)
    const values = value as unknown[]
    const map = field.feature.containment ? this.map(field, values as EObject[], depth + 1) : undefined
    return map ?? arrayOf(values, (item) => this.value(owner, field, item, statesClass, depth))
  }

  private value(owner: EObject, field: Field, value: unknown, statesClass: boolean, depth: number): PendingValue {
    const { saver } = this
    if (field.type === 'featureMap') {
      const [member, held] = saver.open(owner, field, value)
      const members: [string, PendingValue][] = [
        ['feature', JSON.stringify(member.entry!.name)],
        ['value', this.value(owner, member, held, false, depth)],
      ]
      return () => ({ brackets: '{}', size: 2, member: (i) => members[i]! })
    }
    if (value == null || field.codec) return printValue(saver, owner, field, value)
    const target = value as EObject
    const layout = layoutOf(target.$$class)
    if (field.feature.containment && !saver.isElsewhere(target))
      return () => this.object(target, statesClass || layout.key !== field.target, depth + 1)
    const href = JSON.stringify(saver.hrefOf(owner, field, target))
    return `{ "${CLASS_KEY}": ${this.classOf(layout)}, "${REFERENCE_KEY}": ${href} }`
  }

  private map(field: Field, entries: readonly EObject[], depth: number): PendingValue | undefined {
    const map = plainMapOf(this.saver, field, entries)
    if (!map) return undefined
    const { keys, valueField } = map
    const member = (i: number): [string, PendingValue] => {
      const { feature } = valueField
      const value = feature.many ? valuesOf(entries[i]!, feature) : getValue(entries[i]!, feature)
      return [keys[i]!, this.feature(entries[i]!, valueField, value, true, depth)]
    }
    return () => ({ brackets: '{}', size: entries.length, member })
  }

  private classOf(layout: ClassLayout): string {
    let uri = this.classUris.get(layout)
    if (uri === undefined) this.classUris.set(layout, (uri = JSON.stringify(classUriOf(layout))))
    return uri
  }
}
