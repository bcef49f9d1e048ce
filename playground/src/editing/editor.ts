import type { EClass } from 'unplugin-ecore/ecore'
import { loadJson } from 'unplugin-ecore/json'
import {
  allContentsOf,
  containerOf,
  contentsOf,
  destroy,
  observe,
  Resource,
  type Change,
  type EObject,
} from 'unplugin-ecore/runtime'
import { loadXmi } from 'unplugin-ecore/xmi'
import { isEditable, listOf, setValues, valuesOf, type Schema, type Slot } from './schema.js'

export interface Notice {
  title: string
  lines: string[]
}

/** The state of the page, and all that changes it. */
export class Editor {
  schema: Schema
  resource = new Resource()
  selected: EObject | undefined
  notice: Notice | undefined
  /** What the last edit changed, at both ends. */
  changes: Change[] = []
  readonly #onChange: () => void
  #stopObserving = () => {}

  constructor(schema: Schema, onChange: () => void) {
    this.schema = schema
    this.#onChange = onChange
    this.#show(this.resource)
  }

  startWith(root: EObject): void {
    this.#show(new Resource([root]), contentsOf(root)[0])
  }

  get objects(): EObject[] {
    return allContentsOf(this.resource)
  }

  /** Runs an edit. If it fails, the page says why. */
  edit(action: () => void, failure = 'That edit is not possible'): void {
    this.changes = []
    this.notice = undefined
    try {
      action()
    } catch (error) {
      this.notice = { title: failure, lines: (error as Error).message.split('\n') }
    }
    this.#onChange()
  }

  select(object: EObject): void {
    this.selected = object
    this.#onChange()
  }

  add(eClass: EClass, slot?: Slot): void {
    this.edit(() => this.#place((this.selected = this.schema.create(eClass)), slot))
  }

  moveTo(object: EObject, slot: Slot | undefined): void {
    this.edit(() => this.#place(object, slot))
  }

  shift(object: EObject, steps: number): void {
    const slot = this.slotOf(object)
    const list = slot ? listOf(slot.owner, slot.feature) : this.resource.contents
    this.edit(() => list.move(object, list.indexOf(object) + steps))
  }

  remove(object: EObject): void {
    const container = containerOf(object)
    this.edit(() => {
      destroy(object)
      this.selected = container ?? this.resource.contents[0]
    })
  }

  slotOf(object: EObject): Slot | undefined {
    const owner = containerOf(object)
    const feature = owner && this.schema.containmentsOf(owner).find((one) => valuesOf(owner, one).includes(object))
    return feature && { owner: owner!, feature }
  }

  /** The places that could take the object, without pushing another out or making it contain itself. */
  slotsFor(object: EObject): Slot[] {
    const inside = new Set([object, ...allContentsOf(object)])
    return this.objects
      .filter((owner) => !inside.has(owner))
      .flatMap((owner) => this.schema.containmentsOf(owner).map((feature) => ({ owner, feature })))
      .filter(
        ({ owner, feature }) => isEditable(owner, feature) && this.schema.accepts(feature, this.schema.classOf(object)),
      )
      .filter(({ owner, feature }) => feature.many || valuesOf(owner, feature).every((held) => held === object))
  }

  open(name: string, bytes: Uint8Array): void {
    const isJson = /\.json$/i.test(name) || /^\s*[{[]/.test(new TextDecoder().decode(bytes))
    const load = isJson ? loadJson : loadXmi
    this.edit(
      () => this.#show(load(bytes, this.schema.metamodel)),
      `${name} was not opened, and your objects are as they were`,
    )
  }

  useSchema(schema: Schema, dropped: string[]): void {
    this.edit(() => {
      this.schema = schema
      if (!this.objects.includes(this.selected!)) this.selected = this.resource.contents[0]
      if (dropped.length) this.notice = { title: 'The new model has no place for these values', lines: dropped }
    })
  }

  #place(object: EObject, slot: Slot | undefined): void {
    const from = this.slotOf(object)
    if (from && !slot)
      setValues(
        from.owner,
        from.feature,
        valuesOf(from.owner, from.feature).filter((held) => held !== object),
      )
    if (!slot) return void this.resource.contents.push(object)
    this.resource.contents.remove(object)
    setValues(slot.owner, slot.feature, [...valuesOf(slot.owner, slot.feature), object])
  }

  #show(resource: Resource, selected = resource.contents[0]): void {
    this.#stopObserving()
    this.#stopObserving = observe(resource, (change) => {
      if (!(change.object instanceof Resource)) this.changes.push(change as Change)
    })
    this.resource = resource
    this.selected = selected
  }
}
