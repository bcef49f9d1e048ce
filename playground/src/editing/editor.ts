import { loadJson } from 'unplugin-ecore/json'
import {
  allContentsOf,
  containerOf,
  contentsOf,
  createHistory,
  destroy,
  getValue,
  observe,
  Resource,
  resourceOf,
  transaction,
  type Change,
  type Class,
  type EObject,
  type History,
  type List,
} from 'unplugin-ecore/runtime'
import { loadXmi } from 'unplugin-ecore/xmi'
import { metamodel } from './classes.js'
import { containmentsOf, setValues, valuesOf, type Slot } from './features.js'

export interface Notice {
  title: string
  lines: string[]
}

/** Typing in one field is one step until it pauses for so long. */
const TYPING_PAUSE_MS = 1000

/** The state of the page, and all that changes it. */
export class Editor {
  resource = new Resource()
  history: History = createHistory(this.resource)
  selected: EObject | undefined
  notice: Notice | undefined
  /** What the last edit changed, at both ends. */
  changes: Change[] = []
  readonly #onChange: () => void
  #stopObserving = () => {}

  constructor(onChange: () => void) {
    this.#onChange = onChange
    this.#show(this.resource)
  }

  startWith(root: EObject): void {
    this.#show(new Resource([root]), contentsOf(root)[0])
  }

  get objects(): EObject[] {
    return allContentsOf(this.resource)
  }

  /** Runs an edit as one step. If it fails, all is as before. */
  edit(action: () => void): void {
    this.attempt(() => transaction(action), 'That edit is not possible')
  }

  undo(): void {
    this.attempt(this.history.undo, 'Nothing was undone')
  }

  redo(): void {
    this.attempt(this.history.redo, 'Nothing was redone')
  }

  /** Runs an action and shows what has come of it, or why it has failed. */
  attempt(action: () => void, failure: string): void {
    this.changes = []
    this.notice = undefined
    try {
      action()
    } catch (error) {
      this.notice = { title: failure, lines: (error as Error).message.split('\n') }
    }
    this.#keepSelection()
    this.#onChange()
  }

  select(object: EObject): void {
    this.selected = object
    this.#onChange()
  }

  add(type: Class, slot?: Slot): void {
    this.edit(() => this.#place((this.selected = Reflect.construct(type, []) as EObject), slot))
  }

  moveTo(object: EObject, slot: Slot | undefined): void {
    this.edit(() => this.#place(object, slot))
  }

  shift(object: EObject, steps: number): void {
    const slot = this.slotOf(object)
    const list = slot ? (getValue(slot.owner, slot.feature.name) as List<EObject>) : this.resource.contents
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
    const feature = owner && containmentsOf(owner).find((one) => valuesOf(owner, one).includes(object))
    return feature && { owner: owner!, feature }
  }

  /** The places that could take the object, without pushing another out or making it contain itself. */
  slotsFor(object: EObject): Slot[] {
    const inside = new Set([object, ...allContentsOf(object)])
    return this.objects
      .filter((owner) => !inside.has(owner))
      .flatMap((owner) => containmentsOf(owner).map((feature) => ({ owner, feature })))
      .filter(({ feature }) => !feature.readonly && feature.accepts(object))
      .filter(({ owner, feature }) => feature.many || valuesOf(owner, feature).every((held) => held === object))
  }

  open(name: string, bytes: Uint8Array): void {
    const isJson = /\.json$/i.test(name) || /^\s*[{[]/.test(new TextDecoder().decode(bytes))
    const load = isJson ? loadJson : loadXmi
    this.attempt(() => this.#show(load(bytes, metamodel)), `${name} was not opened, and your objects are as they were`)
  }

  /** The objects are the same ones, and of the new classes by now. */
  modelChanged(dropped: string[]): void {
    this.changes = []
    this.notice = dropped.length ? { title: 'The new model has no place for these values', lines: dropped } : undefined
    this.#keepSelection()
    this.#onChange()
  }

  /** If the selected object is gone, the one that the last change took it from is next. */
  #keepSelection(): void {
    const candidates = [this.selected, ...this.changes.map(({ object }) => object), this.resource.contents[0]]
    this.selected = candidates.find((object) => object && resourceOf(object) === this.resource)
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
    this.history.dispose()
    this.history = createHistory(resource, { mergeWithin: TYPING_PAUSE_MS })
    this.resource = resource
    this.selected = selected
  }
}
