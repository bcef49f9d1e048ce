import { html, nothing, type TemplateResult } from 'lit-html'
import { live } from 'lit-html/directives/live.js'
import { featuresOf, type EObject } from 'unplugin-ecore/runtime'
import { concreteClasses, nameOf } from '../editing/classes.js'
import type { Editor } from '../editing/editor.js'
import { containmentsOf, valuesOf, type Slot } from '../editing/features.js'
import { labelOf } from '../editing/labels.js'
import { fieldView } from './fields.js'
import { FIRST_FIELD, SELECTED_NODE, thenFocus } from './focus.js'

export function inspectorView(editor: Editor): TemplateResult {
  const { selected } = editor
  if (!selected) return html`<section class="inspector"><h2>Nothing is selected</h2></section>`
  const fields = featuresOf(selected).filter(({ kind }) => kind === 'attribute' || kind === 'reference')
  const slot = editor.slotOf(selected)
  const siblings = slot ? valuesOf(slot.owner, slot.feature) : editor.resource.contents
  const shift = (title: string, steps: number) => {
    // Not `disabled`, which would drop the keyboard's focus once the object reaches an end.
    const isPossible = siblings.indexOf(selected) + steps in siblings
    return html`<button aria-disabled=${!isPossible} @click=${() => isPossible && editor.shift(selected, steps)}>
      ${title}
    </button>`
  }
  return html`
    <section class="inspector" aria-label="Selected object">
      <h2>${labelOf(selected)}</h2>
      ${fields.map((feature) => fieldView(editor, selected, feature))} ${containerField(editor, selected, slot)}
      <p class="actions">
        ${addButtons(editor, selected)} ${shift('Move up', -1)} ${shift('Move down', 1)}
        <button @click=${thenFocus(SELECTED_NODE, () => editor.remove(selected))}>Delete</button>
      </p>
    </section>
  `
}

function containerField(editor: Editor, object: EObject, current: Slot | undefined): TemplateResult | typeof nothing {
  const slots = [undefined, ...editor.slotsFor(object)]
  if (slots.length === 1) return nothing
  const option = (slot: Slot | undefined, index: number) => {
    const isCurrent = slot?.owner === current?.owner && slot?.feature === current?.feature
    const title = slot ? `${labelOf(slot.owner)} › ${slot.feature.name}` : 'nothing'
    return html`<option value=${index} .selected=${live(isCurrent)}>${title}</option>`
  }
  const move = (event: Event) => editor.moveTo(object, slots[Number((event.target as HTMLSelectElement).value)])
  return html`<label
    ><span>contained in</span
    ><select aria-label="contained in" @change=${move}>
      ${slots.map(option)}
    </select></label
  >`
}

function addButtons(editor: Editor, owner: EObject): TemplateResult[] {
  const open = containmentsOf(owner).filter((one) => !one.readonly && (one.many || !valuesOf(owner, one).length))
  return open.flatMap((feature) =>
    concreteClasses()
      .filter(feature.accepts)
      .map(
        (type) =>
          html`<button @click=${thenFocus(FIRST_FIELD, () => editor.add(type, { owner, feature }))}>
            Add ${nameOf(type)} to ${feature.name}
          </button>`,
      ),
  )
}
